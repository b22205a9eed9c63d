package dev.skerry.runtime.island;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunResult;
import dev.skerry.runtime.clock.Budget;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.Replies;
import dev.skerry.runtime.migration.Transit;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered method promises, in each of its main variants. */
class AlgorithmContractTest {
  static Stream<String> methods() {
    return Stream.concat(
        Registry.METHODS.entries().stream().map(entry -> Fixtures.quick(entry.name())),
        Stream.of(
            "algorithm = dmoea, preset = paper",
            "algorithm = dmoea, preset = knee, batch = 7",
            "algorithm = dgps, batch = 50",
            "algorithm = polar, rotation = 1",
            "algorithm = nsga2, batch = 7",
            "algorithm = polar, mode = synchronous",
            "algorithm = polar, inner = spea2",
            "algorithm = de, preset = pr",
            "algorithm = de, preset = dpb",
            "algorithm = de, preset = h-dpc",
            "algorithm = msops, vads = on",
            "algorithm = moead, scalarizing = pbi, batch = 5",
            "algorithm = spea2, archive-size = 15",
            "algorithm = moead-de, push-pull = on, group-steps = on, batch = 5",
            "algorithm = coordinate, batch = 4",
            "algorithm = cmaes, covariance = diagonal, batch = 3"));
  }

  private static Draft draft(String method) {
    return Fixtures.draft(
        "islands = [{ "
            + method
            + ", population = 40, count = 2 }], migration.interval = 130, stop.evaluations = 3001");
  }

  private static Stream<Solution> members(RunResult run) {
    return run.islands().stream().flatMap(island -> island.population().stream());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsBoundsTypesAndBudgetAndRepeatsOnTiesAndViolations(String method) {
    TestProblem ties = TestProblem.tiesAndViolations();
    AtomicLong calls = new AtomicLong();
    Problem strict =
        new TestProblem(
            ties.variables(),
            (x, f) -> {
              calls.incrementAndGet();
              assertThat(IntStream.range(0, x.length))
                  .allMatch(i -> ties.variables().get(i).admits(x[i]));
              return ties.evaluate(x, f);
            });
    RunResult run = Fixtures.run(draft(method).withProblem(strict));
    assertThat(calls).hasValue(3001);
    assertThat(run.evaluations()).isEqualTo(3001);
    assertThat(Solution.objectivesOf(run.front())).isDeepEqualTo(new double[][] {{5, 1}, {6, 0}});
    RunResult again = Fixtures.run(draft(method).withProblem(strict));
    assertThat(again.front()).isEqualTo(run.front());
    assertThat(again.islands()).isEqualTo(run.islands());
    assertThat(Fixtures.run(draft(method).withProblem(strict).set("seed", 2)).islands())
        .isNotEqualTo(run.islands());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void searchesAStringOfBits(String method) {
    List<Variable> bits = IntStream.range(0, 40).mapToObj(i -> Variable.binary("b" + i)).toList();
    Problem zeros =
        new TestProblem(
            bits,
            (x, f) -> {
              f[0] = Maths.sum(x);
              f[1] = Maths.sum(x, 4, 40) + 4 - Maths.sum(x, 0, 4);
              return 0;
            });
    // The best of 3,001 random strings has about 8 of these 36 bits set.
    assertThat(Fixtures.run(draft(method).withProblem(zeros)).front())
        .anyMatch(best -> Maths.sum(best.variables(), 4, 40) <= 4);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void takesMigrantsAndHonoursConstraints(String method) {
    RunResult run = Fixtures.run(draft(method).set("problem", "srn"));
    assertThat(run.last().migration().accepted()).isPositive();
    assertThat(run.front()).hasSizeGreaterThan(20).allMatch(Solution::feasible);
    assertThat(members(run).filter(Solution::feasible).count())
        .isGreaterThan(members(run).count() / 2);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void copesWithIdenticalIndividualsAndFailures(String method) {
    Problem flat = TestProblem.zdt1((x, f) -> Arrays.fill(f, x[0] < 0.3 ? Double.NaN : 1));
    RunResult run = Fixtures.run(draft(method).withProblem(flat));
    assertThat(run.failedEvaluations()).isPositive();
    assertThat(Solution.objectivesOf(run.front())).isDeepEqualTo(new double[][] {{1, 1}});
    assertThat(members(run))
        .allMatch(
            member ->
                member.variables()[0] >= 0.3 && Double.isFinite(Maths.sum(member.variables())));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aRestoredIslandGoesOnExactlyAsTheOriginal(String method) {
    Scenario scenario = draft(method).set("problem", "dtlz8").resolve();
    Initialization initialization =
        new Initialization(scenario, new Budget(scenario.stop().evaluations(), Ticks.NEVER));
    List<Island> islands =
        scenario.islands().stream()
            .map(plan -> new Island(scenario, plan.index(), Snapshot.NONE, Replies.NONE))
            .toList();
    initialization
        .legs()
        .forEach(
            leg ->
                initialization.add(
                    leg.island(),
                    islands
                        .get(leg.island())
                        .work(new LegRequest(leg, List.of(), List.of()))
                        .batch()
                        .offspring()));
    Transit migration = new Transit(scenario);
    for (int round = 1; round <= 25; round++) {
      for (int i = 0; i < islands.size(); i++) {
        Leg leg = new Leg(round, i, round, round + 1, 37, round % 3 == 0);
        LegRequest order =
            new LegRequest(leg, initialization.takeFor(i), migration.collect(i, round));
        Island copy = new Island(scenario, i, islands.get(i).snapshot(), Replies.NONE);
        LegResult result = islands.get(i).work(order);
        assertThat(copy.work(order).batch().offspring()).isEqualTo(result.batch().offspring());
        assertThat(copy.snapshot()).isEqualTo(islands.get(i).snapshot());
        result.sent().forEach(migration::enqueue);
      }
    }
  }
}
