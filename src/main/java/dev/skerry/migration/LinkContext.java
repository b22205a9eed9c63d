package dev.skerry.migration;

import dev.skerry.core.Solution;
import java.util.List;

/**
 * A link as one of its ends sees it: the sender for triggers and emigrants, and the receiver for
 * replacement. It holds for one call only.
 */
public interface LinkContext extends IslandContext {
  int sender();

  int receiver();

  /** The members of the island at the other end, as last heard of. Empty before its first news. */
  default List<Solution> heard() {
    return heardOf(island() == sender() ? receiver() : sender());
  }

  /** How earlier migrants on this link have fared, as far as this end knows. */
  LinkOutcome outcome();
}
