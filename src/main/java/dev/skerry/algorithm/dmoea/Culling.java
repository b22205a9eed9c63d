package dev.skerry.algorithm.dmoea;

import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import java.util.List;

/** Finds the member that the next child may replace, at a cost of O(N M) for each change. */
interface Culling extends Stateful {
  /** Keeps the list, which its owner changes only together with {@link #replaced}. */
  void start(List<Solution> members);

  /** Notes that a newcomer has taken the slot. */
  void replaced(int slot);

  /** Called once for every N evaluations. */
  default void refresh() {}

  /** Takes, for each member, the number of members that dominate it. */
  int worst(int[] ranks);
}
