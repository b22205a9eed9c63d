package dev.skerry.runtime.clock;

import dev.skerry.core.Bare;
import dev.skerry.core.Property;
import dev.skerry.core.Since;
import dev.skerry.core.Stored;
import dev.skerry.results.RunStore;
import dev.skerry.runtime.migration.MigrationCountdown;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;

/** Islands run free, and lease their evaluations leg by leg. */
final class RealClock implements Clock {
  private final boolean synchronous;
  private long origin = System.nanoTime();
  @Stored @Bare private final List<MigrationCountdown> countdowns;
  @Stored private final Queue<Integer> idle = new ArrayDeque<>();
  @Stored private final List<Integer> meeting = new ArrayList<>();
  @Stored private final Budget budget;
  private final boolean overlapsCalls;

  @Stored private long sequence;

  @Stored
  final Property<Long> elapsed =
      new Property<>(this::now, micros -> origin = System.nanoTime() - 1000 * micros);

  @Stored private boolean stopped;

  /**
   * The islands that may have calls under way. A last leg, without evaluations of its own, waits
   * for them.
   */
  @Stored
  @Since(2)
  private final BitSet calling = new BitSet();

  RealClock(Scenario scenario, Budget budget) {
    this.budget = budget;
    overlapsCalls = scenario.overlapsCalls();

    synchronous = scenario.network().mode() == Network.Mode.SYNCHRONOUS;
    countdowns = scenario.islands().stream().map(MigrationCountdown::new).toList();
    scenario.islands().forEach(island -> idle.add(island.index()));
    sequence = countdowns.size();
  }

  @Override
  public List<Leg> due(int most) {
    List<Leg> due = new ArrayList<>();
    long now = now();
    // Leases shrink toward the end, so that no island takes the last of the budget alone.
    long fairShare = Math.max(1, budget.left() / countdowns.size());
    while (!stopped && budget.left() > 0 && !idle.isEmpty()) {
      int island = idle.remove();
      MigrationCountdown countdown = countdowns.get(island);
      int evaluations = (int) Math.min(countdown.next(), fairShare);
      budget.spend(evaluations);
      due.add(new Leg(sequence++, island, now, now, evaluations, countdown.take(evaluations)));
      calling.set(island, overlapsCalls);
    }
    if (stopped || budget.left() <= 0) {
      idle.addAll(meeting);
      meeting.clear();
      for (int island : List.copyOf(idle)) {
        if (calling.get(island)) {
          idle.remove(island);
          calling.clear(island);
          due.add(new Leg(sequence++, island, now, now, 0, false));
        }
      }
    }
    return due;
  }

  @Override
  public void finished(Leg leg, Workload workload) {
    (synchronous && leg.emigrates() ? meeting : idle).add(leg.island());
    if (meeting.size() == countdowns.size()) {
      idle.addAll(meeting);
      meeting.clear();
    }
  }

  @Override
  public long endOf(Leg leg) {
    return now();
  }

  @Override
  public void stopAfter(long tick) {
    stopped = true;
  }

  @Override
  public void extend() {}

  @Override
  public void reopen() {
    stopped = false;
  }

  @Override
  public boolean over() {
    return (stopped || budget.left() <= 0)
        && calling.isEmpty()
        && idle.size() + meeting.size() == countdowns.size();
  }

  @Override
  public RunStore.Planned planned() {
    return new RunStore.Planned(budget.spent(), 0);
  }

  private long now() {
    return (System.nanoTime() - origin) / 1000;
  }
}
