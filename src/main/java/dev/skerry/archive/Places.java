package dev.skerry.archive;

import java.util.Arrays;

/** Cells or bands, each held by the first of the points with the lowest score in it. */
final class Places {
  private final Slots slots;
  private double[] scores;
  private int[] holders;

  Places(int expected) {
    slots = new Slots(expected);
    scores = new double[expected + 1];
    holders = new int[expected + 1];
  }

  /** Points are known by their positions. A key may be {@link ObjectiveScale#NO_BAND}. */
  void offer(long[] keys, double[] offered) {
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] != ObjectiveScale.NO_BAND) {
        offer(keys[i], offered[i], i);
      }
    }
  }

  void markHolders(boolean[] marks) {
    for (int slot = 0; slot < slots.size(); slot++) {
      marks[holders[slot]] = true;
    }
  }

  /** Marks the points whose place is empty, or held with a higher score. */
  void markWinners(long[] keys, double[] offered, boolean[] marks) {
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] != ObjectiveScale.NO_BAND) {
        int slot = slots.find(keys[i]);
        marks[i] |= slot == Slots.ABSENT || offered[i] < scores[slot];
      }
    }
  }

  private void offer(long key, double score, int position) {
    int known = slots.size();
    int slot = slots.claim(key);
    if (slot == scores.length) {
      scores = Arrays.copyOf(scores, 2 * slot);
      holders = Arrays.copyOf(holders, 2 * slot);
    }
    if (slot == known || score < scores[slot]) {
      scores[slot] = score;
      holders[slot] = position;
    }
  }
}
