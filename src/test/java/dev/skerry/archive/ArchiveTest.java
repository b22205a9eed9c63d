package dev.skerry.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
  private final Rng rng = Rng.of(1, "test");

  /** Points on or a little behind the unit sphere. */
  private double[][] nearSphere(int size, int objectives) {
    double[][] points = Fixtures.cloud(rng, size, objectives, 1 << 30);
    for (double[] point : points) {
      double scale = (1 + 0.01 * rng.nextDouble()) / Maths.norm(point);
      Arrays.setAll(point, j -> point[j] * scale);
    }
    return points;
  }

  private static <A extends Archive> A fed(A archive, List<Solution> stream) {
    for (int from = 0; from < stream.size(); from += 100) {
      archive.addAll(stream.subList(from, Math.min(stream.size(), from + 100)));
      archive.advance(100);
    }
    return archive;
  }

  @Test
  void theExactArchiveHoldsTheWholeFront() {
    List<Solution> stream = Fixtures.solutions(nearSphere(5000, 3));
    assertThat(fed(new ExactArchive(), stream).front())
        .containsExactlyInAnyOrderElementsOf(
            stream.stream()
                .filter(a -> stream.stream().noneMatch(b -> Pareto.DOMINANCE.compare(b, a) < 0))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 10, 15})
  void gpsStaysWithinItsCapacityAndKeepsTheExtremes(int objectives) {
    double[][] points = nearSphere(30_000, objectives);
    GpsArchive archive = fed(new GpsArchive(objectives), Fixtures.solutions(points));
    assertThat(archive.occupiedCells()).isBetween(1000, PoolSize.FULL.cells());
    for (int j = 0; j < objectives; j++) {
      assertThat(Bounds.of(archive.front()).min(j)).isEqualTo(Bounds.of(points).min(j));
    }
  }

  @Test
  void oneOutlierDoesNotThinTheFront() {
    List<Solution> stream = new ArrayList<>(Fixtures.solutions(Fixtures.cloud(rng, 100, 2, 1000)));
    stream.replaceAll(s -> Fixtures.solution(s.serial(), s.objectives()[0], 2 + s.objectives()[1]));
    for (int i = 0; i < 50_000; i++) {
      double x = rng.nextDouble();
      stream.add(Fixtures.solution(100 + i, x, 1 - Math.sqrt(x)));
    }
    int clean = fed(new GpsArchive(2), stream).front().size();
    stream.add(1000, Fixtures.solution(-1, -1e-9, 1e6));
    assertThat(clean).isGreaterThan(1900);
    assertThat(fed(new GpsArchive(2), stream).front().size()).isCloseTo(clean, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void scalingObjectivesChangesNothing(int objectives) {
    double[][] points = nearSphere(20_000, objectives);
    double[][] scaled =
        Stream.of(points)
            .map(
                p ->
                    IntStream.range(0, objectives)
                        .mapToDouble(j -> j % 2 == 0 ? p[j] : p[j] * (1 << 20))
                        .toArray())
            .toArray(double[][]::new);
    assertThat(
            fed(new GpsArchive(objectives), Fixtures.solutions(scaled)).front().stream()
                .map(Solution::serial)
                .toList())
        .isEqualTo(
            fed(new GpsArchive(objectives), Fixtures.solutions(points)).front().stream()
                .map(Solution::serial)
                .toList());
  }

  @Test
  void aPointNeverEvictsOneThatDominatesIt() {
    for (double[] point : nearSphere(2000, 3)) {
      GpsArchive archive = new GpsArchive(3);
      archive.addAll(
          List.of(
              Fixtures.solution(0, 0, 0, 2),
              Fixtures.solution(1, 2, 0, 0),
              Fixtures.solution(2, 0, 2, 0)));
      Solution good = Fixtures.solution(3, point);
      archive.add(good);
      archive.add(
          Fixtures.solution(
              4, Arrays.stream(point).map(value -> value + 1e-4 * rng.nextDouble()).toArray()));
      assertThat(archive.front()).contains(good).hasSize(4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 10})
  void inAFixedFrameOrderAndRepeatsDoNotMatter(int objectives) {
    List<Solution> stream = Fixtures.solutions(nearSphere(4000, objectives));
    GpsArchive inOrder = new GpsArchive(objectives);
    GpsArchive shuffled = new GpsArchive(objectives);
    inOrder.addAll(stream.subList(0, 100));
    shuffled.addAll(stream.subList(0, 100));
    inOrder.addAll(stream);
    shuffled.addAll(Solution.at(stream, rng.permutation(stream.size())));
    shuffled.addAll(Solution.at(stream, rng.permutation(stream.size())));
    assertThat(shuffled.front()).isEqualTo(inOrder.front());
  }

  @ParameterizedTest
  @CsvSource({"1e10, 0", "1e10, 1e10", "1.7976931348623157e308, 1.7976931348623157e308"})
  void aPenaltyAmongTheFirstPointsLeavesThePoolWhole(double first, double second) {
    List<Solution> stream = new ArrayList<>(Fixtures.solutions(nearSphere(2000, 2)));
    int clean = fed(new GpsArchive(2), stream).pool().size();
    stream.add(0, Fixtures.solution(-1, first, second));
    assertThat(fed(new GpsArchive(2), stream).pool().size()).isGreaterThan(clean * 2 / 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void objectivesThatAreNotFiniteDoNotTouchTheFrame(double value) {
    double[] point = {value, 7};
    Solution broken = new Solution(point, point, 1, 0, 0, Pedigree.NONE);
    List<Solution> stream = Fixtures.solutions(nearSphere(2000, 2));
    GpsArchive clean = new GpsArchive(2);
    clean.addAll(stream);
    GpsArchive archive = new GpsArchive(2);
    archive.addAll(List.of(broken));
    archive.addAll(Stream.concat(Stream.of(broken), stream.stream()).toList());
    assertThat(archive.front()).isEqualTo(clean.front());
  }

  @Test
  void aRefusedSolutionReachesTheFrontButNotThePool() {
    List<Solution> both = List.of(Fixtures.solution(0, 0, 1), Fixtures.solution(1, 1, 0));
    Archive archive = new BoundedArchive(2, true, PoolSize.FULL);
    archive.addAll(both, position -> position == 1);
    archive.advance(1000);
    assertThat(archive.front()).isEqualTo(both);
    assertThat(archive.pool()).containsExactly(both.get(0));
  }

  @Test
  void infeasibleSolutionsAreNeverKept() {
    double[] point = {0, 0};
    List<Solution> stream =
        List.of(
            new Solution(point, point, 1e-300, 0, 0, Pedigree.NONE), Fixtures.solution(1, 1, 1));
    assertThat(fed(new GpsArchive(2), stream).front()).containsExactly(stream.get(1));
    assertThat(fed(new ExactArchive(), stream).front()).containsExactly(stream.get(1));
    assertThat(fed(new BoundedArchive(2, true, PoolSize.FULL), stream).front())
        .containsExactly(stream.get(1));
  }
}
