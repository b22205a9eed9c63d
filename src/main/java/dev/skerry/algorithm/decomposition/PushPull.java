package dev.skerry.algorithm.decomposition;

import dev.skerry.core.Maths;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.List;

/**
 * Fan, Li, Cai and others, "Push and Pull Search for Solving Constrained Multi-objective
 * Optimization Problems": the push ignores the constraints, and the pull tightens them step by
 * step. We repeat both in a cycle of fixed length, since an island does not know its share of the
 * budget.
 */
final class PushPull {
  /** Generations of each phase. The cycle begins with the constraints in force. */
  private static final int STRICT = 20;

  private static final int PUSH = 40;
  private static final int PULL = 40;

  /** Over the pull, the tolerance falls to a thousandth. */
  private static final double TIGHTENING = Maths.pow(1e-3, 1.0 / PULL);

  private double tolerance;

  /** The violation that counts as none in this generation. Each must be asked for, in order. */
  double tolerance(long generation, List<Solution> members) {
    long age = generation % (STRICT + PUSH + PULL);
    if (age < STRICT + PUSH) {
      tolerance = age < STRICT ? 0 : Double.MAX_VALUE;
    } else if (age == STRICT + PUSH) {
      tolerance =
          members.stream()
              .filter(Solution::hasObjectives)
              .mapToDouble(Solution::violation)
              .max()
              .orElse(0);
    } else {
      tolerance *= TIGHTENING;
    }
    return tolerance;
  }

  void save(StateWriter out) {
    out.number(tolerance);
  }

  void restore(StateReader in) {
    tolerance = in.number();
  }
}
