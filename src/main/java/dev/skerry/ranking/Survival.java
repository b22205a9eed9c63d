package dev.skerry.ranking;

import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.List;

/** Environmental selection. Implementations see only feasible points and keep no state. */
public interface Survival {
  /**
   * Chooses {@code size} of the points: at least one, and no more than there are. No value is NaN.
   */
  Survivors select(double[][] points, int size);

  /** Chooses up to {@code size} solutions, feasibility first. */
  default Survivors select(List<Solution> pool, int size) {
    return select(pool, Solution.objectivesOf(pool), size);
  }

  /**
   * Chooses up to {@code size} solutions, comparing the feasible ones on {@code points}. If too few
   * are feasible, the least violating fill up, each less fit than the one before.
   */
  default Survivors select(List<Solution> pool, double[][] points, int size) {
    int wanted = Math.min(size, pool.size());
    int feasible = 0;
    for (int i = 0; i < pool.size(); i++) {
      feasible += pool.get(i).feasible() ? 1 : 0;
    }
    if (feasible == pool.size() && wanted > 0) {
      return select(points, wanted);
    }
    double[] violations = new double[pool.size()];
    Arrays.setAll(violations, i -> pool.get(i).violation());
    int[] order = Sorting.ascending(violations);
    int[] positions = Arrays.copyOf(order, wanted);
    double[] fitness = new double[wanted];
    int kept = Math.min(feasible, wanted);
    double worst = 0;
    if (kept > 0) {
      Survivors best = select(Maths.rows(points, Arrays.copyOf(order, feasible)), kept);
      for (int i = 0; i < kept; i++) {
        positions[i] = order[best.positions()[i]];
        fitness[i] = best.fitness()[i];
        worst = Math.max(worst, fitness[i]);
      }
    }
    for (int i = kept; i < wanted; i++) {
      fitness[i] = worst + 1 + i;
    }
    return new Survivors(positions, fitness);
  }
}
