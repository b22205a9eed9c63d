package dev.skerry.algorithm.decomposition;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.ProbabilityMatching;
import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Bare;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Li and Zhang, "Multiobjective Optimization Problems With Complicated Pareto Sets, MOEA/D and
 * NSGA-II": each subproblem in turn breeds with its neighbours, and the child replaces at most two
 * of them. Ours are the other {@link Moves}, and their choice by success.
 */
public final class Decomposition extends QueuedAlgorithm implements StoredAlgorithm {
  private static final Key<Integer> NEIGHBOURS =
      Key.integer(
          "neighbours",
          2,
          10_000,
          "a tenth of the population, and at least 15",
          "nearest directions that a member mates with and may replace");
  public static final Key<Boolean> PUSH_PULL =
      Key.flag(
          "push-pull",
          "off",
          "a helper population that relaxes the constraints, to cross infeasible regions");
  private static final int MANY_VARIABLES = 50;
  private static final Key<Boolean> GROUP_STEPS =
      Key.flag(
          "group-steps",
          "on from " + MANY_VARIABLES + " variables",
          "also move many variables alike in one step");

  public static final Entry<Method> METHOD =
      new Entry<>(
          "moead-de",
          "decomposition with differential evolution, and other moves as they succeed",
          List.of(Family.SMALL_POPULATION, NEIGHBOURS, PUSH_PULL, GROUP_STEPS),
          Decomposition::plan);

  private static final double STAYS_LOCAL = 0.9;
  private static final int MOST_REPLACED = 2;
  private static final double SHARED_EVENLY = 0.25;

  /** A helper population breeds one generation in so many. Every child is offered to both. */
  private static final int HELPER_EVERY = 3;

  private record Trial(int subproblem, boolean local, int move) {
    static Trial of(Candidate candidate) {
      double[] notes = candidate.notes();
      return new Trial((int) notes[0], notes[1] > 0, (int) notes[2]);
    }

    Candidate notedOn(Candidate candidate) {
      return candidate.withNotes(subproblem, local ? 1 : 0, move);
    }
  }

  @Stored private final Subproblems subproblems;
  private final Moves moves;
  @Stored private final ProbabilityMatching choice;
  private final Rng rng;
  @Stored private long asked;
  @Stored @Bare private final Optional<PushPull> pushPull;

  private Decomposition(Subproblems subproblems, Moves moves, boolean relaxes, Rng rng) {
    this.subproblems = subproblems;
    this.moves = moves;
    this.rng = rng;
    choice = new ProbabilityMatching(moves.count(), SHARED_EVENLY);
    pushPull = relaxes ? Optional.of(new PushPull(subproblems.directions())) : Optional.empty();
  }

  private static Family plan(Settings settings, Problem problem) {
    Method.refusePermutations("moead-de cannot search", settings, problem);
    int size = settings.get(Family.SMALL_POPULATION);
    Directions directions =
        new Directions(
            problem.objectives().size(), size, settings.get(NEIGHBOURS, Math.max(15, size / 10)));
    boolean relaxes = settings.get(PUSH_PULL) && problem.constrained();
    Moves moves =
        new Moves(
            problem.variables(),
            settings.get(GROUP_STEPS, problem.variables().size() >= MANY_VARIABLES));
    return Family.of(
        Family.Member.steadyState(
            size, rng -> new Decomposition(new Subproblems(directions), moves, relaxes, rng)));
  }

  @Override
  public void start(List<Solution> founders) {
    subproblems.start(founders);
    pushPull.ifPresent(helper -> helper.subproblems().start(founders));
  }

  @Override
  public boolean relaxesConstraints() {
    return pushPull.isPresent();
  }

  @Override
  public Candidate askAhead() {
    subproblems.seatMigrants(rng);
    int size = subproblems.members().size();
    int subproblem = (int) (asked % size);
    Optional<PushPull> helper =
        asked / size % HELPER_EVERY == HELPER_EVERY - 1 ? pushPull : Optional.empty();
    if (subproblem == 0) {
      subproblems.rescale(0);
      helper.ifPresent(PushPull::beginGeneration);
      choice.endPeriod();
    }
    asked++;
    List<Solution> members = helper.map(PushPull::subproblems).orElse(subproblems).members();
    Trial trial = new Trial(subproblem, rng.chance(STAYS_LOCAL), rng.roulette(choice.shares()));
    return trial.notedOn(
        moves.breed(trial.move, members.get(subproblem), members, scope(trial), rng));
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution child) {
    Trial trial = Trial.of(candidate);
    if (child == null) {
      choice.reward(trial.move, 0, 1);
      return true;
    }
    int[] scope = scope(trial);
    int first = rng.nextInt(scope.length);
    double gain = subproblems.offer(child, scope, first, MOST_REPLACED);
    if (pushPull.isPresent()) {
      gain += pushPull.get().subproblems().offer(child, scope, first, MOST_REPLACED);
    }
    // The root keeps one lucky leap from outweighing steady progress.
    choice.reward(trial.move, Math.sqrt(gain), 1);
    return true;
  }

  private int[] scope(Trial trial) {
    Directions directions = subproblems.directions();
    return trial.local ? directions.neighbours(trial.subproblem) : directions.all();
  }

  @Override
  public List<Solution> population() {
    return subproblems.members();
  }

  @Override
  public void replace(int position, Solution migrant) {
    subproblems.admit(position, migrant);
  }
}
