package dev.skerry.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.ranking.dominance.Fronts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndicatorsTest {
  private static final Path DATA = Fixtures.EXPECTED.resolve("indicators");

  static List<String> rows() throws IOException {
    return Files.readAllLines(DATA.resolve("expected.csv")).stream().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void valuesMatchIndependentImplementations(String row) {
    String[] cells = row.split(",", -1);
    double[][] front = Fixtures.points(DATA.resolve(cells[0]));
    double got =
        switch (cells[3]) {
          case "hv" ->
              Hypervolume.of(
                      front,
                      Stream.of(cells[2].split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
                  .value();
          case "nondominated" -> Fronts.nondominated(front).length;
          default ->
              Distance.valueOf(cells[3].toUpperCase(Locale.ROOT).replace('-', '_'))
                  .between(front, Fixtures.points(DATA.resolve(cells[1])));
        };
    double want = Double.parseDouble(cells[4]);
    assertThat(got).isCloseTo(want, within(1e-9 * Math.abs(want) + 1e-12));
  }

  @Test
  void anEstimateIsLabelledRepeatableAndClose() {
    double[][] front = Fixtures.points(DATA.resolve("sphere-m5-s300.csv"));
    double[] corner = {1.1, 1.1, 1.1, 1.1, 1.1};
    Hypervolume estimate = Hypervolume.quick(front, corner);
    assertThat(estimate.method()).isEqualTo("monte-carlo");
    assertThat(estimate).isEqualTo(Hypervolume.quick(front, corner));
    assertThat(estimate.value())
        .isCloseTo(Hypervolume.of(front, corner).value(), withinPercentage(2));
  }

  @Test
  void aLargeFrontInManyObjectivesIsEstimated() {
    double[] corner = new double[8];
    Arrays.fill(corner, 1);
    assertThat(Hypervolume.of(Simplex.cover(8, 500), corner).method()).isEqualTo("monte-carlo");
  }
}
