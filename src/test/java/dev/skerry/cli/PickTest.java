package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.ReferencePoint;
import dev.skerry.indicator.VolumeSubset;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.ranking.dominance.Fronts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PickTest {
  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("front.csv"), text);
  }

  @Test
  void keepsTheInputsColumnsAndDropsDominatedRows() throws IOException {
    Path file =
        write(
            "Design;cost;mass\nlight;0;1\n=A1;0,4;0,4\npoor;0,5;0,5\nnear;0,05;0,95\ncheap;1;0\n");
    assertThat(skerry("pick", file, "-n", 1).succeeds().out())
        .isEqualTo("Design,cost,mass\n'=A1,\"0,4\",\"0,4\"\n");
    assertThat(skerry("pick", file, "-n", 2, "--by", "spread").succeeds().out())
        .isEqualTo("Design,cost,mass\nlight,0,1\ncheap,1,0\n");
    assertThat(skerry("pick", file).succeeds().out()).hasLineCount(5).doesNotContain("poor");
    skerry("pick", file, "--by", "sprad").isRefused("'spread'");
    skerry("pick", file, "-n", 0).isRefused("-n");
  }

  @Test
  void lOptimalAndComplementKeepOppositeSides() throws IOException {
    Path file = write("1 1 2\n2 2 1\n");
    assertThat(skerry("pick", file, "--by", "l-optimal").succeeds().out()).isEqualTo("1,1,2\n");
    assertThat(skerry("pick", file, "--by", "complement").succeeds().out()).isEqualTo("2,2,1\n");
  }

  @Test
  void hypervolumeFindsTheBestSubsetOfALine() {
    // Against (1, 1), n points of x + y = 1 are best at equal steps, and cover n / (2n + 2).
    double[][] line = Simplex.lattice(2, 1000);
    double[] corner = {1, 1};
    assertThat(Hypervolume.of(Maths.rows(line, VolumeSubset.pick(line, 9, corner)), corner).value())
        .isCloseTo(0.45, withinPercentage(0.05));
  }

  @Test
  void hypervolumeBeatsSpreadInManyObjectives() {
    double[][] front = Fixtures.points(Fixtures.EXPECTED.resolve("indicators/sphere-m7-s100.csv"));
    double[] corner = ReferencePoint.beyond(front);
    assertThat(
            Hypervolume.of(Maths.rows(front, VolumeSubset.pick(front, 15, corner)), corner).value())
        .isGreaterThan(Hypervolume.of(Maths.rows(front, Spread.pick(front, 15)), corner).value());
  }

  @Test
  void scoreGivesThePapersIndicatorsOnAWorkedExample() throws IOException {
    Path reference = Files.writeString(folder.resolve("ref"), "0 9\n9 1\n10 0\n");
    JsonNode score =
        skerry("score", write("0 10\n3 6\n9 -2\n"), "--reference", reference, "--json").json();
    double ends = 1 + Math.sqrt(5);
    assertThat(score.get("spread").asDouble()).isCloseTo((ends + 5) / (ends + 15), within(1e-12));
    assertThat(score.get("delta").asDouble())
        .isCloseTo((ends + 20 / 3.0) / (ends + 20), within(1e-12));
    assertThat(score.get("diversity").asDouble()).isCloseTo(50 / 3.0 / 20, within(1e-12));
    assertThat(List.of(score.get("coverage").asDouble(), score.get("covered").asDouble()))
        .containsExactly(2 / 3.0, 1 / 3.0);
    assertThat(
            skerry("score", write("0 2\n1 0\n"), "--reference", "dtlz2", "--json")
                .json()
                .get("distance")
                .asDouble())
        .isEqualTo(0.5);
  }

  @Test
  void forTwoObjectivesNoSubsetIsBetter() {
    Rng rng = Rng.of(1, "test");
    double[] corner = {1.2, 0.9};
    for (int trial = 0; trial < 40; trial++) {
      double[][] front =
          Fronts.of(
              Stream.generate(rng::nextDouble)
                  .limit(11)
                  .map(x -> new double[] {x, 1 - x - rng.nextDouble() / 10})
                  .toArray(double[][]::new));
      int size = 1 + rng.nextInt(4);
      double best =
          IntStream.range(0, 1 << front.length)
              .filter(subset -> Integer.bitCount(subset) <= size)
              .mapToDouble(
                  subset ->
                      Hypervolume.of(
                              Maths.rows(
                                  front, BitSet.valueOf(new long[] {subset}).stream().toArray()),
                              corner)
                          .value())
              .max()
              .orElseThrow();
      assertThat(
              Hypervolume.of(Maths.rows(front, VolumeSubset.pick(front, size, corner)), corner)
                  .value())
          .isCloseTo(best, within(1e-12));
    }
  }

  @Test
  void infeasibleRowsNeverWin() throws IOException {
    Path file = write("f1,f2,violation\n1,9,0\n0,0,5\n3,3,0\n");
    Shell picked = skerry("pick", file).succeeds();
    assertThat(picked.out()).isEqualTo("f1,f2,violation\n1,9,0\n3,3,0\n");
    assertThat(picked.err()).contains("left out 1 row");
    assertThat(skerry("score", file, "--json").json().get("nondominated").asInt()).isEqualTo(2);
    assertThat(skerry("export", file, "--format", "moocore").succeeds().out())
        .isEqualTo("1 9\n3 3\n");
    skerry("score", write("width,mass,cost,violation\n1,2,3,0\n")).isRefused("--objectives");
  }
}
