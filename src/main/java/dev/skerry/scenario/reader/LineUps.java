package dev.skerry.scenario.reader;

import static dev.skerry.algorithm.Family.POPULATION;
import static dev.skerry.scenario.reader.IslandsReader.BATCH;
import static dev.skerry.scenario.reader.IslandsReader.COUNT;
import static dev.skerry.scenario.reader.IslandsReader.LEG;
import static dev.skerry.scenario.reader.LineUp.Values.island;
import static dev.skerry.variation.Differential.RATE;

import dev.skerry.algorithm.baseline.Baselines;
import dev.skerry.algorithm.cmaes.Cmaes;
import dev.skerry.algorithm.coordinate.CoordinateSearch;
import dev.skerry.algorithm.de.De;
import dev.skerry.algorithm.decomposition.Decomposition;
import dev.skerry.algorithm.dmoea.Dmoea;
import dev.skerry.algorithm.polar.Polar;
import dev.skerry.algorithm.surrogate.Surrogate;
import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Variable;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario.ClockType;
import dev.skerry.scenario.SearchRules;
import dev.skerry.scenario.reader.LineUp.Situation;
import dev.skerry.scenario.reader.LineUp.Values;
import java.util.List;
import java.util.stream.Stream;

/**
 * The named line-ups, of which {@code auto} takes the first that suits. The rule looks only at what
 * any problem declares. The benchmark's case {@code line-up} shows what each part adds.
 */
public final class LineUps {
  static final String AUTO = "auto";

  /** Beyond this budget, evolution does better than models where there are many local optima. */
  private static final long MOST_FOR_SURROGATE = 300;

  /** From this budget on, the other three methods fill the front better without DMOEA. */
  private static final long WITHOUT_DMOEA = 50_000;

  /** Sizes stop growing here, as they do in a run without a budget. */
  private static final long LARGEST_BUDGET = 500_000;

  /** Each method has its own key of this name, since their defaults differ. */
  private static final Key<String> MUTATION = Key.text("mutation", "", "");

  private static final List<LineUp> TABLE =
      List.of(
          new LineUp(
              "surrogate",
              "one surrogate; for up to 300 evaluations and 3 objectives",
              given ->
                  given.fewObjectivesAndNoPermutation() && given.budget() <= MOST_FOR_SURROGATE,
              LineUps::surrogate,
              LineUps::ring),
          new LineUp(
              "continuous",
              "moead-de, coordinate, cmaes and, below 50,000 evaluations, dmoea; for real variables and 2 or 3 objectives",
              given ->
                  given.fewObjectivesAndNoPermutation()
                      && given.objectives() > 1
                      && given.problem().variables().stream().anyMatch(Variable::continuous),
              LineUps::continuous,
              LineUps::allToAll),
          new LineUp(
              "many-objectives",
              "two dmoea and, with integers, nsga3; for more than 3 objectives",
              given -> given.objectives() > 3,
              LineUps::manyObjectives,
              LineUps::ring),
          new LineUp(
              "permutations",
              "de, dmoea and nsga2, or with one objective two de and nsga2; for permutations",
              given -> given.all(Variable.Type.PERMUTATION),
              LineUps::permutations,
              LineUps::ring),
          new LineUp(
              "bits",
              "polar, or with one objective three nsga2; for binary variables",
              given -> Variable.allBinary(given.problem().variables()),
              LineUps::bits,
              LineUps::ring),
          new LineUp(
              "general",
              "nsga2, dmoea and de; for any problem",
              given -> true,
              LineUps::general,
              LineUps::ring));

  /** Every name that {@code islands} takes. */
  public static final Catalog<String> NAMES =
      new Catalog<>(
          Stream.concat(
                  Stream.of(new Entry<>(AUTO, "the default: the first of these that suits", AUTO)),
                  TABLE.stream().map(row -> new Entry<>(row.name(), row.summary(), row.name())))
              .toList());

  private LineUps() {}

  static LineUp named(String name, Situation given) {
    String known = NAMES.named(name).name();
    return TABLE.stream()
        .filter(row -> known.equals(AUTO) ? row.suits().test(given) : row.name().equals(known))
        .findFirst()
        .orElseThrow();
  }

