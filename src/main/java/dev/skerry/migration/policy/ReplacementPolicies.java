package dev.skerry.migration.policy;

import static dev.skerry.migration.ReplacementPolicy.REJECTED;

import dev.skerry.core.Bounds;
import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.CrowdedLayers;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The register of replacement policies. In each of them, feasibility comes first. */
public final class ReplacementPolicies {
  public static final Catalog<ReplacementPolicy> CATALOG =
      new Catalog<>(
          List.<Entry<ReplacementPolicy>>of(
              new Entry<>(
                  "worst",
                  "residents and migrants compete by layer and crowding",
                  (residents, migrants, rng) -> worst(residents, migrants)),
              new Entry<>(
                  "random", "any resident, the most violating first", ReplacementPolicies::random),
              new Entry<>(
                  "similar",
                  "the nearest resident in objective space, unless it dominates the migrant",
                  (residents, migrants, rng) -> similar(residents, migrants)),
              new Entry<>(
                  "dominated",
                  "the worst resident that the migrant dominates",
                  (residents, migrants, rng) -> dominated(residents, migrants))));

  private ReplacementPolicies() {}

  private static int[] worst(List<Solution> residents, List<Solution> migrants) {
    List<Solution> pool = new ArrayList<>(residents);
    pool.addAll(migrants);
    boolean[] survives = new boolean[pool.size()];
    for (int position : new CrowdedLayers().select(pool, residents.size()).positions()) {
      survives[position] = true;
    }
    int[] places = new int[migrants.size()];
    int loser = -1;
    for (int m = 0; m < places.length; m++) {
      places[m] = REJECTED;
      if (survives[residents.size() + m]) {
        do {
          loser++;
        } while (survives[loser]);
        places[m] = loser;
      }
    }
    return places;
  }

  private static int[] random(List<Solution> residents, List<Solution> migrants, Rng rng) {
    int[] shuffled = rng.permutation(residents.size());
    double[] slack =
        Arrays.stream(shuffled).mapToDouble(r -> -residents.get(r).violation()).toArray();
    int[] order = Arrays.stream(Sorting.ascending(slack)).map(at -> shuffled[at]).toArray();
    return inTurn(
        residents,
        migrants,
        (m, taken) ->
            first(order, taken, r -> migrants.get(m).violation() <= residents.get(r).violation()));
  }

  private static int[] similar(List<Solution> residents, List<Solution> migrants) {
    Bounds box = Bounds.of(residents);
    double[][] homes = box.scale(Solution.objectivesOf(residents));
    double[][] comers = box.scale(Solution.objectivesOf(migrants));
    return inTurn(
        residents,
        migrants,
        (m, taken) -> {
          double[] distances =
              Arrays.stream(homes)
                  .mapToDouble(home -> Maths.squaredDistance(home, comers[m]))
                  .toArray();
          int nearest = first(Sorting.ascending(distances), taken, r -> true);
          boolean beaten =
              nearest != REJECTED
                  && Pareto.DOMINANCE.compare(residents.get(nearest), migrants.get(m)) < 0;
          return beaten ? REJECTED : nearest;
        });
  }

  private static int[] dominated(List<Solution> residents, List<Solution> migrants) {
    int[] bestFirst = new CrowdedLayers().select(residents, residents.size()).positions();
    int[] order =
        IntStream.range(0, bestFirst.length)
            .map(at -> bestFirst[bestFirst.length - 1 - at])
            .toArray();
    return inTurn(
        residents,
        migrants,
        (m, taken) ->
            first(
                order,
                taken,
                r -> Pareto.DOMINANCE.compare(migrants.get(m), residents.get(r)) < 0));
  }

  private interface Search {
    int placeFor(int migrant, boolean[] taken);
  }

  private static int[] inTurn(List<Solution> residents, List<Solution> migrants, Search search) {
    boolean[] taken = new boolean[residents.size()];
    int[] places = new int[migrants.size()];
    for (int m = 0; m < places.length; m++) {
      places[m] = search.placeFor(m, taken);
      if (places[m] != REJECTED) {
        taken[places[m]] = true;
      }
    }
    return places;
  }

  private static int first(int[] order, boolean[] taken, IntPredicate suits) {
    return Arrays.stream(order)
        .filter(r -> !taken[r] && suits.test(r))
        .findFirst()
        .orElse(REJECTED);
  }
}
