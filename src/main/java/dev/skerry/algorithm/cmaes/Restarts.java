package dev.skerry.algorithm.cmaes;

import dev.skerry.algorithm.Elite;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Plans each run. A local one starts on the front, with the shape that the nearest earlier run
 * learnt. A global one starts anywhere. Now and then it has twice the offspring of the last such,
 * after Hansen, "Benchmarking a BI-Population CMA-ES on the BBOB-2009 Function Testbed".
 */
final class Restarts implements Stateful {
  enum Kind {
    LOCAL,
    GLOBAL,
    LARGE
  }

  /** The parent is the solution at which the run starts, if it starts at one. */
  record Run(Kind kind, Goal goal, Distribution distribution, Optional<Solution> parent) {}

  private static final int SHAPES_KEPT = 10;
  private static final int MOST_DOUBLINGS = 6;
  private static final double SHARE_AT_ENDS = 0.2;
  private static final double GLOBAL_SIGMA = 0.2;
  private static final double SIGMA_AT_END = 0.05;

  /** The variance that a learnt shape gets back in every direction. */
  private static final double LEAST_VARIANCE = 1e-3;

  private final List<Variable> space;
  private final int offspring;
  private final boolean diagonal;
  private final Elite elite;
  private final Rng rng;
  @Stored private List<Distribution> learnt = new ArrayList<>();

  /** Evaluations by kind of run. */
  @Stored private double spentLocally;

  @Stored private double spentGlobally;
  @Stored private double spentLarge;

  @Stored private int runs;
  @Stored private int doublings;

  Restarts(List<Variable> space, int offspring, boolean diagonal, Elite elite, Rng rng) {
    this.space = space;
    this.offspring = offspring;
    this.diagonal = diagonal;
    this.elite = elite;
    this.rng = rng;
  }

  Run first() {
    int objectives = elite.box().objectives();
    return from(objectives == 1 ? new Goal.Only() : Goal.Along.middle(objectives), GLOBAL_SIGMA);
  }

  Run after(Run ended) {
    runs++;
    note(ended);
    elite.select();
    int objectives = elite.box().objectives();
    Optional<Elite.Gap> gap = elite.gap(rng);
    Goal goal;
    if (objectives == 1) {
      goal = new Goal.Only();
    } else if (runs <= objectives || gap.isEmpty() || rng.chance(SHARE_AT_ENDS)) {
      goal = new Goal.End(runs <= objectives ? runs - 1 : rng.nextInt(objectives));
    } else {
      goal = Goal.Along.through(gap.get(), elite.box());
    }
    // One objective has no front to fill, and local runs only refine what migrants bring.
    double globalPerLocal = objectives == 1 ? 4 : 2;

    if ((runs > objectives || objectives == 1)
        && spentGlobally + spentLarge <= globalPerLocal * spentLocally) {
      return anywhere(goal, objectives == 1 ? 2 : 0.25);
    }
    return from(goal, goal instanceof Goal.Along ? width(gap.orElseThrow()) / 2 : SIGMA_AT_END);
  }

  double evaluations() {
    return spentLocally + spentGlobally + spentLarge;
  }

  private void note(Run ended) {
    Distribution last = ended.distribution;
    double spent = (last.generations() + 1.0) * last.offspring();
    switch (ended.kind) {
      case LOCAL -> spentLocally += spent;
      case GLOBAL -> spentGlobally += spent;
      case LARGE -> spentLarge += spent;
    }
    if (ended.kind == Kind.LOCAL && !last.degenerate()) {
      learnt.add(last);
      if (learnt.size() > SHAPES_KEPT) {
        learnt.remove(0);
      }
    }
  }

  private Run anywhere(Goal goal, double largePerSmall) {
    boolean large = spentLarge < largePerSmall * spentGlobally;
    doublings = Math.min(MOST_DOUBLINGS, doublings + (large ? 1 : 0));
    double[] mean = new double[space.size()];
    Arrays.setAll(mean, i -> 0.1 + 0.8 * rng.nextDouble());
    return new Run(
        large ? Kind.LARGE : Kind.GLOBAL,
        goal,
        distribution(
            mean,
            GLOBAL_SIGMA,
            Covariance.identity(mean.length, diagonal),
            large ? offspring << doublings : offspring),
        Optional.empty());
  }

  /** From the point of the front that is best for the goal. */
  private Run from(Goal goal, double sigma) {
    Solution best = elite.best(point -> goal.of(point.objectives(), elite.box()));
    double[] mean = inUnitBox(best);
    Covariance shape =
        learnt.stream()
            .min(Comparator.comparingDouble(run -> Maths.squaredDistance(run.mean(), mean)))
            .map(Distribution::covariance)
            .orElseGet(() -> Covariance.identity(mean.length, diagonal));
    return new Run(
        Kind.LOCAL,
        goal,
        distribution(mean, Math.max(1e-3, sigma), shape, offspring),
        Optional.of(best));
  }

  /** A variable on a grid gets steps that can reach its next value. */
  private Distribution distribution(double[] mean, double sigma, Covariance shape, int size) {
    double[] least =
        space.stream()
            .mapToDouble(
                variable ->
                    LEAST_VARIANCE + Maths.square(0.4 / Math.max(1, variable.levels() - 1) / sigma))
            .toArray();
    return new Distribution(mean, sigma, shape.normalized(least), size);
  }

  /** The root mean square difference of the variables. */
  private double width(Elite.Gap gap) {
    return Math.sqrt(
        Maths.squaredDistance(inUnitBox(gap.one()), inUnitBox(gap.other())) / space.size());
  }

  private double[] inUnitBox(Solution solution) {
    return IntStream.range(0, space.size())
        .mapToDouble(i -> space.get(i).toUnit(solution.variables()[i]))
        .toArray();
  }
}
