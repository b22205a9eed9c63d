package dev.skerry.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdmissibleTest {
  private final Rng rng = Rng.of(1, "test");

  private double[] mutated(List<Variable> space, double... result) {
    double[] child = new double[result.length];
    new Admissible("the mutation own", space)
        .mutator((genes, random) -> System.arraycopy(result, 0, genes, 0, genes.length))
        .apply(child, rng);
    return child;
  }

  @Test
  void eachValueBecomesTheNearestAdmissibleOne() {
    List<Variable> space =
        List.of(
            Variable.real("x", 0, 1),
            Variable.integer("n", 0, 9),
            Variable.binary("b"),
            Variable.choice("c", List.of("oak", "ash")),
            Variable.real("s", 0, 1).withStep(0.25));
    assertThat(mutated(space, -3, 2.6, 0.2, 7, 0.7)).containsExactly(0, 3, 0, 1, 0.75);
  }

  @Test
  void whatCannotBeRepairedNamesTheOperator() {
    assertThatThrownBy(() -> mutated(List.of(Variable.real("x", 0, 1)), Double.NaN))
        .hasMessageContaining("the mutation own gave x the value NaN");
    assertThatThrownBy(() -> mutated(Variable.permutation("p", 3), 1, 3, 3))
        .hasMessageContainingAll("the mutation own", "p1", "lacks 2");
  }

  @Test
  void aCrossoverCannotChangeTheMate() {
    double[] mate = {0.5};
    new Admissible("the crossover own", List.of(Variable.real("x", 0, 1)))
        .crossover((child, other, random) -> Arrays.fill(other, 0))
        .mix(new double[1], mate, rng);
    assertThat(mate).containsExactly(0.5);
  }
}
