package dev.skerry.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
  /** The sizes lie on both sides of those at which the bits are shared out differently. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 255, 256, 5000, 32_767, 32_768, 140_000})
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
            () -> rng.chance(0.01) ? Double.NEGATIVE_INFINITY : rng.nextDouble(),
            () -> rng.chance(0.01) ? 1e30 : rng.nextDouble());
    for (DoubleSupplier kind : kinds) {
      double[] keys = DoubleStream.generate(kind).limit(size).toArray();
      assertThat(Sorting.ascending(keys)).isEqualTo(stableOrder(keys));
    }
  }

  @Test
  void aSorterThatIsUsedAgainForgetsItsEarlierKeys() {
    Rng rng = Rng.of(1, "test");
    BucketSort sorter = new BucketSort(256);
    int[] order = new int[256];
    for (int trial = 0; trial < 500; trial++) {
      int levels = 1 << rng.nextInt(12);
      double[] keys = DoubleStream.generate(() -> rng.nextInt(levels)).limit(256).toArray();
      int size = rng.nextInt(257);
      sorter.sort(keys, size, order);
      assertThat(Arrays.copyOf(order, size)).isEqualTo(stableOrder(Arrays.copyOf(keys, size)));
    }
  }

  private static int[] stableOrder(double[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
