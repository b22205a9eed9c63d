package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path folder;

  private Shell check(String migration) throws IOException {
    String text =
        "problem = zdt1, islands = [{ algorithm = nsga2, count = 5 }], migration { "
            + migration
            + " }";
    return Shell.skerry("check", Files.writeString(folder.resolve("s.conf"), text)).succeeds();
  }

  @Test
  void itPrintsDistancesAndDegrees() throws IOException {
    assertThat(check("topology = star").out())
        .contains("diameter 2, mean distance 1.6", "out 1 to 4, mean 1.6; in 1 to 4");
    assertThat(check("topology = gossip, degree = 2").out()).contains("2 at random");
  }

  @Test
  void itWarnsOfKeysThatChangeNothing() throws IOException {
    assertThat(check("topology = ring, degree = 3").err())
        .contains("migration.degree has no effect on the topology ring");
    assertThat(check("topology = random, degree = 3, rewire = 0.5").err())
        .contains("migration.rewire has no effect on the topology random")
        .doesNotContain("degree");
    assertThat(check("links = [[1, 2]], degree = 3").err())
        .contains("migration.degree has no effect on listed links");
    assertThat(check("patience = 2").err()).contains("patience has no effect");
    for (String used :
        List.of(
            "topology = small-world, degree = 4, rewire = 0.1",
            "trigger = stagnation, patience = 2")) {
      assertThat(check(used).err()).isEmpty();
    }
  }

  @Test
  void itWarnsOfAGraphInPiecesUnlessThatIsMeant() throws IOException {
    assertThat(check("links = [[1, 2], [3, 4], [4, 5]], both-ways = on").err())
        .contains("not connected: no path leads from island 1 to island 3");
    for (String meant : List.of("topology = none", "topology = gossip", "cut-islands = [2]")) {
      assertThat(check(meant).err()).isEmpty();
    }
  }
}
