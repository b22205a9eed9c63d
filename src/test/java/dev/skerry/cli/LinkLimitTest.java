package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkLimitTest {
  @TempDir Path folder;

  private static String islands(int count) {
    return "problem = zdt1, islands = [{ algorithm = nsga2, count = " + count + " }]\n";
  }

  private String refusal(String scenario) throws IOException {
    Path file = Files.writeString(folder.resolve("s.conf"), scenario);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertThat(Main.execute(out, out, "check", file.toString())).as("%s", text).isEqualTo(2);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "topology = full | 99,990,000",
        "topology = random, degree = 5000 | 50,000,000",
        "topology = small-world, degree = 100000 | 99,990,000",
        "topology = scale-free, degree = 5000 | 50,000,000",
        "topology = gossip, degree = 5000 | 50,000,000"
      })
  void aDenseGraphIsRefusedBeforeItIsBuilt(String keys, String links) throws IOException {
    assertThat(refusal(islands(10_000) + "migration { " + keys + " }"))
        .contains("migration.topology", links + " links", "skerry.limits.links");
  }

  @Test
  void soIsALongEdgeList() throws IOException {
    Files.writeString(folder.resolve("edges.txt"), "1 2\n".repeat(2_000_001));
    assertThat(refusal(islands(2) + "migration.links = edges.txt"))
        .contains("edges.txt", "skerry.limits.links");
  }

  @Test
  void soIsHandoverAmongVeryManySectors() throws IOException {
    assertThat(
            refusal(
                "problem = zdt1, islands = [{ algorithm = polar, population = 50000, divisions = 1000, count = 5 }]"))
        .contains("handover", "4,995,000 links");
  }

  @Test
  void soIsAStudyOfVeryManyGraphs() throws IOException {
    assertThat(refusal(islands(100) + "migration.topology = full, study.controls = [each-link]"))
        .contains("study.controls", "skerry.limits.study-links");
  }
}
