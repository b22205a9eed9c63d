package dev.skerry.algorithm.surrogate;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Constraint;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.CrowdedLayers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bayesian optimisation: each candidate is the design of which Gaussian-process models expect the
 * most. The population serves only migration and lineage; the models have their own training set.
 */
public final class Surrogate implements StoredAlgorithm {
  private static final Key<Integer> POPULATION =
      Key.integer(
          Family.POPULATION.name(),
          4,
          Family.MOST_COMPARED_PAIRWISE,
          "10",
          "random designs to begin with, and members of each copy");
  private static final Key<Integer> TRAINING_SIZE =
      Key.integer(
          "training-size", 10, 1000, "120", "the most solutions that the models learn from");
  private static final Key<Integer> TRIALS =
      Key.integer(
          "trials", 30, 1_000_000, "1200", "designs that the models score for each candidate");

  /** Failures and other islands' results arrive between legs, so legs are short. */
  private static final int LEG = 4;

  private static final double CHANCE_OF_DISTANCE = 0.12;

  /** More than the whole range of an acquisition's usual scores. */
  private static final double COST_OF_CLOSENESS = 1e4;

  public static final Entry<Method> METHOD =
      new Entry<>(
          "surrogate",
          "Gaussian-process models choose each design, for costly evaluations",
          List.of(POPULATION, TRAINING_SIZE, TRIALS),
          Surrogate::plan);

  private final Space space;
  private final List<Constraint> constraints;
  private final int trainingSize;
  private final int trials;
  private final Rng rng;
  @Stored private List<Solution> members = new ArrayList<>();
  @Stored private final TrainingSet training;
  @Stored private final Pending pending;
  @Stored private Map<String, Fit> fits = new LinkedHashMap<>();

  Surrogate(Problem problem, int trainingSize, int trials, Rng rng) {
    this.trainingSize = trainingSize;
    this.trials = trials;
    this.rng = rng;
    space = new Space(problem.variables());
    constraints = Constraint.of(problem);
    training = new TrainingSet(space, trainingSize);
    pending = new Pending(space);
  }

  private static Family plan(Settings settings, Problem problem) {
    Method.refusePermutations("surrogate cannot model", settings, problem);
    int population = settings.get(POPULATION);
    int trainingSize = settings.get(TRAINING_SIZE);
    int trials = settings.get(TRIALS);
    return Family.of(
        Family.Member.steadyState(
                population, rng -> new Surrogate(problem, trainingSize, trials, rng))
            .withLeg(LEG));
  }

  @Override
  public void start(List<Solution> founders) {
    members = new ArrayList<>(founders);
    training.add(founders, List.of());
  }

  @Override
  public boolean learns() {
    return true;
  }

  @Override
  public void learn(List<Solution> evaluated, List<double[]> failed) {
    training.add(evaluated, failed);
    pending.forget(training::hasSeen);
  }

  @Override
  public Candidate ask() {
    List<double[]> awaited = pending.designs();
    double[][] points =
        awaited.stream()
            .skip(Math.max(0, awaited.size() - trainingSize))
            .map(space::encode)
            .toArray(double[][]::new);
    Acquisition acquisition =
        new Acquisition(new Responses(space, training, constraints), this::fit, points, rng);
    ToDoubleFunction<double[]> promise =
        rng.chance(CHANCE_OF_DISTANCE) ? distant(acquisition) : acquisition::at;
    ToDoubleFunction<double[]> score =
        design ->
            training.hasSeen(design) || isAmong(awaited, design)
                ? Double.NEGATIVE_INFINITY
                : promise.applyAsDouble(space.encode(design));
    List<double[]> good =
        Stream.concat(training.front().stream(), members.stream())
            .map(Solution::variables)
            .toList();
    double[] design = new ProposalSearch(space, score, rng).best(good, trials);
    pending.asked(design);
    Solution parent = members.get(space.nearest(members.stream().map(Solution::variables), design));
    return new Candidate(design, List.of(parent));
  }

  /**
   * Keeps away from the known designs, where a model that is sure of itself would stay for ever.
   */
  private ToDoubleFunction<double[]> distant(Acquisition acquisition) {
    double least = Maths.square(0.2 + 0.8 * rng.nextDouble());
    double[][] known =
        training.solutions().stream()
            .map(each -> space.encode(each.variables()))
            .toArray(double[][]::new);
    return point -> {
      for (double[] other : known) {
        if (Space.squaredDistance(point, other) < least) {
          return acquisition.at(point) - COST_OF_CLOSENESS;
        }
      }
      return acquisition.at(point);
    };
  }

  private static boolean isAmong(List<double[]> designs, double[] design) {
    return !designs.isEmpty() && designs.stream().anyMatch(other -> Arrays.equals(other, design));
  }

  /** Fitting costs far more than predicting, so it waits until the data have grown by a sixth. */
  private Fit fit(Response response) {
    Fit fit = fits.getOrDefault(response.name(), Fit.first(space.variables().size()));
    if (training.seen() > fit.seen() + Math.min(fit.seen() / 6, trainingSize)) {
      fit = fit.improved(response, training.seen(), rng);
      fits.put(response.name(), fit);
    }
    return fit;
  }

  @Override
  public boolean tell(Solution child) {
    pending.told(child.variables());
    absorb(child);
    return true;
  }

  /** The design is noted as it was proposed, since the island may alter it. */
  @Override
  public Candidate askAhead() {
    Candidate candidate = ask();
    return candidate.withNotes(candidate.variables().clone());
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution child) {
    if (child == null) {
      pending.failed(candidate.notes());
    } else {
      pending.told(candidate.notes());
      absorb(child);
    }
    return true;
  }

  private void absorb(Solution child) {
    learn(List.of(child), List.of());
    List<Solution> pool = new ArrayList<>(members);
    pool.add(child);
    members = Solution.at(pool, new CrowdedLayers().select(pool, members.size()).positions());
  }

  @Override
  public void skip() {
    pending.skipped();
  }

  @Override
  public List<Solution> population() {
    return members;
  }

  @Override
  public void replace(int position, Solution migrant) {
    members.set(position, migrant);
    learn(List.of(migrant), List.of());
  }
}
