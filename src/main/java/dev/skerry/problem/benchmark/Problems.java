package dev.skerry.problem.benchmark;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.problem.tsp.Tsp;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The register of built-in problems. */
public final class Problems {
  /** Builds a problem from its block of the scenario. */
  public interface Factory {
    Problem create(Settings settings);
  }

  private static final Key<Integer> VARIABLES =
      Key.integer("variables", 2, Integer.MAX_VALUE, "", "number of variables");
  private static final Key<Integer> OBJECTIVES =
      Key.integer("objectives", 2, Integer.MAX_VALUE, "3", "number of objectives");

  public static final Catalog<Factory> CATALOG =
      new Catalog<>(
          List.of(
              zdt(1, 30, "convex front"),
              zdt(2, 30, "concave front"),
              zdt(3, 30, "front in five pieces"),
              zdt(4, 10, "convex front behind many local ones"),
              zdt(6, 10, "concave front, unevenly reached"),
              fixed(new Kur(), "Kursawe: disconnected front"),
              fixed(new Srn(), "Srinivas and Deb: two constraints"),
              fixed(new Vnt(), "Viennet's third problem: curves in three objectives"),
              dtlz(1, 5, "flat front behind many local ones"),
              dtlz(2, 10, "spherical front"),
              dtlz(3, 10, "spherical front behind many local ones"),
              dtlz(4, 10, "spherical front, unevenly reached"),
              dtlz(5, 10, "the front is a curve"),
              dtlz(6, 10, "the same curve, harder to reach"),
              dtlz(7, 20, "front in 2^(M-1) pieces"),
              dtlz8(),
              scalable("sph3", 3, 3, 100, Sph3::new, "squared distances to three points"),
              wfg(1, "biased, with a flat region; mixed front"),
              wfg(2, "non-separable; disconnected front"),
              wfg(3, "non-separable; degenerate front"),
              wfg(4, "multimodal; concave front"),
              wfg(5, "deceptive; concave front"),
              wfg(6, "non-separable; concave front"),
              wfg(7, "biased positions; concave front"),
              wfg(8, "biased distances; concave front"),
              wfg(9, "biased, deceptive and multimodal; concave front"),
              uf(1, "convex front"),
              uf(2, "convex front, winding optimal set"),
              uf(3, "convex front behind many local ones"),
              uf(4, "concave front"),
              uf(5, "the front is 21 points"),
              uf(6, "the front is a point and two lines"),
              uf(7, "straight front, unevenly reached"),
              uf(8, "spherical front"),
              uf(9, "the front is two triangles"),
              uf(10, "spherical front behind many local ones"),
              cf(1, "the front is 21 points"),
              cf(2, "convex front in three pieces"),
              cf(3, "concave front in three pieces"),
              cf(4, "front of three lines"),
              cf(5, "the same behind many local fronts"),
              cf(6, "front of three curves"),
              cf(7, "the same behind many local fronts"),
              knapsack(),
              new Entry<>("tsp", "the shortest round tours through cities", Tsp.KEYS, Tsp::read),
              scalable(
                  "lotz", 2, 1, 30, Lotz::new, "leading ones and trailing zeros, both maximised"),
              scalable(
                  "sphere", 1, 1, 30, OneObjective::sphere, "one objective: the sum of squares"),
              scalable(
                  "rosenbrock",
                  1,
                  2,
                  30,
                  OneObjective::rosenbrock,
                  "one objective: a curved valley"),
              scalable(
                  "rastrigin",
                  1,
                  1,
                  30,
                  OneObjective::rastrigin,
                  "one objective: many local optima"),
              scalable("onemax", 1, 1, 100, OneObjective::oneMax, "one objective: the most ones"),
              scalable(
                  "leading-ones",
                  1,
                  1,
                  100,
                  OneObjective::leadingOnes,
                  "one objective: the most ones before a zero"),
              trap()));

  private Problems() {}

  private static Entry<Factory> fixed(Problem problem, String summary) {
    Key<Integer> variables = sizeOf(VARIABLES, problem.variables().size());
    Key<Integer> objectives = sizeOf(OBJECTIVES, problem.objectives().size());
    return new Entry<>(
        problem.name(),
        summary,
        List.of(objectives, variables),
        settings -> {
          settings.get(objectives);
          settings.get(variables);
          return problem;
        });
  }

  /** A size that may be stated but not changed, so that one scenario can serve several problems. */
  private static Key<Integer> sizeOf(Key<Integer> key, int size) {
    return new Key<>(
        key.name(),
        Integer.toString(size),
        "fixed",
        text -> {
          if (atLeast(1, key).parser().apply(text) != size) {
            throw new IllegalArgumentException(
                "this problem always has " + size + ". Remove the key.");
          }
          return size;
        });
  }

  private static Key<Integer> atLeast(int least, Key<Integer> key) {
    return Key.integer(key.name(), least, Integer.MAX_VALUE, key.byDefault(), key.help());
  }

  /** A problem with a fixed number of objectives, and any number of variables. */
  private static Entry<Factory> scalable(
      String name,
      int objectiveCount,
      int leastVariables,
      int usualVariables,
      IntFunction<Problem> ofSize,
      String summary) {
    Key<Integer> variables =
        atLeast(leastVariables, VARIABLES).withDefault(Integer.toString(usualVariables));
    Key<Integer> objectives = sizeOf(OBJECTIVES, objectiveCount);
    return new Entry<>(
        name,
        summary,
        List.of(objectives, variables),
        settings -> {
          settings.get(objectives);
          return ofSize.apply(settings.get(variables));
        });
  }

