package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a study says of the time to its target. */
class StudyTargetTest extends StudyFixture {
  private static final String TEXT =
      """
      problem { name = onemax, variables = 60 }
      islands = [{ algorithm = nsga2, population = 8, count = 2 }]
      metrics.every = 40, stop.evaluations = 1600
      study { seeds = 8, target = 45, variants { slow { %s }, fast {} } }
      """;

  @Test
  void aLeadThatRestsOnRunsThatMissedTheTargetSaysSoEverywhere() throws IOException {
    String out =
        study(TEXT.formatted("islands.nsga2 { crossover-rate = 0, mutation-rate = 0 }"))
            .succeeds()
            .out();
    assertThat(table("runs.csv", "evaluations_to_target", ""))
        .hasSize(8)
        .allMatch(run -> run.text("variant").equals("slow"));
    assertThat(
            List.of(out, Files.readString(out("report.html")), Files.readString(out("study.json"))))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsOnlyOnce(
                        "ticks sooner. The target was missed in 8 of 8 runs of slow; such a run counts as twice the longest."));
  }

  @Test
  void aLeadOverRunsThatAllReachedTheTargetStandsAlone() throws IOException {
    String out = study(TEXT.formatted("islands.nsga2.speed = 0.25")).succeeds().out();
    assertThat(table("runs.csv", "evaluations_to_target", "")).isEmpty();
    assertThat(out).contains("ticks to target", "ticks sooner.").doesNotContain("missed");
  }
}
