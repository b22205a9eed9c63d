package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.core.Rng;
import dev.skerry.indicator.Picker;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Outliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Far outliers and the largest doubles, in {@code score} and {@code pick}. */
class ExtremeValuesTest {
  private static final String MAX = "1.7976931348623157E308";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void scoreMeasuresBesideTheLargestDouble() throws IOException {
    Path front = write("front", "-1 " + MAX + "\n0 1\n1 0\n");
    JsonNode score =
        skerry(
                "score",
                front,
                "--reference",
                write("ref", "0 0.5\n0.5 0\n"),
                "--ref-point",
                "2,2",
                "--json")
            .json();
    assertThat(score.get("hv").asDouble()).isEqualTo(3);
    assertThat(score.get("igd").asDouble()).isEqualTo(0.5);
    assertThat(score.get("gd").asDouble()).isCloseTo(Double.MAX_VALUE / 3, withinPercentage(1e-9));
    assertThat(score.get("spread").asDouble()).isCloseTo(1, withinPercentage(1e-9));
  }

  @Test
  void aDominatedPenaltyDoesNotSetTheReferencePoint() throws IOException {
    Path front = write("front", "0 10\n10 0\n" + MAX + " " + MAX + "\n");
    assertThat(skerry("score", front, "--json").json().get("hv").asDouble()).isEqualTo(21);
  }

  @Test
  void aVolumeIsGivenIfItFitsADouble() throws IOException {
    Path front = write("front", "-" + MAX + " 0\n");
    assertThat(
            skerry("score", front, "--ref-point", MAX + ",0.25", "--json")
                .json()
                .get("hv")
                .asDouble())
        .isEqualTo(Double.MAX_VALUE / 2);
    assertThat(skerry("score", front, "--ref-point", MAX + ",4").succeeds().err())
        .contains("hv overflows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hypervolume", "spread", "l-optimal", "complement"})
  void pickChoosesAlikeAtAnyScale(String criterion) throws IOException {
    String[] picked = new String[2];
    for (int k = 0; k < 2; k++) {
      double unit = Math.scalb(1.0, 1017 * k);
      String text =
          IntStream.rangeClosed(0, 15)
              .mapToObj(
                  i ->
                      "r"
                          + i
                          + ","
                          + (16 * i - 120) * unit
                          + ","
                          + ((15 - i) * (15 - i) - 120) * unit
                          + "\n")
              .collect(Collectors.joining());
      picked[k] =
          skerry("pick", write("front", text), "-n", 4, "--by", criterion)
              .succeeds()
              .out()
              .replaceAll(",.*", "");
    }
    assertThat(picked[1]).isNotEmpty().isEqualTo(picked[0]);
  }

  @Test
  void aPenaltyDoesNotChangeWhatIsPicked() throws IOException {
    String line =
        IntStream.rangeClosed(0, 20)
            .mapToObj(i -> i + "," + (20 - i) + "\n")
            .collect(Collectors.joining());
    Shell picked = skerry("pick", write("penalty", line + "-1," + MAX + "\n"), "-n", 4).succeeds();
    assertThat(picked.out()).isEqualTo(skerry("pick", write("plain", line), "-n", 4).out());
    assertThat(picked.err()).contains("1 far outlier");
  }

  @Test
  void manyOutliersAreSetAsideAndOrdinaryFrontsHaveNone() {
    Rng rng = Rng.of(1, "test");
    double[][] plane = Simplex.lattice(6, 6);
    double[][] far = new double[600][6];
    for (double[] point : far) {
      Arrays.setAll(point, j -> -1e-3 * rng.nextDouble());
      point[rng.nextInt(6)] = 5 + 300 * rng.nextDouble();
    }
    double[][] front =
        Fronts.of(Stream.concat(Stream.of(plane), Stream.of(far)).toArray(double[][]::new));
    assertThat(front.length).isGreaterThan(plane.length + 100);
    assertThat(
            Stream.of(Maths.rows(front, Picker.standard(50, 6).pick(front)))
                .flatMapToDouble(Arrays::stream))
        .hasSize(300)
        .allMatch(value -> value <= 1);
    double[] stray = {-1e-9, 20, 0, 0, 0, 0};
    assertThat(
            Outliers.without(
                Stream.concat(Stream.of(plane), Stream.of(stray)).toArray(double[][]::new), 10))
        .hasSize(plane.length);
    for (double power : new double[] {0.5, 1, 2}) {
      double[][] bent =
          Stream.of(plane)
              .map(point -> Arrays.stream(point).map(x -> StrictMath.pow(x, power)).toArray())
              .toArray(double[][]::new);
      assertThat(Outliers.without(bent, 10)).hasSize(plane.length);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aHundredRowsKeepTheVolumeOfDtlz1InTenObjectives(int seed) throws IOException {
    Path scenario =
        write("s.conf", "problem { name = dtlz1, objectives = 10 }, stop.evaluations = 50000");
    skerry("run", scenario, "--seed", seed, "--out", folder.resolve("run"), "--quiet").succeeds();
    Path front = folder.resolve("run/front.csv");
    assertThat(volume(write("few.csv", skerry("pick", front).succeeds().out())))
        .isGreaterThan(0.95 * volume(front));
  }

  private static double volume(Path front) {
    return skerry("score", front, "--reference", "dtlz1", "--json").json().get("hv").asDouble();
  }

  @Test
  void dominatedRowsOfAReferenceFrontGetAWarning() throws IOException {
    Path front = write("front", "0 1\n1 0\n");
    assertThat(
            skerry("score", front, "--reference", write("ref", "0 1\n0 1\n1 0\n5 5\n"))
                .succeeds()
                .err())
        .contains("1 row of this reference front is dominated");
    assertThat(skerry("score", front, "--reference", front).succeeds().err()).isEmpty();
  }
}
