package dev.skerry.archive;

import java.util.Arrays;

/** Numbers distinct keys from 0 in order of arrival, without boxing. */
public final class Slots {
  static final int ABSENT = -1;

  private long[] keys;
  // One more than a key's number, so that 0 marks a free entry.
  private int[] entries;
  private int size;

  /** It grows beyond the expected number of keys when it must. */
  public Slots(int expected) {
    keys = new long[2 * Integer.highestOneBit(expected + 1)];
    entries = new int[2 * keys.length];
  }

  /** The key's number, or {@link #ABSENT}. */
  public int find(long key) {
    return entries[entry(key)] - 1;
  }

  /** The key's number, which is the next one if the key is new. */
  public int claim(long key) {
    int entry = entry(key);
    if (entries[entry] != 0) {
      return entries[entry] - 1;
    }
    keys[size++] = key;
    entries[entry] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      entries = new int[2 * keys.length];
      for (int slot = 0; slot < size; slot++) {
        entries[entry(keys[slot])] = slot + 1;
      }
    }
    return size - 1;
  }

  public int size() {
    return size;
  }

  public long key(int number) {
    return keys[number];
  }

  void clear() {
    Arrays.fill(entries, 0);
    size = 0;
  }

  static int hash(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 40);
  }

  private int entry(long key) {
    int mask = entries.length - 1;
    int entry = hash(key) & mask;
    while (entries[entry] != 0 && keys[entries[entry] - 1] != key) {
      entry = (entry + 1) & mask;
    }
    return entry;
  }
}
