package dev.skerry.ranking.dominance;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;

/**
 * Who dominates whom among lexicographically sorted points, 64 dominators at a time. Of equal
 * points the earlier counts as dominating. A point's dominators are those that precede it in every
 * objective's stable order.
 */
final class Dominators {
  private final int[][] orders;
  private final long[] masks;

  Dominators(double[][] sorted) {
    orders = new int[sorted[0].length - 1][];
    Arrays.setAll(orders, j -> Sorting.ascending(Maths.column(sorted, j + 1)));
    masks = new long[sorted.length];
  }

  /**
   * Bit b of entry p tells whether point {@code first + b} dominates point p. {@code first} is a
   * multiple of 64, and the array is reused by the next call.
   */
  long[] among(int first) {
    for (int p = 0; p < masks.length; p++) {
      masks[p] = p <= first ? 0 : p - first >= Long.SIZE ? -1L : (1L << (p - first)) - 1;
    }
    int block = first >> 6;
    for (int[] order : orders) {
      long passed = 0;
      for (int p : order) {
        masks[p] &= passed;
        passed |= (p >> 6) == block ? 1L << p : 0;
      }
    }
    return masks;
  }
}
