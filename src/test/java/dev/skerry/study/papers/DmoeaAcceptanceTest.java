package dev.skerry.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DmoeaAcceptanceTest {
  private static void check(
      String preset, String problem, int objectives, double gdBelow, double hvAbove) {
    Medians medians =
        Medians.of(
            "name = " + problem + ", objectives = " + objectives,
            "algorithm = dmoea, preset = " + preset,
            30_000,
            7,
            DmoeaPaper::measure);
    assertThat(medians.get("gd")).isLessThan(gdBelow);
    assertThat(medians.get("hv")).isGreaterThan(hvAbove);
  }

  @ParameterizedTest
  @CsvSource({
    "paper, dtlz1, 0.00017, 0.97",
    "paper, dtlz2, 0.001, 0.875",
    "paper, dtlz6, 0.0028, 0.96",
    "tuned, dtlz1, Infinity, 0.975",
    "tuned, dtlz2, 0.001, 0.891491",
    "tuned, dtlz6, Infinity, 0.96",
    "knee, dtlz2, 0.000382, 0.891491"
  })
  @Tag("slow")
  void threeObjectives(String preset, String problem, double gdBelow, double hvAbove) {
    check(preset, problem, 3, gdBelow, hvAbove);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "paper, dtlz2, 4, Infinity, 0.78",
    "tuned, dtlz1, 5, Infinity, 0.98",
    "tuned, dtlz1, 9, Infinity, 0.99",
    "tuned, dtlz2, 5, 0.001, 0.802704",
    "tuned, dtlz2, 9, 0.001, 0.851401",
    "tuned, dtlz6, 5, 0.25, 0.75",
    "knee, dtlz1, 5, 0.00035, 0.98",
    "knee, dtlz1, 9, Infinity, 0.99",
    "knee, dtlz2, 5, 0.000554, 0.802704",
    "knee, dtlz2, 9, 0.002257, 0.851401",
    "knee, dtlz6, 5, 0.034645, 0.915242",
    "knee, dtlz6, 9, 0.02, 0.95"
  })
  void manyObjectives(
      String preset, String problem, int objectives, double gdBelow, double hvAbove) {
    check(preset, problem, objectives, gdBelow, hvAbove);
  }

  @Tag("slow")
  @Test
  void thePapersOwnDensityFailsOnNineObjectives() {
    assertThat(
            Medians.of(
                    "name = dtlz2, objectives = 9",
                    "algorithm = dmoea, preset = paper",
                    30_000,
                    7,
                    DmoeaPaper::measure)
                .get("hv"))
        .isLessThan(0.1);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"paper", "tuned"})
  void mdmoeaFindsTheLOptimalParts(String preset) {
    String method = "algorithm = mdmoea, preset = " + preset;
    Medians arc =
        Medians.of(
            "name = dtlz2, objectives = 5",
            method + ", norm = 1",
            30_000,
            7,
            MdmoeaPaper::measureArc);
    assertThat(arc.get("distance")).isLessThan(0.001);
    assertThat(arc.get("arcs")).isGreaterThanOrEqualTo(0.95);
    Medians centre = Medians.of("name = sph3", method, 200_000, 7, MdmoeaPaper::measureCentre);
    assertThat(centre.get("rest")).isLessThan(0.005);
    assertThat(centre.get("objective")).isLessThan(0.8);

    Medians line =
        Medians.of("name = dtlz8, objectives = 5", method, 30_000, 7, MdmoeaPaper::measureLine);
    assertThat(line.get("points")).isGreaterThanOrEqualTo(10);
    assertThat(line.get("distance")).isLessThan(0.05);
    assertThat(line.get("span")).isGreaterThanOrEqualTo(0.15);
  }

  /**
   * With the paper's density. Shift-based density is itself drawn to the middle of a convex front.
   */
  @Tag("slow")
  @Test
  void withoutLDominanceTheWholeFrontOfSph3IsCovered() {
    assertThat(
            Medians.of(
                    "name = sph3",
                    "algorithm = dmoea, preset = paper",
                    200_000,
                    7,
                    MdmoeaPaper::measureCentre)
                .get("objective"))
        .isGreaterThan(0.85);
  }
}
