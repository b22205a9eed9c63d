package dev.skerry.algorithm.baseline;

import dev.skerry.algorithm.Elitist;
import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.ranking.CrowdedLayers;
import dev.skerry.ranking.EpsilonFitness;
import dev.skerry.ranking.Nsga3Survival;
import dev.skerry.ranking.Spea2Survival;
import dev.skerry.ranking.Survival;
import dev.skerry.ranking.TargetRanks;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.variation.Mating;
import dev.skerry.variation.Operators;

/** Genetic algorithms that differ only in who survives. Each survival names its paper. */
public final class Baselines {
  private static final Key<Integer> ARCHIVE =
      Key.integer(
          "archive-size",
          2,
          Family.MOST_COMPARED_PAIRWISE,
          "the population",
          "survivors, from which the population is bred");
  private static final Key<Double> KAPPA =
      Key.number(
          "kappa",
          0.005,
          10,
          "0.05",
          "the smaller, the more a member's strongest rival decides its fitness");
  private static final Key<Integer> TARGETS =
      Key.integer("targets", 2, 10_000, "50", "directions along which members are ranked");
  private static final Key<Boolean> VADS =
      Key.flag("vads", "off", "also rank by vector-angle distance scaling (MSOPS2)");

  /** The key of methods that give each member a direction. */
  static final Key<Integer> DIRECTIONS =
      Family.SMALL_POPULATION.withDefault("91 for 3 objectives, 84 for 4, else 100");

  public static final Entry<Method> NSGA2 =
      new Entry<>(
          "nsga2",
          "non-dominated sorting and crowding distance",
          Operators.USUAL.keysAfter(Family.POPULATION),
          (settings, problem) ->
              genetic(
                  settings.get(Family.POPULATION),
                  new CrowdedLayers(),
                  Operators.USUAL.read(settings, problem.variables())));

  public static final Entry<Method> SPEA2 =
      new Entry<>(
          "spea2",
          "strength fitness and nearest-neighbour truncation",
          Operators.USUAL.keysAfter(Family.SMALL_POPULATION, ARCHIVE),
          (settings, problem) -> {
            int size = settings.get(Family.SMALL_POPULATION);
            int survivors = settings.find(ARCHIVE).orElse(size);
            return Elitist.family(
                size,
                size,
                survivors,
                Elitist.Breeding.byTournament(Operators.USUAL.read(settings, problem.variables())),
                new Spea2Survival());
          });

  public static final Entry<Method> IBEA =
      new Entry<>(
          "ibea",
          "selection by the additive epsilon indicator",
          Operators.USUAL.keysAfter(Family.SMALL_POPULATION, KAPPA),
          (settings, problem) ->
              genetic(
                  settings.get(Family.SMALL_POPULATION),
                  new EpsilonFitness(settings.get(KAPPA)),
                  Operators.USUAL.read(settings, problem.variables())));

  public static final Entry<Method> MSOPS =
      new Entry<>(
          "msops",
          "ranks along many target directions at once",
          Operators.USUAL.keysAfter(Family.POPULATION, TARGETS, VADS),
          (settings, problem) ->
              genetic(
                  settings.get(Family.POPULATION),
                  new TargetRanks(
                      Simplex.directions(problem.objectives().size(), settings.get(TARGETS)),
                      settings.get(VADS)),
                  Operators.USUAL.read(settings, problem.variables())));

  public static final Entry<Method> NSGA3 =
      new Entry<>(
          "nsga3",
          "non-dominated sorting and a niche for each direction",
          Operators.NARROW.keysAfter(DIRECTIONS),
          (settings, problem) -> {
            double[][] directions = directions(settings, problem);
            return genetic(
                directions.length,
                new Nsga3Survival(directions),
                Operators.NARROW.read(settings, problem.variables()));
          });

  private Baselines() {}

  /** By default, the largest lattice of up to 100 directions, if it has inner points. */
  static double[][] directions(Settings settings, Problem problem) {
    int objectives = problem.objectives().size();
    int divisions = Simplex.divisions(objectives, 100);
    return Simplex.directions(
        objectives,
        settings.get(
            DIRECTIONS,
            divisions >= objectives ? Simplex.lattice(objectives, divisions).length : 100));
  }

  private static Family genetic(int size, Survival survival, Mating mating) {
    return Elitist.family(size, size, size, Elitist.Breeding.byTournament(mating), survival);
  }
}
