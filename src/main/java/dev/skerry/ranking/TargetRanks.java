package dev.skerry.ranking;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.direction.Scalarizing;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The survival of Hughes, "Multiple Single Objective Pareto Sampling": points are ranked along each
 * target direction, and compared by their best rank, then their second best, and so on.
 */
public final class TargetRanks implements Survival {
  /** The sharpness of vector-angle distance scaling. */
  private static final int Q = 100;

  private final double[][] targets;
  private final boolean withAngles;

  /** Weighted min-max always scores; {@code withAngles} adds vector-angle distance scaling. */
  public TargetRanks(double[][] targets, boolean withAngles) {
    this.targets = targets;
    this.withAngles = withAngles;
  }

  @Override
  public Survivors select(double[][] points, int size) {
    double[][] scaled = Bounds.of(Fronts.of(points)).scale(points);
    double[][] ranks = new double[points.length][targets.length * (withAngles ? 2 : 1)];
    double[] scores = new double[points.length];
    for (int column = 0; column < ranks[0].length; column++) {
      double[] target = targets[column % targets.length];
      boolean minMax = column < targets.length;
      Arrays.setAll(
          scores,
          i ->
              minMax
                  ? Scalarizing.CHEBYSHEV.of(scaled[i], target)
                  : angleScaled(scaled[i], target));
      int[] order = Sorting.ascending(scores);
      for (int rank = 0; rank < order.length; rank++) {
        ranks[order[rank]][column] = rank;
      }
    }
    Stream.of(ranks).forEach(Arrays::sort);
    double[] places = IntStream.range(0, size).asDoubleStream().toArray();
    return new Survivors(Arrays.copyOf(Sorting.lexicographic(ranks), size), places);
  }

  /**
   * The Q-th root of length / cosine^Q would need a power; its logarithm orders points the same.
   */
  private static double angleScaled(double[] point, double[] target) {
    double length = Maths.norm(point);
    double cosine = Math.max(1e-9, Maths.dot(point, target) / (length * Maths.norm(target)));
    return length == 0 ? -1e4 : StrictMath.log(length) - Q * StrictMath.log(cosine);
  }
}
