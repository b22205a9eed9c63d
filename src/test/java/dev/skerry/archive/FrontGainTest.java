package dev.skerry.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.ranking.direction.Simplex;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontGainTest {
  private static FrontGain over(double[]... front) {
    FrontGain gain = new FrontGain(front[0].length);
    gain.of(Fixtures.solutions(front));
    gain.advance();
    return gain;
  }

  private static double of(FrontGain gain, double[]... points) {
    return gain.of(Fixtures.solutions(points));
  }

  @Test
  void onlyWhatIsNotDominatedGainsAndOnlyOnce() {
    FrontGain gain = over(new double[] {0, 1}, new double[] {1, 0});
    double[] middle = {0.5, 0.5};
    assertThat(of(gain, new double[] {1, 0}, new double[] {0.2, 1.1})).isZero();
    double once = of(gain, middle);
    assertThat(once)
        .isPositive()
        .isEqualTo(of(gain, middle, middle))
        .isLessThan(of(gain, new double[] {0.3, 0.3}));
    gain.advance();
    assertThat(of(gain, middle)).isZero();
  }

  @Test
  void ranksOffspringAsTheHypervolumeDoes() {
    Rng rng = Rng.of(1, "test");
    for (int objectives = 2; objectives <= 3; objectives++) {
      double[][] front = Simplex.lattice(objectives, 4);
      double[] corner = Arrays.stream(front[0]).map(any -> 1.2).toArray();
      ToDoubleFunction<double[]> volume =
          point ->
              Hypervolume.of(
                          Stream.concat(Stream.of(front), Stream.of(point))
                              .toArray(double[][]::new),
                          corner)
                      .value()
                  - Hypervolume.of(front, corner).value();
      FrontGain gain = over(front);
      int compared = 0;
      for (int trial = 0; trial < 300; trial++) {
        double[][] pair = Fixtures.cloud(rng, 2, objectives, 1000);
        if (volume.applyAsDouble(pair[0]) > 0.02 + 3 * volume.applyAsDouble(pair[1])) {
          assertThat(of(gain, pair[0])).isGreaterThan(of(gain, pair[1]));
          compared++;
        }
      }
      assertThat(compared).isGreaterThan(10);
    }
  }

  @Test
  void hugeValuesAndViolationsGiveFiniteGains() {
    FrontGain gain = over(new double[] {-1e308, 1e308}, new double[] {1e308, -1e308});
    assertThat(of(gain, new double[] {-1.7e308, -1.7e308})).isPositive().isFinite();
    FrontGain none = new FrontGain(2);
    DoubleUnaryOperator violating =
        by -> none.of(List.of(new Solution(new double[1], new double[2], by, 0, 1, Pedigree.NONE)));
    assertThat(DoubleStream.of(8, 2, 3).map(violating).toArray()).containsExactly(1, 0.75, 0);
  }
}
