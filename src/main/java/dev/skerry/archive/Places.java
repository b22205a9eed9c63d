package dev.skerry.archive;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.Arrays;

/** Cells or bands by their keys, each with the lowest score that it was offered. */
final class Places {
  /** The position of a point that is not on the sampled front. */
  private static final int ELSEWHERE = -1;

  private final Slots slots;
  private double[] scores;

  /** The position of the first point with that score. */
  private int[] holders;

  Places(int expected) {
    slots = new Slots(expected);
    scores = new double[expected + 1];
    holders = new int[expected + 1];
  }

  int size() {
    return slots.size();
  }

  /** Points are known by their positions. A key may be {@link ObjectiveScale#NO_BAND}. */
  void offer(long[] keys, double[] offered) {
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] != ObjectiveScale.NO_BAND) {
        offer(keys[i], offered[i], i);
      }
    }
  }

  /** Takes over the other's scores, except where a point of the front holds the place. */
  void inherit(Places other) {
    for (int slot = 0; slot < other.size(); slot++) {
      int own = slots.find(other.slots.key(slot));
      if (own == Slots.ABSENT || holders[own] == ELSEWHERE) {
        offer(other.slots.key(slot), other.scores[slot], ELSEWHERE);
      }
    }
  }

  void markHolders(boolean[] marks) {
    for (int slot = 0; slot < slots.size(); slot++) {
      if (holders[slot] != ELSEWHERE) {
        marks[holders[slot]] = true;
      }
    }
  }

  /**
   * Marks the points whose place is empty or has a higher score, and notes theirs in {@code won}.
   */
  void markWinners(long[] keys, double[] offered, boolean[] marks, Places won) {
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] != ObjectiveScale.NO_BAND) {
        int slot = slots.find(keys[i]);
        if (slot == Slots.ABSENT || offered[i] < scores[slot]) {
          marks[i] = true;
          won.offer(keys[i], offered[i], ELSEWHERE);
        }
      }
    }
  }

  void save(StateWriter out) {
    out.integer(size());
    for (int slot = 0; slot < size(); slot++) {
      out.whole(slots.key(slot));
      out.number(scores[slot]);
    }
  }

  static Places restore(StateReader in) {
    int size = in.integer();
    Places places = new Places(size);
    for (int slot = 0; slot < size; slot++) {
      places.offer(in.whole(), in.number(), ELSEWHERE);
    }
    return places;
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
