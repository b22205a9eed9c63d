package dev.skerry.runtime.clock;

import dev.skerry.core.Stateful;
import dev.skerry.results.RunStore;
import dev.skerry.scenario.Scenario;
import java.util.List;

/**
 * Decides when each island may begin its next leg. It starts once the first populations are
 * evaluated.
 */
public interface Clock extends Stateful {
  /** How long handover, feedback and the supervisors' decisions travel. */
  static long lag(Scenario scenario) {
    return switch (scenario.clock()) {
      case VIRTUAL -> scenario.timed() ? 0 : VirtualClock.lag(scenario);
      case REAL -> 0;
    };
  }

  static Clock of(Scenario scenario, Budget budget) {
    return switch (scenario.clock()) {
      case VIRTUAL ->
          scenario.timed() ? new TimedClock(scenario, budget) : new VirtualClock(scenario, budget);
      case REAL -> new RealClock(scenario, budget);
    };
  }

  /**
   * The legs that may begin now, each given out once. The clock may keep to {@code most} under way.
   */
  List<Leg> due(int most);

  /** Notes that the leg is done and that what it sent is in transit. */
  void finished(Leg leg, Workload workload);

  /** The time of something that belongs to the end of a leg. */
  long endOf(Leg leg);

  /**
   * Notes that the archive has taken the batches of so many further legs, that their feedback is in
   * transit, and what effort they have earned.
   */
  default void archived(long legs, List<Effort.Decision> decisions) {}

  /** Ends the run because of what the archive held at this tick. */
  void stopAfter(long tick);

  /** Goes on after it was over, because the budget has grown. */
  void extend();

  /** Whether no leg is under way, and none will be. */
  boolean over();

  RunStore.Planned planned();

  /** Takes back a stop, since the stopping rules of an extended run count anew. */
  void reopen();
}
