package dev.skerry.problem.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.results.RunResult;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TspTest {
  private static final String SQUARE =
      """
      NAME : square
      TYPE : TSP
      DIMENSION : 4
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      3 3.0e+01 40
      2 30 0
      4 0 40
      EOF
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Draft draft(String text) throws IOException {
    return Draft.load(write("tour.conf", text).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 1.5, 2, 3",
    "EUC_2D, 1, 1, 1",
    "CEIL_2D, 1, 1, 2",
    "CEIL_2D, 3, 4, 5",
    "MAN_2D, 1.3, -1.3, 3",
    "MAX_2D, 1.3, -2.5, 3",
    "ATT, 10, 0, 4",
    "ATT, 30, 10, 10",
    "GEO, 0, 1.30, 167",
    "GEO, -0.30, 0, 56"
  })
  void distancesAreRoundedAsInTsplib(Metric metric, double x, double y, double distance) {
    assertThat(metric.between(new double[2], new double[] {x, y})).isEqualTo(distance);
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_COL, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0"
  })
  void everyMatrixFormatGivesTheSameTable(String format, String numbers) throws IOException {
    Distances read =
        TsplibFile.read(
            write(
                "m.tsp",
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                    + format
                    + "\nEDGE_WEIGHT_SECTION\n"
                    + numbers.replace(" 23 ", "\n 23\t")
                    + "\nDISPLAY_DATA_SECTION\n1 0 0\n"));
    for (int a = 1; a <= 4; a++) {
      for (int b = 1; b <= 4; b++) {
        assertThat(read.between().of(a - 1, b - 1))
            .isEqualTo(a == b ? 0 : 10 * Math.min(a, b) + Math.max(a, b));
      }
    }
  }

  @Test
  void anAsymmetricTourHasADirection() throws IOException {
    Distances read =
        TsplibFile.read(
            write(
                "a.atsp",
                "TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 1 20\n20 99 2\n4 20 99"));
    assertThat(read.length(new double[] {1, 2, 3})).isEqualTo(7);
    assertThat(read.length(new double[] {3, 2, 1})).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 30 0 | 2 30,5 0 | :8: '30,5' does not fit",
        "2 30 0 | 3 30 0 | :8: city 3 is given twice",
        "2 30 0 | 2 30 | :8: expected a city's number",
        ": 4 | : 5 | :5: DIMENSION is 5, but",
        "EUC_2D | XRAY1 | :4: EDGE_WEIGHT_TYPE 'XRAY1'",
        ": TSP | : CVRP | :2: the type CVRP",
        "DIMENSION | SIZE | it has no DIMENSION",
        "EOF | FIXED_EDGES_SECTION | :10: tours cannot"
      })
  void aBadFileIsRefusedWithItsLine(String good, String bad, String message) throws IOException {
    Path file = write("bad.tsp", SQUARE.replace(good, bad));
    assertThatThrownBy(() -> TsplibFile.read(file)).hasMessageContaining(message);
  }

  @Test
  void eachFileIsAnObjectiveAndTravelsWithTheScenario() throws IOException {
    write("a.tsp", SQUARE);
    write(
        "b.tsp",
        "\uFEFF"
            + SQUARE.replace("EUC_2D", "MAN_2D").toLowerCase(Locale.ROOT).replace("\n", "\r\n"));
    Scenario scenario = draft("problem { name = tsp, files = [a.tsp, b.tsp] }").resolve();
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    RunFolder.keepScenario(elsewhere, scenario.text(), scenario.source().inputs());
    double[] f = new double[2];
    Draft.load(elsewhere.resolve(RunFolder.SCENARIO).toString())
        .resolve()
        .problem()
        .evaluate(new double[] {1, 3, 2, 4}, f);
    assertThat(f).containsExactly(180, 220);
    assertThatThrownBy(
            () -> draft("problem { name = tsp, files = a.tsp, objectives = 2 }").resolve())
        .hasMessageContaining("the files give 1");
  }

  @Test
  void generatedCitiesAreUniformAndFollowTheirSeed() {
    double[] tour = IntStream.rangeClosed(1, 2000).asDoubleStream().toArray();
    double[] f = new double[2];
    double[] other = new double[2];
    Fixtures.problem("name = tsp, cities = 2000").evaluate(tour, f);
    Fixtures.problem("name = tsp, cities = 2000, seed = 2").evaluate(tour, other);
    // Two random points of a square lie 0.5214 of its side apart, on average.
    assertThat(List.of(f[0], f[1], other[0], other[1]))
        .doesNotHaveDuplicates()
        .allMatch(length -> Math.abs(length / 2000 - 521.4) < 20);
  }

  @Test
  void theDefaultIslandsFindTheWayRoundACircle() throws IOException {
    StringBuilder text =
        new StringBuilder("DIMENSION: 30\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
    for (int city = 1; city <= 30; city++) {
      double angle = 2 * Math.PI * 7 * city / 30;
      text.append(city + " " + 1000 * Math.cos(angle) + " " + 1000 * Math.sin(angle) + "\n");
    }
    write("circle.tsp", text.toString());
    RunResult run =
        Fixtures.run(
            draft("problem { name = tsp, files = [circle.tsp] }, stop.evaluations = 20000"));
    assertThat(run.front().get(0).objectives()).containsExactly(30 * 209);
  }
}
