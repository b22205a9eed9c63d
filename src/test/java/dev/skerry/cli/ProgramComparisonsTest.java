package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.results.format.ResultReader;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program's constraints that are written as comparisons. The model prints x - 0.5. */
class ProgramComparisonsTest {
  private static final String MARGIN = "src/test/resources/cases/models/margin.conf";

  @TempDir Path folder;

  private static String set(String comparison) {
    return "problem.constraints=[\"" + comparison + "\"]";
  }

  @Test
  void theFrontMeetsTheComparison() {
    Shell run = skerry("run", MARGIN, "--out", folder).succeeds();
    assertThat(run.err()).doesNotContain("violated-when");
    assertThat(ResultReader.lines(folder.resolve("front.csv")))
        .hasSizeGreaterThan(10)
        .allMatch(row -> row.number("x") >= 0.5 && row.number("margin") == row.number("x") - 0.5);
    skerry("resume", folder, "--set", "stop.evaluations=120").succeeds();
  }

  @ParameterizedTest
  @CsvSource({
    "margin >= 0.5, positive, 0.25",
    "margin>=-1e0, nonzero, 0",
    "margin <= -0.5, negative, 0.75",
    "margin ≤ +2, negative, 0",
    "1 <= margin, positive, 0.75",
    "0 >= margin, negative, 0.25",
    "margin == 0.25, positive, 0",
    "`the margin` == 1, negative, 0.749999"
  })
  void theComparisonDecidesAndTheColumnKeepsTheValue(String text, String when, double violation)
      throws IOException {
    Path points = Files.writeString(folder.resolve("p.csv"), "x\n0.75\n");
    String[] row =
        skerry(
                "evaluate",
                MARGIN,
                points,
                "--set",
                set(text),
                "--set",
                "problem.violated-when=" + when)
            .succeeds()
            .out()
            .lines()
            .toList()
            .get(1)
            .split(",", -1);
    assertThat(Double.parseDouble(row[3])).isCloseTo(violation, within(1e-12));
    assertThat(row[4]).isEqualTo("0.25");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "margin > 0",
        "margin = 0",
        "margin => 0",
        "margin != 0",
        "margin >=",
        ">= 0",
        "0 <= margin <= 1",
        "a + b <= 3",
        "-margin <= 0",
        "abs(margin) <= 1",
        "margin >= a",
        "margin >= 0,5",
        "margin >= 5 kg",
        "the margin >= 0",
        "margin .ge. 0",
        "margin ≧ 0"
      })
  void whatIsNotUnderstoodIsRefused(String text) {
    skerry("check", MARGIN, "--set", set(text)).isRefused("problem.constraints", text);
  }

  @Test
  void aComparisonOfAnObjectivePointsToRequire() {
    assertThat(skerry("check", MARGIN, "--set", set("a <= 1")).succeeds().err())
        .contains("a_constraint", "problem.require");
  }

  @Test
  void repairAimsAtTheLimit() {
    skerry("run", MARGIN, "--out", folder, "--set", set("margin == 0.3")).succeeds();
    assertThat(ResultReader.lines(folder.resolve("front.csv")))
        .isNotEmpty()
        .allMatch(row -> Math.abs(row.number("x") - 0.8) < 1.1e-6);
  }

  @Test
  void aLaunchNamesTheValueAndItsMeanDecides() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            """
            problem {
              command = [sh, -c, "echo load = 7; echo g = -1; echo a = {{x}}"], protocol = launch, replications = 2
              variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a }]
              constraints = [g, "load <= 5"], violated-when = negative
            }
            """);
    Path points = Files.writeString(folder.resolve("p.csv"), "x\n0.5\n");
    assertThat(skerry("evaluate", scenario, points).succeeds().out())
        .isEqualTo("x,a,violation,g,load,a_se\n0.5,0.5,3,-1,7,0\n");
  }

  @ParameterizedTest
  @CsvSource({"margin >= 0, false", "margin <= 0.1, false", "margin <= 0, true"})
  void resultsThatTookItForANameGoOnOnlyIfItMeansTheSame(String text, boolean same)
      throws IOException {
    Draft draft = Draft.load(MARGIN);
    String stored =
        draft.set(set("PLACE")).resolve().text().replaceAll("\"?PLACE\"?", "\"" + text + "\"");
    Files.createDirectories(folder.resolve("checkpoint"));
    Files.writeString(folder.resolve("checkpoint/scenario.bin"), stored);
    Files.writeString(folder.resolve("scenario.conf"), stored);
    Shell resumed = skerry("resume", folder);
    if (same) {
      resumed.succeeds();
    } else {
      resumed.isRefused("took '" + text + "' for a name", "reuse");
      assertThat(folder.resolve("scenario.conf")).hasContent(stored);
    }
    // A study finds its finished runs by the resolved text.
    assertThat(draft.rewritten(stored).resolve().text().equals(stored)).isEqualTo(same);
  }
}
