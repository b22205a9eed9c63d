package dev.skerry.algorithm.dmoea;

import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.ranking.dominance.Dominance;

/** The dominance by which one island ranks. It may depend on what the island has seen. */
interface Relation extends Dominance {
  /** Precedes a solution's first comparison. Returns whether earlier comparisons are outdated. */
  default boolean observe(Solution solution) {
    return false;
  }

  default void save(StateWriter out) {}

  default void restore(StateReader in) {}
}
