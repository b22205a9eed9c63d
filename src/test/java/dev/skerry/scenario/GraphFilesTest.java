package dev.skerry.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.migration.Link;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edge lists as network collections have them. */
class GraphFilesTest {
  @TempDir Path folder;

  private static Draft example(String name) {
    return Draft.load("src/test/resources/cases/graphs/" + name + ".conf");
  }

  private Scenario threeIslands(String edges) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.txt"), edges);
    return Draft.parse("problem = zdt1, islands = [{ algorithm = nsga2, count = 3 }]", "s")
        .setText("migration.links", file.toString())
        .resolve();
  }

  @Test
  void aSelfLinkCostsItsLine() {
    Scenario scenario = example("self-link").resolve();
    Scenario ring = example("self-link").set("migration.topology", "ring").resolve();
    assertThat(scenario.network().links()).hasSize(12).isEqualTo(ring.network().links());
    assertThat(scenario.source().warnings())
        .singleElement()
        .asString()
        .contains("self-link.txt:6", "itself");
  }

  @Test
  void selfLinksShareOneWarningAndStillShowTheNumbering() throws IOException {
    Scenario scenario = threeIslands("0 0\n1 1\n1 2\n2 2");
    assertThat(scenario.network().links()).containsExactly(new Link(1, 2));
    assertThat(scenario.source().warnings())
        .filteredOn(warning -> warning.contains("edges.txt"))
        .singleElement()
        .asString()
        .contains("edges.txt:1", "2 other such lines");
  }

  @Test
  void doubtfulNumberingIsNamedUntilItIsStated() {
    Scenario guessed = example("isolated-first").resolve();
    assertThat(guessed.source().warnings()).anyMatch(warning -> warning.contains("count-from"));
    Scenario fromOne = example("isolated-first").set("migration.count-from", "1").resolve();
    Scenario fromZero = example("isolated-first").set("migration.count-from", "0").resolve();
    assertThat(fromOne.network().links())
        .isEqualTo(guessed.network().links())
        .contains(new Link(0, 4));
    assertThat(fromZero.network().links())
        .contains(new Link(1, 5))
        .noneMatch(link -> link.from() == 0);
    assertThat(fromOne.source().warnings()).noneMatch(warning -> warning.contains("count-from"));
    assertThat(fromZero.text()).contains("count-from = 0");
  }

  @Test
  void aFileThatContradictsTheStatedNumberingIsRefused() {
    assertThatThrownBy(() -> example("self-link").set("migration.count-from", "1").resolve())
        .hasMessageContaining("self-link.txt:4: there is no island 0. By migration.count-from");
  }

  @Test
  void matrixMarketsSizeLineIsNoLink() throws IOException {
    Scenario scenario =
        threeIslands(
            "%%MatrixMarket matrix coordinate pattern symmetric\n% a path\n3 3 2\n2 1\n3 2");
    assertThat(scenario.source().warnings()).isEmpty();
    assertThat(scenario.network().links())
        .containsExactly(new Link(0, 1), new Link(1, 0), new Link(1, 2), new Link(2, 1));
  }
}
