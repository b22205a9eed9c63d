package dev.skerry.archive;

import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The default archive: a {@link BoundedFront} for the results, and plain GPS for DGPS's pool. */
public final class BoundedArchive implements Archive {
  @Stored private final GpsArchive gps;

  @Stored
  @Since(2)
  private final BoundedFront front = new BoundedFront();

  private final boolean keepsPool;

  /** Without {@code keepsPool}, the pool stays empty. */
  public BoundedArchive(int objectives, boolean keepsPool, PoolSize size) {
    gps = new GpsArchive(objectives, size);
    this.keepsPool = keepsPool;
  }

  @Override
  public void addAll(List<Solution> solutions, IntPredicate refused) {
    addAll(solutions, refused, position -> true);
  }

  @Override
  public OffspringFilter filter() {
    return front.offspringFilter();
  }

  @Override
  public void addAll(List<Solution> solutions, IntPredicate refused, IntPredicate passed) {
    List<Solution> offers = new ArrayList<>();
    for (int i = 0; i < solutions.size(); i++) {
      if (passed.test(i)) {
        offers.add(solutions.get(i));
      }
    }
    front.addAll(offers);
    if (keepsPool) {
      gps.addAll(solutions, refused);
    }
  }

  @Override
  public boolean advance(long evaluations) {
    front.advance(evaluations);
    return keepsPool && gps.advance(evaluations);
  }

  @Override
  public List<Solution> pool() {
    return gps.pool();
  }

  @Override
  public List<Solution> front() {
    return front.solutions();
  }

  @Override
  public Supplier<List<Solution>> frontLater() {
    return front.solutionsLater();
  }

  @Override
  public boolean sampled() {
    return front.sampled();
  }

  /** Format 1 kept no front apart from the cells. */
  @Restored(before = 2)
  void startFront() {
    front.addSample(gps.front());
  }
}
