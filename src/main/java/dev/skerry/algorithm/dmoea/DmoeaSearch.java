package dev.skerry.algorithm.dmoea;

import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Property;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.variation.Differential;
import dev.skerry.variation.Mutation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * DMOEA's loop: one child at a time, which replaces the worst member by a Metropolis rule on ranks.
 * The paper names no operators; differential evolution with light mutation is our choice, and so is
 * putting feasibility first.
 */
final class DmoeaSearch extends QueuedAlgorithm implements StoredAlgorithm {
  @Stored private final Relation dominance;
  @Stored final Property<List<Solution>> population = new Property<>(this::population, this::start);
  private final Differential differential;
  private final Mutation mutation;
  private final double temperature;
  private final Rng rng;
  private List<Solution> members = new ArrayList<>();
  private int[] ranks = {};
  private int[] verdicts = {};
  @Stored private long steps;
  @Stored private final Culling culling;

  DmoeaSearch(
      Relation dominance,
      Culling culling,
      Differential differential,
      Mutation mutation,
      double temperature,
      Rng rng) {
    this.dominance = dominance;
    this.culling = culling;
    this.differential = differential;
    this.mutation = mutation;
    this.temperature = temperature;
    this.rng = rng;
  }

  @Override
  public void start(List<Solution> founders) {
    members = new ArrayList<>(founders);
    members.forEach(dominance::observe);
    ranks = dominance.dominators(members);
    verdicts = new int[ranks.length];
    culling.start(members);
  }

  @Override
  public Candidate askAhead() {
    Candidate child = differential.breed(members, rng.nextInt(members.size()), rng);
    mutation.apply(child.variables(), rng);
    return child;
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution child) {
    if (child != null) {
      offer(child);
    }
    if (++steps % members.size() == 0) {
      culling.refresh();
    }
    return true;
  }

  private void offer(Solution child) {
    observe(child);
    int worst = culling.worst(ranks);
    int childRank = judge(child);
    int worstRank = ranks[worst] + (verdicts[worst] < 0 ? 1 : 0);
    if (childRank <= worstRank
        || rng.chance(StrictMath.exp((worstRank - childRank) / temperature))) {
      insert(worst, child, childRank);
    }
  }

  @Override
  public List<Solution> population() {
    return members;
  }

  @Override
  public void replace(int position, Solution migrant) {
    observe(migrant);
    insert(position, migrant, judge(migrant));
  }

  int[] ranks() {
    return ranks;
  }

  private void observe(Solution newcomer) {
    if (dominance.observe(newcomer)) {
      ranks = dominance.dominators(members);
    }
  }

  /** Compares a newcomer with every member, and counts those that dominate it. */
  private int judge(Solution newcomer) {
    int dominators = 0;
    for (int i = 0; i < verdicts.length; i++) {
      verdicts[i] = dominance.compare(newcomer, members.get(i));
      dominators += verdicts[i] > 0 ? 1 : 0;
    }
    return dominators;
  }

  /** Must follow {@link #judge} of the same newcomer. */
  private void insert(int slot, Solution newcomer, int rank) {
    Solution leaver = members.get(slot);
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] > 0 && dominance.compare(leaver, members.get(i)) < 0) {
        ranks[i]--;
      }
      ranks[i] += verdicts[i] < 0 ? 1 : 0;
    }
    ranks[slot] = rank - (verdicts[slot] > 0 ? 1 : 0);
    members.set(slot, newcomer);
    culling.replaced(slot);
  }
}
