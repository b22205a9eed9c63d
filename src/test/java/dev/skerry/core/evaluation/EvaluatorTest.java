package dev.skerry.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.TestProblem;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Variable;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  @Test
  void aBrokenPermutationEndsTheRunInsteadOfBeingScored() {
    Evaluator evaluator =
        new Evaluator(new TestProblem(Variable.permutation("stop", 3), (x, f) -> 0));
    assertThatThrownBy(() -> evaluator.evaluate(new double[] {1, 1, 3}, 0, 1, Pedigree.NONE))
        .isInstanceOfSatisfying(ModelFault.class, fault -> assertThat(fault.hopeless()).isTrue())
        .hasMessageContaining("stop1");
  }
}
