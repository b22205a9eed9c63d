package dev.skerry.archive;

import static dev.skerry.archive.BoundedFront.CAPACITY;
import static dev.skerry.archive.BoundedFront.LIMIT;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.indicator.Distance;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedFrontTest {
  private final Rng rng = Rng.of(1, "test");
  private final BoundedFront front = new BoundedFront();
  private final List<Solution> offered = new ArrayList<>();

  private void offer(double... point) {
    Solution solution = Fixtures.solution(offered.size(), point);
    offered.add(solution);
    front.addAll(List.of(solution));
    assertThat(front.size()).isLessThanOrEqualTo(2 * LIMIT);
  }

  /** Points for random parameters from 0 to 1. */
  private void offer(int count, DoubleFunction<double[]> shape) {
    for (int i = 0; i < count; i++) {
      offer(shape.apply(rng.nextDouble()));
    }
  }

  private double[] onSphere(int objectives, double radius) {
    double[] point = new double[objectives];
    Arrays.setAll(point, j -> rng.nextDouble());
    double norm = Maths.norm(point);
    return Arrays.stream(point).map(value -> radius * value / norm).toArray();
  }

  /** The front, once it is known to be a full sample with the best value of every objective. */
  private double[][] sample() {
    List<Solution> sample = front.solutions();
    assertThat(front.sampled()).isTrue();
    assertThat(sample).hasSize(CAPACITY).isEqualTo(Fronts.of(sample));
    for (int j = 0; j < sample.get(0).objectives().length; j++) {
      assertThat(Bounds.of(sample).min(j)).isEqualTo(Bounds.of(offered).min(j));
    }
    return Solution.objectivesOf(sample);
  }

  /** No gap in the parameter, from 0 to 1, is more than three times the mean. */
  private static void assertEven(double[][] sample, ToDoubleFunction<double[]> parameter) {
    double[] values = Stream.of(sample).mapToDouble(parameter).sorted().toArray();
    assertThat(values[0]).isLessThan(3.0 / CAPACITY);
    for (int i = 0; i < values.length; i++) {
      double next = i + 1 < values.length ? values[i + 1] : 1;
      assertThat(next - values[i]).isLessThan(3.0 / CAPACITY);
    }
  }

  private static Map<Integer, Long> perDecade(double[][] sample, ToDoubleFunction<double[]> value) {
    return Stream.of(sample)
        .collect(
            groupingBy(
                p -> (int) Math.floor(StrictMath.log10(value.applyAsDouble(p))), counting()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 20})
  void aFrontThatJustFitsIsWhole(int objectives) {
    offer(3000, t -> onSphere(objectives, 1e9 * (1 + t)));
    offer(CAPACITY, t -> onSphere(objectives, 1));
    assertThat(front.solutions()).hasSize(CAPACITY).isEqualTo(Fronts.of(offered));
    assertThat(front.sampled()).isFalse();
    offer(onSphere(objectives, 1));
    sample();
  }

  @ParameterizedTest
  @CsvSource({"2, 8000", "2, 50000", "4, 8000", "4, 50000"})
  void aFrontThatOverflowsAndShrinksIsWholeAgain(int objectives, int early) {
    offer(early, t -> Arrays.stream(onSphere(objectives, 1)).map(value -> value + 1).toArray());
    sample();
    offer(3000, t -> onSphere(objectives, 1));
    assertThat(front.solutions()).isEqualTo(Fronts.of(offered));
    assertThat(front.sampled()).isFalse();
  }

  @Test
  void aSmallFrontIsStillASampleIfWhatWasDroppedMayBelongToIt() {
    offer(50_000, t -> new double[] {t, 1 - t});
    offer(0.1, 0);
    assertThat(front.solutions().size()).isLessThan(Fronts.of(offered).size());
    assertThat(front.sampled()).isTrue();
  }

  @Test
  void aLineInFourObjectivesIsSampledEvenly() {
    offer(100_000, t -> new double[] {t, 1 - t, 5 + 1000 * t, 3});
    assertEven(sample(), point -> point[0]);
  }

  @Test
  void aCrowdedStretchGetsNoMoreThanItsShare() {
    offer(
        150_000,
        t -> t < 0.5 ? new double[] {2 * t, 1 - 2 * t} : new double[] {t / 50 + 0.3, 0.7 - t / 50});
    assertEven(sample(), point -> point[0]);
  }

  @Test
  void aFrontFarFromTheFirstPointsIsSampledEvenly() {
    offer(20_000, t -> new double[] {1e30 * (1 + t), 1e30 * (2 - t)});
    offer(100_000, t -> new double[] {t, 1 - t});
    assertEven(sample(), point -> point[0]);
  }

  @Test
  void aRangeBeyondTheLargestDoubleIsSampledEvenly() {
    offer(
        100_000,
        t -> new double[] {(2 * t - 1) * Double.MAX_VALUE, (1 - 2 * t) * Double.MAX_VALUE});
    assertEven(sample(), point -> point[0] / Double.MAX_VALUE / 2 + 0.5);
  }

  @Test
  void penaltiesOnTheFrontDoNotSqueezeTheRest() {
    offer(-1e-9, Double.MAX_VALUE);
    offer(1e10, -1e-9);
    offer(100_000, t -> new double[] {t, 1 - t});
    assertEven(sample(), point -> Math.min(1, point[0]));
  }

  @ParameterizedTest
  @CsvSource({"6, 0, 1", "12, 0, 1", "60, 0, 1", "600, 0, 1", "12, 1e3, 1", "12, 0, -1"})
  void everyDecadeHasAFairShare(int decades, double offset, int sense) {
    offer(
        100_000,
        t -> {
          double cost = StrictMath.pow(10, decades * (t - 0.5));
          return new double[] {offset + cost, sense > 0 ? 1 / cost : -Math.sqrt(cost)};
        });
    Map<Integer, Long> counts = perDecade(sample(), point -> point[0] - offset);
    assertThat(counts).hasSize(decades);
    assertThat(counts.values()).allMatch(count -> count >= Math.min(50, CAPACITY / decades / 5));
  }

  @Test
  void everyDecadeOfASurfaceIsRepresented() {
    offer(
        60_000,
        t -> {
          double share = rng.nextDouble();
          double cost = StrictMath.pow(10, 20 * t - 10);
          return new double[] {cost, 1 / cost, share, 1 - share};
        });
    assertThat(perDecade(sample(), point -> point[0])).hasSize(20);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theSampleIsAtLeastAsEvenAsPlainGps(int objectives) {
    offer(60_000, t -> onSphere(objectives, 1));
    Archive plain = new GpsArchive(objectives);
    plain.addAll(offered);
    double[][] reference =
        Stream.generate(() -> onSphere(objectives, 1)).limit(5000).toArray(double[][]::new);
    assertThat(Distance.scaledIgd(sample(), reference))
        .isLessThan(Distance.scaledIgd(Solution.objectivesOf(plain.front()), reference));
  }

  @Test
  void aLatticeInManyObjectivesFillsTheCapacity() {
    IntStream.range(0, 1 << 14)
        .forEach(
            bits ->
                offer(
                    IntStream.range(0, 28).mapToDouble(j -> (bits >> (j / 2) ^ j) & 1).toArray()));
    sample();
  }

  @Test
  void neitherLookingNorRestoringChangesWhatIsKept() {
    offer(80_000, t -> onSphere(3, 1 + t * 100 / (1 + offered.size())));
    BoundedFront other = new BoundedFront();
    for (Solution solution : offered) {
      other.addAll(List.of(solution));
      if (solution.serial() % 7001 == 0) {
        assertThat(other.solutions()).isNotEmpty();
        StateReader saved = new StateReader(StateWriter.bytesOf(other::save));
        other = new BoundedFront();
        other.restore(saved);
      }
    }
    assertThat(other.solutions()).hasSize(CAPACITY).isEqualTo(front.solutions());
  }

  @Test
  void whatIsKeptDoesNotDependOnHowTheOffersAreSplit() {
    offer(60_000, t -> onSphere(3, 1 + t * 100 / (1 + offered.size())));
    BoundedFront other = new BoundedFront();
    for (int from = 0, to; from < offered.size(); from = to) {
      to = Math.min(offered.size(), from + rng.nextInt(20_000));
      other.addAll(offered.subList(from, to));
    }
    assertThat(other.solutions()).hasSize(CAPACITY).isEqualTo(front.solutions());
  }
}
