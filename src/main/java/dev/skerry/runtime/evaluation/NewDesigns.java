package dev.skerry.runtime.evaluation;

import dev.skerry.core.Candidate;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;
import dev.skerry.variation.Mutation;
import java.util.Set;
import java.util.TreeSet;

/** Changes an island's candidate that is known already into one nearby that is not. */
public final class NewDesigns implements Stateful {
  private static final int MUTATIONS = 50;

  /**
   * Among so many random draws for each design of a space, the last new one is missed once in 500
   * million.
   */
  private static final long DRAWS_PER_DESIGN = 20;

  private static final long MOST_DRAWS = 20_000_000;

  private final Problem problem;
  private final Mutation mutation;
  @Stored private final Rng rng;
  private final long draws;
  @Stored private final DesignSet known = new DesignSet();

  /** Known designs whose evaluation went to another, and that are still to be had. */
  @Stored private final Set<Long> displaced = new TreeSet<>();

  public NewDesigns(Scenario scenario, int island) {
    problem = scenario.problem();
    mutation =
        Mutation.polynomial(problem.variables(), 1.0 / Math.max(2, problem.variables().size()), 20);
    rng = Rng.of(scenario.seed(), "repeats", island);
    long designs = scenario.evaluation().newDesigns();
    draws =
        designs == StopRules.UNLIMITED
            ? 1000
            : Math.min(
                MOST_DRAWS, DRAWS_PER_DESIGN * (designs + scenario.evaluation().reused().size()));
  }

  public void learn(Evaluation evaluation) {
    known.add(evaluation.key());
    displaced.remove(evaluation.key());
  }

  public void answered(long askedKey, Evaluation evaluation) {
    if (askedKey != evaluation.key()) {
      displaced.add(askedKey);
    }
    learn(evaluation);
  }

  /**
   * Changes the point in place if it must, and gives its key. If no new design is found, a known
   * one stays.
   */
  public long makeNew(double[] point) {
    for (long tries = 0;
        !takeIfNew(Evaluation.keyOf(point)) && tries < MUTATIONS + draws;
        tries++) {
      if (tries < MUTATIONS) {
        mutation.apply(point, rng);
      } else {
        System.arraycopy(
            Candidate.random(problem.variables(), rng).variables(), 0, point, 0, point.length);
      }
      problem.repair(point);
    }
    return Evaluation.keyOf(point);
  }

  private boolean takeIfNew(long key) {
    return known.add(key) || displaced.remove(key);
  }
}
