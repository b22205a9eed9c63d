package dev.skerry.runtime.clock;

import dev.skerry.core.Bare;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.StopReason;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;

/** How many evaluations, and how much virtual time, the clock may still give out. */
@Bare
public final class Budget implements Stateful {
  private final long evaluations;
  private final long lastTick;
  @Stored private long spent;

  public Budget(long evaluations, long lastTick) {
    this.evaluations = evaluations;
    this.lastTick = lastTick;
  }

  public static Budget of(Scenario scenario) {
    StopRules rules = scenario.stop();
    return new Budget(
        Math.min(rules.evaluations(), scenario.evaluation().newDesigns()), rules.ticks());
  }

  public long left() {
    return evaluations - spent;
  }

  public long spent() {
    return spent;
  }

  /** {@link Ticks#NEVER} if time is not limited. */
  public long lastTick() {
    return lastTick;
  }

  public void spend(long count) {
    spent += count;
  }

  public boolean isAll(long count) {
    return count == evaluations;
  }

  /** Why a run that nothing else stopped has ended after so many evaluations. */
  public StopReason exhaustedAt(long count) {
    return isAll(count)
        ? StopReason.EVALUATIONS
        : lastTick == Ticks.NEVER ? StopReason.OUTAGES : StopReason.TICKS;
  }
}
