package dev.skerry.archive;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.Arrays;

/**
 * Cells or bands by their keys, each with the lowest score that it was offered. Every offspring
 * looks here, so the table has no indirection, unlike {@link Slots}.
 */
final class Places {
  private static final long EMPTY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** Each entry is a key and the bits of its score, side by side for the processor's cache. */
  private long[] table;

  private int size;

  Places(int expected) {
    this(empty(8 * Integer.highestOneBit(expected + 1)), 0);
  }

  private Places(long[] table, int size) {
    this.table = table;
    this.size = size;
  }

  int size() {
    return size;
  }

  /** Infinity for a place that is empty. */
  double[] scores(long[] keys) {
    double[] scores = new double[keys.length];
    // A first pass without branches lets the processor fetch many entries at once.
    for (int i = 0; i < keys.length; i++) {
      scores[i] = Double.longBitsToDouble(table[home(keys[i]) + 1]);
    }
    for (int i = 0; i < keys.length; i++) {
      if (table[home(keys[i])] != keys[i]) {
        scores[i] = Double.longBitsToDouble(table[entry(keys[i]) + 1]);
      }
    }
    return scores;
  }

  /** Tells whether the score, which must be finite, is the lowest so far. */
  boolean offer(long key, double score) {
    int entry = entry(key);
    long held = table[entry + 1];
    if (score >= Double.longBitsToDouble(held)) {
      return false;
    }
    table[entry] = key;
    table[entry + 1] = Double.doubleToRawLongBits(score);
    if (held == EMPTY && 4 * ++size > table.length) {
      long[] full = table;
      table = empty(2 * full.length);
      size = 0;
      offerAll(full);
    }
    return true;
  }

  /** New places, each with the lower score of the two. */
  Places with(Places other) {
    Places both = new Places(table.clone(), size);
    both.offerAll(other.table);
    return both;
  }

  void save(StateWriter out) {
    out.integer(size);
    for (int entry = 0; entry < table.length; entry += 2) {
      if (table[entry + 1] != EMPTY) {
        out.whole(table[entry]);
        out.number(Double.longBitsToDouble(table[entry + 1]));
      }
    }
  }

  static Places restore(StateReader in) {
    int size = in.integer();
    Places places = new Places(size);
    for (int i = 0; i < size; i++) {
      places.offer(in.whole(), in.number());
    }
    return places;
  }

  private static long[] empty(int length) {
    long[] table = new long[length];
    Arrays.fill(table, EMPTY);
    return table;
  }

  private void offerAll(long[] entries) {
    for (int entry = 0; entry < entries.length; entry += 2) {
      if (entries[entry + 1] != EMPTY) {
        offer(entries[entry], Double.longBitsToDouble(entries[entry + 1]));
      }
    }
  }

  private int home(long key) {
    return 2 * Slots.hash(key) & (table.length - 2);
  }

  private int entry(long key) {
    int entry = home(key);
    while (table[entry] != key && table[entry + 1] != EMPTY) {
      entry = (entry + 2) & (table.length - 2);
    }
    return entry;
  }
}
