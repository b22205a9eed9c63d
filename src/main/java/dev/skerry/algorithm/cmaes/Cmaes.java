package dev.skerry.algorithm.cmaes;

import static java.util.Objects.requireNonNull;

import dev.skerry.algorithm.Elite;
import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Bare;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Hansen and Ostermeier, "Completely Derandomized Self-Adaptation in Evolution Strategies", as a
 * series of runs. With several objectives each run has a {@link Goal} of its own, and what they
 * pass on the way fills the front.
 */
public final class Cmaes extends QueuedAlgorithm implements StoredAlgorithm {
  enum Shape {
    FULL,
    DIAGONAL
  }

  /** A full matrix costs the square of this for each candidate, and as many candidates to learn. */
  private static final int MOST_FOR_FULL = 100;

  /** Beyond this, the matrices of an island would take 100 MB. */
  private static final int MOST_IN_MEMORY = 1000;

  private static final Key<Shape> COVARIANCE =
      Key.choice(
          "covariance",
          Shape.class,
          "full up to " + MOST_FOR_FULL + " variables",
          "which entries of the matrix are learnt");
  private static final Key<Integer> OFFSPRING =
      Key.integer(
          "offspring",
          4,
          10_000,
          "4 + 3 ln(variables)",
          "candidates of a generation, before restarts double it");

  public static final Entry<Method> METHOD =
      new Entry<>(
          "cmaes",
          "an evolution strategy that learns how variables interact, with restarts",
          List.of(Family.POPULATION, OFFSPRING, COVARIANCE),
          Cmaes::plan);

  private static final int LEAST_GENERATIONS = 10;

  /** A run ends when its candidates differ by this share of the front's extent. */
  private static final double TOLERANCE = 1e-3;

  /** After so many evaluations, local runs get ever more exact. */
  private static final double EXACT_FROM = 5000;

  /** A result, and its place in the unit box. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Child(Solution solution, double[] point) {}

  private final List<Variable> space;
  private final Rng rng;
  @Stored private final Elite elite = new Elite();
  @Stored private final Restarts restarts;
  @Stored @Bare private Restarts.@Nullable Run run;
  @Stored private List<Child> children = new ArrayList<>();
  @Stored private int told;

  /** The best of the last generation, which lineage takes for the parent of the next. */
  @Stored private Optional<Solution> parent = Optional.empty();

  /** The run's best upper quartile so far. One lucky candidate would be too hard to beat. */
  @Stored private Optional<Solution> quartile = Optional.empty();

  @Stored private int idle;

  /** A candidate notes it after its place in the unit box. Only its own run learns from it. */
  @Stored
  @Since(3)
  private long runNumber;

  @Stored
  @Since(3)
  private int underWay;

  private Cmaes(List<Variable> space, int offspring, boolean diagonal, Rng rng) {
    this.space = space;
    this.rng = rng;
    restarts = new Restarts(space, offspring, diagonal, elite, rng);
  }

  private static Family plan(Settings settings, Problem problem) {
    Method.refusePermutations("cmaes cannot search", settings, problem);
    List<Variable> space = problem.variables();
    int population = settings.get(Family.POPULATION);
    int offspring = settings.get(OFFSPRING, Rates.usualOffspring(space.size()));
    boolean diagonal =
        settings.get(COVARIANCE, space.size() > MOST_FOR_FULL ? Shape.DIAGONAL : Shape.FULL)
            == Shape.DIAGONAL;
    if (!diagonal && space.size() > MOST_IN_MEMORY) {
      throw settings.reject(
          COVARIANCE,
          "a full matrix handles up to "
              + Numbers.grouped(MOST_IN_MEMORY)
              + " variables. Use diagonal.");
    }
    return Family.of(
        Family.Member.generational(
            population, offspring, rng -> new Cmaes(space, offspring, diagonal, rng)));
  }

  @Override
  public void start(List<Solution> founders) {
    elite.start(founders);
    begin(restarts.first());
  }

  private void begin(Restarts.Run next) {
    run = next;
    runNumber++;
    parent = next.parent();
    quartile = Optional.empty();
    idle = 0;
  }

  @Override
  public int ready() {
    return distribution().offspring() - told - awaited();
  }

  @Override
  public Candidate askAhead() {
    // With smaller generations, results would be many updates old and the run would diverge.
    distribution().widen(++underWay);
    double[] point = distribution().sample(rng);
    double[] variables = new double[point.length];
    Arrays.setAll(variables, i -> space.get(i).fromUnit(point[i]));
    double[] notes = Arrays.copyOf(point, point.length + 1);
    notes[point.length] = (double) runNumber;
    return new Candidate(variables, parent.map(List::of).orElse(List.of())).withNotes(notes);
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution result) {
    underWay--;
    if (result != null) {
      elite.add(result);
    }
    if ((long) candidate.notes()[space.size()] == runNumber) {
      if (result != null) {
        children.add(new Child(result, place(candidate, result)));
      }
      count();
    }
    return true;
  }

  private double[] place(Candidate candidate, Solution result) {
    double[] point = Arrays.copyOf(candidate.notes(), space.size());
    for (int i = 0; i < point.length; i++) {
      // Rounding to a grid is kept from the distribution, but not a repair.
      if (result.variables()[i] != space.get(i).fromUnit(point[i])) {
        point[i] = space.get(i).toUnit(result.variables()[i]);
      }
    }
    return point;
  }

  private void count() {
    if (++told < distribution().offspring()) {
      return;
    }
    children.sort(Comparator.comparing(Child::solution, this::compare));
    List<Solution> ranked = children.stream().map(Child::solution).toList();
    idle++;
    if (!ranked.isEmpty()) {
      distribution().update(children.stream().map(Child::point).toList());
      parent = Optional.of(ranked.get(0));
      Solution upper = ranked.get(ranked.size() / 4);
      if (quartile.isEmpty() || compare(upper, quartile.get()) < 0) {
        quartile = Optional.of(upper);
        idle = 0;
      }
    }
    if (distribution().degenerate()
        || idle > LEAST_GENERATIONS + 30 * space.size() / told
        || settled(ranked)) {
      begin(restarts.after(run()));
    }
    children.clear();
    told = 0;
  }

  /** Whether the run has converged, or is a global one that can no longer beat what is known. */
  private boolean settled(List<Solution> ranked) {
    if (distribution().generations() <= LEAST_GENERATIONS
        || ranked.size() < 2
        || !ranked.get(ranked.size() / 2).feasible()) {
      return false;
    }
    double best = value(ranked.get(0));
    double spread = value(ranked.get(ranked.size() / 2)) - best;
    boolean local = run().kind() == Restarts.Kind.LOCAL;
    double tolerance =
        run().goal() instanceof Goal.Only
            ? 1e-14 * Math.abs(best)
            : TOLERANCE * (local ? Math.min(1, EXACT_FROM / (1 + restarts.evaluations())) : 1);
    return spread <= tolerance
        || (!local && best - value(elite.best(this::value)) > Math.max(10, space.size()) * spread);
  }

  private int compare(Solution a, Solution b) {
    return a.feasible() && b.feasible()
        ? Double.compare(value(a), value(b))
        : Double.compare(a.violation(), b.violation());
  }

  private double value(Solution solution) {
    return run().goal().of(solution.objectives(), elite.box());
  }

  private Restarts.Run run() {
    return requireNonNull(run);
  }

  private Distribution distribution() {
    return run().distribution();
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
