package dev.skerry.problem.benchmark;

import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * What the problems of Zhang and others, "Multiobjective Optimization Test Instances for the CEC
 * 2009 Special Session and Competition", have in common. The first variables place a point along
 * the front. Each later one has a best value for that place, and its offset from it worsens one
 * objective. As in the report, j counts the variables from 1.
 */
abstract class Cec2009 extends Benchmark {
  /** The variables that place a point lie from 0 to 1, and the others within the given bounds. */
  Cec2009(String name, int variables, int objectives, double min, double max) {
    super(
        name,
        numbered(
            variables,
            j -> j < objectives ? Variable.real("x" + j, 0, 1) : Variable.real("x" + j, min, max)),
        objectives);
  }

  /** The value of variable j at which it adds nothing. */
  abstract double best(double[] x, int j);

  /** What variable j adds at an offset y from that value. */
  abstract double cost(double y, int j);

  final double offset(double[] x, int j) {
    return x[j - 1] - best(x, j);
  }

  /** Each objective's sum of costs. The variables go to the objectives in turn. */
  final double[] costs(double[] x) {
    double[] sums = new double[objectives().size()];
    for (int j = sums.length; j <= x.length; j++) {
      sums[(j - 1) % sums.length] += cost(offset(x, j), j);
    }
    return sums;
  }

  /** Costs with many local optima, for two objectives, after Griewank's function. */
  final double[] ruggedCosts(double[] x) {
    double[] sums = new double[2];
    double[] products = {1, 1};
    for (int j = 2; j <= x.length; j++) {
      double y = offset(x, j);
      sums[(j - 1) % 2] += cost(y, j);
      products[(j - 1) % 2] *= StrictMath.cos(20 * y * Math.PI / Math.sqrt(j));
    }
    Arrays.setAll(sums, k -> 4 * sums[k] - 2 * products[k] + 2);
    return sums;
  }

  /** Adds to each objective twice its costs' mean over its variables. */
  final void addMeans(double[] costs, double[] f) {
    for (int k = 0; k < f.length; k++) {
      int placing = k < f.length - 1 ? 1 : 0;
      f[k] += 2 * costs[k] / (Maths.share(variables().size(), f.length, k) - placing);
    }
  }

  static double angle(double[] x, int j) {
    return 6 * Math.PI * x[0] + j * Math.PI / x.length;
  }

  /** The cosine of the angle for odd j, and its sine for even j. */
  static double helix(double[] x, int j) {
    return j % 2 == 1 ? StrictMath.cos(angle(x, j)) : StrictMath.sin(angle(x, j));
  }

  static double power(double[] x, int j) {
    return Maths.pow(x[0], 0.5 * (1 + 3.0 * (j - 2) / (x.length - 2)));
  }

  static double rippled(double y, int ripples) {
    return ripples * y * y - StrictMath.cos(2 * ripples * Math.PI * y) + 1;
  }

  /** A curve at equal steps of the first objective, from 0 to 1. */
  static double[][] graph(int points, DoubleUnaryOperator second) {
    return curve(points, first -> new double[] {first, second.applyAsDouble(first)});
  }

  /** The point (0, 1), and the curve's stretches from a to b and from c to 1. */
  static double[][] pieces(double a, double b, double c, DoubleUnaryOperator second) {
    DoubleFunction<double[]> at = first -> new double[] {first, second.applyAsDouble(first)};
    int inner = (int) (FRONT_SIZE * (b - a) / (b - a + 1 - c));
    return Stream.of(
            new double[][] {{0, 1}},
            curve(inner, t -> at.apply(a + t * (b - a))),
            curve(FRONT_SIZE - 1 - inner, t -> at.apply(c + t * (1 - c))))
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }
}
