package dev.skerry.ranking.dominance;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the points that lie far from the rest of a front. Nothing dominates them, but only because
 * they gain next to nothing in one objective for a huge loss in another.
 */
public final class Outliers {
  /** How many times as far from the best value as the point before it a lone point must lie. */
  private static final double GAP = 100;

  /** The least gain, as a share of the losses, that makes a trade-off moderate. */
  private static final double ALPHA = 0.05;

  /** How many times as far from the best value as the moderate points an outlier must lie. */
  private static final double FENCE = 4;

  /** The correlation above which two objectives say the same. */
  private static final double ALIKE = 0.8;

  /** With more, outliers are too many and too evenly spread to leave a gap. */
  private static final int FEW_OBJECTIVES = 3;

  private Outliers() {}

  /** The box around the points that are nowhere beyond the limit, or around all if none is. */
  public static Bounds boxWithin(double[][] points, double[] limit) {
    double[][] usual =
        Stream.of(points).filter(point -> Pareto.covers(point, limit)).toArray(double[][]::new);
    return Bounds.of(usual.length > 0 ? usual : points);
  }

  /** Positions of all other points, and of the nearest outliers if those are not {@code least}. */
  public static int[] without(double[][] front, int least) {
    if (front.length <= least) {
      return Maths.identity(front.length);
    }
    double[] reach = beforeGaps(front);
    boolean shrinking = front[0].length > FEW_OBJECTIVES;
    while (shrinking) {
      shrinking = shrink(front, reach);
    }
    double[] remoteness = remoteness(front, reach);
    long inside = Arrays.stream(remoteness).filter(share -> share <= 1).count();
    return Arrays.stream(Sorting.ascending(remoteness))
        .limit(Math.max(least, inside))
        .sorted()
        .toArray();
  }

  /**
   * For each point, its largest distance from an objective's best value, as a share of the reach.
   */
  private static double[] remoteness(double[][] front, double[] reach) {
    Bounds box = Bounds.of(front);
    return Stream.of(front)
        .mapToDouble(
            point ->
                IntStream.range(0, reach.length)
                    .filter(j -> reach[j] > 0)
                    .mapToDouble(j -> (point[j] - box.min(j)) / reach[j])
                    .max()
                    .orElse(0))
        .toArray();
  }

  /** How far each objective reaches before a gap among its worst tenth. */
  private static double[] beforeGaps(double[][] front) {
    double[] reach = new double[front[0].length];
    for (int j = 0; j < reach.length; j++) {
      double[] values = Maths.column(front, j);
      Arrays.sort(values);
      int last = values.length - 1 - Math.max(1, values.length / 10);
      while (last + 1 < values.length
          && (values[last] == values[0]
              || values[last + 1] - values[0] <= GAP * (values[last] - values[0]))) {
        last++;
      }
      reach[j] = values[last] - values[0];
    }
    return reach;
  }

  /**
   * Shortens the reach of one objective, if any has points far beyond the moderate ones. An outlier
   * stretches its objective's range, so that sound points in the others look far too. So only the
   * objective that loses fewest points is cut, and the rest are judged again.
   */
  private static boolean shrink(double[][] front, double[] reach) {
    double[] remoteness = remoteness(front, reach);
    double[][] near =
        Maths.rows(
            front, IntStream.range(0, front.length).filter(i -> remoteness[i] <= 1).toArray());
    // So few points say nothing of the front's extent.
    if (near.length <= reach.length) {
      return false;
    }
    Bounds all = Bounds.of(front);
    Bounds moderate = Bounds.of(Maths.rows(near, moderate(near)));
    IntToDoubleFunction fence = j -> FENCE * (moderate.max(j) - all.min(j));
    long[] beyond = new long[reach.length];
    Arrays.setAll(
        beyond,
        j ->
            Stream.of(near)
                .filter(point -> (point[j] - all.min(j)) / fence.applyAsDouble(j) > 1)
                .count());
    Optional<Integer> cut =
        IntStream.range(0, reach.length)
            .filter(j -> beyond[j] > 0 && fence.applyAsDouble(j) > 0)
            .boxed()
            .min(Comparator.comparingLong(j -> beyond[j]));
    cut.ifPresent(j -> reach[j] = fence.applyAsDouble(j));
    return cut.isPresent();
  }

  /**
   * Positions of the points that survive alpha-dominance (Ikeda, Kita and Kobayashi, "Failure of
   * Pareto-based MOEAs: does non-dominated really mean near to optimal?").
   */
  public static int[] moderate(double[][] points) {
    double[][] mixed = Bounds.normalize(points);
    double[] weights = weights(mixed);
    for (double[] point : mixed) {
      double sum = Maths.dot(weights, point);
      Arrays.setAll(point, j -> point[j] + ALPHA * (sum - point[j]));
    }
    return Fronts.nondominated(mixed);
  }

  /** Objectives that rise and fall together share one weight, so that one loss counts once. */
  private static double[] weights(double[][] points) {
    double[][] columns = Maths.columns(points);
    for (double[] column : columns) {
      double mean = Maths.mean(column);
      Arrays.setAll(column, i -> column[i] - mean);
      double norm = Maths.norm(column);
      Arrays.setAll(column, i -> norm > 0 ? column[i] / norm : 0);
    }
    return Stream.of(columns)
        .mapToLong(own -> Stream.of(columns).filter(other -> Maths.dot(own, other) > ALIKE).count())
        .mapToDouble(alike -> 1.0 / Math.max(1, alike))
        .toArray();
  }
}
