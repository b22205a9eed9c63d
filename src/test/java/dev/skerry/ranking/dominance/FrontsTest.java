package dev.skerry.ranking.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.CrowdedLayers;
import dev.skerry.ranking.Survivors;
import dev.skerry.ranking.density.Crowding;
import dev.skerry.ranking.density.Spread;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontsTest {
  private static int[] peel(double[][] points) {
    int[] layers = new int[points.length];
    Set<Integer> left = IntStream.range(0, points.length).boxed().collect(Collectors.toSet());
    for (int layer = 0; !left.isEmpty(); layer++) {
      List<Integer> top =
          left.stream()
              .filter(a -> left.stream().noneMatch(b -> Pareto.compare(points[b], points[a]) < 0))
              .toList();
      for (int a : top) {
        layers[a] = layer;
        left.remove(a);
      }
    }
    return layers;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void sortingAgreesWithPeeling(int objectives) {
    Rng rng = Rng.of(objectives, "test");
    for (int trial = 0; trial < 40; trial++) {
      double[][] points =
          Fixtures.cloud(rng, rng.nextInt(200), objectives, trial % 2 == 0 ? 4 : 1000);
      int[] layers = peel(points);
      assertThat(Fronts.layers(points)).isEqualTo(layers);
      Set<double[]> top = new TreeSet<>(Arrays::compare);
      IntStream.range(0, points.length)
          .filter(i -> layers[i] == 0)
          .forEach(i -> top.add(points[i]));
      assertThat(Fronts.of(points)).isDeepEqualTo(top.toArray(double[][]::new));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5000, 51_000})
  void bitSetsAndTheTreeFindTheSameFrontInALargeSet(int size) {
    double[][] points = Fixtures.cloud(Rng.of(1, "test"), size, 5, 1000);
    int[] layers = Fronts.layers(points);
    assertThat(Fronts.nondominated(points))
        .containsExactlyInAnyOrder(
            IntStream.range(0, points.length).filter(i -> layers[i] == 0).toArray());
  }

  @Test
  void sortingIsStableOnSkewedAndInfiniteKeys() {
    Rng rng = Rng.of(1, "test");
    for (int trial = 0; trial < 200; trial++) {
      int power = 1 + trial % 40;
      double[] keys =
          DoubleStream.generate(() -> StrictMath.pow(rng.nextInt(50) - 10, power))
              .limit(rng.nextInt(300))
              .toArray();
      if (trial % 3 == 0 && keys.length > 0) {
        keys[rng.nextInt(keys.length)] = Double.POSITIVE_INFINITY;
      }
      assertThat(Sorting.ascending(keys))
          .isEqualTo(
              IntStream.range(0, keys.length)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> keys[i]))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }

  @Test
  void crowdingMatchesAWorkedExample() {
    assertThat(Crowding.distances(new double[][] {{0, 8}, {1, 4}, {3, 2}, {4, 0}}))
        .containsExactly(
            Double.POSITIVE_INFINITY,
            3 / 4.0 + 6 / 8.0,
            3 / 4.0 + 4 / 8.0,
            Double.POSITIVE_INFINITY);
  }

  @Test
  void identicalPointsGiveNoNaN() {
    double[][] same = {{1, 1}, {1, 1}, {1, 1}};
    assertThat(Crowding.distances(same)).containsOnly(0);
    assertThat(Bounds.normalize(same)[2]).containsOnly(0);
    assertThat(Spread.pick(same, 3)).containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void feasibleSolutionsSurviveFirstThenTheLeastViolating() {
    double[] good = {0, 0};
    List<Solution> pool =
        List.of(
            new Solution(good, good, 2, 0, 0, Pedigree.NONE),
            Fixtures.solution(1, 9, 9),
            new Solution(good, good, 1, 0, 2, Pedigree.NONE),
            Fixtures.solution(3, 5, 5));
    Survivors survivors = new CrowdedLayers().select(pool, 3);
    assertThat(survivors.positions()).containsExactly(3, 1, 2);
    assertThat(survivors.fitness()).isSorted().doesNotHaveDuplicates();
  }
}