  /** A program gets a few candidates at once: few enough that the models still learn 25 times. */
  private static List<Values> surrogate(Situation given) {
    int batch = (int) Math.max(4, Math.min(given.budget(), MOST_FOR_SURROGATE) / 25);
    return List.of(
        island(Surrogate.METHOD)
            .withIf(given.program(), BATCH, batch)
            .withIf(given.program(), LEG, batch));
  }

  /** Each is the best on some problems: see {@code docs/search.md}. */
  private static List<Values> continuous(Situation given) {
    double root = Math.sqrt((double) Math.min(given.budget(), LARGEST_BUDGET));
    int elite = Math.min(100, atLeast12(0.3 * root));
    return List.of(
            island(Decomposition.METHOD)
                .with(POPULATION, atLeast12(0.2 * given.objectives() * root))
                .withIf(given.program(), BATCH, given.size())
                .withIf(given.problem().constrained(), Decomposition.PUSH_PULL, true),
            island(CoordinateSearch.METHOD)
                .with(POPULATION, elite)
                .withIf(given.program(), BATCH, 4),
            island(Cmaes.METHOD).with(POPULATION, elite),
            dmoea(given, atLeast12(root / 8)))
        .subList(0, given.budget() < WITHOUT_DMOEA ? 4 : 3);
  }

  /**
   * Crowding distance fails here, and DMOEA's shift-based density does not. Differential evolution
   * alone loses the values of an integer that its population lacks.
   */
  private static List<Values> manyObjectives(Situation given) {
    return given.mixesMutations()
        ? List.of(
            dmoea(given, given.size()).with(COUNT, 2),
            island(Baselines.NSGA3).with(POPULATION, given.size()).with(MUTATION, "mixed"))
        : List.of(dmoea(given, 3 * given.size() / 2).with(COUNT, 2));
  }

  /** An order improves by many small steps in a row, which small populations take sooner. */
  private static List<Values> permutations(Situation given) {
    int size = Math.max(8, given.size() / (given.objectives() == 1 ? 7 : 4));
    Values de = island(De.METHOD).with(POPULATION, size).with(RATE, 0.1);
    Values nsga2 = nsga2(size).with(MUTATION, "mixed").with(RATE, 0.2);
    return given.objectives() == 1
        ? List.of(de.with(COUNT, 2), nsga2)
        : List.of(de, dmoea(given, size).with(RATE, 0.1), nsga2);
  }

  private static List<Values> bits(Situation given) {
    return List.of(
        given.objectives() == 1
            ? nsga2(given.size()).with(COUNT, 3)
            : island(Polar.METHOD).with(POPULATION, 3 * given.size()));
  }

  /**
   * The first two change few variables at a time. The third changes most, for those that interact.
   */
  private static List<Values> general(Situation given) {
    return List.of(
        nsga2(given.size()).withIf(given.mixesMutations(), MUTATION, "mixed"),
        dmoea(given, given.size()),
        island(De.METHOD).with(POPULATION, given.size()).with(RATE, 0.9));
  }

  private static Values nsga2(int population) {
    return island(Baselines.NSGA2).with(POPULATION, population);
  }

  /** One candidate at a time would leave a program's processes idle. */
  private static Values dmoea(Situation given, int population) {
    return island(Dmoea.METHOD)
        .with(POPULATION, population)
        .withIf(given.program(), BATCH, given.size());
  }

  private static Values ring(Situation given) {
    return interval(given, Math.max(50, given.budget() / 100));
  }

  /** Effort needs some hundred rounds to follow what succeeds. */
  private static Values allToAll(Situation given) {
    return interval(given, Math.max(10, given.budget() / 400))
        .with(ExchangeReader.SIZE, 12)
        .with(NetworkReader.TOPOLOGY, Registry.TOPOLOGIES.named("full"))
        .withIf(given.clock() == ClockType.VIRTUAL, SearchRules.EFFORT, SearchRules.Effort.SUCCESS);
  }

  /** An emigration ends a batch, and a short batch leaves a program's processes idle. */
  private static Values interval(Situation given, long wanted) {
    long step = given.program() ? 2L * given.size() : 1;
    return Values.NONE.with(
        ExchangeReader.INTERVAL, (Math.min(1000, wanted) + step - 1) / step * step);
  }

  private static int atLeast12(double size) {
    return (int) Math.max(12, Math.round(size));
  }
}
