package dev.skerry.runtime.stream;

import dev.skerry.numeric.Ticks;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;
import java.util.List;

/**
 * The evaluation counts, or ticks, at which the front is measured. They never depend on wall time.
 */
final class Sampling {
  private static final int SAMPLES = 50;
  private static final long FIRST_STEP = 1000;

  private final List<IslandPlan> islands;
  private final long budget;
  private final long lastTick;
  private final long widest;
  private final boolean growing;
  private final boolean mayEndEarly;
  private final boolean allowsTicks;

  Sampling(Scenario scenario) {
    StopRules stop = scenario.stop();
    islands = scenario.islands();
    budget = stop.evaluations();
    lastTick = stop.ticks();
    // Beyond three objectives a measurement costs some twenty times as much.
    boolean costly = scenario.problem().objectives().size() > 3;
    long usual =
        Math.max(1, Math.min(budget / (costly ? 20 : SAMPLES), costly ? 250_000 : 100_000));
    widest = scenario.metrics().sampleEvery() > 0 ? scenario.metrics().sampleEvery() : usual;
    mayEndEarly = stop.watchesQuality() || stop.time().isPresent();
    // When the run may end at any moment, early samples must lie close together.
    growing = scenario.metrics().sampleEvery() == 0 && (mayEndEarly || lastTick != Ticks.NEVER);
    // Other samples would move the end of a stored run whose rules look at them.
    allowsTicks =
        lastTick != Ticks.NEVER
            && scenario.metrics().sampleEvery() == 0
            && (!stop.watchesQuality() || scenario.source().format() >= 3);
  }

  /** The next count after this one. The end of the budget is left to the final measurement. */
  long after(long evaluations) {
    long step = growing ? FIRST_STEP : widest;
    while (step < widest && 100 * step <= evaluations) {
      step *= 10;
    }
    long next = evaluations + Math.min(step, widest);
    return next < budget ? next : Long.MAX_VALUE;
  }

  /** The first sampled tick from this one on. The last tick is left to the final measurement. */
  long tickFrom(long tick) {
    for (int k = 1; allowsTicks && k < SAMPLES; k++) {
      long sampled = lastTick / SAMPLES * k + lastTick % SAMPLES * k / SAMPLES;
      if (sampled >= tick) {
        return sampled;
      }
    }
    return Ticks.NEVER;
  }

  boolean allowsTicks() {
    return allowsTicks;
  }

  boolean onlyTicks() {
    return allowsTicks && budget == StopRules.UNLIMITED && !mayEndEarly;
  }

  /**
   * Whether ticks give the closer samples, if all islands go on at the pace of this leg's. A limit
   * of ticks that is only a safeguard would give hardly any.
   */
  boolean prefersTicks(OffspringBatch batch) {
    Leg leg = batch.leg();
    IslandPlan own = islands.get(leg.island());
    double bred = (double) (batch.before() + leg.evaluations() - own.member().population());
    double share = pace(own) / islands.stream().mapToDouble(Sampling::pace).sum();
    double expected =
        islands.stream().mapToDouble(island -> island.member().population()).sum()
            + bred / share * (double) lastTick / (double) leg.end();
    return expected < (double) (mayEndEarly ? Math.min(budget, SAMPLES * FIRST_STEP) : budget);
  }

  private static double pace(IslandPlan island) {
    return island.speed() * island.processors();
  }
}
