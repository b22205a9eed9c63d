package dev.skerry.algorithm.dmoea;

import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.ranking.dominance.Dominance;

/** The dominance by which one island ranks. It may depend on what the island has seen. */
interface Relation extends Dominance, Stateful {
  /** Precedes a solution's first comparison. Returns whether earlier comparisons are outdated. */
  default boolean observe(Solution solution) {
    return false;
  }
}
