package dev.skerry.algorithm.decomposition;

import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Scalarizing;
import dev.skerry.ranking.direction.Simplex;
import java.util.Arrays;
import java.util.stream.Stream;

/** The rays from the ideal point along which the subproblems look, in scaled objectives. */
final class Directions {
  /** The weight of a plain sum, without which a point that is far worse elsewhere could tie. */
  private static final double AUGMENTATION = 0.03;

  private final double[][] units;
  private final double[][] weights;
  private final int[][] neighbours;
  private final int[] all;

  Directions(int objectives, int count, int near) {
    double[][] rays = Simplex.directions(objectives, count);
    neighbours = Simplex.neighbours(rays, near);
    all = Maths.identity(count);
    units = Stream.of(rays).map(ray -> over(ray, Maths.norm(ray))).toArray(double[][]::new);
    weights =
        Stream.of(rays)
            .map(ray -> Arrays.stream(ray).map(part -> 1 / Math.max(part, 1e-3)).toArray())
            .map(inverse -> over(inverse, Maths.sum(inverse)))
            .toArray(double[][]::new);
  }

  private static double[] over(double[] values, double divisor) {
    return Arrays.stream(values).map(value -> value / divisor).toArray();
  }

  int[] neighbours(int direction) {
    return neighbours[direction];
  }

  int[] all() {
    return all;
  }

  /** The augmented Chebyshev function. Lower is better. */
  double score(double[] point, int direction) {
    double[] weight = weights[direction];

    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += point[j] * weight[j] + 0.01 * point[j];
    }
    return Scalarizing.chebyshev(point, weight, (value, by) -> value * by) + AUGMENTATION * sum;
  }

  /** The direction at the smallest angle from the point. */
  int nearest(double[] point) {
    return Maths.argMin(Stream.of(units).mapToDouble(unit -> -Maths.dot(point, unit)).toArray());
  }
}
