package dev.skerry.archive;

import dev.skerry.core.Solution;
import java.util.List;

/** How many mates DGPS has, and how fresh they are. Every group merges every pool that is sent. */
public enum PoolSize {
  /**
   * It costs far less, and mostly converges sooner, since more candidates compete for each cell.
   */
  COMPACT(256),
  /** With the cells that give the paper's numbers of points. */
  FULL(4096);

  private final int cells;

  PoolSize(int cells) {
    this.cells = cells;
  }

  /** The most cells that are occupied. */
  int cells() {
    return cells;
  }

  /**
   * Evaluations between renewals. A longer period leaves DGPS with stale mates, but little changes
   * in a fiftieth of the run so far.
   */
  long period(List<Solution> pool, long evaluationsSoFar) {
    return Math.max(Math.max(200, 2 * pool.size()), this == COMPACT ? evaluationsSoFar / 50 : 0);
  }
}
