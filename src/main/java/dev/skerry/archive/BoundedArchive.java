package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The default archive: a {@link BoundedFront} for the results, and plain GPS for DGPS's pool. */
public final class BoundedArchive implements Archive {
  private final BoundedFront front = new BoundedFront();
  private final GpsArchive gps;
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
    front.addAll(
        Solution.at(solutions, IntStream.range(0, solutions.size()).filter(passed).toArray()));
    if (keepsPool) {
      gps.addAll(solutions, refused);
    }
  }

  @Override
  public boolean advance(long evaluations) {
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

  @Override
  public void save(StateWriter out) {
    out.section(gps::save);
    out.section(front::save);
  }

  @Override
  public void restore(StateReader in) {
    in.section(gps::restore);
    if (in.hasMore()) {
      in.section(front::restore);
    } else {
      front.addSample(gps.front());
    }
  }
}
