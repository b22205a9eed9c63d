package dev.skerry.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.core.Problem;
import dev.skerry.numeric.Maths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnapsackTest {
  private static final String TINY =
      """
      Knapsack problem specification (2 knapsacks, 2 items)
      =
      knapsack 1:
       capacity: +10.5
       item 1:
        weight: +10
        profit: +30
       item 2:
        weight: +4
        profit: +8

      =
      knapsack 2:
       capacity: +9
       item 1:
        weight: +1
        profit: +2
       item 2:
        weight: +1
        profit: +1
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;

  private static double[] repairedFull(Problem problem) {
    double[] x = new double[problem.variables().size()];
    Arrays.fill(x, 1);
    problem.repair(x);
    double[] f = new double[2];
    assertThat(problem.evaluate(x, f)).isZero();
    return new double[] {Maths.sum(x), f[0], f[1]};
  }

  @ParameterizedTest
  @CsvSource({"100.2, 59, 3802, 3494", "250.2, 148, 8649, 8923"})
  void repairMatchesThePrototype(String name, double items, double first, double second) {
    assertThat(repairedFull(KnapsackFile.read(Fixtures.external("knapsack/knapsack." + name))))
        .containsExactly(items, first, second);
  }

  @Test
  void aFileIsReadOrRefusedWithItsLine() throws IOException {
    Path file = Files.writeString(folder.resolve("k"), TINY);
    assertThat(repairedFull(KnapsackFile.read(file))).containsExactly(1, 30, 2);
    Files.writeString(file, TINY.replace("weight: +4", "weight: four"));
    assertThatThrownBy(() -> KnapsackFile.read(file))
        .hasMessageEndingWith("k:9: expected a line like 'weight: +57'.");
  }

  @Test
  void aGeneratedInstanceFollowsTheRecipe() {
    Problem problem = Fixtures.problem("name = knapsack, items = 2000");
    double[] f = new double[2];
    Set<Double> profits = new TreeSet<>();
    for (int i = 0; i < 2000; i++) {
      double[] one = new double[2000];
      one[i] = 1;
      problem.evaluate(one, f);
      profits.add(f[0]);
    }
    assertThat(profits).hasSize(91).startsWith(10.0).endsWith(100.0);
    double[] all = new double[2000];
    Arrays.fill(all, 1);
    assertThat(problem.evaluate(all, f))
        .as("half the weight of each knapsack is too much")
        .isCloseTo(2000 * 55, withinPercentage(3));
  }
}
