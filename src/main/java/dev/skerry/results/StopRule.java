package dev.skerry.results;

import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.function.Supplier;

/**
 * Decides from a run's samples when it ends. Each run has its own object, which one thread calls at
 * a time.
 */
public interface StopRule {
  /** Reads a rule's keys once, and gives what makes a new rule for each run. */
  interface Factory {
    Supplier<StopRule> plan(Settings settings, Problem problem);
  }

  /** Takes each sample in turn, and must not change it. True ends the run. */
  boolean isMet(Sample sample);

  /** Writes all that the rule remembers of earlier samples. */
  default void save(StateWriter out) {}

  /** Reads into a new rule what {@link #save} wrote. */
  default void restore(StateReader in) {}
}
