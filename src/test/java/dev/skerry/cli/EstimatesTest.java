package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say of figures that are not exact. */
class EstimatesTest {
  @TempDir Path folder;

  private static double field(String json, String name) {
    return Double.parseDouble(json.replaceAll("(?s).*\"" + name + "\": ?([-+.\\dE]+).*", "$1"));
  }

  private Path run(String command, String scenario) throws IOException {
    Path out = folder.resolve("out");
    skerry(command, Files.writeString(folder.resolve("a.conf"), scenario), "--out", out).succeeds();
    return out;
  }

  /** The exact value is moocore's. */
  @Test
  void anInvertedFrontInTenObjectivesIsScoredWithItsError() {
    String file = "src/test/resources/cases/tables/inverted-10-55.txt";
    String corner = "1.1,".repeat(9) + "1.1";
    String json = skerry("score", file, "--ref-point", corner, "--json").succeeds().out();
    assertThat(field(json, "hv")).isCloseTo(9.45e-7, withinPercentage(1.5));
    assertThat(field(json, "hv-error")).isBetween(1e-10, 5e-9);
    assertThat(skerry("score", file, "--ref-point", corner).out()).contains("standard error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtlz2", "wfg4"})
  void aCurvesLastSampleIsMeasuredLikeItsOthers(String problem) throws IOException {
    Path out =
        run(
            "run",
            "problem { name = %s, objectives = 5 }, islands = [{ algorithm = nsga2, population = 20 }], metrics.every = 100, stop.evaluations = 301"
                .formatted(problem));
    List<ResultReader.Line> curve = ResultReader.lines(out.resolve("progress.csv"));
    assertThat(curve.get(curve.size() - 1).number("evaluations")).isEqualTo(301);
    assertThat(curve).allMatch(line -> line.text("hv_method").equals("monte-carlo"));
    assertThat(Files.readString(out.resolve("summary.json"))).contains("\"exact\"");
  }

  @Test
  void aStudyOfThreeSeedsGivesNoInterval() throws IOException {
    Path out =
        run(
            "study",
            "problem { name = zdt1, variables = 3 }, islands = [{ algorithm = nsga2, population = 10, count = 2 }], migration.interval = 50, stop.evaluations = 400, study { seeds = 3, controls = [isolated, each-link] }");
    for (String table : List.of("effects.csv", "knockouts.csv")) {
      assertThat(ResultReader.lines(out.resolve(table)))
          .isNotEmpty()
          .allMatch(line -> line.text("low").isEmpty() && line.text("high").isEmpty());
    }
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("too few runs for an interval")
        .doesNotContain("95% interval", "\"NaN\"", "NaN to");
  }
}
