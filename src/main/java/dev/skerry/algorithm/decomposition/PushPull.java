package dev.skerry.algorithm.decomposition;

import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;

/**
 * A helper population, after Fan and others, "Push and Pull Search for Solving Constrained
 * Multi-objective Optimization Problems": the push ignores the constraints, and the pull tightens
 * them step by step. An island does not know its share of the budget, so we repeat both, each time
 * for twice as long.
 */
final class PushPull implements Stateful {
  /** Generations of the first push, and of the first pull. */
  private static final int FIRST = 15;

  /** What is left of the tolerance at the end of a pull. */
  private static final double LEFT = 1e-3;

  @Stored private final Subproblems subproblems;
  @Stored private long generations;
  @Stored private double tolerance;

  PushPull(Directions directions) {
    subproblems = new Subproblems(directions);
  }

  Subproblems subproblems() {
    return subproblems;
  }

  /** Sets the violation that counts as none, for a generation that this population breeds. */
  void beginGeneration() {
    long age = generations++;
    long length = FIRST;
    for (; age >= 2 * length; length *= 2) {
      age -= 2 * length;
    }
    if (age < length) {
      tolerance = Double.MAX_VALUE;
    } else if (age == length) {
      tolerance =
          subproblems.members().stream()
              .filter(Solution::hasObjectives)
              .mapToDouble(Solution::violation)
              .max()
              .orElse(0);
    } else {
      tolerance *= Maths.pow(LEFT, 1.0 / (double) length);
    }
    subproblems.rescale(tolerance);
  }
}
