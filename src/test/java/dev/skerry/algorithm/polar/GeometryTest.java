package dev.skerry.algorithm.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.traffic.Traffic;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
  @Test
  void localObjectivesMatchTheWorkedExample() {
    double[] centre = {Math.PI / 4 - 0.56885};
    assertThat(Geometry.local(new double[] {1, 0.4}, centre, 1))
        .containsExactly(new double[] {-0.62705, -0.87567}, within(1e-5));
    assertThat(Geometry.local(new double[] {0.95, 0.05}, centre, 1))
        .containsExactly(new double[] {-0.77346, -0.55386}, within(1e-5));
    assertThat(Geometry.local(new double[] {0.8, 0.3}, centre, 1))
        .containsExactly(new double[] {-0.51242, -0.68369}, within(1e-5));
  }

  @Test
  void theReserveVectorIsZeroSum() {
    assertThat(Division.runSizes(200, 10, 0.25, Rng.of(1, "test")))
        .containsExactlyInAnyOrder(15, 16, 17, 18, 19, 21, 22, 23, 24, 25);
  }

  @Test
  void aCentralSectorIsNotTurned() {
    assertThat(
            Geometry.local(
                new double[] {0.2, 0.5, 0.7}, new double[] {Math.PI / 4, Math.PI / 4}, 1))
        .containsExactly(new double[] {-0.2, -0.5, -0.7}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void sectorsHaveEqualAreas(int objectives) {
    Borders borders = new Borders(objectives - 1, 3);
    Random random = new Random(1);
    int[] hits = new int[borders.sectors()];
    for (int i = 0; i < 4000 * hits.length; i++) {
      hits[
          borders.owner(
              Geometry.angles(
                  DoubleStream.generate(() -> Math.abs(random.nextGaussian()))
                      .limit(objectives)
                      .toArray()))]++;
    }
    assertThat(Arrays.stream(hits)).allMatch(count -> Math.abs(count - 4000) < 280);
    assertThat(IntStream.range(0, hits.length))
        .allMatch(sector -> borders.owner(borders.centre(sector)) == sector);
  }

  @Test
  void identicalIndividualsHaveFiniteAngles() {
    List<Solution> same = Collections.nCopies(3, Fixtures.solution(0, 1, 1, 1));
    assertThat(Geometry.angles(same, Bounds.of(same))[0]).containsExactly(0, 0);
  }

  @Test
  void handoverIsCountedAndCanBeSwitchedOff() {
    String scenario =
        "problem = zdt1, migration.topology = none, stop.evaluations = 20000, islands = [{ algorithm = polar, handover = ";
    assertThat(Fixtures.run(scenario + "on }]").routes().keySet())
        .isNotEmpty()
        .allMatch(route -> route.kind() == Traffic.HANDOVER);
    assertThat(Fixtures.run(scenario + "off }]").routes()).isEmpty();
  }
}
