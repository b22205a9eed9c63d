package dev.skerry.runtime.stream;

import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;

/** The evaluation counts at which the front is measured. They never depend on wall time. */
final class Sampling {
  private final long budget;
  private final long widest;
  private final boolean growing;

  Sampling(Scenario scenario) {
    budget = scenario.stop().evaluations();
    // Beyond three objectives a measurement costs some twenty times as much.
    boolean costly = scenario.problem().objectives().size() > 3;
    long usual = Math.max(1, Math.min(budget / (costly ? 20 : 50), costly ? 250_000 : 100_000));
    widest = scenario.metrics().sampleEvery() > 0 ? scenario.metrics().sampleEvery() : usual;
    StopRules stop = scenario.stop();
    // When the run may end at any moment, early samples must lie close together.
    growing =
        scenario.metrics().sampleEvery() == 0
            && (stop.watchesQuality() || stop.time().isPresent() || stop.ticks() != Ticks.NEVER);
  }

  /** The next count after this one. The end of the budget is left to the final measurement. */
  long after(long evaluations) {
    long step = growing ? 1000 : widest;
    while (step < widest && 100 * step <= evaluations) {
      step *= 10;
    }
    long next = evaluations + Math.min(step, widest);
    return next < budget ? next : Long.MAX_VALUE;
  }
}
