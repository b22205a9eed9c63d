package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Ticks;
import dev.skerry.text.Numbers;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void doublesReadBackIdentically() {
    Rng rng = Rng.of(1, "test");
    DoubleStream.generate(() -> Double.longBitsToDouble(rng.nextLong()))
        .filter(Double::isFinite)
        .limit(50_000)
        .forEach(value -> assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value));
  }

  @Test
  void printsTheShortestFormWhereJdk17DoesNot() {
    assertThat(Numbers.exact(Double.parseDouble("2e23"))).isEqualTo("2.0E23");
    assertThat(Numbers.exact(3)).isEqualTo("3");
    assertThat(Numbers.rounded(Math.nextUp(0.21), 6)).isEqualTo("0.21");
    assertThat(Ticks.format(Ticks.of(1000))).isEqualTo("1000");
  }

  @Test
  void streamsDifferByPurposeAndOwner() {
    assertThat(
            List.of(
                Rng.of(1, "a", 0),
                Rng.of(1, "a", 1),
                Rng.of(1, "b", 0),
                Rng.of(2, "a", 0),
                Rng.of(1, "a", 0, 1),
                Rng.of(1, "a", 1, 0)))
        .extracting(Rng::nextLong)
        .doesNotHaveDuplicates();
  }

  @Test
  void acuteSinesAndCosinesAgreeWithTheLibrary() {
    for (int step = 0; step <= 10_000; step++) {
      double angle = step / 10_000.0 * Math.PI / 2;
      assertThat(Maths.acuteSine(angle)).isCloseTo(StrictMath.sin(angle), within(5e-16));
      assertThat(Maths.acuteCosine(angle)).isCloseTo(StrictMath.cos(angle), within(5e-16));
    }
    assertThat(Maths.acuteCosine(Math.PI / 2)).isEqualTo(StrictMath.cos(Math.PI / 2));
  }
}