  private static Entry<Factory> zdt(int number, int usualVariables, String summary) {
    return scalable("zdt" + number, 2, 2, usualVariables, size -> new Zdt(number, size), summary);
  }

  private static Entry<Factory> uf(int number, String summary) {
    return scalable(
        "uf" + number, Uf.objectivesOf(number), 5, 30, size -> new Uf(number, size), summary);
  }

  private static Entry<Factory> cf(int number, String summary) {
    return scalable(
        "cf" + number, 2, 4, 10, size -> new Cf(number, size), "constrained; " + summary);
  }

  private static Entry<Factory> trap() {
    Key<Integer> objectives = sizeOf(OBJECTIVES, 1);
    Key<Integer> variables = VARIABLES.withDefault("20 x block-size");
    Key<Integer> blockSize = Key.integer("block-size", 2, 1000, "5", "bits in each trap");
    return new Entry<>(
        "trap",
        "one objective: deceptive blocks of bits, maximised",
        List.of(objectives, variables, blockSize),
        settings -> {
          settings.get(objectives);
          int block = settings.get(blockSize);
          int size = settings.get(variables, 20 * block);
          if (size % block != 0) {
            throw settings.reject(
                variables, "give a multiple of " + block + ", or another block-size.");
          }
          return OneObjective.trap(size, block);
        });
  }

  private static Entry<Factory> dtlz(int number, int distanceVariables, String summary) {
    Key<Integer> key = VARIABLES.withDefault("objectives + " + (distanceVariables - 1));
    return new Entry<>(
        "dtlz" + number,
        summary,
        List.of(OBJECTIVES, key),
        settings -> {
          int objectives = settings.get(OBJECTIVES);
          int variables = settings.get(key, objectives + distanceVariables - 1);
          if (variables < objectives) {
            throw settings.reject(
                key, "too few. Give at least " + objectives + ", one for each objective.");
          }
          return number == 7
              ? new Dtlz7(objectives, variables)
              : new Dtlz(number, objectives, variables);
        });
  }

  private static Entry<Factory> dtlz8() {
    Key<Integer> key = VARIABLES.withDefault("10 x objectives");
    return new Entry<>(
        "dtlz8",
        "constrained; the front is a line and a plane",
        List.of(OBJECTIVES, key),
        settings -> {
          int objectives = settings.get(OBJECTIVES);
          if (objectives < 3) {
            throw settings.reject(OBJECTIVES, "too few for dtlz8. Give 3 or more.");
          }
          int variables = settings.get(key, 10 * objectives);
          if (variables % objectives != 0) {
            throw settings.reject(
                key,
                "dtlz8 has a block for each objective. Give a multiple of " + objectives + ".");
          }
          return new Dtlz8(objectives, variables);
        });
  }

  private static Entry<Factory> wfg(int number, String summary) {
    Key<Integer> key = VARIABLES.withDefault("position-variables + 20");
    Key<Integer> positionKey =
        Key.integer(
            "position-variables",
            1,
            10_000,
            "2 x (objectives - 1), at least 4",
            "variables that place a point along the front");
    return new Entry<>(
        "wfg" + number,
        summary,
        List.of(OBJECTIVES, key, positionKey),
        settings -> {
          int objectives = settings.get(OBJECTIVES);
          int positions = settings.get(positionKey, Math.max(4, 2 * (objectives - 1)));
          int variables = settings.get(key, positions + 20);
          if (positions % (objectives - 1) != 0) {
            throw settings.reject(
                positionKey,
                "give a multiple of " + (objectives - 1) + ", one less than the objectives.");
          }
          if (variables <= positions) {
            throw settings.reject(
                key, "too few. Give more than the " + positions + " position variables.");
          }
          if ((number == 2 || number == 3) && (variables - positions) % 2 != 0) {
            throw settings.reject(
                key, "give an even number more than the " + positions + " position variables.");
          }
          return new Wfg(number, objectives, variables, positions);
        });
  }

  private static Entry<Factory> knapsack() {
    Key<String> file =
        Key.text(
            "file", "", "an instance in Zitzler and Thiele's format, in place of a generated one");
    Key<Integer> items = Key.integer("items", 2, Integer.MAX_VALUE, "250", "number of items");
    Key<Integer> objectives = OBJECTIVES.withDefault("2");
    Key<Long> seed =
        Key.whole(
            "seed",
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            "1",
            "of the generated instance, apart from the run's");
    return new Entry<>(
        "knapsack",
        "0/1 knapsacks with repair; profits are maximised",
        List.of(file, items, objectives, seed),
        settings -> {
          Optional<Knapsack> read = settings.file(file, KnapsackFile::read);
          if (read.isEmpty()) {
            return Knapsack.generate(
                settings.get(items), settings.get(objectives), settings.get(seed));
          }
          settings.get(sizeOf(items, read.get().variables().size()));
          settings.get(sizeOf(objectives, read.get().objectives().size()));
          if (settings.find(seed).isPresent()) {
            throw settings.reject(
                seed, "the instance comes from the file. Remove one of the two keys.");
          }
          return read.get();
        });
  }
}
