package dev.skerry.numeric;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Stable sorts that return positions, without boxing. Every inner loop of ranking leans on them.
 */
public final class Sorting {

  private Sorting() {}

  /** Positions by ascending key. No key may be NaN. */
  public static int[] ascending(double[] keys) {
    int[] order = new int[keys.length];
    new BucketSort(keys.length).sort(keys, keys.length, order);
    return order;
  }

  /** Positions by the first objective, then the second, and so on. */
  public static int[] lexicographic(double[][] points) {
    double[] first = Maths.column(points, 0);
    int[] order = ascending(first);
    for (int from = 0, to = 1; from < order.length; from = to++) {
      while (to < order.length && first[order[to]] == first[order[from]]) {
        to++;
      }
      if (to - from > 1) {
        mergeSort(order, from, to, (a, b) -> compare(points[a], points[b]));
      }
    }
    return order;
  }

  /** Unlike {@code Arrays.compare}, this takes 0.0 and -0.0 as equal, as dominance does. */
  public static int compare(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] != b[j]) {
        return a[j] < b[j] ? -1 : 1;
      }
    }
    return 0;
  }

  /**
   * For each value, how many limits it reaches: binary searches side by side, without branches.
   *
   * @param limits ascending, one fewer than a power of two
   */
  public static int[] reached(double[] limits, double[] values) {
    int[] reached = new int[values.length];
    for (int half = (limits.length + 1) / 2; half > 0; half /= 2) {
      advance(reached, half, limits, values);
    }
    return reached;
  }

  private static void advance(int[] reached, int half, double[] limits, double[] values) {
    for (int i = 0; i < values.length; i++) {
      // Equal infinities give NaN, whose sign is open. Either keeps the values in order.
      long below =
          Double.doubleToRawLongBits(values[i] - limits[reached[i] + half - 1] + 0.0) >> 63;
      reached[i] += half & ~(int) below;
    }
  }

  /** Sorts a stretch in place; {@code after} is positive when its first argument belongs later. */
  static void mergeSort(int[] order, int from, int to, IntBinaryOperator after) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(order, from, middle, after);
    mergeSort(order, middle, to, after);
    if (after.applyAsInt(order[middle - 1], order[middle]) > 0) {
      int[] left = Arrays.copyOfRange(order, from, middle);
      for (int l = 0, r = middle, out = from; l < left.length; out++) {
        order[out] = r < to && after.applyAsInt(left[l], order[r]) > 0 ? order[r++] : left[l++];
      }
    }
  }
}
