package dev.skerry.algorithm.spea;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Generational;
import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.Population;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.ClusterPruning;
import dev.skerry.ranking.dominance.Complement;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Pareto;
import dev.skerry.variation.Mating;
import dev.skerry.variation.Operators;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Zitzler and Thiele's SPEA. Children replace the population, and an archive keeps the best. The
 * members are the population followed by the archive; the result is the archive.
 */
public final class Spea extends Generational {
  enum Lambda {
    SUM,
    LOWEST
  }

  private static final Key<Integer> POPULATION = Family.SMALL_POPULATION.withDefault("400");
  private static final Key<Integer> ARCHIVE =
      Key.integer(
          "archive-size",
          1,
          Family.MOST_COMPARED_PAIRWISE,
          "0.4 x population",
          "the most members of the island's archive");
  private static final Key<Boolean> FILTER =
      Key.flag("complement-filter", "on", "archive only points that another one (1-k)-dominates");
  private static final Key<Double> K =
      Key.number(
          "k",
          0,
          1,
          "0.5",
          "a point (1-k)-dominates if it is worse in at most k times as many objectives as it is better in");
  private static final Key<Boolean> DEVIATION =
      Key.flag("deviation-pruning", "on", "a cluster keeps its lowest deviation, not its centre");
  private static final Key<Lambda> LAMBDA =
      Key.choice("lambda", Lambda.class, "sum", "how deviations combine over objectives");

  public static final Entry<Method> PLAIN =
      method("spea", "strength fitness and an archive pruned by clustering", "off");
  public static final Entry<Method> COMPLEMENT =
      method("complement", "spea with the (1-k) complement filter and deviation pruning", "on");

  private final int limit;
  private final Function<double[][], int[]> filter;
  private final ClusterPruning pruning;
  private final Mating mating;
  private final Rng rng;
  @Stored private int living;

  private Spea(
      int size,
      int limit,
      Function<double[][], int[]> filter,
      ClusterPruning pruning,
      Mating mating,
      Rng rng) {
    super(size);
    this.living = size;
    this.limit = limit;
    this.filter = filter;
    this.pruning = pruning;
    this.mating = mating;
    this.rng = rng;
  }

  private static Entry<Method> method(String name, String summary, String switches) {
    Key<Boolean> filters = FILTER.withDefault(switches);
    Key<Boolean> deviates = DEVIATION.withDefault(switches);
    return new Entry<>(
        name,
        summary,
        Operators.UNIFORM.keysAfter(POPULATION, ARCHIVE, filters, K, deviates, LAMBDA),
        (settings, problem) -> {
          int size = settings.get(POPULATION);
          int limit = settings.find(ARCHIVE).orElse(2 * size / 5);
          double k = settings.get(K);
          Function<double[][], int[]> filter =
              settings.get(filters)
                  ? front -> Complement.orAll(front, k)
                  : front -> Maths.identity(front.length);
          ClusterPruning byDeviation =
              settings.get(LAMBDA) == Lambda.SUM
                  ? ClusterPruning.SUMMED_DEVIATION
                  : ClusterPruning.LOWEST_DEVIATION;
          ClusterPruning pruning = settings.get(deviates) ? byDeviation : ClusterPruning.CENTRAL;
          Mating mating = Operators.UNIFORM.read(settings, problem.variables());
          return Family.of(
              Family.Member.generational(
                  size, size, rng -> new Spea(size, limit, filter, pruning, mating, rng)));
        });
  }

  @Override
  protected Population rank(List<Solution> members) {
    return survive(members, List.of());
  }

  @Override
  protected Candidate breed(Population parents, int index) {
    return parents.breed(mating, rng);
  }

  @Override
  protected Population survive(List<Solution> members, List<Solution> children) {
    List<Solution> population = children.isEmpty() ? members.subList(0, living) : children;
    List<Solution> best = best(population);
    List<Solution> archive =
        best(join(archive(members), Solution.at(best, filter.apply(Solution.objectivesOf(best)))));
    archive = Solution.at(archive, pruning.keep(Solution.objectivesOf(archive), limit));
    living = population.size();
    return new Population(join(population, archive), fitness(population, archive));
  }

  @Override
  public List<Solution> finish() {
    return archive(super.finish());
  }

  private List<Solution> archive(List<Solution> members) {
    return members.subList(living, members.size());
  }

  /** The feasible front or, without one, the least violating solution. */
  private static List<Solution> best(List<Solution> solutions) {
    List<Solution> front = Fronts.of(solutions);
    return front.isEmpty()
        ? List.of(Collections.min(solutions, Comparator.comparingDouble(Solution::violation)))
        : front;
  }

  private static double[] fitness(List<Solution> population, List<Solution> archive) {
    int size = population.size();
    double[] fitness = new double[size + archive.size()];
    Arrays.fill(fitness, 0, size, 1);
    int[] covered = new int[size];
    for (int a = 0; a < archive.size(); a++) {
      double[] elite = archive.get(a).objectives();
      int count = 0;
      for (int i = 0; i < size; i++) {
        if (Pareto.covers(elite, population.get(i).objectives())) {
          covered[count++] = i;
        }
      }
      double strength = count / (size + 1.0);
      fitness[size + a] = strength;
      for (int n = 0; n < count; n++) {
        fitness[covered[n]] += strength;
      }
    }
    for (int i = 0; i < size; i++) {
      double violation = population.get(i).violation();
      // Strengths are below 1, so this puts every infeasible member behind every feasible one.
      fitness[i] = violation > 0 ? (archive.size() + 1) * (1 + violation) : fitness[i];
    }
    return fitness;
  }
}
