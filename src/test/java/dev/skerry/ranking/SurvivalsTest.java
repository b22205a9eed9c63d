package dev.skerry.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Rng;
import dev.skerry.indicator.Distance;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Clusters;
import dev.skerry.ranking.density.Crowding;
import dev.skerry.ranking.dominance.Complement;
import dev.skerry.ranking.dominance.Dominance;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.LDominance;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fast part against a slow, obvious version of itself. */
class SurvivalsTest {
  private final Rng rng = Rng.of(1, "test");

  private double[][] front(int size, int objectives) {
    double[][] points = Fixtures.cloud(rng, size, objectives, 1 << 30);
    for (double[] point : points) {
      double sum = Maths.sum(point);
      Arrays.setAll(point, j -> point[j] / sum);
    }
    return points;
  }

  /** Removes the member with the lowest score, scored afresh each time. */
  private static int[] shrink(int from, int to, BiFunction<Integer, int[], double[]> score) {
    int[] alive = Maths.identity(from);
    while (alive.length > to) {
      int[] now = alive;
      int gone =
          Arrays.stream(now)
              .boxed()
              .min(Comparator.comparing(i -> score.apply(i, now), Arrays::compare))
              .orElseThrow();
      alive = Arrays.stream(now).filter(i -> i != gone).toArray();
    }
    return alive;
  }

  @Test
  void dominatorCountsWithTies() {
    double[][] points = Fixtures.cloud(rng, 300, 3, 5);
    assertThat(Fronts.dominators(points))
        .isEqualTo(Pareto.DOMINANCE.dominators(Fixtures.solutions(points)));
  }

  @Test
  void allPruningsRemoveTheMostCrowdedOneByOneWhenTheFirstClassIsCut() {
    double[][] points = front(60, 3);
    int[] want =
        shrink(
            60,
            20,
            (i, alive) ->
                new double[] {
                  Crowding.distances(Maths.rows(points, alive))[Arrays.binarySearch(alive, i)]
                });
    for (PrunedRanks.Context context : PrunedRanks.Context.values()) {
      assertThat(
              new PrunedRanks(PrunedRanks.Ranking.FONSECA_FLEMING, context)
                  .select(points, 20)
                  .positions())
          .containsExactlyInAnyOrder(want);
    }
  }

  @Test
  void acceptedClassesAreNeverPruned() {
    for (PrunedRanks.Context context : PrunedRanks.Context.values()) {
      double[][] points = Fixtures.cloud(rng, 200, 2, 30);
      int[] layers = Fronts.layers(points);
      int[] kept =
          new PrunedRanks(PrunedRanks.Ranking.GOLDBERG, context).select(points, 77).positions();
      assertThat(Arrays.stream(kept).map(i -> layers[i]).sorted().toArray())
          .isEqualTo(Arrays.stream(layers).sorted().limit(77).toArray());
    }
  }

  @Test
  void spea2TruncatesByNeighbourDistances() {
    double[][] points = front(60, 3);
    double[][] apart = Maths.distances(Bounds.normalize(points));
    assertThat(new Spea2Survival().select(points, 20).positions())
        .containsExactlyInAnyOrder(
            shrink(
                60,
                20,
                (i, alive) ->
                    Arrays.stream(alive).mapToDouble(k -> apart[i][k]).sorted().toArray()));
  }

  @Test
  void ibeaFollowsItsFormula() {
    double[][] points = front(40, 3);
    double[][] scaled = Bounds.normalize(points);
    assertThat(new EpsilonFitness(0.05).select(points, 15).positions())
        .containsExactlyInAnyOrder(
            shrink(
                40,
                15,
                (i, alive) ->
                    new double[] {
                      Arrays.stream(alive)
                          .filter(k -> k != i)
                          .mapToDouble(
                              k ->
                                  -StrictMath.exp(
                                      -Distance.EPSILON.between(
                                              new double[][] {scaled[k]},
                                              new double[][] {scaled[i]})
                                          / 0.05))
                          .sum()
                    }));
  }

  @Test
  void clustersEqualThoseOfNaiveAverageLinkage() {
    for (int trial = 0; trial < 20; trial++) {
      double[][] points = Fixtures.cloud(rng, 40, 4, 1 << 30);
      double[][] apart = Maths.distances(points);
      List<List<Integer>> clusters =
          new ArrayList<>(IntStream.range(0, 40).mapToObj(i -> List.of(i)).toList());
      while (clusters.size() > trial + 1) {
        List<List<Integer>> nearest =
            clusters.stream()
                .flatMap(a -> clusters.stream().filter(b -> !a.equals(b)).map(b -> List.of(a, b)))
                .min(
                    Comparator.comparingDouble(
                        pair ->
                            pair.get(0).stream()
                                .flatMapToDouble(
                                    a -> pair.get(1).stream().mapToDouble(b -> apart[a][b]))
                                .average()
                                .orElseThrow()))
                .orElseThrow();
        clusters.removeAll(nearest);
        clusters.add(nearest.stream().flatMap(List::stream).sorted().toList());
      }
      assertThat(
              Clusters.of(points, trial + 1).stream()
                  .map(cluster -> Arrays.stream(cluster).boxed().toList()))
          .containsExactlyInAnyOrderElementsOf(clusters);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void paretoDominanceImpliesLDominanceWhichIsAsymmetric(double p) {
    double[][] points = Fixtures.cloud(rng, 150, 4, 4);
    Dominance relation = new LDominance(p).within(Bounds.of(points));
    for (double[] a : points) {
      for (double[] b : points) {
        assertThat(relation.compare(a, b)).isEqualTo(-relation.compare(b, a));
        assertThat(Pareto.compare(a, b) >= 0 || relation.compare(a, b) < 0).isTrue();
      }
    }
  }

  @Test
  void theComplementHoldsThoseBeatenInMostObjectives() {
    assertThat(Complement.of(new double[][] {{1, 1, 5}, {2, 2, 0}}, 0.5)).containsExactly(1);
    assertThat(Complement.of(front(100, 2), 0.5)).isEmpty();
    assertThat(Complement.orAll(front(100, 2), 0.5)).hasSize(100);
  }
}
