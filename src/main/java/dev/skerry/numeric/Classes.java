package dev.skerry.numeric;

import java.util.ArrayList;
import java.util.List;

/** Groups points of equal rank. */
public final class Classes {
  private Classes() {}

  /**
   * The positions in each class, lowest rank first, up to the class that brings the total to {@code
   * size}. Ranks lie below their number and may have gaps.
   */
  public static List<int[]> lowest(int[] ranks, int size) {
    int[] counts = new int[ranks.length];
    for (int rank : ranks) {
      counts[rank]++;
    }
    List<int[]> classes = new ArrayList<>();
    for (int rank = 0, total = 0; total < size; total += counts[rank++]) {
      if (counts[rank] > 0) {
        int[] members = new int[counts[rank]];
        for (int i = 0, found = 0; found < members.length; i++) {
          members[found] = i;
          found += ranks[i] == rank ? 1 : 0;
        }
        classes.add(members);
      }
    }
    return classes;
  }
}
