package dev.skerry.migration.policy;

import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Pareto;
import java.util.List;
import java.util.stream.Stream;

/**
 * The best that an island's population has been, so that regaining lost ground is no improvement.
 */
final class BestSoFar implements Stateful {
  /** A front gains some new point at nearly every look, so a gain must have a size. */
  private static final double LEAST_GAIN = 1e-4;

  @Stored private double leastViolation = Double.POSITIVE_INFINITY;

  /** The non-dominated feasible members at the last improvement. */
  @Stored private List<double[]> best = List.of();

  /** Whether the population beats the best, which it then becomes. */
  boolean improvedBy(List<Solution> population) {
    double[][] feasible = Solution.objectivesOf(Solution.feasibleAmong(population));
    double violation =
        population.stream().mapToDouble(Solution::violation).min().orElse(leastViolation);
    boolean improved = violation < leastViolation;
    leastViolation = Math.min(leastViolation, violation);
    if (feasible.length > 0) {
      double[][] front = Maths.rows(feasible, Pareto.DOMINANCE.optimal(feasible));
      improved = best.isEmpty() || beatsBest(front);
      best = improved ? List.of(front) : best;
    }
    return improved;
  }

  private boolean beatsBest(double[][] front) {
    // A single point, as with one objective, has no ranges by which to scale a gain.
    if (Stream.of(front).allMatch(point -> Pareto.covers(front[0], point))) {
      return best.stream().allMatch(old -> Pareto.compare(front[0], old) < 0);
    }
    return Hypervolume.gain(best.toArray(double[][]::new), front) > LEAST_GAIN;
  }
}
