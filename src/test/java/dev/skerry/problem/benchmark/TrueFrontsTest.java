package dev.skerry.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.indicator.Distance;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrueFrontsTest {
  @ParameterizedTest
  @CsvSource({
    "dtlz1, 3, 0.7, 0.32216666666",
    "dtlz2, 3, 1.1, 0.80740122440",
    "dtlz2, 4, 1.1, 1.15567486247",
    "dtlz6, 3, 1.1, 0.44254",
    "dtlz6, 5, 1.1, 0.44784",
    "dtlz6, 9, 1.1, 0.57383"
  })
  void volumesMatchTheirClosedForms(String name, int objectives, double corner, double volume) {
    double[] reference = new double[objectives];
    Arrays.fill(reference, corner);
    assertThat(
            Fixtures.problem("name = " + name + ", objectives = " + objectives)
                .trueFront()
                .orElseThrow()
                .volume(reference))
        .isCloseTo(volume, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dtlz1", "dtlz2", "dtlz6"})
  void distancesAreJustBelowThoseToASampledFront(String name) {
    Problem problem = Fixtures.problem("name = " + name);
    for (double[] point : Fixtures.cloud(Rng.of(1, "test"), 200, 3, 50)) {
      double sampled =
          Distance.GD.between(new double[][] {point}, problem.referenceFront().orElseThrow());
      assertThat(problem.trueFront().orElseThrow().distance(point))
          .isBetween(sampled - 0.03, sampled + 1e-12);
    }
  }

  /** Row 3 of each table of independent values is optimal; no row may beat the front. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9})
  void wfgFrontsPassThroughKnownOptima(int number) {
    double[][] front =
        Fixtures.problem("objectives = 2, name = wfg" + number).referenceFront().orElseThrow();
    double[][] known =
        Fixtures.points(Fixtures.EXPECTED.resolve("problems/wfg" + number + "-m2-n24-k4.csv"));
    assertThat(Distance.EPSILON.between(front, known)).isLessThan(0.005);
    assertThat(Distance.GD.between(new double[][] {known[2]}, front)).isLessThan(0.005);
  }

  /**
   * WFG1 is so ill-conditioned that no table has an optimal row, so its front is written out here.
   */
  @Test
  void theFirstWfgFrontFollowsItsFormula() {
    double[][] front =
        Fixtures.problem("objectives = 2, name = wfg1").referenceFront().orElseThrow();
    assertThat(front.length).isGreaterThan(500);
    for (double[] point : front) {
      double x = Math.acos(1 - point[0] / 2) * 2 / Math.PI;
      assertThat(point[1])
          .isCloseTo(
              4 * (1 - x - Math.cos(10 * Math.PI * x + Math.PI / 2) / (10 * Math.PI)),
              within(1e-6));
    }
  }
}
