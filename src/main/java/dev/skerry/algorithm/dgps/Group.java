package dev.skerry.algorithm.dgps;

import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.archive.GpsArchive;
import dev.skerry.archive.PoolSize;
import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Pareto;
import dev.skerry.variation.Mating;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One weighted-sum group, with the paper's dynamical selection. It judges children by a replica of
 * the GPS archive, so that it never waits for a verdict.
 *
 * <p>Our additions: mates come from the replica's pool, constraints count first, and an accepted
 * child does not replace a feasible parent that covers it.
 */
final class Group extends QueuedAlgorithm implements StoredAlgorithm {
  private final int index;
  private final int objectives;
  private final Mating mating;
  private final Rng rng;
  @Stored private List<Solution> members = new ArrayList<>();

  /** Each slot's momentum plus its activity. The paper weighs them equally, so one sum serves. */
  @Stored private double[] exertion = {};

  @Stored private GpsArchive replica;

  /** Group {@code index} minimises that objective; group number {@code objectives}, their mean. */
  Group(int index, int objectives, Mating mating, Rng rng) {
    this.index = index;
    this.objectives = objectives;
    this.mating = mating;
    this.rng = rng;
    replica = new GpsArchive(objectives);
  }

  @Override
  public void expectPool(PoolSize size) {
    replica = new GpsArchive(objectives, size);
  }

  @Override
  public void start(List<Solution> founders) {
    for (int i = index; i < founders.size(); i += objectives + 1) {
      members.add(founders.get(i));
    }
    exertion = new double[members.size()];
    replica.addAll(founders);
    replica.renew();
  }

  @Override
  public Candidate askAhead() {
    int slot = Maths.argMin(exertion);
    exertion[slot]++;
    List<Solution> mates = replica.pool().isEmpty() ? members : replica.pool();
    return mating
        .breed(members.get(slot), mates.get(rng.nextInt(mates.size())), rng)
        .withNotes(slot);
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution child) {
    if (child == null) {
      replica.advance(1);
      return true;
    }
    int slot = (int) candidate.notes()[0];
    Solution parent = members.get(slot);
    boolean accepted = replica.add(child);
    double change = aim(child) - aim(parent);
    boolean better =
        child.violation() != parent.violation()
            ? child.violation() < parent.violation()
            : change < 0 || (change == 0 && mean(child) < mean(parent));
    if (better
        || (accepted
            && !(parent.feasible() && Pareto.covers(parent.objectives(), child.objectives())))) {
      members.set(slot, child);
      // A step away from a penalty would otherwise tire the slot for good.
      boolean measurable =
          Double.isFinite(change) && !replica.penalised(parent) && !replica.penalised(child);
      exertion[slot] += measurable ? Math.abs(change) : 1;
    }
    replica.advance(1);
    return accepted;
  }

  @Override
  public List<Solution> population() {
    return members;
  }

  @Override
  public void replace(int position, Solution migrant) {
    members.set(position, migrant);
    replica.add(migrant);
  }

  @Override
  public int takeFeedback(List<Solution> pool) {
    int kept = 0;
    for (Solution solution : pool) {
      kept += replica.add(solution) ? 1 : 0;
    }
    replica.renew();
    return kept;
  }

  private double aim(Solution solution) {
    return index < objectives ? replica.scaled(solution, index) : mean(solution);
  }

  private double mean(Solution solution) {
    double sum = 0;
    for (int j = 0; j < objectives; j++) {
      sum += replica.scaled(solution, j);
    }
    return sum / objectives;
  }
}
