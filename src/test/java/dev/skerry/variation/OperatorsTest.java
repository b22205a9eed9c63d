package dev.skerry.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private static final int DRAWS = 200_000;
  private final Rng rng = Rng.of(1, "test");

  @Test
  void sbxSpreadFollowsItsDistribution() {
    Crossover sbx = Crossover.simulatedBinary(List.of(Variable.real("x", -100, 100)), 2);
    double[] spreads =
        IntStream.range(0, DRAWS)
            .mapToDouble(
                i -> {
                  double[] child = {1};
                  sbx.mix(child, new double[] {-1}, rng);
                  return child[0];
                })
            .filter(value -> value != 1)
            .toArray();
    assertThat((double) spreads.length / DRAWS).isCloseTo(0.5, within(0.005));
    assertThat(share(spreads, value -> value < 0)).isCloseTo(0.5, within(0.005));
    for (double beta : new double[] {0.3, 0.8, 1, 1.5, 4}) {
      double want = beta <= 1 ? 0.5 * StrictMath.pow(beta, 3) : 1 - 0.5 * StrictMath.pow(beta, -3);
      assertThat(share(spreads, value -> Math.abs(value) <= beta)).isCloseTo(want, within(0.005));
    }
  }

  @Test
  void polynomialMutationFollowsItsRateAndDistribution() {
    Mutation mutation =
        Mutation.polynomial(Collections.nCopies(3, Variable.real("x", -1, 1)), 0.3, 20);
    double[][] children = new double[DRAWS][3];
    Stream.of(children).forEach(child -> mutation.apply(child, rng));
    for (int i = 0; i < 3; i++) {
      double[] genes = Maths.column(children, i);
      assertThat(share(genes, value -> value != 0)).isCloseTo(0.3, within(0.005));
      assertThat(share(genes, value -> value < -0.1))
          .isCloseTo(0.3 * 0.5 * StrictMath.pow(0.95, 21), within(0.003));
    }
  }

  @Test
  void aMutatedDiscreteGeneAlwaysChanges() {
    Mutation mutation =
        Mutation.polynomial(
            List.of(
                Variable.binary("b"),
                Variable.choice("c", List.of("a", "b", "c")),
                Variable.integer("i", 0, 4)),
            1,
            20);
    for (int i = 0; i < 1000; i++) {
      double[] child = {0, 1, 2};
      mutation.apply(child, rng);
      assertThat(child[0]).isEqualTo(1);
      assertThat(child[1]).isIn(0.0, 2.0);
      assertThat(child[2]).isIn(0.0, 1.0, 3.0, 4.0);
    }
  }

  private static double share(double[] values, DoublePredicate test) {
    return (double) Arrays.stream(values).filter(test).count() / values.length;
  }

  @Test
  void tablesAreGoodToSixDigits() {
    Rng rng = Rng.of(1, "test");
    for (double exponent : new double[] {-1, -1 / 16.0, 1 / 21.0, 1}) {
      Tabulated power = Tabulated.power(exponent);
      for (int trial = 0; trial < 2000; trial++) {
        double draw = Math.scalb(1 - rng.nextDouble(), -rng.nextInt(10));
        assertThat(power.of(draw)).isCloseTo(Math.pow(draw, exponent), withinPercentage(1e-4));
        assertThat(Tabulated.log(draw)).isCloseTo(Math.log(draw), within(1e-6));
      }
    }
  }
}
