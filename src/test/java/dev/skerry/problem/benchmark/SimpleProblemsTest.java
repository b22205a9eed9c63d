package dev.skerry.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.ranking.dominance.Fronts;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleProblemsTest {
  private static double[] image(Problem problem, double... x) {
    double[] f = new double[problem.objectives().size()];
    assertThat(problem.evaluate(x, f)).isZero();
    return f;
  }

  private static double[] bits(String text) {
    return text.chars().mapToDouble(bit -> bit - '0').toArray();
  }

  @Test
  void realFunctionsAreMinimisedAndHaveTheirTextbookValues() {
    assertThat(image(OneObjective.sphere(3), 1, -2, 3)).containsExactly(14);
    assertThat(image(OneObjective.rosenbrock(3), 1, 1, 1)).containsExactly(0);
    assertThat(image(OneObjective.rosenbrock(2), -1.2, 1)[0]).isCloseTo(24.2, within(1e-12));
    assertThat(image(OneObjective.rastrigin(2), 0, 0)).containsExactly(0);
    assertThat(image(OneObjective.rastrigin(2), 0.5, -1)[0]).isCloseTo(21.25, within(1e-12));
    assertThat(OneObjective.sphere(3).objectives()).containsExactly(Objective.minimize("f1"));
    assertThat(OneObjective.sphere(3).referenceFront()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"11111111, 8, 8, 8", "00000000, 0, 0, 6", "11101111, 7, 3, 4", "01000110, 3, 0, 3"})
  void bitFunctionsAreMaximised(String text, int ones, int leading, int trap) {
    assertThat(image(OneObjective.oneMax(8), bits(text))).containsExactly(ones);
    assertThat(image(OneObjective.leadingOnes(8), bits(text))).containsExactly(leading);
    assertThat(image(OneObjective.trap(8, 4), bits(text))).containsExactly(trap);
    assertThat(OneObjective.trap(8, 4).objectives()).containsExactly(Objective.maximize("f1"));
  }

  @Test
  void theLotzFrontIsWhatNoStringBeats() {
    Problem problem = Fixtures.problem("name = lotz, variables = 8");
    double[][] all =
        IntStream.range(256, 512)
            .mapToObj(i -> image(problem, bits(Integer.toBinaryString(i).substring(1))))
            .toArray(double[][]::new);
    double[][] best = Fronts.of(Objective.orient(problem.objectives(), all));
    assertThat(List.of(problem.referenceFront().orElseThrow()))
        .containsExactlyInAnyOrder(Objective.orient(problem.objectives(), best));
    assertThat(image(problem, bits("11010000"))).containsExactly(2, 4);
  }

  @Test
  void aTrapNeedsWholeBlocks() {
    assertThatThrownBy(() -> Fixtures.problem("name = trap, variables = 32"))
        .hasMessageContaining("give a multiple of 5");
  }
}
