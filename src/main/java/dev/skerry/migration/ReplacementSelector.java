package dev.skerry.migration;

import dev.skerry.core.Solution;
import java.util.List;

/** Chooses whom migrants replace, knowing the link that brought each. */
public interface ReplacementSelector extends Policy {
  int REJECTED = ReplacementPolicy.REJECTED;

  /**
   * For each migrant, the position of the resident that it replaces, each at most once, or {@link
   * #REJECTED}. No list is empty.
   *
   * @param links one for each migrant
   */
  int[] place(List<Solution> residents, List<Solution> migrants, List<LinkContext> links);

  /** A policy that ignores the links. */
  record ForAllLinks(ReplacementPolicy policy) implements ReplacementSelector {
    @Override
    public int[] place(List<Solution> residents, List<Solution> migrants, List<LinkContext> links) {
      return policy.place(residents, migrants, links.get(0).rng());
    }

    @Override
    public boolean usesNews() {
      return false;
    }
  }
}
