package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.results.format.ResultReader;
import dev.skerry.results.format.ResultReader.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The manual's stopping rule, operators and indicator, from the command line. */
@Tag("slow")
class PluginRulesTest {
  @TempDir static Path folder;
  private static Path scenario;

  @BeforeAll
  static void write() throws IOException {
    Files.copy(Path.of("docs/examples/Rules.java"), folder.resolve("Rules.java"));
    scenario =
        Files.writeString(
            folder.resolve("own.conf"),
            """
            plugins = ["Rules.java"]
            problem { name = zdt1, variables = 5 }
            islands = [{ algorithm = nsga2, count = 2, population = 20, crossover = blend, mutation = creep }]
            metrics { extent = on, every = 100 }
            stop { grown { times = 4 }, evaluations = 20000 }
            """);
  }

  private static Shell run(String out, String... settings) {
    List<Object> words = new ArrayList<>(List.of("run", scenario, "--out", folder.resolve(out)));
    for (String setting : settings) {
      words.addAll(List.of("--set", setting));
    }
    return skerry(words.toArray());
  }

  private static JsonNode summary(String out) {
    return new JsonMapper().readTree(folder.resolve(out).resolve("summary.json"));
  }

  private static List<Line> table(String file) {
    return ResultReader.lines(folder.resolve(file));
  }

  @Test
  void aRunNamesItsRuleAndMeasuresItsIndicator() throws IOException {
    assertThat(run("named", "metrics.extent.axis=2", "metrics.extent=on").succeeds().out())
        .contains("by stop.grown");
    assertThat(summary("named").get("stopReason").asString()).isEqualTo("grown");
    DoubleSummaryStatistics f2 =
        table("named/front.csv").stream().mapToDouble(row -> row.number("f2")).summaryStatistics();
    double extent = f2.getMax() - f2.getMin();
    assertThat(summary("named").get("indicators").get("extent").asDouble()).isEqualTo(extent);
    List<Line> progress = table("named/progress.csv");
    assertThat(progress.get(0).header()).endsWith("extent");
    assertThat(progress.get(progress.size() - 1).number("extent")).isEqualTo(extent);

    Path again = folder.resolve("again");
    skerry("run", folder.resolve("named/scenario.conf"), "--out", again, "--threads", 1).succeeds();
    assertThat(Fixtures.csvFiles(again)).isEqualTo(Fixtures.csvFiles(folder.resolve("named")));
  }

  @Test
  void theColumnOutlivesANewReferencePoint() {
    run(
            "own-point",
            "problem=null",
            "problem={variables=[{name=x,min=0,max=1}], objectives=[{name=a,minimize=x},{name=b,maximize=\"x*x\"}]}")
        .succeeds();
    assertThat(table("own-point/progress.csv"))
        .allSatisfy(row -> assertThat(row.number("extent")).isBetween(0.5, 1.0));
  }

  @Test
  void aResumeMayTurnARuleOff() {
    run("off").succeeds();
    skerry(
            "resume",
            folder.resolve("off"),
            "--set",
            "stop.grown=off",
            "--set",
            "stop.evaluations=9000")
        .succeeds();
    assertThat(summary("off").get("stopReason").asString()).isEqualTo("evaluations");
    assertThat(table("off/progress.csv")).allMatch(row -> row.number("extent") >= 0);
  }

  @Test
  void valuesBeyondTheBoundsAreRepaired() {
    run("wide", "islands.nsga2.alpha=9", "islands.nsga2.width=9", "metrics.evaluations=on")
        .succeeds();
    assertThat(table("wide/evaluations.csv"))
        .allSatisfy(row -> assertThat(row.number("x2")).isBetween(0.0, 1.0))
        .anyMatch(row -> row.number("x2") == 1);
  }

  @Test
  void mistakesAreNamed() {
    run("no", "stop.grown.time=2").isRefused("stop.grown.time", "times");
    run("no", "stop.grown=7").isRefused("stop.grown", "on or off");
    run("no", "metrics.extent.axis=3").isRefused("metrics.extent.axis", "fewer objectives");
    run("no", "islands.nsga2.crossover=blnd").isRefused("blend");
    assertThat(run("idle", "islands.nsga2.crossover=sbx", "islands.nsga2.alpha=1").err())
        .contains("alpha: this has no effect");
  }

  @Test
  void allAreListedWithTheirKeys() {
    assertThat(skerry("list", "--scenario", scenario).succeeds().out())
        .contains("STOPPING-RULES", "times = 3", "alpha = 0.5", "width = 0.1", "axis = 1");
  }

  @Test
  void aStudyComparesTheIndicatorInItsOwnSense() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.conf"),
            Files.readString(scenario)
                + """
                metrics.gd = on
                migration.interval = 100
                study { seeds = 8, vary { "stop.grown.times" = [1, 12] } }
                """);
    String verdicts = skerry("study", study, "--out", folder.resolve("study")).succeeds().out();
    assertThat(verdicts).containsPattern("Its gd is \\S+ lower, which is better");
    List<Line> runs = table("study/runs.csv");
    assertThat(runs.get(0).header()).endsWith("metrics_gd", "extent");
    assertThat(runs.get(0).text("status")).isEqualTo("grown");
    assertThat(runs).allMatch(run -> run.number("metrics_gd") == run.number("gd"));
    assertThat(table("study/effects.csv"))
        .map(effect -> effect.text("indicator") + " " + effect.text("better"))
        .contains("extent larger", "metrics_gd smaller");
  }
}
