package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated processors against queueing theory, and against their own record. */
class TimedRunsTest {
  private static String problem(String duration) {
    return "problem { name = zdt1, variables = 3, duration = \"" + duration + "\" }, ";
  }

  private static double rate(String duration, int processors, String dispatch) {
    return (double)
            (Fixtures.run(
                        problem(duration)
                            + "islands = [{ algorithm = nsga2, population = 32, processors = %d, batch = %1$d, dispatch = %s }], stop.ticks = 3000"
                                .formatted(processors, dispatch))
                    .evaluations()
                - 32)
        / 3000;
  }

  private static List<Evaluation> record(String keys) {
    List<Evaluation> all = new ArrayList<>();
    RunObserver observer =
        new RunObserver() {
          @Override
          public void evaluated(long number, Evaluation evaluation) {
            all.add(evaluation);
          }
        };
    Fixtures.ENGINE
        .start(Fixtures.draft(keys + ", metrics.evaluations = on").resolve(), observer)
        .await();
    return all;
  }

  /** A batch lasts as long as its longest evaluation: H(P) means, or P / (P + 1) of the range. */
  @ParameterizedTest
  @CsvSource({
    "exponential(1), 16, 3.3807",
    "exponential(1), 4, 2.0833",
    "'uniform(0, 2)', 16, 1.8824",
    "'uniform(0, 2)', 4, 1.6"
  })
  void notWaitingGainsWhatTheorySays(String duration, int processors, double gain) {
    double asynchronous = rate(duration, processors, "asynchronous");
    assertThat(asynchronous).isCloseTo(processors, withinPercentage(3));
    assertThat(asynchronous / rate(duration, processors, "synchronous"))
        .isCloseTo(gain, withinPercentage(5));
  }

  /**
   * Scott and De Jong's evaluation-time bias: the basins are equal, and one is 20 times as slow.
   */
  @Test
  @Tag("slow")
  void onlyAnAsynchronousIslandPrefersTheFastBasin() {
    Map<String, Long> fast = new HashMap<>();
    for (String dispatch : List.of("asynchronous", "synchronous")) {
      fast.put(
          dispatch,
          Fixtures.runs(
                  """
                  problem { variables = [{ name = x, count = 2, min = -1, max = 1 }]
                    objectives = [{ name = f, minimize = "(abs(x1) - 0.5)^2 + x2^2" }], duration = "if(x1 > 0, 20, 1)" }
                  islands = [{ algorithm = nsga2, population = 10, processors = 10, dispatch = %s }]
                  stop.evaluations = 600, metrics.every = 600
                  """
                      .formatted(dispatch),
                  400)
              .stream()
              .filter(run -> run.front().get(0).variables()[0] < 0)
              .count());
    }
    // Without a bias the count is 200, with a standard deviation of 10.
    assertThat(fast.get("synchronous")).isBetween(170L, 230L);
    assertThat(fast.get("asynchronous")).isGreaterThan(240L);
  }

  @ParameterizedTest
  @CsvSource({"asynchronous, 1 + 9 * x1", "synchronous, 1 + 9 * x1", "asynchronous, 1 + 9 * f1"})
  void eachEvaluationTakesItsTimeAndNoProcessorDoesTwo(String dispatch, String duration) {
    List<Evaluation> all =
        record(
            problem(duration)
                + "islands = [{ algorithm = nsga2, population = 10, processors = 4, speed = 2, leg = 7, dispatch = "
                + dispatch
                + " }], stop.evaluations = 503");
    assertThat(all).hasSize(503);
    List<Evaluation> timed = all.subList(10, all.size());
    long lastStart = timed.stream().mapToLong(Evaluation::start).max().orElseThrow();
    for (Evaluation each : timed) {
      assertThat(Ticks.value(each.end() - each.start()))
          .isCloseTo((1 + 9 * each.solution().variables()[0]) / 2, within(1e-6));
      long atWork =
          timed.stream()
              .filter(other -> other.start() <= each.end() && other.end() > each.end())
              .count();
      assertThat(atWork).isLessThanOrEqualTo(4);
      if (dispatch.equals("asynchronous") && each.end() < lastStart) {
        assertThat(atWork).isEqualTo(4);
      }
    }
    assertThat(timed).extracting(Evaluation::end).isSorted();
  }

  @Test
  void oneProcessorWithUnitTimesMakesAnEvaluationATick() {
    RunResult run =
        Fixtures.run(
            problem("1")
                + "islands = [{ algorithm = de, population = 10, count = 2 }], stop.ticks = 700");
    assertThat(run.evaluations()).isEqualTo(20 + 2 * 700);
    assertThat(run.last().time()).isEqualTo(Ticks.of(700));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.001 * exponential(1)", "1e6 * lognormal(0, 2)", "0"})
  void theBudgetIsExactAndSharedByPaceAtAnyScale(String duration) {
    RunResult run =
        Fixtures.run(
            problem(duration)
                + "islands = [{ algorithm = nsga2, population = 10, processors = 6 }, { algorithm = de, population = 10, processors = 2 }], stop.evaluations = 8021");
    assertThat(run.evaluations()).isEqualTo(8021);
    assertThat((double) run.islands().get(0).evaluations()).isCloseTo(6000, withinPercentage(12));
  }

  @Test
  void anIslandThatIsDownStartsNothingAndLeavesItsBudgetToTheOthers() {
    List<Evaluation> all =
        record(
            problem("uniform(1, 9)")
                + "islands = [{ algorithm = nsga2, population = 10, processors = 3, count = 3 }], migration { mode = synchronous, interval = 30 }, "
                + "outages = [{ island = 1, from = 100, until = 300 }, { island = 2, from = 200 }], stop.evaluations = 1500");
    assertThat(all).hasSize(1500);
    assertThat(all)
        .noneMatch(
            each ->
                each.solution().island() == 0
                    && each.start() >= Ticks.of(100)
                    && each.start() < Ticks.of(300))
        .noneMatch(each -> each.solution().island() == 1 && each.end() > Ticks.of(200))
        .anyMatch(each -> each.solution().island() == 0 && each.start() > Ticks.of(300));
  }

  @Test
  void aDurationThatIsNoTimeEndsTheRunWithItsDesign() {
    assertThatThrownBy(() -> Fixtures.run(problem("x1 - 0.5") + "islands = [nsga2]"))
        .hasMessageContainingAll("problem.duration is -", "at (");
  }

  static Stream<String> methods() {
    return Registry.METHODS.entries().stream().map(entry -> Fixtures.quick(entry.name()));
  }

  @ParameterizedTest
  @Tag("slow")
  @MethodSource("methods")
  void everyAlgorithmSearchesUnderBothDispatches(String method) {
    String rest =
        "population = 20, count = 2 }], migration.interval = 100, stop.evaluations = 1500";
    String start =
        "problem { name = zdt1, variables = 5%s }, islands = [{ " + method + ", %s" + rest;
    double plain = Fixtures.run(start.formatted("", "")).last().scores().hypervolume().value();
    for (String dispatch : List.of("asynchronous", "synchronous")) {
      RunResult run =
          Fixtures.run(
              start.formatted(
                  ", duration = \"exponential(1)\"",
                  "processors = 8, dispatch = " + dispatch + ", "));
      assertThat(run.evaluations()).isEqualTo(1500);
      assertThat(run.last().scores().hypervolume().value()).as(dispatch).isGreaterThan(0.7 * plain);
    }
  }
}
