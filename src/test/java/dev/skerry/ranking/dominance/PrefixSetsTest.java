package dev.skerry.ranking.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixSetsTest {
  /** Sets are intersected three at a time, so every remainder is tried. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 10})
  void infiniteValuesAreComparedLikeAnyOthers(int objectives) {
    Rng rng = Rng.of(objectives, "test");
    double[] values = {Double.NEGATIVE_INFINITY, -1, 0, 1, 2, Double.POSITIVE_INFINITY};
    double[][] points = new double[600][objectives];
    for (double[] point : points) {
      Arrays.setAll(point, j -> values[rng.nextInt(values.length)]);
    }
    List<double[]> undominated =
        Stream.of(points)
            .filter(point -> Stream.of(points).noneMatch(other -> Pareto.compare(other, point) < 0))
            .toList();
    assertThat(Stream.of(Fronts.of(points)).map(Arrays::toString))
        .containsExactlyInAnyOrderElementsOf(
            undominated.stream().map(Arrays::toString).distinct().toList());
    assertThat(Arrays.stream(new PrefixSets(points).findDominated(points)).sum())
        .isEqualTo(points.length - undominated.size());
  }
}
