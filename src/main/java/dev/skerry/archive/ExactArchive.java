package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Keeps every non-dominated solution, so it grows with the run. Newcomers are filtered in bulk,
 * which costs less than searching the front once for each.
 */
public final class ExactArchive implements Archive {
  @Stored private List<Solution> held = new ArrayList<>();
  @Stored private List<Solution> pool = List.of();
  @Stored private long sinceRenewal;

  @Override
  public void addAll(List<Solution> solutions, IntPredicate refused) {
    held.addAll(solutions);
  }

  @Override
  public boolean advance(long evaluations) {
    sinceRenewal += evaluations;
    if (sinceRenewal < PoolSize.FULL.period(pool, 0)) {
      return false;
    }
    sinceRenewal = 0;
    pool = front();
    return true;
  }

  @Override
  public List<Solution> pool() {
    return pool;
  }

  @Override
  public List<Solution> front() {
    held = Fronts.of(held);
    return List.copyOf(held);
  }

  @Override
  public boolean sampled() {
    return false;
  }
}
