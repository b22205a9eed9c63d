package dev.skerry.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTreeTest {
  private final Rng rng = Rng.of(1, "test");

  @ParameterizedTest
  @CsvSource({"1, 2", "17, 2", "700, 2", "700, 3", "700, 5", "2500, 10"})
  void everyGapIsThatOfAPlainScan(int size, int objectives) {
    double[][] points = Fixtures.cloud(rng, size, objectives, 1000);
    PointTree tree = new PointTree(points);
    double[][] others = Fixtures.cloud(rng, 20, objectives, 1000);
    for (double[] target : Stream.concat(Stream.of(others), Stream.of(points).limit(20)).toList()) {
      for (PointTree.Gap gap : PointTree.Gap.values()) {
        double plain =
            Stream.of(points)
                .filter(point -> gap != PointTree.Gap.SQUARED_DISTANCE_TO_OTHER || point != target)
                .mapToDouble(point -> between(gap, point, target))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        assertThat(tree.smallest(gap, target)).isEqualTo(plain);
      }
    }
  }

  private static double between(PointTree.Gap gap, double[] point, double[] target) {
    DoubleStream worse = IntStream.range(0, point.length).mapToDouble(j -> point[j] - target[j]);
    return gap == PointTree.Gap.LARGEST_SHORTFALL
        ? worse.max().orElseThrow()
        : worse
            .map(value -> gap == PointTree.Gap.SQUARED_SHORTFALL ? Math.max(value, 0) : value)
            .reduce(0, (sum, value) -> sum + value * value);
  }
}
