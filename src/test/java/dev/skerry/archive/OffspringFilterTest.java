package dev.skerry.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffspringFilterTest {
  private static final int LEG = 500;

  private final Rng rng = Rng.of(1, "test");
  private final List<Solution> evaluated = new ArrayList<>();
  private final Queue<OffspringFilter> lag =
      new ArrayDeque<>(Collections.nCopies(8, OffspringFilter.NONE));
  private Archive archive = new BoundedArchive(2, false, PoolSize.COMPACT);

  private List<Solution> leg(int objectives, DoubleSupplier radius) {
    List<Solution> offspring = new ArrayList<>();
    for (int i = 0; i < LEG; i++) {
      double[] point = new double[objectives];
      Arrays.setAll(point, j -> rng.nextDouble());
      double factor = radius.getAsDouble() / Maths.norm(point);
      Arrays.setAll(point, j -> factor * point[j]);
      offspring.add(Fixtures.solution(evaluated.size() + i, point));
    }
    evaluated.addAll(offspring);
    return offspring;
  }

  /** Legs on spheres, judged by a stale filter. Gives the share that passed. */
  private double run(int legs, int objectives, DoubleSupplier radius) {
    int count = 0;
    for (int i = 0; i < legs; i++) {
      List<Solution> offspring = leg(objectives, radius);
      BitSet passed = lag.remove().passed(offspring);
      archive.addAll(offspring, position -> false, passed::get);
      archive.advance(LEG);
      lag.add(archive.filter());
      count += passed.cardinality();
    }
    return (double) count / (legs * LEG);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aWholeFrontLosesNothing(int objectives) {
    DoubleSupplier radius = () -> 1 + 3 * rng.nextDouble();
    run(40, objectives, radius);
    assertThat(run(40, objectives, radius)).isLessThan(0.3);
    assertThat(archive.front()).isEqualTo(Fronts.of(evaluated));
    assertThat(archive.sampled()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void fewPassOnceTheFrontIsThinnedButTheExtremesDo(int objectives) {
    run(200, objectives, () -> 1);
    assertThat(run(40, objectives, () -> 1)).isLessThan(0.25);
    assertThat(archive.front()).hasSize(BoundedFront.CAPACITY);
    for (int j = 0; j < objectives; j++) {
      double[] values = Maths.column(Solution.objectivesOf(evaluated), j);
      assertThat(archive.front()).contains(evaluated.get(Maths.argMin(values)));
    }
  }

  @Test
  void aFrontThatLeapsIntoOneCellGetsInWhole() {
    archive.addAll(Fixtures.solutions(new double[][] {{0, 0, 1}, {1, 0, 0}}));
    run(60, 3, () -> 1);
    evaluated.clear();
    run(4, 3, () -> 1e-6);
    assertThat(archive.front()).containsAll(evaluated);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void aRestoredArchiveAndAStoredFilterJudgeAlike(double scatter) {
    DoubleSupplier radius = () -> 1 + scatter * rng.nextDouble();
    run(70, 3, radius);
    OffspringFilter filter = archive.filter();
    StateReader saved = new StateReader(StateWriter.bytesOf(archive::save));
    archive = new BoundedArchive(2, false, PoolSize.COMPACT);
    archive.restore(saved);
    OffspringFilter stored =
        new StateReader(StateWriter.bytesOf(out -> out.value(OffspringFilter.class, filter)))
            .value(OffspringFilter.class);
    List<Solution> offspring = leg(3, radius);
    assertThat(filter.passed(offspring).cardinality()).isBetween(1, LEG - 1);
    assertThat(stored.passed(offspring))
        .isEqualTo(filter.passed(offspring))
        .isEqualTo(archive.filter().passed(offspring));
  }
}
