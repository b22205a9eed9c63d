package dev.skerry.runtime;

import dev.skerry.results.RunObserver;
import dev.skerry.results.RunStore;
import dev.skerry.scenario.Scenario;
import java.time.Duration;
import java.util.concurrent.Executor;

/**
 * What the actors of one run work with.
 *
 * @param legs runs the legs of islands on this machine
 * @param grace how long a run that is halted waits for the legs under way
 */
public record RunContext(
    Scenario scenario,
    RunObserver observer,
    RunStore store,
    Placement placement,
    Executor legs,
    Duration grace,
    int mostLegs) {
  public boolean checkpoints() {
    return store != RunStore.NONE;
  }
}
