package dev.skerry.ranking.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LDominanceTest {
  /** Normalised, they are (0, 0, 1) and (1, 1, 0). Raw, the first has by far the larger norm. */
  @Test
  void theNormIsTakenAfterNormalising() {
    assertThat(new LDominance(2).optimal(new double[][] {{1, 1, 900}, {2, 2, 100}}))
        .containsExactly(0);
  }

  @Test
  void theLargestDoublesAndConstantObjectivesAreNormalisedToo() {
    double most = Double.MAX_VALUE;
    assertThat(new LDominance(2).optimal(new double[][] {{most, 2, 1, 5}, {-most, 1, 2, 5}}))
        .containsExactly(1);
    assertThat(new LDominance(2).optimal(new double[0][])).isEmpty();
  }

  /** Few levels make many norms equal, and rounding must not part them. */
  @ParameterizedTest
  @CsvSource({"1, 7", "2, 7", "3.5, 7", "1, 100000", "2, 100000"})
  void unitsAndOffsetsChangeNothing(double p, int levels) {
    Rng rng = Rng.of(1, "test");
    LDominance relation = new LDominance(p);
    for (int trial = 0; trial < 100; trial++) {
      double[][] front = Fronts.of(Fixtures.cloud(rng, 40, 5, levels));
      int objective = rng.nextInt(5);
      double scale = StrictMath.pow(10, 24 * rng.nextDouble() - 12);
      double offset = 20 * rng.nextDouble() - 10;
      double[][] changed = Stream.of(front).map(double[]::clone).toArray(double[][]::new);
      Arrays.stream(changed).forEach(f -> f[objective] = scale * (f[objective] + offset));
      assertThat(relation.optimal(changed)).isNotEmpty().isEqualTo(relation.optimal(front));
    }
  }
}
