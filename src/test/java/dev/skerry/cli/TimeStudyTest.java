package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.results.Busy;
import dev.skerry.results.format.JsonValue;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Busy time, and quality over time, in runs and studies. */
class TimeStudyTest extends StudyFixture {
  private static final String PAIR =
      """
      problem = zdt1, migration.interval = 60, metrics.every = 60
      islands = [
        { name = slow, algorithm = nsga2, population = 12 }
        { name = fast, algorithm = nsga2, population = 12, speed = 4 }]
      """;

  private JsonValue summary() {
    return ResultReader.json(out("summary.json"));
  }

  @Test
  void waitingForASlowIslandIsIdleTimeAlsoAfterAResume() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.conf"), PAIR + "migration.mode = synchronous, stop.ticks = 600");
    assertThat(skerry("run", file, "--out", out("")).succeeds().out()).contains("busy", "25%");
    assertThat(summary().get("busy").number()).isEqualTo(0.625);
    assertThat(out("figures/busy.svg")).exists();
    assertThat(out("figures/convergence-time.svg")).content().contains("against ticks");
    skerry("resume", out(""), "--set", "stop.ticks=1200").succeeds();
    assertThat(summary().get("ticks").number()).isEqualTo(1200);
    assertThat(summary().list("islands"))
        .extracting(island -> island.get("busy").number())
        .containsExactly(1.0, 0.25);
  }

  @Test
  void anOutageIsIdleTime() {
    Busy busy =
        Fixtures.run(
                PAIR + "stop.ticks = 1000, outages = [{ island = fast, from = 100, until = 400 }]")
            .last()
            .busy();
    assertThat(busy.islands()).containsExactly(1.0, 0.7);
    assertThat(busy.share()).isEqualTo(0.85);
  }

  @Test
  void aCheckpointThatKeptNoBusyTimeGivesNone() throws IOException {
    Fixtures.copy(Path.of("src/test/resources/format-1/run"), out(""));
    skerry("resume", out("")).succeeds();
    assertThat(summary().has("busy")).isFalse();
    assertThat(out("figures/busy.svg")).doesNotExist();
  }

  @Test
  void aFasterVariantEndsTheSameAndLeadsAtEqualTime() throws IOException {
    Shell shell =
        study(
                """
                problem = zdt1, stop.evaluations = 2012, metrics.every = 100, migration.interval = 100
                study { seeds = 7, variants {
                  slow { islands = [{ algorithm = nsga2, population = 12 }] }
                  fast { islands = [{ algorithm = nsga2, population = 12, speed = 2 }] } } }
                """)
            .succeeds();
    assertThat(shell.out())
        .contains(
            "fast gives the same hypervolume as slow",
            "2,012 evaluations in 1,000 ticks, against 2,012 evaluations in 2,000 ticks")
        .contains("At tick 1,000 it leads by", "to 1,000 it leads by");
    assertThat(table("runs.csv").get(0).header()).endsWith("busy");
    assertThat(table("runs.csv", "variant", "fast"))
        .hasSize(7)
        .allSatisfy(
            run ->
                assertThat(run.number("quality_at_equal_time"))
                    .isCloseTo(run.number("hv"), within(1e-9)));
    assertThat(table("time-curves.csv", "variant", "fast"))
        .last()
        .returns("1000", row -> row.text("ticks"));
    assertThat(table("time-curves.csv", "ticks", "1000"))
        .extracting(row -> row.text("evaluations"))
        .containsExactlyInAnyOrder("1000", "2012");
    assertThat(out("figures/effects-over-time.svg")).exists();
  }

  @Test
  void missingTheTargetOnFewerEvaluationsIsNotCalledSlowerInEvaluations() throws IOException {
    study(
            PAIR
                + "stop.ticks = 900, study { seeds = 3, target = 0.7, vary.migration.mode = [synchronous, asynchronous] }")
        .succeeds();
    assertThat(table("effects.csv"))
        .extracting(row -> row.text("indicator"))
        .contains("ticks_to_target", "quality_over_time", "busy")
        .doesNotContain("evaluations_to_target");
  }
}
