package dev.skerry.problem.tsp;

import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.core.NamedProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The travelling salesman's problem. Each objective is the round tour's length by its own
 * distances.
 */
public final class Tsp extends NamedProblem {
  static final int FEWEST_CITIES = 3;

  /** The side of the square in which generated cities lie. */
  private static final int SIDE = 1000;

  private static final Key<String> FILES =
      Key.text(
          "files",
          "",
          "a list of TSPLIB files, one for each objective, in place of generated cities");
  private static final Key<Integer> CITIES =
      Key.integer("cities", FEWEST_CITIES, Integer.MAX_VALUE, "50", "number of cities");
  private static final Key<Integer> OBJECTIVES =
      Key.integer(
          "objectives", 1, Integer.MAX_VALUE, "2", "number of objectives, each with its own map");
  private static final Key<Long> SEED =
      Key.whole(
          "seed",
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          "1",
          "of the generated cities, apart from the run's");

  public static final List<Key<?>> KEYS = List.of(FILES, CITIES, OBJECTIVES, SEED);

  private final List<Distances> maps;

  private Tsp(List<Distances> maps) {
    super(
        "tsp",
        Variable.permutation("x", maps.get(0).cities()),
        IntStream.rangeClosed(1, maps.size()).mapToObj(j -> Objective.minimize("f" + j)).toList());
    this.maps = maps;
  }

  public static Problem read(Settings settings) {
    List<Distances> maps = settings.files(FILES, TsplibFile::read);
    if (maps.isEmpty()) {
      int cities = settings.get(CITIES);
      int objectives = settings.get(OBJECTIVES);
      long seed = settings.get(SEED);
      Limit.VARIABLES.check(cities, why -> settings.reject(CITIES, why));
      Limit.OBJECTIVES.check(objectives, why -> settings.reject(OBJECTIVES, why));
      return new Tsp(
          IntStream.range(0, objectives)
              .mapToObj(j -> generate(cities, Rng.of(seed, "tsp", j)))
              .toList());
    }
    List<Integer> sizes = maps.stream().map(Distances::cities).toList();
    if (Set.copyOf(sizes).size() > 1) {
      throw settings.reject(FILES, "they have " + sizes + " cities. Give files of the same size.");
    }
    Limit.OBJECTIVES.check(maps.size(), why -> settings.reject(FILES, why));
    requireAgrees(settings, CITIES, sizes.get(0));
    requireAgrees(settings, OBJECTIVES, maps.size());
    if (settings.find(SEED).isPresent()) {
      throw settings.reject(SEED, "the cities come from the files. Remove one of the two keys.");
    }
    return new Tsp(maps);
  }

  private static void requireAgrees(Settings settings, Key<Integer> key, int size) {
    if (settings.find(key).orElse(size) != size) {
      throw settings.reject(key, "the files give " + size + ". Remove the key.");
    }
  }

  private static Distances generate(int cities, Rng rng) {
    double[][] places = new double[cities][];
    Arrays.setAll(places, i -> new double[] {SIDE * rng.nextDouble(), SIDE * rng.nextDouble()});
    return Distances.of(places, Metric.EUC_2D);
  }

  @Override
  public double evaluate(double[] tour, double[] f) {
    Arrays.setAll(f, j -> maps.get(j).length(tour));
    return 0;
  }
}
