package dev.skerry.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.Rng;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
  /** The sizes lie on both sides of those at which the bits are shared out differently. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 255, 256, 5000, 32_767, 32_768, 70_000})
  void theOrderIsThatOfAStableSortOnEveryScale(int size) {
    Rng rng = Rng.of(size, "test");
    List<DoubleSupplier> kinds =
        List.of(
            rng::nextDouble,
            () -> rng.nextInt(5),
            () -> 7,
            () -> 1 + rng.nextInt(50) * Math.ulp(1.0),
            () -> rng.nextInt(3) * Double.MIN_VALUE,
            () -> (2 * rng.nextDouble() - 1) * Double.MAX_VALUE,
            () -> Math.scalb(1.0, rng.nextInt(2000) - 1000),
            () -> rng.chance(0.01) ? Double.POSITIVE_INFINITY : rng.nextDouble(),
            () -> rng.chance(0.01) ? 1e30 : rng.nextDouble());
    for (DoubleSupplier kind : kinds) {
      double[] keys = DoubleStream.generate(kind).limit(size).toArray();
      int[] expected =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> keys[i]))
              .mapToInt(Integer::intValue)
              .toArray();
      assertThat(Sorting.ascending(keys)).isEqualTo(expected);
    }
  }
}
