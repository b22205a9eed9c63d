package dev.skerry.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** Coarse values make points tie with the rays' ends, where rounding could hide a gain. */
  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 7", "2, 100000", "3, 10", "3, 100000", "5, 1000", "12, 3"})
  void raysGrowAsIfEachWereTriedWithEveryPoint(int objectives, int levels) {
    Rng rng = Rng.of(objectives, "rays");
    double[][] directions =
        objectives == 1
            ? new double[][] {{1}}
            : Simplex.cover(objectives, objectives == 2 ? 100 : 200);
    Rays rays = new Rays(objectives);
    List<double[]> all = new ArrayList<>();
    for (int round = 1; round <= 8; round++) {
      double unit = round / 3.0;
      UnaryOperator<double[][]> roomsOf =
          points ->
              Stream.of(Maths.columns(points))
                  .map(column -> Arrays.stream(column).map(value -> 1.2 - value * unit).toArray())
                  .toArray(double[][]::new);
      Supplier<double[]> random =
          () ->
              DoubleStream.generate(() -> rng.nextInt(levels) / (double) levels)
                  .limit(objectives)
                  .toArray();
      Stream.generate(random).limit(20).forEach(all::add);
      double[][] front = all.toArray(double[][]::new);
      double[] lengths = new double[directions.length];
      int[] ends = new int[directions.length];
      extend(directions, lengths, ends, roomsOf.apply(front));
      assertThat(rays.endAt(front, roomsOf).stream().toArray())
          .isEqualTo(Arrays.stream(ends).distinct().sorted().toArray());
      double[][] rooms = roomsOf.apply(Stream.generate(random).limit(200).toArray(double[][]::new));
      assertThat(rays.growths(rooms)).isEqualTo(extend(directions, lengths, ends, rooms));
    }
  }

  private static double[] extend(double[][] rays, double[] lengths, int[] ends, double[][] rooms) {
    double[] growths = new double[rooms[0].length];
    for (int p = 0; p < growths.length; p++) {
      for (int k = 0; k < rays.length; k++) {
        double reach = Double.MAX_VALUE;
        for (int j = 0; j < rooms.length; j++) {
          reach = Math.min(reach, rooms[j][p] * (Maths.norm(rays[k]) / Math.max(rays[k][j], 0.01)));
        }
        if (reach > lengths[k]) {
          growths[p] += Math.min(1, reach - lengths[k]);
          lengths[k] = reach;
          ends[k] = p;
        }
      }
    }
    return growths;
  }
}
