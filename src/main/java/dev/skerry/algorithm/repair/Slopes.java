package dev.skerry.algorithm.repair;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.Candidate;
import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Jacobians that an island has measured, and the measurement under way, which costs an
 * evaluation for each variable.
 */
final class Slopes implements Stateful {
  private static final int MOST_KEPT = 24;
  private static final long MOST_NUMBERS = 500_000;

  /** Long enough to show in the six digits that many programs print. */
  private static final double STEP = 1e-3;

  private final List<Variable> space;
  private final int[] movable;
  private final int capacity;
  private final boolean sparse;
  @Stored private final Deque<Jacobian> kept = new ArrayDeque<>();
  @Stored private @Nullable Solution base;
  @Stored private int told;

  @Stored
  @Since(3)
  private int asked;

  /** By their numbers, the probes that have overtaken an earlier one. Empty for a failure. */
  @Stored
  @Since(3)
  private final Map<Integer, Optional<Solution>> early = new TreeMap<>();

  Slopes(List<Variable> space, int constraints, boolean sparse) {
    this.sparse = sparse;
    this.space = space;
    movable =
        IntStream.range(0, space.size()).filter(i -> Jacobian.movable(space.get(i))).toArray();
    capacity = (int) Math.max(1, Math.min(MOST_KEPT, MOST_NUMBERS / constraints / space.size()));
  }

  /** Evaluations for one measurement. */
  int cost() {
    return movable.length;
  }

  boolean measuring() {
    return base != null;
  }

  Optional<Jacobian> nearest(double[] point) {
    return kept.stream()
        .skip(measuring() ? 1 : 0)
        .min(Comparator.comparingDouble(each -> each.squaredDistance(point)));
  }

  void beginAt(Solution solution) {
    base = solution;
    asked = 0;
    told = 0;
    kept.addFirst(new Jacobian(space, solution, sparse));
  }

  /** Probes that have not been given out. */
  int ready() {
    return measuring() ? movable.length - asked : 0;
  }

  Candidate ask() {
    Solution from = requireNonNull(base);
    int i = movable[asked++];
    double[] point = from.variables().clone();
    point[i] = beside(point[i], space.get(i));
    return new Candidate(point, List.of(from)).withNotes(asked - 1);
  }

  private static double beside(double value, Variable variable) {
    double range = variable.span();
    if (!variable.plain()) {
      double step = variable.continuous() ? STEP * Math.min(1, range) : 0;
      return variable.mutate(
          value, step <= variable.distance(value, variable.max()) ? step : -step);
    }
    // Bounds may be far wider than the region that matters, so the value's own size counts too.
    double step =
        variable.continuous() ? STEP * Math.max(STEP * range, Math.min(range, Math.abs(value))) : 1;
    return variable.clamp(value + step <= variable.max() ? value + step : value - step);
  }

  /** Takes any probe's result, or null if it failed. */
  void tellLate(Candidate probe, @Nullable Solution result) {
    early.put((int) probe.notes()[0], Optional.ofNullable(result));
    while (early.containsKey(told)) {
      tell(early.remove(told).orElse(null));
    }
  }

  /** Takes the oldest probe's result, or null if it failed. */
  void tell(@Nullable Solution probe) {
    if (probe != null) {
      kept.getFirst().measure(movable[told], requireNonNull(base), probe);
    }
    if (++told == movable.length) {
      base = null;
      if (kept.size() > capacity) {
        kept.removeLast();
      }
    }
  }

  @Restored(before = 3)
  void noProbeIsOut() {
    asked = told;
  }

  @Restored
  void resume() {
    kept.forEach(jacobian -> jacobian.attach(space));
  }
}
