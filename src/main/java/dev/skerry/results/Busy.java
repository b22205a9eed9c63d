package dev.skerry.results;

import java.util.List;

/**
 * The share of processors' time that was spent evaluating. It is NaN where that is not known.
 *
 * @param share of all the run's processors
 * @param islands of each island's
 */
public record Busy(double share, List<Double> islands) {
  /** Whether some island was idle for long enough to show in a whole percentage. */
  public boolean showsIdleTime() {
    return islands.stream().anyMatch(island -> island < 0.995);
  }
}
