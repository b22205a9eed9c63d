package dev.skerry.archive;

import dev.skerry.core.Bounds;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All non-dominated solutions while they fit, and an even sample of them beyond. Newcomers are
 * filtered in bulk, and islands may leave out what the front dominates. Once the front has been
 * thinned, an {@link Admission} turns most of them away at constant cost. Looking at the front
 * never changes what is kept later.
 */
public final class BoundedFront implements Stateful {
  /** The most solutions that are reported. */
  public static final int CAPACITY = 4096;

  /** Nothing is thinned up to here, so that a front may outgrow the capacity and shrink again. */
  static final int LIMIT = 2 * CAPACITY;

  private static final int THINNED = LIMIT * 7 / 8;

  /** The points that a new grid holds. Its cells fill further, and fewer cells let fewer in. */
  private static final int FITTED = CAPACITY * 5 / 4;

  private static final int SHORTEST_WAIT = 512;

  /** However few newcomers get in, a front that has shrunk is noticed after so many evaluations. */
  private static final int LONGEST_WAIT = 128 * CAPACITY;

  /** A filter is sent to every island, which costs about as much as so many offers. */
  private static final int OFFERS_PER_FILTER = LIMIT;

  @Stored private final List<Solution> unfiltered = new ArrayList<>();
  @Stored private @Nullable Admission admission;

  /** No worse in any objective than each solution that was dropped undominated. Empty if none. */
  @Stored private double[] lost = {};

  @Stored private int newcomersLeft = SHORTEST_WAIT;
  @Stored private int evaluationsLeft = LONGEST_WAIT;

  @Stored
  @Since(3)
  private PackedSolutions held = PackedSolutions.NONE;

  @Stored
  @Since(3)
  private OffspringFilter whileWhole = OffspringFilter.NONE;

  @Stored
  @Since(3)
  private int offersLeft = OFFERS_PER_FILTER;

  /** What is kept does not depend on how the offers are split between calls. */
  public void addAll(List<Solution> solutions) {
    List<Solution> feasible = Solution.feasibleAmong(solutions);
    for (int from = 0, count; from < feasible.size(); from += count) {
      count = Math.min(feasible.size() - from, newcomersLeft);
      take(feasible.subList(from, from + count));
    }
  }

  private void take(List<Solution> offers) {
    int before = unfiltered.size();
    if (admission == null) {
      unfiltered.addAll(offers);
    } else {
      BitSet admitted = admission.admit(Maths.columns(Solution.objectivesOf(offers)));
      for (int i = admitted.nextSetBit(0); i >= 0; i = admitted.nextSetBit(i + 1)) {
        unfiltered.add(offers.get(i));
      }
    }
    offersLeft -= offers.size();
    newcomersLeft -= unfiltered.size() - before;
    if (newcomersLeft == 0) {
      reduce();
    }
    if (admission != null && offersLeft <= 0) {
      admission.renewFilter();
      offersLeft = OFFERS_PER_FILTER;
    }
  }

  /** Notes that evaluations have been made, offered or not. */
  void advance(long evaluations) {
    evaluationsLeft -= (int) Math.min(evaluations, LONGEST_WAIT);
    if (evaluationsLeft <= 0) {
      evaluationsLeft = LONGEST_WAIT;
      if (admission != null && filtered().size() <= CAPACITY) {
        reduce();
      }
    }
  }

  /** Sorted, each objective vector once. */
  public List<Solution> solutions() {
    return solutionsLater().get();
  }

  /** What {@link #solutions} gives now. The work is left to the caller, on any thread. */
  Supplier<List<Solution>> solutionsLater() {
    PackedSolutions earlier = held;
    List<Solution> newcomers = List.copyOf(unfiltered);
    return () -> {
      PackedSolutions all = earlier.frontWith(newcomers);
      return all.size() <= CAPACITY
          ? all.list()
          : all.listAt(FrontSample.of(Maths.columns(all.points()), CAPACITY).filledTo(CAPACITY));
    };
  }

  /** Whether {@link #solutions} may lack non-dominated ones. */
  public boolean sampled() {
    return filtered().size() > CAPACITY || hasLosses();
  }

  /** Takes over a front that was thinned elsewhere, and that has the best of each objective. */
  void addSample(List<Solution> front) {
    addAll(front);
    if (!front.isEmpty()) {
      noteLosses(Solution.objectivesOf(front));
    }
  }

  OffspringFilter offspringFilter() {
    return admission == null ? whileWhole : admission.filter();
  }

  int size() {
    return held.size() + unfiltered.size();
  }

  private PackedSolutions filtered() {
    held = held.frontWith(unfiltered);
    unfiltered.clear();
    return held;
  }

  private void reduce() {
    int size = filtered().size();
    if (!hasLosses()) {
      lost = new double[0];
    }
    if (size > (admission == null ? LIMIT : CAPACITY)) {
      thin();
    } else if (admission != null || offersLeft <= 0) {
      admission = null;
      whileWhole = new DominanceFilter(held.points());
      offersLeft = OFFERS_PER_FILTER;
    }
    newcomersLeft = Math.max(SHORTEST_WAIT, Math.min(2 * held.size(), LIMIT));
    evaluationsLeft = LONGEST_WAIT;
  }

  private void thin() {
    noteLosses(held.points());
    double[][] front = Maths.columns(held.points());
    Admission next = admission == null ? null : admission.following(front).orElse(null);
    FrontSample sample = next == null ? null : new FrontSample(next.grid(), front);
    if (sample == null || sample.size() <= CAPACITY) {
      sample = FrontSample.of(front, FITTED);
      next = Admission.of(sample.grid(), front);
    }
    admission = next;
    if (held.size() > LIMIT) {
      if (sample.size() > THINNED) {
        // The grid has filled up. It goes on admitting, and a coarser one thins.
        sample = FrontSample.of(front, CAPACITY * 3 / 2);
      }
      held = held.at(sample.filledTo(THINNED));
    }
    whileWhole = OffspringFilter.NONE;
    offersLeft = OFFERS_PER_FILTER;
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
}
