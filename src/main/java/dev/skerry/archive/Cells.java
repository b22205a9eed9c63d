package dev.skerry.archive;

import dev.skerry.core.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A map from a GPS cell to its holder and score, that lists holders in order of arrival. */
final class Cells {
  private final Slots slots;
  private final List<Solution> holders = new ArrayList<>();
  private double[] scores;

  Cells(int expected) {
    slots = new Slots(expected);
    scores = new double[expected];
  }

  /**
   * The solution takes the cell if it is empty, or if it has the smaller (score, lexicographic)
   * pair.
   */
  boolean offer(long key, double score, Solution solution) {
    int at = slots.claim(key);
    if (at == holders.size()) {
      if (at == scores.length) {
        scores = Arrays.copyOf(scores, 2 * at);
      }
      holders.add(solution);
    } else if (beats(at, score, solution)) {
      holders.set(at, solution);
    } else {
      return false;
    }
    scores[at] = score;
    return true;
  }

  List<Solution> holders() {
    return holders;
  }

  void clear() {
    slots.clear();
    holders.clear();
  }

  private boolean beats(int at, double score, Solution solution) {
    return score < scores[at]
        || (score == scores[at] && Solution.LEXICOGRAPHIC.compare(solution, holders.get(at)) < 0);
  }
}
