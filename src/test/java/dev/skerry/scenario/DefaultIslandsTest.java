package dev.skerry.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultIslandsTest {
  private static final List<String> OF_FORMAT_1 = List.of("nsga2", "dmoea", "de");

  @Test
  void continuousProblemsGetMethodsThatAllFeedEachOther() {
    Scenario scenario = Fixtures.draft("problem = zdt1").resolve();
    assertThat(scenario.islandNames()).containsExactly("moead-de", "coordinate", "cmaes");
    assertThat(scenario.network().links()).hasSize(6);
    assertThat(Fixtures.draft(scenario.text()).resolve().text()).isEqualTo(scenario.text());
  }

  @Test
  void theScenariosOwnKeysWin() {
    Scenario scenario =
        Fixtures.draft("problem = zdt1, effort = fixed, migration { size = 1, links = [[1, 2]] }")
            .resolve();
    assertThat(scenario.search().effortReserve()).isEmpty();
    assertThat(scenario.network().links()).hasSize(1);
    assertThat(scenario.islands().get(0).migration().size()).isEqualTo(1);
  }

  @Test
  void whatNamesAnIslandOfFormat1KeepsThoseIslands() {
    Draft plain = Fixtures.draft("problem = zdt1");
    assertThat(
            List.of(
                plain.set("format", 1),
                plain.set("islands.de.population", 9),
                plain.set("stop.evaluations", 200).set("islands.dmoea.population", 9),
                plain.set("outages", "[{ island = nsga2 }, { island = 2 }]")))
        .allSatisfy(draft -> assertThat(draft.resolve().islandNames()).isEqualTo(OF_FORMAT_1));
    assertThat(
            plain
                .set("stop.evaluations", 2000)
                .set("islands.dmoea.population", 9)
                .resolve()
                .islandNames())
        .hasSize(4);
  }

  @Test
  void writingTheDefaultOutChangesNothing() {
    Draft changed =
        Fixtures.draft("problem = srn, stop.evaluations = 2000").set("islands.cmaes.offspring", 9);
    assertThat(Fixtures.run(changed.withIslandsWrittenOut(warning -> {})).islands())
        .isEqualTo(Fixtures.run(changed).islands());
  }

  @Test
  @Tag("slow")
  void hundredsOfVariablesReachBothEndsOfTheFront() {
    List<RunResult> runs =
        Fixtures.runs(
            """
        problem {
          variables = [{ name = x, count = 400, min = 0, max = 1 }]
          objectives = [{ name = a, minimize = "sum(i,1,400,i*x[i])/400" }, { name = b, maximize = "sum(i,1,400,(401-i)*x[i])/400" }]
        }
        """,
            2);
    for (RunResult run : runs) {
      double[][] front = Solution.objectivesOf(run.front());
      assertThat(Bounds.of(front).min(0)).isCloseTo(0, within(0.01));
      assertThat(Bounds.of(front).max(0)).isCloseTo(200.5, within(0.01));
      // As shares of 200.5, the front is b = 2 sqrt(a) - a, under which lies an area of 5/6.
      assertThat(Hypervolume.of(front, new double[] {200.5, 0}).value() / (200.5 * 200.5))
          .isGreaterThan(0.99 * 5 / 6);
    }
  }

  @ParameterizedTest
  @CsvSource({"uf1, 0.00435", "uf3, 0.00742", "uf4, 0.02356", "uf9, 0.04896", "cf5, 0.01577"})
  @Tag("slow")
  void comesNearTheRecordsOfCec2009(String problem, double record) {
    List<RunResult> runs = Fixtures.runs("stop.evaluations = 300000, problem = " + problem, 3);
    assertThat(Fixtures.median(runs, run -> run.last().scores().get(Distance.IGD)))
        .isLessThan(1.5 * record);
  }
}
