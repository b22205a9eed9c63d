package dev.skerry.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.Skerry;
import dev.skerry.TestProblem;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.ReferencePoint;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Ordinary models with awkward scales, penalties and constraints, against fronts worked out by
 * hand.
 */
class CasesTest {
  private static final double[] MEANS = {2, 3, 4, 5, 6, 8, 10, 12};
  private static final double[] VARIANCES = {1, 2, 4, 6, 9, 16, 25, 40};

  private static Arguments curve(String name, double share, DoubleFunction<double[]> at) {
    return Arguments.of(
        name,
        share,
        IntStream.rangeClosed(0, 4400)
            .mapToObj(i -> at.apply(i / 4400.0))
            .toArray(double[][]::new));
  }

  static Stream<Arguments> cases() {
    double radius = Math.sqrt(0.001);
    double[] ranks = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();
    return Stream.of(
        curve("wide-bounds", 0.99, t -> new double[] {4 * t * t, Maths.square(2 * t - 2)}),
        curve("penalty-front", 0.99, t -> new double[] {t * t, 1 - t}),
        curve("penalty-max-double", 0.99, t -> new double[] {t * t, 1 - t}),
        curve("matrix", 0.99, t -> new double[] {-1.4, -1}),
        curve(
            "guarded-nan",
            0.99,
            t -> new double[] {0.5 - radius * Math.sqrt(2 - 2 * t * t), 0.5 - radius * t}),
        curve("far-feasible-region", 0.99, t -> new double[] {15 + t, 225.0 / 19 + 1 - t}),
        curve(
            "integer-floors",
            0.99,
            t -> new double[] {700 + Math.floor(11 * t), -9 - Math.floor(11 * t)}),
        curve("zero-hv-stagnation", 0.99, t -> portfolio(ranks, ranks, 50 * t * t * t, 2, 0)),
        curve("equality-lines", 0.97, t -> new double[] {9 * t * t, Maths.square(6 * t - 6)}),
        curve("equality-mix", 0.97, t -> portfolio(MEANS, VARIANCES, 40 * t * t, 1, -1000)));
  }

  /**
   * The least risk minus {@code price} times gain, by bisection on the multiplier of the total's
   * limit.
   */
  private static double[] portfolio(
      double[] gains, double[] risks, double price, double total, double leastMultiplier) {
    double low = leastMultiplier;
    double high = 2000;
    double[] x = new double[gains.length];
    for (int step = 0; step < 60; step++) {
      double multiplier = (low + high) / 2;
      Arrays.setAll(
          x, i -> Math.max(0, Math.min(1, (price * gains[i] - multiplier) / (2 * risks[i]))));
      if (Maths.sum(x) > total) {
        low = multiplier;
      } else {
        high = multiplier;
      }
    }
    return new double[] {
      Maths.dot(risks, Arrays.stream(x).map(Maths::square).toArray()), -Maths.dot(gains, x)
    };
  }

  private static RunResult run(String name, int seed) {
    return Fixtures.run(
        Draft.load("src/test/resources/cases/problems/" + name + ".conf").set("seed", seed));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  @Tag("slow")
  void theFrontIsTheTrueOne(String name, double share, double[][] truth) {
    double[] corner = ReferencePoint.beyond(truth);
    for (int seed = 1; seed <= 5; seed++) {
      RunResult run = run(name, seed);
      assertThat(
              Hypervolume.of(Solution.objectivesOf(run.front()), corner).value()
                  / Hypervolume.of(truth, corner).value())
          .as("seed %d after %d", seed, run.evaluations())
          .isBetween(share, 1.001);
      assertThat(run.last().scores().hypervolume().value()).isPositive();
      assertThat(run.failedEvaluations()).isZero();
    }
  }

  @Test
  void everyOptimalDesignOfASmallSpaceIsKept() {
    for (int seed = 1; seed <= 5; seed++) {
      assertThat(run("discrete-front", seed).front()).hasSize(441);
    }
  }

  @Test
  void aDominatedRowOfAReferenceFrontIsPointedOut() {
    assertThat(
            Draft.load("src/test/resources/cases/problems/dominated-reference.conf")
                .resolve()
                .source()
                .warnings())
        .anyMatch(
            warning ->
                warning.contains("dominated-reference.txt") && warning.contains("dominated"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dgps", "polar", "dmoea", "de", "nsga2", "spea2", "ibea", "msops", "nsga3", "moead"
      })
  void theLargestPenaltyMisleadsNoMethod(String algorithm) {
    RunResult run =
        Fixtures.run(
            Draft.load("src/test/resources/cases/problems/penalty-max-double.conf")
                .set("stop.evaluations", 8000)
                .set("islands", "[{ algorithm = " + algorithm + ", population = 30 }]"));
    assertThat(Hypervolume.of(Solution.objectivesOf(run.front()), new double[] {1.1, 1.1}).value())
        .isGreaterThan(0.98 * (1.21 - 1.0 / 3));
  }

  @Test
  void theSummarySaysWhenTheFrontIsASample(@TempDir Path folder) throws IOException {
    for (int budget : new int[] {1000, 9000}) {
      Path out = folder.resolve("run" + budget);
      Skerry.run(
          Skerry.scenario()
              .problem(
                  new TestProblem(
                      List.of(Variable.real("x", 0, 1)),
                      (x, f) -> {
                        f[0] = x[0];
                        f[1] = -x[0];
                        return 0;
                      }))
              .evaluations(budget)
              .out(out));
      assertThat(out.resolve("summary.json"))
          .content()
          .contains("\"frontIsSample\": " + (budget > 1000));
    }
  }
}
