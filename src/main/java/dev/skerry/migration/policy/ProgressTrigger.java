package dev.skerry.migration.policy;

import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.LinkContext;
import dev.skerry.migration.Trigger;
import java.util.List;

/** The built-in triggers, which go by the island's own progress and treat all links alike. */
final class ProgressTrigger implements Trigger, Stateful {
  enum Kind {
    INTERVAL,
    IMPROVEMENT,
    STAGNATION,
    ADAPTIVE
  }

  private final Kind kind;
  private final int patience;
  @Stored private final BestSoFar progress = new BestSoFar();

  /** Due emigrations that count toward the next one to take place. */
  @Stored private long waited;

  /** The adaptive trigger's distance between emigrations, in intervals. */
  @Stored private long gap = 1;

  private transient boolean wanted;

  ProgressTrigger(Kind kind, int patience) {
    this.kind = kind;
    this.patience = patience;
  }

  @Override
  public void start(List<Solution> population) {
    if (kind != Kind.INTERVAL) {
      progress.improvedBy(population);
    }
  }

  @Override
  public void due(List<Solution> population) {
    wanted =
        switch (kind) {
          case INTERVAL -> true;
          case IMPROVEMENT -> progress.improvedBy(population);
          case STAGNATION -> patienceEnds(population);
          case ADAPTIVE -> gapEnds(population);
        };
  }

  @Override
  public boolean fires(LinkContext link) {
    return wanted;
  }

  @Override
  public boolean usesNews() {
    return false;
  }

  @Override
  public void save(StateWriter out) {
    Stateful.super.save(out);
  }

  @Override
  public void restore(StateReader in) {
    Stateful.super.restore(in);
  }

  private boolean patienceEnds(List<Solution> population) {
    waited = progress.improvedBy(population) ? 0 : waited + 1;
    if (waited < patience) {
      return false;
    }
    waited = 0;
    return true;
  }

  private boolean gapEnds(List<Solution> population) {
    if (++waited < gap) {
      return false;
    }
    waited = 0;
    gap = progress.improvedBy(population) ? Math.max(1, gap / 2) : 2 * gap;
    return true;
  }
}
