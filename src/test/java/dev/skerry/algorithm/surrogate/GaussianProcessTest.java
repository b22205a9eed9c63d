package dev.skerry.algorithm.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.core.Rng;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianProcessTest {
  private final Rng rng = Rng.of(1, "test");
  private final double[][] points = Stream.generate(this::point).limit(25).toArray(double[][]::new);
  private final double[] values =
      Stream.of(points).mapToDouble(GaussianProcessTest::smooth).toArray();

  private double[] point() {
    return DoubleStream.generate(rng::nextDouble).limit(3).toArray();
  }

  private static double smooth(double[] x) {
    return StrictMath.sin(4 * x[0]) + x[1] * x[1];
  }

  private Fit fit(double[] targets) {
    Response response = new Response("f", points, targets, targets[Maths.argMin(targets)]);
    Fit fit = Fit.first(3);
    for (int round = 0; round < 6; round++) {
      fit = fit.improved(response, 25, rng);
    }
    return fit;
  }

  @Test
  void theTablesAgreeWithTheLibrarysDistribution() {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    for (double x = -6; x < 6; x += 0.0371) {
      double below = normal.cumulativeProbability(x);
      double shortfall = x * below + normal.density(x);
      assertThat(Normal.below(x)).isCloseTo(below, within(below / 1000));
      assertThat(Normal.shortfall(x)).isCloseTo(shortfall, within(shortfall / 1000));
    }
    assertThat(Normal.shortfall(-100)).isPositive().isLessThan(Normal.shortfall(-99));
  }

  @Test
  void slopesAreThoseOfThePosterior() {
    double[] logs = {-0.5, 0.2, 1, -5};
    double[] slopes = new GaussianProcess(new Kernel(logs), points, values).slopes();
    Prior.logDensity(logs, slopes);
    for (int k = 0; k < logs.length; k++) {
      assertThat((posterior(logs, k, 1e-5) - posterior(logs, k, -1e-5)) / 2e-5)
          .isCloseTo(slopes[k], within(1e-5));
    }
  }

  private double posterior(double[] logs, int k, double shift) {
    double[] moved = logs.clone();
    moved[k] += shift;
    return new GaussianProcess(new Kernel(moved), points, values).logLikelihood()
        + Prior.logDensity(moved, new double[4]);
  }

  @Test
  void aFitFindsTheIrrelevantVariableAndPredictsUnseenPoints() {
    double[] logs = fit(values).logs();
    assertThat(logs[2]).isGreaterThan(Math.max(logs[0], logs[1]) + 1);
    GaussianProcess process = new GaussianProcess(new Kernel(logs), points, values);
    for (int i = 0; i < 20; i++) {
      double[] x = point();
      assertThat(process.predict(x).mean()).isCloseTo(smooth(x), within(0.1));
    }
  }

  @Test
  void onlyHeavyTailsAreWarped() {
    assertThat(fit(values).bend()).isZero();
    assertThat(fit(DoubleStream.of(values).map(y -> StrictMath.exp(6 * y)).toArray()).bend())
        .isPositive();
  }

  @Test
  void aPendingPointLowersTheUncertaintyAndLeavesTheMean() {
    Kernel kernel = new Kernel(new double[] {-1, -1, -1, -18});
    double[] x = {1, 1, 1};
    var before = new GaussianProcess(kernel, points, values).predict(x);
    var after = new GaussianProcess(kernel, points, values, new double[][] {x}).predict(x);
    assertThat(after.mean()).isEqualTo(before.mean());
    assertThat(after.deviation()).isLessThan(before.deviation() / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void expectedImprovementIsTheMeanGainOfSampledPoints(int objectives) {
    double[][] front =
        Fronts.of(
            Stream.generate(
                    () -> DoubleStream.generate(rng::nextDouble).limit(objectives).toArray())
                .limit(8)
                .toArray(double[][]::new));
    double[] reference = DoubleStream.generate(() -> 1.2).limit(objectives).toArray();
    Warp straight = new Warp(0, 1e4);
    var prediction = new GaussianProcess.Prediction(straight.apply(0.3), straight.apply(0.2));
    double expected =
        new ExpectedImprovement(
                front, reference, Collections.nCopies(objectives, straight), j -> false)
            .of(
                Collections.nCopies(objectives, prediction)
                    .toArray(GaussianProcess.Prediction[]::new));
    for (int j = 0; j < objectives; j++) {
      expected *= 1.2 - DoubleStream.of(Maths.column(front, j)).min().orElseThrow();
    }
    NormalDistribution normal = NormalDistribution.of(0.3, 0.2);
    double[][] joined = Arrays.copyOf(front, front.length + 1);
    double sum = 0;
    for (int i = 0; i < 20_000; i++) {
      joined[front.length] =
          DoubleStream.generate(rng::nextDouble)
              .limit(objectives)
              .map(normal::inverseCumulativeProbability)
              .toArray();
      sum += Hypervolume.of(joined, reference).value();
    }
    assertThat(sum / 20_000 - Hypervolume.of(front, reference).value())
        .isCloseTo(expected, within(0.05 * expected));
  }
}
