package dev.skerry.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.core.Rng;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometricTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, 1.0 / 12, 1.0 / 1000, 1e-300})
  void theTableGivesWhatInversionDoes(double chance) {
    Geometric geometric = new Geometric(chance);
    Rng one = Rng.of(1, "test");
    Rng same = Rng.of(1, "test");
    for (int i = 0; i < 100_000; i++) {
      int drawn = geometric.next(one);
      int inverted = geometric.count(same.nextLong());
      if (drawn != inverted) {
        fail("draw %d is %d, not %d", i, drawn, inverted);
      }
    }
  }

  @Test
  void theMeanIsThatOfTheDistribution() {
    Geometric geometric = new Geometric(0.1);
    Rng rng = Rng.of(1, "test");
    assertThat(IntStream.generate(() -> geometric.next(rng)).limit(200_000).average().orElseThrow())
        .isCloseTo(9, within(0.1));
  }
}
