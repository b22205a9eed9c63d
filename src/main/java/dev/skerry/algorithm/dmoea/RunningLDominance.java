package dev.skerry.algorithm.dmoea;

import dev.skerry.core.Bounds;
import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.ranking.dominance.Dominance;
import dev.skerry.ranking.dominance.LDominance;
import dev.skerry.ranking.dominance.Pareto;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * MDMOEA's relation. The paper takes each objective's range over the feasible set as known; we use
 * the range of all feasible solutions so far. The population's own range would shrink with it, and
 * draw it to a point.
 */
final class RunningLDominance implements Relation {
  private final LDominance definition;

  @Stored
  @Since(2)
  private Optional<Bounds> ranges = Optional.empty();

  private Dominance current = Pareto.DOMINANCE;

  RunningLDominance(double p) {
    definition = new LDominance(p);
  }

  @Override
  public int compare(double[] a, double[] b) {
    return current.compare(a, b);
  }

  @Override
  public boolean observe(Solution solution) {
    if (!solution.feasible()
        || ranges.filter(box -> holds(box, solution.objectives())).isPresent()) {
      return false;
    }
    Bounds own = Bounds.of(List.of(solution));
    use(ranges.map(own::union).orElse(own));
    return true;
  }

  private void use(Bounds box) {
    ranges = Optional.of(box);
    current = definition.within(box);
  }

  private static boolean holds(Bounds box, double[] point) {
    return IntStream.range(0, point.length)
        .allMatch(j -> box.min(j) <= point[j] && point[j] <= box.max(j));
  }

  @Restored
  void resume() {
    ranges.ifPresent(this::use);
  }
}
