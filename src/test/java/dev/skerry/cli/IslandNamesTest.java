package dev.skerry.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.text.FileNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class IslandNamesTest {
  @TempDir Path folder;

  private static String scenario(List<String> names) {
    return names.stream()
        .map(name -> "{ algorithm = nsga2, population = 10, name = \"" + name + "\" }")
        .collect(joining(", ", "problem = zdt1, stop.evaluations = 300, islands = [", "]\n"));
  }

  private static void run(String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertThat(Main.execute(out, out, arguments)).as("%s", text).isZero();
  }

  @Test
  void everyIslandHasAFileAndAnExtendedRunLeavesNoOutdatedOne() throws IOException {
    List<String> names =
        List.of(
            "север",
            "запад",
            "a b",
            "A_b",
            "\u00e9",
            "e\u0301",
            "島".repeat(300),
            "島".repeat(301),
            "../x");
    Path file = Files.writeString(folder.resolve("s.conf"), scenario(names));
    Path out = folder.resolve("out");
    run("run", file.toString(), "--out", out.toString());
    Files.writeString(out.resolve("islands/_____.csv"), "as format 2 named it");
    run("resume", out.toString(), "--set", "stop.evaluations=600");
    assertThat(out.resolve("islands").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            FileNames.distinct(names).stream().map(stem -> stem + ".csv").toList())
        .hasSameSizeAs(names);
  }

  @Test
  void plainNamesStayAndLookAlikesAreNumbered() {
    assertThat(FileNames.distinct(List.of("de-1", "a b", "aux", "Isle", "isle", "isle~4")))
        .containsExactly("de-1", "a_b", "aux_", "Isle~4", "isle~5", "isle_4");
  }

  @Test
  @EnabledIfSystemProperty(named = "sun.jnu.encoding", matches = "UTF-8")
  void lettersOfAnyScriptStay() {
    assertThat(
            FileNames.distinct(
                List.of("север", "द्वीप", "\u00e9", "e\u0301", "ος", "ΟΣ", "島".repeat(99))))
        .containsExactly("север", "द्वीप", "\u00e9~3", "\u00e9~4", "ος~5", "ΟΣ~6", "島".repeat(76));
  }

  @Test
  void anExactNameMeansThatIslandAlone() {
    Scenario scenario =
        Draft.parse(scenario(List.of("a", "A")) + "outages = [{ island = A, from = 0 }]", "s")
            .set("islands.a.speed", "2")
            .resolve();
    assertThat(scenario.islands()).extracting(island -> island.speed()).containsExactly(2.0, 1.0);
    assertThat(scenario.network().isDown(0, 1)).isFalse();
    assertThat(scenario.network().isDown(1, 1)).isTrue();
  }
}
