package dev.skerry.numeric;

import java.util.Arrays;

/**
 * A stable sort of positions by key, which keeps its working memory between calls. A mispredicted
 * branch costs as much as a hundred instructions, so keys are rounded, dealt into about as many
 * buckets as there are keys, and nearly sorted by arithmetic. For evenly spread keys that leaves
 * the comparisons little to mend.
 */
public final class BucketSort {
  private static final int MOST_FOR_INSERTION = 32;
  private static final int HELD_BACK = 2;

  /** How the keys of a bucket that is too full for insertion are spread out, before merging. */
  private enum Rescaling {
    LINEAR,
    LOGARITHMIC,
    NONE
  }

  /** For each bucket, where its keys go. */
  private final int[] places;

  private final int[] dealt;

  /** For up to so many keys. */
  public BucketSort(int capacity) {
    places = new int[2 * Integer.highestOneBit(Math.min(capacity, Short.MAX_VALUE) | 1)];
    dealt = new int[capacity + HELD_BACK];
  }

  /** Fills the first {@code size} places of the order. */
  public void sort(double[] keys, int size, int[] order) {
    // Beyond this size an int has too few bits for a bucket for each key.
    sort(keys, size, order, size > Short.MAX_VALUE ? Rescaling.LINEAR : Rescaling.LOGARITHMIC);
  }

  private void sort(double[] keys, int size, int[] order, Rescaling rescaling) {
    // A rounded key and its position share one int, and the key's upper bits are its bucket.
    int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    int keyBits = Integer.SIZE - 1 - positionBits;
    int bucketBits = Math.min(keyBits, positionBits);
    int shift = Integer.SIZE - 1 - bucketBits;
    Arrays.fill(places, 0, 1 << bucketBits, 0);
    packAndCount(keys, size, positionBits, shift, order);
    boolean crowded = countsToStarts(1 << bucketBits);
    deal(order, size, shift);
    nearlySort(size, (1 << positionBits) - 1, order);
    for (int bucket = 0, from = 0; crowded && from < size; from = places[bucket++]) {
      if (places[bucket] - from > MOST_FOR_INSERTION) {
        sortFullBucket(keys, order, from, places[bucket], rescaling);
      }
    }
    sortByInsertion(keys, size, order);
  }

  private void packAndCount(double[] keys, int size, int positionBits, int shift, int[] packed) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      min = keys[i] < min ? keys[i] : min;
      max = keys[i] > max ? keys[i] : max;
    }
    double stretch = (Integer.MAX_VALUE >> positionBits) / (max - min);
    double scale = Double.isFinite(stretch) ? stretch : 0;
    int[] counts = places;
    for (int i = 0; i < size; i++) {
      int key = (int) ((keys[i] - min) * scale) << positionBits | i;
      packed[i] = key;
      counts[key >> shift]++;
    }
  }

  /** Tells whether a bucket may be too full for insertion. */
  private boolean countsToStarts(int buckets) {
    int[] starts = places;
    int fullest = 0;
    for (int bucket = 0, sum = 0; bucket < buckets; bucket++) {
      int count = starts[bucket];
      starts[bucket] = sum;
      sum += count;
      fullest |= count;
    }
    return fullest > MOST_FOR_INSERTION;
  }

  /** The buckets' starts become their ends. */
  private void deal(int[] packed, int size, int shift) {
    for (int i = 0; i < size; i++) {
      int key = packed[i];
      dealt[places[key >> shift]++] = key;
    }
    dealt[size] = Integer.MAX_VALUE;
    dealt[size + 1] = Integer.MAX_VALUE;
  }

  /** Holds back the largest two so far, which sorts every bucket of up to three. */
  private void nearlySort(int size, int positionMask, int[] order) {
    int low = Math.min(dealt[0], dealt[1]);
    int high = Math.max(dealt[0], dealt[1]);
    for (int i = 0; i < size; i++) {
      int next = dealt[i + HELD_BACK];
      order[i] = Math.min(low, next) & positionMask;
      low = Math.max(low, Math.min(high, next));
      high = Math.max(high, next);
    }
  }

  private static void sortFullBucket(
      double[] keys, int[] order, int from, int to, Rescaling rescaling) {
    if (rescaling == Rescaling.NONE) {
      Sorting.mergeSort(order, from, to, (a, b) -> keys[a] > keys[b] ? 1 : 0);
      return;
    }
    int[] positions = Arrays.copyOfRange(order, from, to);
    double[] own = Maths.at(keys, positions);
    int[] inner = new int[own.length];
    BucketSort again = new BucketSort(own.length);
    if (rescaling == Rescaling.LINEAR) {
      again.sort(own, own.length, inner, Rescaling.LOGARITHMIC);
    } else {
      again.sort(logarithms(own), own.length, inner, Rescaling.NONE);
    }
    for (int i = 0; i < inner.length; i++) {
      order[from + i] = positions[inner[i]];
    }
    if (rescaling == Rescaling.LOGARITHMIC) {
      // Different keys may have had the same logarithm.
      sortFullBucket(keys, order, from, to, Rescaling.NONE);
    }
  }

  /**
   * Keys that crowd into one bucket mostly pile up over many decades above the lowest. A double's
   * bits are about its logarithm, and spread them out, which leaves merging little to do.
   */
  private static double[] logarithms(double[] keys) {
    double lowest = Math.min(Double.MAX_VALUE, keys[Maths.argMin(keys)]);
    double nearest = Double.MAX_VALUE;
    for (double key : keys) {
      nearest = key > lowest ? Math.min(nearest, key - lowest) : nearest;
    }
    double[] logarithms = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      // From zero, the hundreds of empty decades below the nearest key would take most buckets.
      double above = keys[i] > lowest ? keys[i] - lowest : 0;
      logarithms[i] = (double) Double.doubleToRawLongBits(above + nearest);
    }
    return logarithms;
  }

  private static void sortByInsertion(double[] keys, int size, int[] order) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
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
}
