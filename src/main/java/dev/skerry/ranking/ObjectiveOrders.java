package dev.skerry.ranking;

import dev.skerry.core.Maths;
import java.util.Arrays;

/**
 * Some hundred points, sorted once in each objective. Both their layers and their crowding follow
 * from those orders, which halves the cost of a generation's survival.
 */
final class ObjectiveOrders {
  /** Beyond this, the sweeps of {@link Fronts} beat a bit for every pair. */
  static final int MOST_POINTS = 512;

  private final double[][] points;
  private final int[][] orders;

  /** For each objective, its values in ascending order. */
  private final double[][] sorted;

  /** Bit b of {@code covering[w][p]} tells whether point 64 w + b is nowhere worse than point p. */
  private final long[][] covering;

  /** The points that are in no layer yet. */
  private final long[] left;

  ObjectiveOrders(double[][] points) {
    this.points = points;
    orders = new int[points[0].length][];
    sorted = new double[orders.length][];
    for (int j = 0; j < orders.length; j++) {
      double[] column = Maths.column(points, j);
      orders[j] = Sorting.ascending(column);
      sorted[j] = inOrder(column, orders[j]);
    }
    left = new long[(points.length + Long.SIZE - 1) / Long.SIZE];
    covering = new long[left.length][];
    for (int word = 0; word < left.length; word++) {
      left[word] = -1L >>> Math.max(0, Long.SIZE * (word + 1) - points.length);
      covering[word] = covering(word);
    }
  }

  /** The positions in the next non-dominated layer, ascending. */
  int[] nextLayer() {
    int[] layer = new int[points.length];
    int size = 0;
    for (int word = 0; word < left.length; word++) {
      for (long bits = left[word]; bits != 0; bits &= bits - 1) {
        int p = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        layer[size] = p;
        size += dominated(p) ? 0 : 1;
      }
    }
    for (int i = 0; i < size; i++) {
      left[layer[i] >> 6] &= ~(1L << layer[i]);
    }
    return Arrays.copyOf(layer, size);
  }

  /** What {@link Crowding#distances} gives for the points at these ascending positions. */
  double[] crowding(int[] layer) {
    // One more than a point's place in the layer, or 0.
    int[] places = new int[points.length];
    for (int i = 0; i < layer.length; i++) {
      places[layer[i]] = i + 1;
    }
    double[] distances = new double[layer.length];
    int[] order = new int[layer.length + 1];
    double[] values = new double[layer.length + 1];
    for (int j = 0; j < orders.length; j++) {
      select(j, places, order, values);
      Crowding.add(distances, order, values);
    }
    return distances;
  }

  private void select(int objective, int[] places, int[] order, double[] values) {
    int[] all = orders[objective];
    double[] ascending = sorted[objective];
    for (int i = 0, found = 0; i < all.length; i++) {
      int place = places[all[i]];
      order[found] = place - 1;
      values[found] = ascending[i];
      found += -place >>> 31;
    }
  }

  private long[] covering(int word) {
    long[] masks = new long[points.length];
    Arrays.fill(masks, -1L);
    for (int j = 0; j < orders.length; j++) {
      removeWorse(masks, word, orders[j], sorted[j]);
    }
    return masks;
  }

  private static void removeWorse(long[] masks, int word, int[] order, double[] values) {
    long passed = 0;
    long worse = 0;
    double previous = Double.NaN;
    for (int i = order.length - 1; i >= 0; i--) {
      int p = order[i];
      if (values[i] != previous) {
        worse = passed;
        previous = values[i];
      }
      masks[p] &= ~worse;
      // The point's bit if it belongs to this word, without a branch.
      passed |= (long) ((((p >> 6) ^ word) - 1) >>> 31) << p;
    }
  }

  private boolean dominated(int p) {
    int count = 0;
    for (int word = 0; word < left.length; word++) {
      count += Long.bitCount(covering[word][p] & left[word]);
    }
    // Every point covers itself, and so do its equals.
    for (int word = 0; count > 1 && word < left.length; word++) {
      for (long bits = covering[word][p] & left[word]; bits != 0; bits &= bits - 1) {
        int q = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if ((covering[p >> 6][q] & (1L << p)) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      ordered[i] = values[order[i]];
    }
    return ordered;
  }
}
