package dev.skerry.migration;

import dev.skerry.core.Solution;
import java.util.List;

/** Chooses who leaves, for each link. */
public interface EmigrantSelector extends Policy {
  /**
   * At most {@code count} of the candidates, none more often than it is among them. They are the
   * sender's members, or with {@code move} those that have not left yet, and at least {@code
   * count}.
   */
  List<Solution> choose(List<Solution> candidates, int count, LinkContext link);

  /** A policy that ignores the link. A run asks it once for all links of an emigration. */
  record ForAllLinks(EmigrantPolicy policy) implements EmigrantSelector {
    @Override
    public List<Solution> choose(List<Solution> candidates, int count, LinkContext link) {
      return policy.choose(candidates, count, link.rng());
    }

    @Override
    public boolean usesNews() {
      return false;
    }
  }
}
