package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.reader.Draft;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffortTest {
  /** Without variation, the second island only copies its members. */
  private static final String ONE_IDLE =
      """
      problem = zdt1, effort = success, migration { topology = none, interval = 50 }
      islands = [{ algorithm = dmoea, population = 20 }, { algorithm = nsga2, population = 20, crossover-rate = 0, mutation-rate = 0 }]
      stop.evaluations = 4001
      """;

  private static List<Long> evaluations(RunResult run) {
    return run.islands().stream().map(IslandResult::evaluations).toList();
  }

  @Test
  void anIslandThatAddsNothingKeepsOnlyItsPartOfTheReserve() {
    RunResult run = Fixtures.run(ONE_IDLE);
    assertThat(run.evaluations()).isEqualTo(4001);
    // An eighth, and half of the first rounds, in which nothing is known yet.
    assertThat(evaluations(run).get(1)).isBetween(500L, 700L);
    assertThat(evaluations(Fixtures.run(Fixtures.draft(ONE_IDLE).set("effort-reserve", 1))))
        .containsExactly(2001L, 2000L);
    assertThat(evaluations(Fixtures.run(Fixtures.draft(ONE_IDLE).set("effort", "fixed"))))
        .containsExactly(2001L, 2000L);
  }

  @Test
  void allIslandsTogetherKeepTheirPace() {
    Draft uneven = Fixtures.draft(ONE_IDLE).set("islands.nsga2.speed", 3);
    assertThat((double) Fixtures.run(uneven).last().time())
        .isCloseTo(
            (double) Fixtures.run(uneven.set("effort", "fixed")).last().time(),
            Percentage.withPercentage(5));
  }

  @Test
  void unitsMakeNoDifference() {
    Draft draft = Fixtures.draft("stop.evaluations = 3000");
    List<Long> plain = evaluations(Fixtures.run(draft.withProblem(TestProblem.zdt1((x, f) -> {}))));
    assertThat(plain).doesNotHaveDuplicates();
    assertThat(
            evaluations(
                Fixtures.run(draft.withProblem(TestProblem.zdt1((x, f) -> f[1] *= 0x1p40)))))
        .isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stop.evaluations = 6001",
        "stop.ticks = 900",
        "stop.hypervolume = 0.8",
        "stop.evaluations = 6001, migration { mode = synchronous, latency = 9 }",
        "stop.evaluations = 6001, outages = [{ island = 1, until = 900 }, { island = 3, from = 333 }]",
        "stop.hypervolume = 0.8, outages = [{ island = 2, from = 20, until = 90000 }]"
      })
  void repeatsOnAnyNumberOfThreads(String keys) {
    Draft draft =
        Fixtures.draft(
            """
        problem { name = zdt1, variables = 8 }, effort = success, migration.interval = 40, metrics.every = 100
        islands = [{ algorithm = coordinate, speed = 3, jitter = 0.9 }, { algorithm = cmaes, leg = 7 }, moead-de, { algorithm = nsga2, speed = 0.1 }]
        """
                + keys);
    try (Engine alone = new Engine(Machine.defaults().withThreads(1))) {
      RunResult expected = alone.run(draft.resolve());
      assertThat(expected.stopReason()).isNotEqualTo(StopReason.OUTAGES);
      for (int again = 0; again < 3; again++) {
        RunResult run = Fixtures.run(draft);
        assertThat(run.islands()).isEqualTo(expected.islands());
        assertThat(run.front()).isEqualTo(expected.front());
      }
    }
  }

  @Test
  void needsTheVirtualClockAndTheDefaultKnowsThat() {
    assertThatThrownBy(() -> Fixtures.draft(ONE_IDLE).set("clock", "real").resolve())
        .hasMessageContainingAll("effort", "virtual clock");
    assertThat(Fixtures.draft("problem = zdt1, clock = real").resolve().search().effortReserve())
        .isEmpty();
    assertThat(Fixtures.draft("problem = zdt1").resolve().search().effortReserve()).contains(0.25);
  }
}
