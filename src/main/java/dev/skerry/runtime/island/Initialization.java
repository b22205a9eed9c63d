package dev.skerry.runtime.island;

import dev.skerry.core.Bare;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.ranking.CrowdedLayers;
import dev.skerry.runtime.clock.Budget;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first populations, which are built before tick 0. Each island evaluates its own share. */
public final class Initialization implements Stateful {
  private final List<IslandPlan> islands;
  private final List<Leg> legs = new ArrayList<>();
  @Stored @Bare private final List<List<Solution>> shares;
  @Stored private final BitSet served = new BitSet();
  @Stored private int missing;

  /**
   * The best reused solutions take the place of random ones. A budget too small for the rest is
   * shared out in proportion.
   */
  public Initialization(Scenario scenario, Budget budget) {
    islands = scenario.islands();
    shares = new ArrayList<>(Collections.nCopies(islands.size(), List.of()));
    Map<Integer, List<Solution>> reused =
        scenario.reused().stream()
            .filter(each -> !each.failed())
            .map(Evaluation::solution)
            .collect(Collectors.groupingBy(Solution::island));
    int[] sizes = new int[islands.size()];
    for (IslandPlan island : islands) {
      List<Solution> own = reused.getOrDefault(island.index(), List.of());
      int room = island.member().population() - island.starts().size();
      shares.set(
          island.index(),
          own.size() <= room
              ? own
              : room == 0
                  ? List.of()
                  : Solution.at(own, new CrowdedLayers().select(own, room).positions()));
      sizes[island.index()] = island.member().population() - shares.get(island.index()).size();
    }
    long wanted = Arrays.stream(sizes).asLongStream().sum();
    long granted = Math.min(wanted, budget.left());
    budget.spend(granted);
    for (int island = 0; island < sizes.length; island++) {
      int share = wanted == 0 ? 0 : (int) ((sizes[island] * granted + wanted - 1) / wanted);
      legs.add(new Leg(island, island, 0, 0, share, false));
      wanted -= sizes[island];
      granted -= share;
    }
    missing = islands.size();
  }

  public List<Leg> legs() {
    return legs;
  }

  public void add(int island, List<Solution> share) {
    shares.set(island, Stream.concat(shares.get(island).stream(), share.stream()).toList());
    missing--;
  }

  public boolean complete() {
    return missing == 0;
  }

  /** The founders of the island's whole family the first time, and none after that. */
  public List<Solution> takeFor(int island) {
    if (served.get(island)) {
      return List.of();
    }
    served.set(island);
    IslandPlan plan = islands.get(island);
    int end = plan.firstSibling() + plan.family().members().size();
    List<List<Solution>> family = shares.subList(plan.firstSibling(), end);
    List<Solution> founders = family.stream().flatMap(List::stream).toList();
    if (served.nextClearBit(plan.firstSibling()) >= end) {
      Collections.fill(family, List.of());
    }
    return founders;
  }
}
