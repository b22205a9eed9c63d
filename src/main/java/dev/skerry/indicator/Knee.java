package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The point of a front to look at first. With each objective scaled from 0 at its best to 1 at its
 * worst, it has the least sum. A flat or hollow front has that sum at an end, or anywhere, and so
 * gets the point whose worst scaled objective is least.
 *
 * @param bulges whether the least sum decided
 */
public record Knee(int position, boolean bulges) {
  /** By how much the least sum must beat that of every end of the front. */
  private static final double BULGE = 0.05;

  /**
   * A point with this share of its sum in one objective is a corner, though an unconverged point
   * may lie beyond it.
   */
  private static final double CORNER = 0.9;

  /**
   * How many times as far from the best value as nine tenths of the front an outlier lies. This is
   * stricter than {@code Outliers}, since any stretch of a range moves the knee.
   */
  private static final double FENCE = 5;

  private static final int FEWEST_POINTS = 3;

  /** All objectives are minimised. Of equal points, it is the first. */
  public static Optional<Knee> of(double[][] front) {
    if (front.length < FEWEST_POINTS) {
      return Optional.empty();
    }
    int[] near = withoutOutliers(front);
    double[][] scaled = Bounds.normalize(Maths.rows(front, near));
    double[] sums = Stream.of(scaled).mapToDouble(Maths::sum).toArray();
    double[] worst =
        Stream.of(scaled).mapToDouble(point -> Arrays.stream(point).max().orElseThrow()).toArray();
    int least = Maths.argMin(sums);
    boolean bulges =
        worst[least] < CORNER * sums[least]
            && IntStream.range(0, near.length)
                .filter(i -> worst[i] == 1)
                .allMatch(end -> sums[least] < sums[end] - BULGE);
    return Optional.of(new Knee(near[bulges ? least : Maths.argMin(worst)], bulges));
  }

  private static int[] withoutOutliers(double[][] front) {
    double[] fences = new double[front[0].length];
    for (int j = 0; j < fences.length; j++) {
      double[] values = Maths.column(front, j);
      Arrays.sort(values);
      double reach = values[values.length - 1 - Math.max(1, values.length / 10)] - values[0];
      fences[j] = reach > 0 ? values[0] + FENCE * reach : Double.POSITIVE_INFINITY;
    }
    int[] near =
        IntStream.range(0, front.length)
            .filter(i -> IntStream.range(0, fences.length).allMatch(j -> front[i][j] <= fences[j]))
            .toArray();
    return near.length < FEWEST_POINTS ? IntStream.range(0, front.length).toArray() : near;
  }
}
