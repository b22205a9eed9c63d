package dev.skerry.study.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.indicator.Hypervolume;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BaselinesAcceptanceTest {
  /**
   * Both methods aim at the 91 lattice directions, whose points on the sphere cover 0.5596 of the
   * 1.1 box.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"algorithm = nsga3", "algorithm = moead", "algorithm = moead, scalarizing = pbi"})
  void directionsReachTheHypervolumeOfTheLattice(String method) {
    Medians medians =
        Medians.of(
            "name = dtlz2",
            method,
            50_000,
            5,
            run -> {
              assertThat(Experiment.lastMembers(run)).hasSize(91);
              return new Trial()
                  .with(
                      "share",
                      Hypervolume.of(Experiment.lastFront(run), new double[] {1.1, 1.1, 1.1})
                              .value()
                          / 1.331);
            });
    assertThat(medians.get("share")).isCloseTo(0.5596, withinPercentage(1));
  }

  /** The DMOEA paper's figure for PISA's IBEA. */
  @Test
  void ibeaReachesItsPublishedHypervolume() {
    assertThat(
            Medians.of(
                    "name = dtlz2, objectives = 7",
                    "algorithm = ibea",
                    30_000,
                    5,
                    DmoeaPaper::measure)
                .get("hv"))
        .isGreaterThan(0.99 * 0.899216)
        .isLessThan(0.93);
  }
}
