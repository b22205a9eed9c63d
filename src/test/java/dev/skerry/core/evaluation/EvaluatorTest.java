package dev.skerry.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.TestProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import java.util.List;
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

  @Test
  void theDirectWayGivesWhatTheReplyDoes() {
    double[] odd = {-1, -0.0, 0, 2.5, Double.POSITIVE_INFINITY, Double.NaN};
    Evaluator evaluator =
        new Evaluator(
            new TestProblem(
                List.of(Variable.real("value", -9, 9), Variable.real("violation", -9, 9)),
                List.of(Objective.minimize("cost"), Objective.maximize("gain")),
                (x, f) -> {
                  f[0] = Math.floorDiv(7, x[0] < 0 ? 0 : 3);
                  f[1] = x[0];
                  return x[1];
                }));
    assertThat(evaluator.callsOnce()).isTrue();
    assertThat(evaluator.once(new double[] {2.5, 0}, 5, 1, 2, Pedigree.NONE).objectives())
        .containsExactly(2, -2.5);
    for (double value : odd) {
      for (double violation : odd) {
        double[] x = {value, violation};
        Reply reply = evaluator.call(x, 5);
        if (reply.failed()) {
          assertThatThrownBy(() -> evaluator.once(x, 5, 1, 2, Pedigree.NONE))
              .isInstanceOf(ModelFault.class)
              .hasMessage(reply.error());
        } else {
          Solution expected = reply.solution(x, 1, 2, Pedigree.NONE);
          assertThat(evaluator.once(x, 5, 1, 2, Pedigree.NONE))
              .isEqualTo(expected)
              .returns(expected.hasObjectives(), Solution::hasObjectives);
        }
      }
    }
  }
}
