package dev.skerry.migration;

import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import java.util.List;

/** One island's {@link Trigger}, with what it remembers. */
public final class TriggerState implements Stateful {
  private final Trigger trigger;
  @Stored private final BestSoFar progress = new BestSoFar();

  /** Due emigrations that count toward the next one to take place. */
  @Stored private long waited;

  /** The adaptive trigger's distance between emigrations, in intervals. */
  @Stored private long gap = 1;

  public TriggerState(Trigger trigger) {
    this.trigger = trigger;
  }

  /** Takes the first population, which later ones have to beat. */
  public void start(List<Solution> population) {
    if (trigger.kind() != Trigger.Kind.INTERVAL) {
      progress.improvedBy(population);
    }
  }

  /** Whether the emigration that is now due takes place. */
  public boolean fires(List<Solution> population, Rng rng) {
    boolean lucky = rng.chance(trigger.probability());
    boolean wanted =
        switch (trigger.kind()) {
          case INTERVAL -> true;
          case IMPROVEMENT -> progress.improvedBy(population);
          case STAGNATION -> patienceEnds(population);
          case ADAPTIVE -> gapEnds(population);
        };
    return wanted && lucky;
  }

  private boolean patienceEnds(List<Solution> population) {
    waited = progress.improvedBy(population) ? 0 : waited + 1;
    if (waited < trigger.patience()) {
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
