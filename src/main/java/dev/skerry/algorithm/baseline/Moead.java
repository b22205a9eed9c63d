package dev.skerry.algorithm.baseline;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Bounds;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Scalarizing;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.variation.Mating;
import dev.skerry.variation.Operators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Zhang and Li, "MOEA/D: A Multiobjective Evolutionary Algorithm Based on Decomposition", with
 * their later limits on mating and replacement. Objectives are scaled by the range of the
 * population's front, and feasibility comes first.
 */
public final class Moead extends QueuedAlgorithm implements StoredAlgorithm {
  private static final Key<Scalarizing> SCALARIZING =
      Key.choice(
          "scalarizing", Scalarizing.class, "chebyshev", "how a point is scored for a direction");
  private static final Key<Integer> NEIGHBOURS =
      Key.integer(
          "neighbours",
          2,
          10_000,
          "20",
          "nearest directions that a member mates with and may replace");
  private static final double STAYS_LOCAL = 0.9;
  private static final int MOST_REPLACED = 2;
  private static final int ANYWHERE = -1;

  public static final Entry<Method> METHOD =
      new Entry<>(
          "moead",
          "a scalar subproblem for each direction, solved with its neighbours",
          Operators.USUAL.keysAfter(Baselines.DIRECTIONS, SCALARIZING, NEIGHBOURS),
          Moead::plan);

  private final double[][] directions;
  private final int[][] neighbours;
  private final int[] everyone;
  private final Scalarizing scalarizing;
  private final Mating mating;
  private final Rng rng;
  @Stored private List<Solution> members = new ArrayList<>();
  @Stored private double[] ideal = {};
  @Stored private double[] range = {};
  @Stored private long asked;

  private Moead(
      double[][] directions, int[][] neighbours, Scalarizing scalarizing, Mating mating, Rng rng) {
    this.directions = directions;
    this.neighbours = neighbours;
    this.everyone = Maths.identity(directions.length);
    this.scalarizing = scalarizing;
    this.mating = mating;
    this.rng = rng;
  }

  private static Family plan(Settings settings, Problem problem) {
    double[][] directions = Baselines.directions(settings, problem);
    int[][] neighbours = Simplex.neighbours(directions, settings.get(NEIGHBOURS));
    Scalarizing scalarizing = settings.get(SCALARIZING);
    Mating mating = Operators.USUAL.read(settings, problem.variables());
    return Family.of(
        Family.Member.steadyState(
            directions.length, rng -> new Moead(directions, neighbours, scalarizing, mating, rng)));
  }

  @Override
  public void start(List<Solution> founders) {
    members = new ArrayList<>(founders);
    ideal = new double[directions[0].length];
    Arrays.fill(ideal, Double.MAX_VALUE);
    range = new double[ideal.length];
    members.forEach(this::lowerIdeal);
  }

  @Override
  public Candidate askAhead() {
    int subproblem = (int) (asked++ % members.size());
    if (subproblem == 0) {
      rescale();
    }
    int around = rng.chance(STAYS_LOCAL) ? subproblem : ANYWHERE;
    int[] scope = scope(around);
    return mating
        .breed(members.get(subproblem), members.get(scope[rng.nextInt(scope.length)]), rng)
        .withNotes(around);
  }

  private int[] scope(int around) {
    return around == ANYWHERE ? everyone : neighbours[around];
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution child) {
    if (child == null) {
      return true;
    }
    int[] scope = scope((int) candidate.notes()[0]);
    lowerIdeal(child);
    double[] scaled = scaled(child);
    int replaced = 0;
    for (int at : rng.permutation(scope.length)) {
      double[] direction = directions[scope[at]];
      Solution holder = members.get(scope[at]);
      boolean better =
          (child.feasible() && holder.feasible())
              ? scalarizing.of(scaled, direction) <= scalarizing.of(scaled(holder), direction)
              : child.violation() <= holder.violation();
      if (better) {
        members.set(scope[at], child);
        if (++replaced == MOST_REPLACED) {
          break;
        }
      }
    }
    return true;
  }

  @Override
  public List<Solution> population() {
    return members;
  }

  @Override
  public void replace(int position, Solution migrant) {
    members.set(position, migrant);
    lowerIdeal(migrant);
  }

  private void lowerIdeal(Solution solution) {
    for (int j = 0; solution.feasible() && j < ideal.length; j++) {
      ideal[j] = Math.min(ideal[j], solution.objectives()[j]);
    }
  }

  /** A range shrinks by a tenth at most, or a front that is briefly narrow would stay so. */
  private void rescale() {
    List<Solution> front = Fronts.of(members);
    Bounds box = Bounds.of(front.size() > 1 ? front : members);
    Arrays.setAll(range, j -> Math.max(box.span(j), 0.9 * range[j]));
  }

  private double[] scaled(Solution solution) {
    double[] scaled = new double[ideal.length];
    for (int j = 0; j < scaled.length; j++) {
      scaled[j] = Bounds.scale(solution.objectives()[j], ideal[j], range[j]);
    }
    return scaled;
  }
}
