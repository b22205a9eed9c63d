package dev.skerry.algorithm.cmaes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class CmaesTest {
  private static double best(
      String island, int budget, int size, ToDoubleFunction<double[]> function) {
    Problem problem =
        new TestProblem(
            IntStream.range(0, size).mapToObj(i -> Variable.real("x" + i, -5, 5)).toList(),
            List.of(Objective.minimize("f")),
            (x, f) -> {
              f[0] = function.applyAsDouble(x);
              return 0;
            });
    return Maths.median(
        IntStream.rangeClosed(1, 3)
            .mapToDouble(
                seed ->
                    Fixtures.run(
                            Fixtures.draft("islands = [{ population = 10, " + island + " }]")
                                .withProblem(problem)
                                .set("stop.evaluations", budget)
                                .set("seed", seed))
                        .best()
                        .orElseThrow())
            .toArray());
  }

  /** With a condition of a million, and its optimum at all ones. */
  private static double ellipsoid(double[] x, boolean rotated) {
    // A Householder reflection mixes every variable with every other.
    double mixed = rotated ? 2 * (Maths.mean(x) - 1) : 0;
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Maths.pow(1e6, i / (x.length - 1.0)) * Maths.square(x[i] - 1 - mixed))
        .sum();
  }

  @Test
  void learnsARotatedEllipsoidWhichADiagonalCannot() {
    assertThat(best("algorithm = cmaes", 6000, 10, x -> ellipsoid(x, true))).isLessThan(1e-8);
    assertThat(best("algorithm = cmaes, covariance = diagonal", 6000, 10, x -> ellipsoid(x, true)))
        .isGreaterThan(1e-3);
    assertThat(best("algorithm = cmaes, covariance = diagonal", 6000, 10, x -> ellipsoid(x, false)))
        .isLessThan(1e-8);
  }

  @Test
  void restartsWithMoreOffspringSolveRastrigin() {
    ToDoubleFunction<double[]> rastrigin =
        x ->
            Arrays.stream(x)
                .map(v -> Maths.square(v - 1) + 10 - 10 * StrictMath.cos(2 * Math.PI * v))
                .sum();
    assertThat(best("algorithm = cmaes", 60_000, 5, rastrigin)).isLessThan(1e-8);
  }

  @Test
  void reachesAnOptimumOnTheBounds() {
    assertThat(best("algorithm = cmaes", 4000, 10, Maths::sum)).isCloseTo(-50, within(1e-6));
  }

  @Test
  void theFactorAgreesWithALibrary() {
    Rng rng = Rng.of(1, "test");
    Covariance covariance = Covariance.identity(6, false);
    RealMatrix plain = MatrixUtils.createRealIdentityMatrix(6);
    for (double[] step : Fixtures.cloud(rng, 9, 6, 1000)) {
      covariance.add(3, step);
      plain =
          plain.add(
              new ArrayRealVector(step).outerProduct(new ArrayRealVector(step)).scalarMultiply(3));
    }
    covariance.refactor();
    double[] draws = DoubleStream.generate(rng::nextGaussian).limit(6).toArray();
    double[] step = new CholeskyDecomposition(plain).getL().operate(draws);
    assertThat(covariance.correlate(draws)).containsExactly(step, within(1e-12));
    assertThat(covariance.whiten(step)).containsExactly(draws, within(1e-12));
  }

  @Test
  void normalDrawsHaveTheRightMomentsAndTails() {
    double[] draws =
        DoubleStream.generate(Rng.of(1, "test")::nextGaussian).limit(200_000).toArray();
    assertThat(Maths.mean(draws)).isCloseTo(0, within(0.01));
    assertThat(Maths.dot(draws, draws) / draws.length).isCloseTo(1, within(0.01));
    assertThat(Maths.quantile(draws, 0.975)).isCloseTo(1.96, within(0.02));
  }
}
