package dev.skerry.ranking.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefixSetsTest {
  private final Rng rng = Rng.of(1, "test");

  /** With few levels, many targets tie with a point or equal it. */
  @ParameterizedTest
  @CsvSource({"1, 4, 3", "7, 4, 3", "300, 6, 3", "300, 6, 1000", "3000, 12, 4", "3000, 12, 1000"})
  void theSetsFindTheSameTargetsDominatedAsAPlainScan(int size, int objectives, int levels) {
    double[][] points = Fronts.of(Fixtures.cloud(rng, size, objectives, levels));
    double[][] targets =
        Stream.concat(
                Stream.of(Fixtures.cloud(rng, 500, objectives, levels)),
                Stream.of(points).limit(50))
            .toArray(double[][]::new);
    long plain =
        Stream.of(targets)
            .filter(
                target -> Stream.of(points).anyMatch(point -> Pareto.compare(point, target) < 0))
            .count();
    assertThat(Arrays.stream(new PrefixSets(points).findDominated(targets)).sum()).isEqualTo(plain);
  }
}
