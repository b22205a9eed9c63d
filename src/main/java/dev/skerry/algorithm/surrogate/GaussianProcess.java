package dev.skerry.algorithm.surrogate;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/**
 * Regression after Rasmussen and Williams, "Gaussian Processes for Machine Learning". The constant
 * mean and the variance are those of greatest likelihood for the given kernel.
 */
final class GaussianProcess {
  /** What is believed of the value at one point, without noise. */
  record Prediction(double mean, double deviation) {
    double chanceBelow(double value) {
      return Normal.below((value - mean) / deviation);
    }
  }

  /** With constant values, this still makes far points less certain than near ones. */
  private static final double LEAST_VARIANCE = 1e-18;

  private final Kernel kernel;
  private final double[][] points;
  private final DecompositionSolver solver;
  private final double[][] upper;
  private final double[] weights;
  private final double mean;
  private final double variance;

  /** The {@code pending} points, whose values are still to come, lower only the uncertainty. */
  GaussianProcess(Kernel kernel, double[][] known, double[] values, double[][] pending) {
    this.kernel = kernel;
    points = Stream.concat(Stream.of(known), Stream.of(pending)).toArray(double[][]::new);
    CholeskyDecomposition factors = factor(known);
    solver = factors.getSolver();
    upper = (pending.length == 0 ? factors : factor(points)).getLT().getData();
    double[] ones = new double[values.length];
    Arrays.fill(ones, 1);
    double[] shares = solve(ones);
    mean = Maths.dot(shares, values) / Maths.sum(shares);
    double[] residuals = DoubleStream.of(values).map(value -> value - mean).toArray();
    weights = solve(residuals);
    variance = Math.max(LEAST_VARIANCE, Maths.dot(residuals, weights) / values.length);
  }

  GaussianProcess(Kernel kernel, double[][] known, double[] values) {
    this(kernel, known, values, new double[0][]);
  }

  Prediction predict(double[] point) {
    double[] links = new double[points.length];
    for (int i = 0; i < links.length; i++) {
      links[i] = kernel.between(point, points[i]);
    }
    double expected = mean + Maths.dot(weights, links);
    // Forward substitution by hand: the library's solver goes both ways, at twice the cost.
    double unexplained = 1;
    for (int i = 0; i < links.length; i++) {
      double[] row = upper[i];
      double part = links[i] / row[i];
      unexplained -= part * part;
      for (int j = i + 1; j < links.length; j++) {
        links[j] -= part * row[j];
      }
    }
    return new Prediction(expected, Math.sqrt(variance * Math.max(1e-12, unexplained)));
  }

  /** Of the known values, up to a constant that depends only on their number. */
  double logLikelihood() {
    double sum = -weights.length * StrictMath.log(variance) / 2;
    for (int i = 0; i < weights.length; i++) {
      sum -= StrictMath.log(upper[i][i]);
    }
    return sum;
  }

  /** The derivatives of {@link #logLikelihood} by the kernel's logarithms. */
  double[] slopes() {
    double[][] inverse = solver.getInverse().getData();
    double[] slopes = new double[points[0].length + 1];
    for (int a = 0; a < weights.length; a++) {
      double own = weights[a] / variance;
      for (int b = 0; b < a; b++) {
        kernel.addSlopes(points[a], points[b], own * weights[b] - inverse[a][b], slopes);
      }
      slopes[slopes.length - 1] += kernel.noise() * (own * weights[a] - inverse[a][a]) / 2;
    }
    return slopes;
  }

  private CholeskyDecomposition factor(double[][] rows) {
    return new CholeskyDecomposition(new Array2DRowRealMatrix(kernel.among(rows), false));
  }

  private double[] solve(double[] values) {
    return solver.solve(new ArrayRealVector(values, false)).toArray();
  }
}
