package dev.skerry.runtime.migration;

import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.scenario.IslandPlan;

/**
 * Cuts one island's work into legs. The topology has no say, so variants of a run keep the same
 * legs.
 */
public final class MigrationCountdown implements Stateful {
  private final IslandPlan island;
  @Stored private long untilEmigration;

  public MigrationCountdown(IslandPlan island) {
    this.island = island;
    untilEmigration = island.migration().interval();
  }

  /** The length of the next leg. A due emigration ends a leg. */
  public int next() {
    return (int) Math.min(island.leg(), untilEmigration);
  }

  /**
   * Counts a leg of at most {@link #next} evaluations, and tells whether an emigration follows it.
   */
  public boolean take(int evaluations) {
    untilEmigration -= evaluations;
    if (untilEmigration > 0) {
      return false;
    }
    untilEmigration = island.migration().interval();
    return true;
  }
}
