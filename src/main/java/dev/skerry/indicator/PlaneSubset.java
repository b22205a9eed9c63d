package dev.skerry.indicator;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The subset of a two-objective front with the largest hypervolume, by dynamic programming over the
 * rightmost point chosen.
 */
final class PlaneSubset {
  private final double[][] sorted;
  private final double right;
  private final double[] before;
  private final double[] best;
  private final int[] previous;

  /**
   * One more point than {@code before} had, which gives the best volume for each rightmost point.
   */
  private PlaneSubset(double[][] sorted, double right, double[] before, int first) {
    this.sorted = sorted;
    this.right = right;
    this.before = before;
    best = new double[sorted.length];
    previous = new int[sorted.length];
    fill(first, sorted.length - 1, first - 1, sorted.length - 2);
  }

  /** The front must be sorted, lie below the reference, and have at least {@code size} points. */
  static int[] pick(double[][] sorted, int size, double[] reference) {
    double[] volumes =
        Stream.of(sorted)
            .mapToDouble(point -> (reference[0] - point[0]) * (reference[1] - point[1]))
            .toArray();
    int[][] previous = new int[size][];
    for (int k = 1; k < size; k++) {
      PlaneSubset step = new PlaneSubset(sorted, reference[0], volumes, k);
      volumes = step.best;
      previous[k] = step.previous;
    }
    int[] chosen = new int[size];
    chosen[size - 1] =
        size
            - 1
            + Maths.argMin(Arrays.stream(volumes).skip(size - 1).map(volume -> -volume).toArray());
    for (int k = size - 1; k > 0; k--) {
      chosen[k - 1] = previous[k][chosen[k]];
    }
    return chosen;
  }

  /**
   * A point further right never has its best predecessor further left, so halving the range
   * suffices.
   */
  private void fill(int from, int to, int lowest, int highest) {
    if (from > to) {
      return;
    }
    int i = (from + to) >>> 1;
    best[i] = -1;
    for (int j = lowest; j <= Math.min(highest, i - 1); j++) {
      double volume = before[j] + (right - sorted[i][0]) * (sorted[j][1] - sorted[i][1]);
      if (volume > best[i]) {
        best[i] = volume;
        previous[i] = j;
      }
    }
    fill(from, i - 1, lowest, previous[i]);
    fill(i + 1, to, previous[i], highest);
  }
}
