package dev.skerry.migration;

import dev.skerry.core.Solution;
import java.util.List;

/** Decides on which links a due emigration takes place. */
public interface Trigger extends Policy {
  /** Takes the island's first population. */
  default void start(List<Solution> population) {}

  /** Is told of each due emigration, before it is asked about any link. */
  default void due(List<Solution> population) {}

  boolean fires(LinkContext link);
}
