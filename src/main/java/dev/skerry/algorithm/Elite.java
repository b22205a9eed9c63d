package dev.skerry.algorithm;

import dev.skerry.core.Bounds;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.PrunedRanks;
import dev.skerry.ranking.Survival;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best solutions that an island has seen, for a method that works on one place of the front at
 * a time. They are its population, and show where to work next.
 */
public final class Elite implements Stateful {
  /** Two neighbours on the front. */
  public record Gap(Solution one, Solution other) {}

  private static final Survival SURVIVAL =
      new PrunedRanks(PrunedRanks.Ranking.GOLDBERG, PrunedRanks.Context.A);

  /** Of so many random gaps the widest is taken. */
  private static final int TOURNAMENT = 10;

  private record Front(List<Solution> points, Bounds box) {}

  @Stored private List<Solution> members = new ArrayList<>();

  /** They compete once there are as many as members, which costs far less than one by one. */
  @Stored private List<Solution> waiting = new ArrayList<>();

  private @Nullable Front front;

  public void start(List<Solution> founders) {
    members = new ArrayList<>(founders);
  }

  public void add(Solution solution) {
    waiting.add(solution);
    if (waiting.size() >= members.size()) {
      select();
    }
  }

  /** Lets all that was added compete. The other methods see only those that have. */
  public List<Solution> select() {
    if (!waiting.isEmpty()) {
      List<Solution> pool = Generational.join(members, waiting);
      members = Solution.at(pool, SURVIVAL.select(pool, members.size()).positions());
      waiting.clear();
      front = null;
    }
    return members;
  }

  public void replace(int position, Solution migrant) {
    members.set(position, migrant);
    front = null;
  }

  /** The non-dominated members, or the least violating one. */
  public List<Solution> front() {
    return measured().points;
  }

  /** Around the front, or around all members while that is one point. */
  public Bounds box() {
    return measured().box;
  }

  public Solution anyMember(Rng rng) {
    return members.get(rng.nextInt(members.size()));
  }

  public Solution anyOfFront(Rng rng) {
    return front().get(rng.nextInt(front().size()));
  }

  /** The point of the front with the least value. */
  public Solution best(ToDoubleFunction<Solution> value) {
    return Collections.min(front(), Comparator.comparingDouble(value));
  }

  public boolean dominates(Solution solution) {
    return front().stream().anyMatch(point -> Pareto.DOMINANCE.compare(point, solution) < 0);
  }

  /** In objective space, with the box as the unit. */
  public double distance(Solution a, Solution b) {
    Bounds box = box();
    double sum = 0;
    for (int j = 0; j < box.objectives(); j++) {
      sum += Maths.square((a.objectives()[j] - b.objectives()[j]) / box.span(j));
    }
    return Math.sqrt(sum);
  }

  /** Likely a wide one. Empty if the front is one point. */
  public Optional<Gap> gap(Rng rng) {
    List<Gap> drawn = new ArrayList<>();
    for (int i = 0; i < TOURNAMENT; i++) {
      Solution one = anyOfFront(rng);
      int j = rng.nextInt(one.objectives().length);
      // The nearest on one side only, or a cluster would hide the gap beside it.
      double side = rng.nextBoolean() ? 1 : -1;
      front().stream()
          .filter(other -> side * other.objectives()[j] < side * one.objectives()[j])
          .min(Comparator.comparingDouble(other -> distance(one, other)))
          .ifPresent(other -> drawn.add(new Gap(one, other)));
    }
    return drawn.stream().max(Comparator.comparingDouble(gap -> distance(gap.one, gap.other)));
  }

  private Front measured() {
    if (front == null) {
      List<Solution> points = Fronts.of(members);
      if (points.isEmpty()) {
        points = List.of(Collections.min(members, Comparator.comparingDouble(Solution::violation)));
      }
      front = new Front(points, Bounds.of(points.size() > 1 ? points : members));
    }
    return front;
  }
}
