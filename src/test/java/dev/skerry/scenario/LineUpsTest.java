package dev.skerry.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import dev.skerry.study.Study;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineUpsTest {
  private static final List<String> GENERAL = List.of("nsga2", "dmoea", "de");
  private final Draft plain = Fixtures.draft("problem = zdt1");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "surrogate | problem = zdt1, stop.evaluations = 300",
        "continuous | problem = srn",
        "many-objectives | problem { name = dtlz2, objectives = 5 }",
        "permutations | problem = tsp",
        "bits | problem = lotz",
        "general | problem = rosenbrock"
      })
  void theDefaultIsAutoAndOneOfTheNamed(String name, String text) {
    Draft draft = Fixtures.draft(text);
    assertThat(List.of(draft.set("islands", "auto"), Fixtures.draft(text + ", islands = " + name)))
        .allSatisfy(named -> assertThat(named.resolve().text()).isEqualTo(draft.resolve().text()));
  }

  @Test
  void aNameReplacesAListAndItsEntriesCanBeChanged() {
    Scenario scenario =
        Fixtures.draft("problem = zdt1, islands = [spea2]")
            .set("islands=General")
            .set("islands.de.population=9")
            .resolve();
    assertThat(scenario.islandNames()).isEqualTo(GENERAL);
    assertThat(scenario.islands().get(2).member().population()).isEqualTo(9);
    assertThat(scenario.text()).contains("topology = ring").doesNotContain("effort");
    assertThat(scenario.source().warnings()).isEmpty();
  }

  @Test
  void fallingBackIsWarnedOf() {
    Draft changed = plain.set("islands.dmoea.population=40");
    assertThat(
            List.of(
                changed.resolve().source().warnings(),
                plain.set("outages=[{ island = dmoea }]").resolve().source().warnings(),
                Study.warnings(DesignReader.read(changed.set("study.vary.migration.size=[1, 2]"))),
                Study.warnings(
                    DesignReader.read(plain.set("study.vary.islands.dmoea.population=[20, 40]")))))
        .allSatisfy(
            warnings ->
                assertThat(warnings)
                    .singleElement()
                    .asString()
                    .contains("continuous", "has no dmoea", "general"));
    assertThat(changed.set("format=1").resolve().source().warnings()).isEmpty();
  }

  @Test
  void aChosenLineUpNeverFallsBack() {
    assertThatThrownBy(plain.set("islands=continuous").set("islands.de.count=2")::resolve)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("islands.de");
    assertThatThrownBy(plain.set("islands=generl")::resolve)
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("--set islands=generl", "general");
  }

  @Test
  void aStudyOfLineUpsIsStoredWhole() {
    Design design = DesignReader.read(plain.set("study.vary.islands=[auto, general, [spea2]]"));
    assertThat(design.variants())
        .extracting(variant -> variant.scenario().islandNames())
        .containsExactly(List.of("moead-de", "coordinate", "cmaes"), GENERAL, List.of("spea2"));
    Draft named = plain.set("islands=continuous").set("study.controls=[one-population]");
    for (Design each :
        List.of(
            design,
            DesignReader.read(named),
            DesignReader.read(named.set("islands.cmaes.count=2")))) {
      assertThat(texts(DesignReader.read(Fixtures.draft(Hocon.render(each.tree())))))
          .isEqualTo(texts(each));
    }
  }

  private static List<String> texts(Design design) {
    return design.all().stream().map(variant -> variant.scenario().text()).toList();
  }
}
