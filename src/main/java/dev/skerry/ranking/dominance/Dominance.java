package dev.skerry.ranking.dominance;

import dev.skerry.core.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A dominance relation. It need not be transitive, but it has no cycles. */
public interface Dominance {
  /**
   * Negative if {@code a} dominates {@code b}, positive if {@code b} dominates {@code a}, else 0.
   */
  int compare(double[] a, double[] b);

  /** The smaller violation wins; the relation decides only between feasible solutions. */
  default int compare(Solution a, Solution b) {
    return a.feasible() && b.feasible()
        ? compare(a.objectives(), b.objectives())
        : Double.compare(a.violation(), b.violation());
  }

  /** For each solution, how many of the others dominate it. */
  default int[] dominators(List<Solution> solutions) {
    int[] counts = new int[solutions.size()];
    for (int a = 0; a < counts.length; a++) {
      for (int b = 0; b < a; b++) {
        int verdict = compare(solutions.get(a), solutions.get(b));
        if (verdict != 0) {
          counts[verdict < 0 ? b : a]++;
        }
      }
    }
    return counts;
  }

  /** Positions of the points that no other dominates. */
  default int[] optimal(double[][] points) {
    return IntStream.range(0, points.length)
        .filter(i -> Arrays.stream(points).noneMatch(other -> compare(other, points[i]) < 0))
        .toArray();
  }
}
