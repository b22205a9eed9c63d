package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.ranking.dominance.Fronts;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Turns away what some known points dominate, so that a whole front stays whole. */
final class DominanceFilter implements OffspringFilter {
  @Stored private final double[][] points;
  private final Function<double[][], int[]> finder;

  @Stored
  DominanceFilter(double[][] points) {
    this.points = points;
    finder = points.length == 0 ? targets -> new int[0] : Fronts.finderOfDominated(points);
  }

  @Override
  public BitSet passed(List<Solution> offspring) {
    BitSet passed = new BitSet();
    passed.set(0, offspring.size());
    if (points.length > 0 && !offspring.isEmpty()) {
      int[] dominated = finder.apply(Solution.objectivesOf(offspring));
      for (int i = 0; i < dominated.length; i++) {
        passed.set(i, dominated[i] == 0 && offspring.get(i).feasible());
      }
    }
    return passed;
  }
}
