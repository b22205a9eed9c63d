package dev.skerry.runtime.clock;

import dev.skerry.core.Bare;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunStore;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The virtual clock where an evaluation's time is known only once it is made. All islands work side
 * by side up to a common tick, and the next such window is chosen when their legs are archived. So
 * it follows from the results alone.
 *
 * <p>A leg's count is a lease: so many evaluations may begin. An island that needs more stops
 * there, and goes on from that tick in the next window. With a lease of 0 it only lets evaluations
 * end.
 */
final class TimedClock implements Clock {
  /** One island as the clock knows it. */
  private static final class Timeline implements Stateful {
    private final IslandPlan plan;
    @Stored private long reached;
    @Stored private long next;
    @Stored private double meanTime;
    @Stored private int lease;
    @Stored private boolean meeting;
    @Stored private boolean retired;

    Timeline(IslandPlan plan) {
      this.plan = plan;
    }

    /** Evaluations in a unit of time, if no processor waits. */
    double rate() {
      return plan.processors() / Math.max(1, meanTime);
    }

    long usualLeg() {
      return Math.max(plan.longestLeg(), plan.processors());
    }
  }

  private final Network network;
  @Stored private final Budget budget;
  @Stored @Bare private final List<Timeline> islands;
  @Stored private long sequence;
  @Stored private long archived;
  @Stored private int running;

  /** The latest end of a window, and of a leg. */
  @Stored private long horizon;

  @Stored private long now;
  @Stored private boolean stopped;

  TimedClock(Scenario scenario, Budget budget) {
    this.budget = budget;
    network = scenario.network();
    islands = scenario.islands().stream().map(Timeline::new).toList();
    sequence = islands.size();
  }

  /** All legs of a window at once, so that none hears of what another does in it. */
  @Override
  public List<Leg> due(int most) {
    long first = settled() ? firstStart() : Ticks.NEVER;
    if (first == Ticks.NEVER) {
      return List.of();
    }
    long end =
        first + Math.min((long) window(), Math.min(budget.lastTick(), Ticks.NEVER - 2) - first);
    horizon = Math.max(horizon, end);
    return legsUntil(end);
  }

  /** Those that start first are served first, so the last of the budget goes to them. */
  private List<Leg> legsUntil(long end) {
    List<Timeline> working =
        islands.stream()
            .filter(island -> start(island) <= end)
            .sorted(Comparator.comparingLong(this::start))
            .toList();
    double perRate = (double) budget.left() / working.stream().mapToDouble(Timeline::rate).sum();
    boolean spent = budget.left() <= 0;
    List<Leg> legs = new ArrayList<>();
    for (Timeline island : working) {
      int index = island.plan.index();
      long start = start(island);
      boolean onlyEnds = spent || start == budget.lastTick();
      long share = Math.max(1, (long) Math.min(perRate * island.rate(), 3.0 * island.usualLeg()));
      island.lease = onlyEnds ? 0 : (int) Math.min(share, budget.left());
      if (onlyEnds || island.lease > 0) {
        budget.spend(island.lease);
        long until = Math.min(end, network.upUntil(index, start) - 1);
        legs.add(new Leg(sequence++, index, start, until, island.lease, false));
      }
    }
    running = legs.size();
    return legs;
  }

  /** A usual leg of the quickest island, and at most half of what is left of the budget. */
  private double window() {
    double window = Double.POSITIVE_INFINITY;
    double rates = 0;
    for (Timeline island : islands) {
      if (start(island) != Ticks.NEVER) {
        window = Math.min(window, (double) island.usualLeg() / island.rate());
        rates += island.rate();
      }
    }
    return budget.left() > 0 ? Math.min(window, (double) budget.left() / 2 / rates) : window;
  }

  /** An island whose next event lies beyond the run's last tick gets one more leg, to reach it. */
  private long start(Timeline island) {
    int index = island.plan.index();
    long last = budget.lastTick();
    if (island.retired || island.next == Ticks.NEVER) {
      return Ticks.NEVER;
    }
    long start = island.meeting ? Ticks.NEVER : network.upFrom(index, island.next);
    if (start <= last) {
      return start;
    }
    return island.reached < last && !network.isDown(index, last) ? last : Ticks.NEVER;
  }

  private long firstStart() {
    if (stopped) {
      return Ticks.NEVER;
    }
    for (Timeline island : islands) {
      // The budget may have grown since it ran out.
      if (island.next == Ticks.NEVER && budget.left() > 0 && now < budget.lastTick()) {
        island.next = now;
      }
    }
    endMeeting();
    return islands.stream().mapToLong(this::start).min().orElseThrow();
  }

  /**
   * Under synchronous migration, when the last migrants have arrived. None that is down is awaited.
   */
  private void endMeeting() {
    long last = 0;
    for (Timeline island : islands) {
      boolean absent =
          island.retired
              || island.next == Ticks.NEVER
              || network.isDown(island.plan.index(), island.next);
      if (!island.meeting && !absent && budget.left() > 0) {
        return;
      }
      last = Math.max(last, island.reached);
    }
    for (Timeline island : islands) {
      if (island.meeting) {
        island.meeting = false;
        island.next = budget.left() > 0 ? last + network.latency() : island.reached;
      }
    }
  }

  @Override
  public void finished(Leg leg, Workload workload) {
    Timeline island = islands.get(leg.island());
    running--;
    now = Math.max(now, leg.end());
    budget.spend(workload.started() - island.lease);
    island.reached = leg.end();
    island.next = workload.next();
    island.meanTime = workload.meanTime();
    island.meeting |= leg.emigrates();
    if (island.next != Ticks.NEVER && network.upFrom(leg.island(), island.next) == Ticks.NEVER) {
      // Its evaluations will never end, so others may make them.
      island.retired = true;
      budget.spend(-workload.running());
    }
  }

  /** After every start in this window. */
  @Override
  public long endOf(Leg leg) {
    return horizon + 1;
  }

  @Override
  public void archived(long legs, List<Effort.Decision> decisions) {
    archived += legs;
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
    return settled() && firstStart() == Ticks.NEVER;
  }

  private boolean settled() {
    return running == 0 && archived == sequence;
  }

  @Override
  public RunStore.Planned planned() {
    return new RunStore.Planned(budget.spent(), horizon);
  }
}
