package dev.skerry.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.Rng;
import dev.skerry.study.statistics.Statistics.Interval;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
  private static final int TRIALS = 2000;

  /** 95%, less three standard errors of so many trials. */
  private static final double LEAST = 0.935;

  /** All have the median 0: even, heavy-tailed, skewed, tied, two-peaked and nearly constant. */
  private static final List<ToDoubleFunction<Rng>> SHAPES =
      List.of(
          Rng::nextGaussian,
          Rng::nextCauchy,
          rng -> StrictMath.expm1(2 * rng.nextGaussian()),
          rng -> rng.nextInt(5) - 2,
          rng -> StrictMath.cbrt(rng.nextDouble() - 0.5),
          rng -> 1e-6 * rng.nextGaussian());

  private final Rng rng = Rng.of(1, "test");

  private double[] sample(ToDoubleFunction<Rng> shape, int size, double shift) {
    return DoubleStream.generate(() -> shift + shape.applyAsDouble(rng)).limit(size).toArray();
  }

  private static double coverage(Supplier<Interval> interval, double truth) {
    return Stream.generate(interval)
            .limit(TRIALS)
            .filter(each -> each.low() <= truth && truth <= each.high())
            .count()
        / (double) TRIALS;
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 9, 12, 17, 30})
  void thatOfAMedianHoldsItsLevel(int size) {
    for (ToDoubleFunction<Rng> shape : SHAPES) {
      assertThat(coverage(() -> Statistics.medianInterval(sample(shape, size, 3)), 3))
          .isGreaterThan(LEAST);
    }
  }

  @ParameterizedTest
  @CsvSource({"7, 7", "7, 30", "17, 17"})
  void soDoesThatOfADifferenceWhateverTheTwoShapes(int a, int b) {
    for (ToDoubleFunction<Rng> first : SHAPES) {
      for (ToDoubleFunction<Rng> second : SHAPES) {
        assertThat(
                coverage(
                    () -> Statistics.shiftInterval(sample(first, a, 3), sample(second, b, 0)), 3))
            .isGreaterThan(LEAST);
      }
    }
  }

  /** The ranks are those of the sign test's tables. */
  @ParameterizedTest
  @CsvSource({"6, 1, 6", "8, 1, 8", "9, 2, 8", "20, 6, 15", "100, 40, 61", "2000, 956, 1045"})
  void itIsNoWiderThanItMustBe(int size, int low, int high) {
    double[] ranks = IntStream.rangeClosed(1, size).asDoubleStream().toArray();
    assertThat(Statistics.medianInterval(ranks)).isEqualTo(new Interval(low, high));
  }

  @Test
  void aDifferenceReachesAcrossBothMediansIntervals() {
    double[] ranks = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();
    double[] seven = {1, 2, 3, 4, 5, 6, 7};
    assertThat(Statistics.shiftInterval(ranks, seven)).isEqualTo(new Interval(5 - 7, 16 - 1));
    assertThat(Statistics.shiftInterval(ranks, new double[6]).low()).isNaN();
  }

  @Test
  void fewerThanSixValuesGiveNone() {
    Interval none = new Interval(Double.NaN, Double.NaN);
    for (int size = 1; size < 6; size++) {
      double[] few = sample(Rng::nextGaussian, size, 0);
      assertThat(Contrast.paired(few, new double[size]).interval()).isEqualTo(none);
      assertThat(Contrast.unpaired(few, new double[20]).interval()).isEqualTo(none);
    }
  }
}
