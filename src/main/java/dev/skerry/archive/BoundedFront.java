package dev.skerry.archive;

import dev.skerry.core.Bounds;
import dev.skerry.core.Property;
import dev.skerry.core.Restored;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All non-dominated solutions while they fit, and an even sample of them beyond. Newcomers are
 * filtered in bulk. Once the front has been thinned, an {@link Admission} turns most of them away
 * at constant cost. Looking at the front never changes what is kept later.
 */
public final class BoundedFront implements Stateful {
  /** The most solutions that are reported. */
  public static final int CAPACITY = 4096;

  /** Nothing is thinned up to here, so that a front may outgrow the capacity and shrink again. */
  static final int LIMIT = 2 * CAPACITY;

  private static final int THINNED = LIMIT * 7 / 8;
  private static final int SHORTEST_WAIT = 512;

  /** However few newcomers get in, a front that has shrunk is noticed after so many offers. */
  private static final int LONGEST_WAIT = 128 * CAPACITY;

  private PackedSolutions held = PackedSolutions.NONE;
  private final List<Solution> unfiltered = new ArrayList<>();

  @Stored
  final Property<List<Solution>> solutions =
      new Property<>(
          () -> Stream.concat(held.list().stream(), unfiltered.stream()).toList(),
          unfiltered::addAll);

  @Stored private @Nullable Admission admission;
  private OffspringFilter offspringFilter = OffspringFilter.NONE;

  /** No worse in any objective than each solution that was dropped undominated. Empty if none. */
  @Stored private double[] lost = {};

  @Stored private int newcomersLeft = SHORTEST_WAIT;
  @Stored private int offersLeft = LONGEST_WAIT;

  /** What is kept does not depend on how the offers are split between calls. */
  public void addAll(List<Solution> solutions) {
    List<Solution> feasible = Solution.feasibleAmong(solutions);
    for (int from = 0, count; from < feasible.size(); from += count) {
      count = Math.min(feasible.size() - from, Math.min(newcomersLeft, offersLeft));
      List<Solution> offers =
          count == feasible.size() ? feasible : feasible.subList(from, from + count);
      List<Solution> newcomers = admission == null ? offers : admission.admit(offers);
      unfiltered.addAll(newcomers);
      newcomersLeft -= newcomers.size();
      offersLeft -= count;
      if (newcomersLeft == 0 || offersLeft == 0) {
        reduce();
      }
    }
  }

  /** Sorted, each objective vector once. */
  public List<Solution> solutions() {
    return solutionsLater().get();
  }

  /** What {@link #solutions} gives now. The thinning is left to the caller, on any thread. */
  Supplier<List<Solution>> solutionsLater() {
    filter();
    PackedSolutions all = held;
    return () ->
        all.size() <= CAPACITY
            ? all.list()
            : all.listAt(FrontSample.of(Maths.columns(all.points()), CAPACITY).filledTo(CAPACITY));
  }

  /** Whether {@link #solutions} may lack non-dominated ones. */
  public boolean sampled() {
    filter();
    return held.size() > CAPACITY || hasLosses();
  }

  /** Takes over a front that was thinned elsewhere, and that has the best of each objective. */
  void addSample(List<Solution> front) {
    addAll(front);
    if (!front.isEmpty()) {
      noteLosses(Solution.objectivesOf(front));
    }
  }

  OffspringFilter offspringFilter() {
    return offspringFilter;
  }

  int size() {
    return held.size() + unfiltered.size();
  }

  private void filter() {
    if (!unfiltered.isEmpty()) {
      held = held.frontWith(unfiltered);
      unfiltered.clear();
    }
  }

  private void reduce() {
    filter();
    if (!hasLosses()) {
      lost = new double[0];
    }
    if (held.size() <= CAPACITY) {
      admission = null;
    } else if (held.size() > LIMIT || admission != null) {
      noteLosses(held.points());
      FrontSample sample = resample();
      admission = sample.admission();
      if (held.size() > LIMIT) {
        held = held.at(sample.filledTo(THINNED));
      }
    }
    offspringFilter = admission == null ? OffspringFilter.NONE : admission.filter();
    newcomersLeft = Math.max(SHORTEST_WAIT, Math.min(2 * held.size(), LIMIT));
    offersLeft = LONGEST_WAIT;
  }

  /** A grid is kept while it serves, because a new one has empty cells that let newcomers in. */
  private FrontSample resample() {
    double[][] columns = Maths.columns(held.points());
    if (admission != null && admission.grid().suits(columns)) {
      FrontSample again = new FrontSample(admission.grid(), columns);
      if (again.size() > CAPACITY && again.size() <= THINNED) {
        again.admission().succeed(admission);
        return again;
      }
    }
    return FrontSample.of(columns, CAPACITY * 3 / 2);
  }

  /** Whatever a sample of this front drops or turns away lies behind the front's ideal point. */
  private void noteLosses(double[][] front) {
    Bounds box = Bounds.of(front);
    double[] earlier = lost;
    lost = new double[box.objectives()];
    Arrays.setAll(lost, j -> earlier.length == 0 ? box.min(j) : Math.min(earlier[j], box.min(j)));
  }

  private boolean hasLosses() {
    return lost.length > 0
        && Stream.of(held.points()).noneMatch(point -> Pareto.covers(point, lost));
  }

  @Restored
  void resume() {
    offspringFilter = admission == null ? OffspringFilter.NONE : admission.filter();
  }
}
