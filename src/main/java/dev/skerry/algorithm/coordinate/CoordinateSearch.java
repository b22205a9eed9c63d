package dev.skerry.algorithm.coordinate;

import dev.skerry.algorithm.Elite;
import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.variation.Differential;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A series of descents, each of which changes one variable at a time and keeps only what dominates.
 * The idea is that of Tseng and Chen, "Multiple Trajectory Search for Unconstrained/Constrained
 * Multi-Objective Optimization". The steps and the restarts are ours: a new descent starts in a gap
 * of the front, or from a point of it with one variable moved.
 */
public final class CoordinateSearch extends QueuedAlgorithm implements StoredAlgorithm {
  private static final Key<Double> JUMP_RATE =
      Key.number(
          "jump-rate", 0, 1, "0.2", "share of trials that take a far value in place of a step");

  public static final Entry<Method> METHOD =
      new Entry<>(
          "coordinate",
          "local search along one variable at a time, restarted in the front's gaps",
          List.of(Family.POPULATION, JUMP_RATE),
          CoordinateSearch::plan);

  /** Of the descents, this share starts from a moved point although there is a gap. */
  private static final double KICKS = 0.2;

  /** A descent goes on while it gains this share of its gap. */
  private static final double GAIN_IN_GAP = 0.02;

  /** The same without a gap, as a share of the front's extent. */
  private static final double GAIN = 0.002;

  private final List<Variable> space;
  private final Rng rng;
  @Stored private final Elite elite = new Elite();
  @Stored private final Descent descent;

  private CoordinateSearch(List<Variable> space, double jumpRate, Rng rng) {
    this.space = space;
    this.rng = rng;
    descent = new Descent(space, jumpRate, elite, rng);
  }

  private static Family plan(Settings settings, Problem problem) {
    Method.refusePermutations("coordinate cannot search", settings, problem);
    double jumpRate = settings.get(JUMP_RATE);
    return Family.of(
        Family.Member.steadyState(
            settings.get(Family.POPULATION),
            rng -> new CoordinateSearch(problem.variables(), jumpRate, rng)));
  }

  @Override
  public void start(List<Solution> founders) {
    elite.start(founders);
    descent.begin(elite.anyOfFront(rng), 0.25, GAIN);
  }

  @Override
  public Candidate askAhead() {
    return descent.stalled() ? restart() : descent.ask();
  }

  private Candidate restart() {
    elite.select();
    Optional<Elite.Gap> gap = elite.gap(rng);
    // Else the descent would slide back to where the front is known already.
    int held = descent.tradingVariable();
    if (gap.isPresent() && !rng.chance(KICKS)) {
      return between(gap.get(), held);
    }
    int objective = rng.nextInt(elite.box().objectives());
    Solution parent =
        gap.isEmpty() || rng.nextBoolean()
            ? elite.best(point -> point.objectives()[objective])
            : gap.get().one();
    double[] point = parent.variables().clone();
    Variable moved = space.get(held);
    point[held] =
        rng.nextBoolean() || !moved.ordered()
            ? moved.sample(rng)
            : moved.mutate(point[held], 0.1 * moved.span() * rng.nextGaussian());
    return descent.restart(new Candidate(point, List.of(parent)), held, 0.1, GAIN);
  }

  private Candidate between(Elite.Gap gap, int held) {
    double[] from = gap.one().variables();
    double[] to = gap.other().variables();
    double share = 0.25 + 0.5 * rng.nextDouble();
    double[] point = new double[from.length];
    double squares = 0;
    for (int i = 0; i < point.length; i++) {
      Variable variable = space.get(i);
      point[i] = Differential.gene(variable, from[i], to[i], from[i], share, rng);
      squares += Maths.square(variable.toUnit(to[i]) - variable.toUnit(from[i]));
    }
    return descent.restart(
        new Candidate(point, List.of(gap.one(), gap.other())),
        held,
        Math.max(1e-3, 0.3 * Math.sqrt(squares / point.length)),
        GAIN_IN_GAP * elite.distance(gap.one(), gap.other()));
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution child) {
    descent.tell(candidate, child);
    return true;
  }

  @Override
  public List<Solution> population() {
    return elite.select();
  }

  @Override
  public void replace(int position, Solution migrant) {
    elite.replace(position, migrant);
  }
}
