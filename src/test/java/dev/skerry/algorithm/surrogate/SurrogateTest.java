package dev.skerry.algorithm.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.reader.Draft;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogateTest {
  private static final List<Variable> CUBE =
      IntStream.range(0, 3).mapToObj(i -> Variable.real("x" + i, 0, 1)).toList();

  /** 0 at (0.3, 0.3, 0.3). The best of 50 random points has about 0.02. */
  private static double bowl(double[] x) {
    return DoubleStream.of(x).map(value -> Maths.square(value - 0.3)).sum();
  }

  private static Problem single(
      List<Variable> space, ToDoubleBiFunction<double[], double[]> formula) {
    return new TestProblem(space, List.of(Objective.minimize("f")), formula);
  }

  private static RunResult run(Problem problem, int budget) {
    return Fixtures.run(
        Fixtures.draft("islands = [surrogate], stop.evaluations = " + budget).withProblem(problem));
  }

  private static double[] best(ToDoubleBiFunction<double[], double[]> formula) {
    return run(single(CUBE, formula), 50).front().get(0).variables();
  }

  static Stream<Named<ToDoubleFunction<double[]>>> awkwardBowls() {
    return Stream.of(
        Named.of("tiny", x -> 1e-30 * bowl(x)),
        Named.of("huge", x -> 1e30 * bowl(x)),
        Named.of("far from zero", x -> 1e9 + bowl(x)),
        Named.of("heavy tail", x -> StrictMath.exp(20 * bowl(x))),
        Named.of("penalty", x -> x[0] > 0.45 ? 1e10 : bowl(x)),
        Named.of("largest double", x -> x[0] > 0.45 ? Double.MAX_VALUE : bowl(x)),
        Named.of("failures", x -> x[0] > 0.45 ? Double.NaN : bowl(x)));
  }

  @ParameterizedTest
  @MethodSource("awkwardBowls")
  void findsTheBottomOfABowl(ToDoubleFunction<double[]> objective) {
    double[] found =
        best(
            (x, f) -> {
              f[0] = objective.applyAsDouble(x);
              return 0;
            });
    assertThat(bowl(found)).isLessThan(0.002);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void reachesTheEdgeOfATotalViolation(boolean objectivesOutside) {
    double[] found =
        best(
            (x, f) -> {
              double violation = Math.max(0, 1.8 - Maths.sum(x));
              f[0] = violation == 0 || objectivesOutside ? bowl(x) : Double.NaN;
              return violation;
            });
    assertThat(bowl(found)).isBetween(0.27, 0.28);
  }

  @Test
  void aConstantObjectiveLeavesTheOtherToBeMinimised() {
    Problem problem =
        new TestProblem(
            CUBE,
            (x, f) -> {
              f[0] = 7;
              f[1] = bowl(x);
              return 0;
            });
    assertThat(run(problem, 50).front().get(0).objectives()[1]).isLessThan(0.002);
  }

  @Test
  void meetsAnEqualityWithTheHelpOfRepair() {
    Problem sphere =
        Fixtures.problem(
            """
            variables = [{ name = x, min = -2, max = 2 }, { name = y, min = -2, max = 2 }]
            objectives = [{ name = f, minimize = "x + y" }], constraints = ["x*x + y*y == 1"]
            """);
    assertThat(run(sphere, 100).front().get(0).objectives()[0]).isBetween(-1.4143, -1.41);
  }

  @Test
  void handlesEveryTypeTogether() {
    List<Variable> space =
        List.of(
            Variable.real("r", -5, 5),
            Variable.integer("i", 0, 40),
            Variable.binary("b"),
            Variable.choice("c", List.of("oak", "ash", "elm", "fir")));
    Problem problem =
        single(
            space,
            (x, f) -> {
              f[0] =
                  Maths.square(x[0] - 1)
                      + Maths.square(x[1] - 17) / 10
                      + 3 * (1 - x[2])
                      + (x[3] == 2 ? 0 : 4);
              return 0;
            });
    assertThat(run(problem, 60).front().get(0).objectives()[0]).isLessThan(0.05);
  }

  @Test
  void aBatchIsDistinctAndNewUntilASmallSpaceIsUsedUp() {
    Problem problem = single(List.of(Variable.integer("i", 0, 7)), (x, f) -> 0);
    Surrogate surrogate = new Surrogate(problem, 10, 200, Rng.of(1, "test"));
    surrogate.start(List.of(at(0), at(1)));
    surrogate.learn(List.of(at(2), at(1)), List.of(new double[] {3}));
    assertThat(Stream.generate(surrogate::ask).limit(4).map(each -> each.variables()[0]))
        .containsExactlyInAnyOrder(4.0, 5.0, 6.0, 7.0);
    assertThat(surrogate.ask().variables()[0]).isBetween(0.0, 7.0);
  }

  private static Solution at(double value) {
    Solution scored = Fixtures.solution((long) value, value);
    return new Solution(
        new double[] {value}, scored.objectives(), 0, 0, scored.serial(), scored.pedigree());
  }

  @Test
  void theTrainingSetIsBoundedAndKeepsTheBest() {
    TrainingSet training = new TrainingSet(new Space(List.of(Variable.integer("i", 0, 999))), 20);
    IntStream.range(0, 500)
        .forEach(i -> training.add(List.of(at(i)), List.of(new double[] {500 + i})));
    assertThat(training.solutions()).hasSizeBetween(18, 20).contains(at(0), at(499));
    assertThat(training.failures()).hasSizeBetween(9, 10);
    assertThat(training.seen()).isEqualTo(1000);
  }

  @Test
  void aLateResultCancelsTheCandidateThatWasAskedForIt() {
    Pending pending = new Pending(new Space(List.of(Variable.real("x", 0, 9))));
    DoubleStream.of(1, 2, 3).forEach(x -> pending.asked(new double[] {x}));
    pending.told(new double[] {2.1});
    pending.skipped();
    assertThat(pending.designs()).containsExactly(new double[] {3}, new double[] {1});
    pending.asked(new double[] {8});
    pending.told(new double[] {1});
    assertThat(pending.designs()).containsExactly(new double[] {3});
  }

  @Test
  void refusesAPermutationByName() {
    assertThatThrownBy(() -> run(single(Variable.permutation("stop", 4), (x, f) -> 0), 50))
        .hasMessageContaining("surrogate cannot model a permutation, and 'stop1'");
  }

  @Test
  void isTheDefaultOnlyForSmallBudgetsWithoutPermutations() {
    assertThat(defaults(single(CUBE, (x, f) -> 0), 100)).containsExactly("surrogate");
    assertThat(defaults(single(CUBE, (x, f) -> 0), 2000)).doesNotContain("surrogate");
    assertThat(defaults(single(Variable.permutation("p", 4), (x, f) -> 0), 100))
        .doesNotContain("surrogate");
  }

  private static Stream<String> defaults(Problem problem, int budget) {
    return Draft.parse("stop.evaluations = " + budget, "test")
        .withProblem(problem)
        .resolve()
        .islands()
        .stream()
        .map(IslandPlan::algorithm);
  }
}
