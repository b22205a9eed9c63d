package dev.skerry.runtime.clock;

import dev.skerry.numeric.Ticks;

/**
 * What an island's simulated processors tell the clock after a leg.
 *
 * @param started the evaluations that began in it
 * @param running those that have not ended
 * @param next the tick at which the island has something to do, or never if it has no more budget
 * @param meanTime of its recent evaluations; 0 before the first
 */
public record Workload(int started, int running, long next, double meanTime) {
  /** In a run whose timetable is known ahead. */
  public static final Workload NONE = new Workload(0, 0, Ticks.NEVER, 0);
}
