package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.List;

/**
 * Solutions with copies of their objectives, which lie together in memory. The solutions themselves
 * are strewn over the heap, so that each pass over a large front would wait for it. Immutable.
 */
final class PackedSolutions {
  static final PackedSolutions NONE = new PackedSolutions(new Solution[0]);

  @Stored private final Solution[] solutions;
  private final double[][] points;

  @Stored
  private PackedSolutions(Solution[] solutions) {
    this(solutions, Solution.objectivesOf(List.of(solutions)));
  }

  private PackedSolutions(Solution[] solutions, double[][] points) {
    this.solutions = solutions;
    this.points = points;
  }

  int size() {
    return solutions.length;
  }

  List<Solution> list() {
    return List.of(solutions);
  }

  List<Solution> listAt(int[] positions) {
    return List.of(solutionsAt(positions));
  }

  double[][] points() {
    return points;
  }

  /** The non-dominated ones of these and the others, sorted, each objective vector once. */
  PackedSolutions frontWith(List<Solution> others) {
    if (others.isEmpty()) {
      return this;
    }
    PackedSolutions both =
        new PackedSolutions(
            joined(solutions, others.toArray(new Solution[0])),
            joined(points, Solution.objectivesOf(others)));
    return both.at(Fronts.nondominated(both.points));
  }

  PackedSolutions at(int[] positions) {
    double[][] copies = new double[positions.length][];
    for (int i = 0; i < positions.length; i++) {
      copies[i] = points[positions[i]].clone();
    }
    return new PackedSolutions(solutionsAt(positions), copies);
  }

  private Solution[] solutionsAt(int[] positions) {
    Solution[] chosen = new Solution[positions.length];
    for (int i = 0; i < positions.length; i++) {
      chosen[i] = solutions[positions[i]];
    }
    return chosen;
  }

  private static <T> T[] joined(T[] first, T[] second) {
    T[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
