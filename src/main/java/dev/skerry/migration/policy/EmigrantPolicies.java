package dev.skerry.migration.policy;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.numeric.Classes;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.CrowdedLayers;
import dev.skerry.ranking.Survival;
import dev.skerry.ranking.Survivors;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The register of emigrant policies. */
public final class EmigrantPolicies {
  public static final Catalog<EmigrantPolicy> CATALOG =
      new Catalog<>(
          List.of(
              entry(
                  "best",
                  "by non-dominated layer, then the least crowded",
                  (points, count, rng) -> best(points, count)),
              entry(
                  "random",
                  "any members",
                  (points, count, rng) -> Arrays.copyOf(rng.permutation(points.length), count)),
              entry(
                  "diverse",
                  "members of the best layers that lie far apart",
                  (points, count, rng) -> diverse(points, count)),
              entry(
                  "extremes",
                  "the best in each objective in turn",
                  (points, count, rng) -> extremes(points, count))));

  /** A choice among feasible points. */
  private interface Choice {
    int[] among(double[][] points, int count, Rng rng);
  }

  private EmigrantPolicies() {}

  private static Entry<EmigrantPolicy> entry(String name, String summary, Choice choice) {
    return new Entry<>(
        name,
        summary,
        (population, count, rng) -> {
          Survival leavers =
              (points, size) -> new Survivors(choice.among(points, size, rng), new double[size]);
          return Solution.at(population, leavers.select(population, count).positions());
        });
  }

  private static int[] best(double[][] points, int count) {
    return new CrowdedLayers().select(points, count).positions();
  }

  private static int[] diverse(double[][] points, int count) {
    int[] good =
        Classes.lowest(Fronts.layers(points), count).stream()
            .flatMapToInt(Arrays::stream)
            .toArray();
    return Arrays.stream(Spread.pick(Maths.rows(points, good), count))
        .map(at -> good[at])
        .toArray();
  }

  private static int[] extremes(double[][] points, int count) {
    int objectives = points[0].length;
    // Among equals in one objective, lexicographic order puts a dominating point first.
    int[] sorted = Sorting.lexicographic(points);
    int[][] orders = new int[objectives][];
    Arrays.setAll(orders, j -> Sorting.ascending(Maths.column(Maths.rows(points, sorted), j)));
    return IntStream.range(0, count * objectives)
        .map(n -> sorted[orders[n % objectives][n / objectives]])
        .distinct()
        .limit(count)
        .toArray();
  }
}
