package dev.skerry.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Outliers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DegeneratePickTest {
  private static final double[][] ARC =
      Fixtures.points(Path.of("src/test/resources/cases/tables/curve-5.txt"));

  private static double meanDistance(double[][] front, int[] picked) {
    return Distance.IGD.between(Maths.rows(front, picked), front);
  }

  @Test
  void aCurveInFiveObjectivesIsPickedEvenly() {
    assertThat(meanDistance(ARC, Picker.standard(100, 5).pick(ARC))).isLessThan(0.0045);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 10, 25})
  void soAreOtherCurvesInAnyUnits(int objectives) {
    List<DoubleUnaryOperator> shapes =
        List.of(
            t -> 1 - t,
            t -> Math.sqrt(1 - t * t),
            t -> Maths.square(Maths.square(1 - t)),
            t -> 1 / (0.02 + t),
            t -> (t < 0.7 ? 2 : 1.5) - t * t * t);
    Rng rng = Rng.of(1, "test");
    for (DoubleUnaryOperator shape : shapes) {
      double[][] front = new double[500][objectives];
      for (double[] point : front) {
        double t = rng.nextDouble();
        Arrays.setAll(
            point, j -> Math.scalb(j == 0 ? shape.applyAsDouble(t) : t, 9 * (j % 5) - 20));
      }
      double[][] scaled = Bounds.normalize(front);
      assertThat(Outliers.without(front, 1)).hasSize(front.length);
      assertThat(meanDistance(scaled, Picker.standard(60, objectives).pick(front)))
          .isLessThan(1.2 * meanDistance(scaled, Spread.pick(front, 60)));
    }
  }

  @Test
  void outliersAndStraysBesideACurveAreNotPicked() {
    double[][] others = {
      {-1e-6, 40, 0, 0, 1},
      {0, 0, -1e-6, 5000, 1},
      {0.199, 0.6, 0.6, 0.9, 0.83},
      {0.5, 0.099, 0.5, 0.6, 0.96}
    };
    double[][] front = Stream.concat(Stream.of(ARC), Stream.of(others)).toArray(double[][]::new);
    int[] picked = Picker.standard(100, 5).pick(front);
    assertThat(Arrays.stream(picked)).hasSize(100).allMatch(at -> at < ARC.length);
    assertThat(meanDistance(ARC, picked)).isLessThan(0.0045);
  }
}
