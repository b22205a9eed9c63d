package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.job.ResumableRun;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import dev.skerry.results.format.ResultReader;
import dev.skerry.runtime.Placement;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Hypervolume and stagnation for a problem whose front nobody knows. */
class MeasurementTest {
  @TempDir Path folder;

  private Path scenario(String a, String b, String rest) throws IOException {
    return Files.writeString(
        folder.resolve("s.conf"),
        "problem { variables = [{ name = x, count = 6, min = 0, max = 1 }], helpers { g = \"1 + 9 * sum(i, 2, 6, x[i])\", h = \"g - sqrt(x1 * g)\", big = 1.7976931348623157e308 }, objectives = [{ name = a, minimize = \""
            + a
            + "\" }, { name = b, minimize = \""
            + b
            + "\" }] }, stop.evaluations = 3000\n"
            + rest);
  }

  private static JsonNode summary(Path run) {
    return new JsonMapper().readTree(run.resolve("summary.json"));
  }

  @Test
  void theCurveIsAgainstTheFinalPointAlsoAfterAnExtension() throws IOException {
    Path file = scenario("x1", "h", "");
    Path chosen = folder.resolve("chosen");
    Path given = folder.resolve("given");
    skerry("run", file, "--out", chosen).succeeds();
    skerry("resume", chosen, "--set", "stop.evaluations=5000").succeeds();
    skerry(
            "run",
            file,
            "--out",
            given,
            "--set",
            "metrics.reference-point=" + summary(chosen).at("/measurement/referencePoint"))
        .succeeds();
    skerry("resume", given, "--set", "stop.evaluations=5000").succeeds();
    assertThat(chosen.resolve("progress.csv"))
        .hasSameTextualContentAs(given.resolve("progress.csv"));
    assertThat(skerry("score", chosen.resolve("front.csv"), "--json").json().get("hv").asDouble())
        .isEqualTo(summary(chosen).at("/indicators/hv").asDouble())
        .isBetween(0.5, 1.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x1 * 1e-200 | h * 1e-200",
        "x1 * 1e200 | h * 1e200",
        "1e30 + x1 | 1e30 + h",
        "big | big",
        "big * (2 * x1 - 1) | big * (1 - 2 * x1)",
        "if(x2 > 0.8, -big, x1) | if(x2 > 0.8, big, h)"
      })
  void noValueMakesAFileUnreadableOrTheVolumeZero(String a, String b) throws IOException {
    Path file = scenario(a, b, "study { seeds = 3, controls = [isolated] }");
    for (String command : List.of("run", "study")) {
      Path out = folder.resolve(command);
      skerry(command, file, "--out", out, "--set", "stop.evaluations=600").succeeds();
      assertThat(Fixtures.csvFiles(out).values()).noneMatch(text -> text.contains("Infinity"));
      assertThat(out.resolve("report.html"))
          .content()
          .doesNotContainPattern("[\"> ,-](NaN|Infinity)[\"< ,]");
    }
    assertThat(summary(folder.resolve("run")).at("/indicators/hv").asDouble()).isPositive();
    assertThat(ResultReader.lines(folder.resolve("study/runs.csv")))
        .allMatch(run -> run.number("hv") > 0);
    assertThat(
            skerry("score", folder.resolve("run/front.csv"), "--json").json().get("hv").asDouble())
        .isPositive();
  }

  @Test
  void inAStudyEvenThePoorestRunHasAVolume() throws IOException {
    Path out = folder.resolve("out");
    skerry(
            "study",
            scenario("x1 + g", "h", "study { seeds = 3, vary.stop.evaluations = [40, 3000] }"),
            "--out",
            out)
        .succeeds();
    assertThat(ResultReader.lines(out.resolve("runs.csv")))
        .hasSize(6)
        .allMatch(run -> run.number("hv") > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x1 | h | ",
        "x1 | 1e6 + h / 1000 | ",
        "x1 | if(x1 == 0, 1e10, h) | ",
        "x1 | h | metrics.reference-point = [1e6, 1e6]"
      })
  void stagnationWaitsForTheFrontWhateverItsScale(String a, String b, String more)
      throws IOException {
    RunResult run =
        Fixtures.run(
            Draft.load(
                    scenario(a, b, "stop.stagnation = 2000\n" + (more == null ? "" : more))
                        .toString())
                .set("stop.evaluations", 100_000));
    assertThat(run.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertThat(
            Maths.median(
                run.front().stream()
                    .mapToDouble(point -> Maths.sum(point.variables(), 1, 6))
                    .toArray()))
        .isLessThan(1e-4);
  }

  @Test
  void fallingViolationIsProgressAndAStuckOneIsNot() {
    String far =
        "problem { variables = [{ name = x, count = 60, min = 0, max = 1 }], objectives = [{ name = a, minimize = x1 }, { name = b, maximize = x1 }], constraints = [\"sum(x) >= %d\"] }, repair = off, stop { evaluations = 200000, stagnation = 1000 }";
    assertThat(Fixtures.run(far.replace("%d", "58")).front()).isNotEmpty();
    assertThat(Fixtures.run(far.replace("%d", "61")).stopReason()).isEqualTo(StopReason.STAGNATION);
  }

  @Test
  void anInterruptedRunWithRepairAndItsOwnPointEndsWithTheSameBytes() throws IOException {
    Draft draft =
        Draft.load("src/test/resources/cases/problems/equality-mix.conf")
            .set("problem.constraints", "[\"sum(i, 1, 8, w[i]^2) == 1\"]")
            .set("stop.evaluations", 30_000);
    Path whole = Files.createDirectory(folder.resolve("whole"));
    Path broken = Files.createDirectory(folder.resolve("broken"));
    new ResumableRun(draft.check(), whole).run(Fixtures.ENGINE, RunObserver.NONE, Placement.HERE);
    ResumableRun first = new ResumableRun(draft.check(), broken);
    RunObserver interrupter =
        new RunObserver() {
          @Override
          public void sampled(Sample sample) {
            first.interrupt();
          }
        };
    assertThat(first.run(Fixtures.ENGINE, interrupter, Placement.HERE).evaluations())
        .isLessThan(30_000);
    new ResumableRun(draft.check(), broken).run(Fixtures.ENGINE, RunObserver.NONE, Placement.HERE);
    assertThat(Fixtures.csvFiles(broken)).isEqualTo(Fixtures.csvFiles(whole));
  }
}
