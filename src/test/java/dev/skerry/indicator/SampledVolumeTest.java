package dev.skerry.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SampledVolumeTest {
  enum Shape {
    LINEAR,
    CONCAVE,
    INVERTED,
    CONVEX,
    LINE,
    ARC;

    double[][] front(int size, int objectives) {
      Rng rng = Rng.of(1, "test", objectives);
      return Stream.generate(() -> point(rng, objectives)).limit(size).toArray(double[][]::new);
    }

    private double[] point(Rng rng, int objectives) {
      double[] ray = new double[objectives];
      Arrays.setAll(ray, j -> -StrictMath.log(1 - rng.nextDouble()));
      double t = rng.nextDouble();
      return IntStream.range(0, objectives)
          .mapToDouble(
              j ->
                  switch (this) {
                    case LINEAR -> ray[j] / Maths.sum(ray);
                    case CONCAVE -> ray[j] / Maths.norm(ray);
                    case INVERTED -> 1 - ray[j] / Maths.sum(ray);
                    case CONVEX -> 1 - ray[j] / Maths.norm(ray);
                    case LINE -> j % 2 == 0 ? t : 1 - t;
                    case ARC -> j == 0 ? t : Math.sqrt(1 - t * t);
                  })
          .toArray();
    }
  }

  private static double[] corner(int objectives, double value) {
    double[] corner = new double[objectives];
    Arrays.fill(corner, value);
    return corner;
  }

  private static double[][] map(double[][] points, DoubleUnaryOperator change) {
    return Stream.of(points)
        .map(point -> Arrays.stream(point).map(change).toArray())
        .toArray(double[][]::new);
  }

  private static void assertEstimates(double[][] front, double[] corner, double exact) {
    Hypervolume fine = Hypervolume.estimate(front, corner);
    assertThat(fine.value()).isCloseTo(exact, withinPercentage(3));
    assertThat(fine.error()).isLessThan(0.01 * exact);
    for (Hypervolume each : new Hypervolume[] {fine, Hypervolume.quick(front, corner)}) {
      assertThat(each.value()).isCloseTo(exact, within(4 * each.error()));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void itIsWithinThreePercentAndFourOfItsErrors(Shape shape) {
    int[] sizes = {300, 150, 90, 60, 50, 40, 35, 30};
    for (int objectives = 5; objectives <= 12; objectives++) {
      boolean curve = shape == Shape.LINE || shape == Shape.ARC;
      double[][] front = shape.front(curve ? 500 : sizes[objectives - 5], objectives);
      double[] corner = corner(objectives, 1.1);
      assertEstimates(front, corner, ExactVolume.of(front, corner));
    }
  }

  /** What a lattice dominates is whole cells of its grid, which can be counted. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"5, 14", "8, 7", "10, 5", "12, 4"})
  void soItIsForThousandsOfPoints(int objectives, int divisions) {
    double[][] lattice = Simplex.lattice(objectives, divisions);
    double cells = 1;
    for (int j = 1; j <= objectives; j++) {
      cells *= (divisions + j) / (double) j / divisions;
    }
    double[] corner = corner(objectives, 1 + 1.0 / divisions);
    assertEstimates(map(lattice, x -> 1 - x), corner, cells);
    double undominated = cells * divisions / (divisions + objectives);
    assertThat(Hypervolume.of(lattice, corner(objectives, 1)).value())
        .isCloseTo(1 - undominated, withinPercentage(0.1));
  }

  @Test
  void aCrowdOfNearCopiesDoesNotHideTheOtherPoints() {
    double[][] few = map(Simplex.lattice(8, 1), x -> 1 - x);
    Rng rng = Rng.of(1, "test");
    double[][] crowd =
        map(
            Stream.generate(() -> few[0]).limit(5000).toArray(double[][]::new),
            x -> x + 1e-9 * rng.nextDouble());
    double[] corner = corner(8, 1.1);
    assertEstimates(
        Stream.concat(Stream.of(few), Stream.of(crowd)).toArray(double[][]::new),
        corner,
        ExactVolume.of(few, corner));
  }

  @Test
  void itRepeatsAndFollowsTheUnits() {
    double[][] front = Shape.INVERTED.front(200, 10);
    Hypervolume plain = Hypervolume.quick(front, corner(10, 1.1));
    assertThat(Hypervolume.quick(front, corner(10, 1.1))).isEqualTo(plain);
    for (int bits : new int[] {-90, 90}) {
      double unit = Math.scalb(1.0, bits);
      assertThat(Hypervolume.quick(map(front, x -> x * unit), corner(10, 1.1 * unit)).value())
          .isCloseTo(Math.scalb(plain.value(), 10 * bits), withinPercentage(1e-6));
    }
  }

  @Test
  void aSmallGainOnAnInvertedFrontIsSeenAndNoGainIsNone() {
    double[][] later = Shape.INVERTED.front(40, 10);
    double[][] earlier = Arrays.copyOf(later, 38);
    double[] corner = corner(10, 1.1);
    assertThat(Hypervolume.gain(earlier, later, corner))
        .isCloseTo(
            ExactVolume.of(later, corner) / ExactVolume.of(earlier, corner) - 1,
            withinPercentage(35));
    assertThat(Hypervolume.gain(earlier, later)).isBetween(0.001, 0.2);
    assertThat(Hypervolume.gain(later, later)).isZero();
  }

  @Test
  void pickingByVolumeFromAnInvertedFrontIsAsGoodAsWithExactVolumes() {
    double[][] front = Shape.INVERTED.front(100, 10);
    double[] corner = corner(10, 1.1);
    double[][] greedy = new double[0][];
    while (greedy.length < 6) {
      double[][] before = greedy;
      greedy =
          Stream.of(front)
              .map(
                  next ->
                      Stream.concat(Stream.of(before), Stream.<double[]>of(next))
                          .toArray(double[][]::new))
              .max(Comparator.comparingDouble(some -> ExactVolume.of(some, corner)))
              .orElseThrow();
    }
    assertThat(ExactVolume.of(Maths.rows(front, VolumeSubset.pick(front, 6, corner)), corner))
        .isGreaterThan(0.97 * ExactVolume.of(greedy, corner));
  }
}
