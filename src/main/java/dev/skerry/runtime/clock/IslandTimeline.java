package dev.skerry.runtime.clock;

import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.runtime.migration.MigrationCountdown;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;

/** An island in the {@link Timetable}, and the leg that it is in. */
final class IslandTimeline implements Stateful {
  private final IslandPlan island;
  private final Network network;
  @Stored private final MigrationCountdown countdown;
  @Stored private final Rng timing;
  @Stored private long start;
  @Stored private long end;
  @Stored private int evaluations;

  /**
   * What the leg's evaluations count as towards the next emigration: so many at the usual effort.
   */
  @Stored
  @Since(value = 2, orElse = "evaluations")
  private int usual;

  IslandTimeline(IslandPlan island, Scenario scenario) {
    this.island = island;
    network = scenario.network();
    countdown = new MigrationCountdown(island);
    timing = Rng.of(scenario.seed(), "timing", island.index());
  }

  int island() {
    return island.index();
  }

  long start() {
    return start;
  }

  long end() {
    return end;
  }

  int evaluations() {
    return evaluations;
  }

  /**
   * Plans the next leg, which an outage delays or cuts short. False if the island is down for good.
   */
  boolean begin(long time, double effort) {
    start = network.upFrom(island(), time);
    if (start == Ticks.NEVER) {
      return false;
    }
    usual = countdown.next();
    evaluations = (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(usual * effort)));
    double work = usual;
    for (int i = 0; island.jitter() > 0 && i < usual; i++) {
      work += island.jitter() * (2 * timing.nextDouble() - 1);
    }
    end = start + Math.max(1, Ticks.of(work / island.speed()));
    long outage = network.upUntil(island(), start);
    if (end > outage) {
      int done = doneBy(outage);
      usual = usualOf(done);
      evaluations = done;
      end = outage;
    }
    return evaluations > 0 || begin(outage, effort);
  }

  /** Within a leg, evaluations count as evenly spaced. */
  int doneBy(long time) {
    return time >= end
        ? evaluations
        : time <= start
            ? 0
            : (int) ((double) (time - start) * evaluations / (double) (end - start));
  }

  Leg close(long sequence, long time, int done) {
    return new Leg(sequence, island(), start, time, done, countdown.take(usualOf(done)));
  }

  private int usualOf(int done) {
    return (int) ((long) usual * done / evaluations);
  }
}
