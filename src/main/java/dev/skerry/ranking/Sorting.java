package dev.skerry.ranking;

import dev.skerry.core.Maths;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Stable sorts that return positions, without boxing. Every inner loop of ranking leans on them.
 */
public final class Sorting {
  private static final int SHORT_RUN = 32;
  private static final int HELD_BACK = 2;

  private Sorting() {}

  public static int[] identity(int size) {
    int[] positions = new int[size];
    for (int i = 0; i < size; i++) {
      positions[i] = i;
    }
    return positions;
  }

  /**
   * Positions by ascending key. A mispredicted branch costs as much as a hundred instructions, so
   * keys are rounded, dealt into as many buckets as there are keys, and nearly sorted by
   * arithmetic. For evenly spread keys that leaves the comparisons little to mend.
   */
  public static int[] ascending(double[] keys) {
    return ascending(keys, true);
  }

  private static int[] ascending(double[] keys, boolean rescales) {
    int size = keys.length;
    // A rounded key and its position share one int, and the key's upper bits are its bucket.
    int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    int keyBits = Integer.SIZE - 1 - positionBits;
    int bucketBits = Math.min(keyBits, positionBits);
    int[] order = packed(keys, keyBits, positionBits);
    int[] ends = new int[(1 << bucketBits) + 1];
    int shift = Integer.SIZE - 1 - bucketBits;
    boolean crowded = count(order, shift, ends);
    nearlySort(dealt(order, shift, ends), (1 << positionBits) - 1, order);
    if (crowded) {
      sortFullBuckets(keys, order, ends, rescales);
    }
    sortByInsertion(keys, order);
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
  static int compare(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] != b[j]) {
        return a[j] < b[j] ? -1 : 1;
      }
    }
    return 0;
  }

  private static int[] packed(double[] keys, int keyBits, int positionBits) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double key : keys) {
      min = key < min ? key : min;
      max = key > max ? key : max;
    }
    double stretch = ((1 << keyBits) - 1) / (max - min);
    double scale = Double.isFinite(stretch) ? stretch : 0;
    int[] packed = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      packed[i] = (int) ((keys[i] - min) * scale) << positionBits | i;
    }
    return packed;
  }

  /** Fills in where each bucket starts, and tells whether one is too full for insertion. */
  private static boolean count(int[] packed, int shift, int[] starts) {
    int fullest = 0;
    for (int key : packed) {
      fullest |= starts[(key >> shift) + 1]++;
    }
    for (int bucket = 0, sum = 0; bucket < starts.length; bucket++) {
      sum += starts[bucket];
      starts[bucket] = sum;
    }
    return fullest >= SHORT_RUN;
  }

  /** The buckets' starts become their ends. */
  private static int[] dealt(int[] packed, int shift, int[] starts) {
    int[] dealt = new int[packed.length + HELD_BACK];
    for (int key : packed) {
      dealt[starts[key >> shift]++] = key;
    }
    Arrays.fill(dealt, packed.length, dealt.length, Integer.MAX_VALUE);
    return dealt;
  }

  /** Holds back the largest two so far, which sorts every bucket of up to three. */
  private static void nearlySort(int[] dealt, int positionMask, int[] order) {
    int low = Math.min(dealt[0], dealt[1]);
    int high = Math.max(dealt[0], dealt[1]);
    for (int i = 0; i < order.length; i++) {
      int next = dealt[i + HELD_BACK];
      order[i] = Math.min(low, next) & positionMask;
      low = Math.max(low, Math.min(high, next));
      high = Math.max(high, next);
    }
  }

  private static void sortFullBuckets(double[] keys, int[] order, int[] ends, boolean rescales) {
    for (int bucket = 0, from = 0; bucket < ends.length - 1; from = ends[bucket++]) {
      if (ends[bucket] - from > SHORT_RUN) {
        if (rescales) {
          sortByLogarithm(keys, order, from, ends[bucket]);
        }
        mergeSort(order, from, ends[bucket], (a, b) -> keys[a] > keys[b] ? 1 : 0);
      }
    }
  }

  /**
   * Keys that crowd into one bucket mostly pile up over many decades above the lowest. A double's
   * bits are about its logarithm, and spread them out, which leaves merging little to do.
   */
  private static void sortByLogarithm(double[] keys, int[] order, int from, int to) {
    int[] positions = Arrays.copyOfRange(order, from, to);
    double lowest = Double.MAX_VALUE;
    for (int position : positions) {
      lowest = Math.min(lowest, keys[position]);
    }
    double[] logarithms = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      double above = keys[positions[i]] - lowest;
      logarithms[i] = above > 0 ? (double) Double.doubleToRawLongBits(above) : 0;
    }
    int[] inner = ascending(logarithms, false);
    for (int i = 0; i < inner.length; i++) {
      order[from + i] = positions[inner[i]];
    }
  }

  private static void sortByInsertion(double[] keys, int[] order) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < order.length; i++) {
      int moving = order[i];
      double key = keys[moving];
      if (key >= highest) {
        highest = key;
        continue;
      }
      int j = i;
      for (; j > 0 && keys[order[j - 1]] > key; j--) {
        order[j] = order[j - 1];
      }
      order[j] = moving;
    }
  }

  /** Sorts a stretch in place; {@code after} is positive when its first argument belongs later. */
  private static void mergeSort(int[] order, int from, int to, IntBinaryOperator after) {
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
