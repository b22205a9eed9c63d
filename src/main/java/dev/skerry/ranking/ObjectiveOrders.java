package dev.skerry.ranking;

import dev.skerry.core.Maths;
import java.util.Arrays;

/**
 * Some hundred points, sorted once in each objective. Both their layers and their crowding follow
 * from those orders, which halves the cost of a generation's survival.
 */
final class ObjectiveOrders {
  /** The length of a set of points. It is fixed, so that the compiler unrolls the loops over it. */
  private static final int WORDS = 4;

  static final int MOST_POINTS = WORDS * Long.SIZE;

  private final double[][] points;
  private final int[][] orders;

  /** For each objective, its values in ascending order. */
  private final double[][] sorted;

  /** For each point in turn, the set of those that are better or equal in every objective. */
  private final long[] covering;

  /** The points that are in no layer yet. */
  private final long[] left = new long[WORDS];

  /** In how many objectives a point ties with others. Unless in all, it has no equal. */
  private final int[] ties;

  ObjectiveOrders(double[][] points) {
    this.points = points;
    orders = new int[points[0].length][];
    sorted = new double[orders.length][];
    ties = new int[points.length];
    covering = new long[WORDS * points.length];
    Arrays.fill(covering, -1L);
    for (int j = 0; j < orders.length; j++) {
      double[] column = Maths.column(points, j);
      orders[j] = Sorting.ascending(column);
      sorted[j] = inOrder(column, orders[j]);
      removeWorse(orders[j], sorted[j]);
    }
    for (int word = 0; Long.SIZE * word < points.length; word++) {
      left[word] = -1L >>> Math.max(0, Long.SIZE * (word + 1) - points.length);
    }
  }

  /** The positions in the next non-dominated layer, ascending. */
  int[] nextLayer() {
    int[] layer = new int[points.length];
    int size = 0;
    for (int p = 0; p < points.length; p++) {
      layer[size] = p;
      // Arithmetic takes the place of branches, which would often be mispredicted.
      size +=
          (int) (left[p >> 6] >>> p)
              & (ties[p] == orders.length ? undominated(p) : (coverers(p) - 2) >>> 31);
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

  private void removeWorse(int[] order, double[] values) {
    long[] passed = new long[WORDS];
    for (int i = 0, tiedUpTo = -1; i < order.length; i++) {
      int p = order[i];
      passed[p >> 6] |= 1L << p;
      if (i > tiedUpTo && i + 1 < order.length && values[i + 1] == values[i]) {
        tiedUpTo = passTies(order, values, i, passed);
      }
      for (int word = 0; word < WORDS; word++) {
        covering[WORDS * p + word] &= passed[word];
      }
    }
  }

  /** Passes all points with the value at {@code from}, and gives the place of the last. */
  private int passTies(int[] order, double[] values, int from, long[] passed) {
    int at = from;
    for (; at < order.length && values[at] == values[from]; at++) {
      passed[order[at] >> 6] |= 1L << order[at];
      ties[order[at]]++;
    }
    return at - 1;
  }

  /** How many of the points that are left cover this one, itself included. */
  private int coverers(int p) {
    int count = 0;
    for (int word = 0; word < WORDS; word++) {
      count += Long.bitCount(covering[WORDS * p + word] & left[word]);
    }
    return count;
  }

  /** 1 if, of the points that are left, only its equals cover this one; else 0. */
  private int undominated(int p) {
    for (int word = 0; word < WORDS; word++) {
      for (long bits = covering[WORDS * p + word] & left[word]; bits != 0; bits &= bits - 1) {
        int q = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if ((covering[WORDS * q + (p >> 6)] & (1L << p)) == 0) {
          return 0;
        }
      }
    }
    return 1;
  }

  static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      ordered[i] = values[order[i]];
    }
    return ordered;
  }
}
