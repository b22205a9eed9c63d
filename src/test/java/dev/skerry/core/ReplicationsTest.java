package dev.skerry.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.core.evaluation.Outputs;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.problem.Replicated;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplicationsTest {
  private static final double[] POINT = {0};

  /**
   * Gives the next of its draws as a maximised objective, that less 4 as a constraint, and 0.1 as
   * an output.
   */
  private static final class Scripted implements ConstrainedProblem {
    final List<Integer> seeds = new ArrayList<>();
    private final double[] draws;

    Scripted(double... draws) {
      this.draws = draws;
    }

    @Override
    public List<Variable> variables() {
      return List.of(Variable.real("x", 0, 1));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(new Objective("gain", true));
    }

    @Override
    public List<Constraint> constraints() {
      return List.of(Constraint.inequality("c"));
    }

    @Override
    public List<String> outputs() {
      return List.of("fixed");
    }

    @Override
    public int retries() {
      return 1;
    }

    @Override
    public void evaluate(double[] x, double[] f, double[] c) {
      throw new AssertionError("a run gives a seed");
    }

    @Override
    public void evaluate(double[] x, int seed, double[] f, double[] c, double[] outputs) {
      f[0] = draws[seeds.size() % draws.length];
      c[0] = f[0] - 4;
      outputs[0] = 0.1;
      seeds.add(seed);
    }
  }

  @Test
  void meansAreJudgedAndEveryCallIsCounted() {
    Scripted model = new Scripted(0, Double.NaN, 3, 6);
    Problem problem = Replicated.of(model, 3);
    Reply reply = new Evaluator(problem).call(POINT, 7);
    Solution mean = reply.solution(POINT, 0, 1, Pedigree.NONE);
    assertThat(List.of(reply.calls(), reply.retried())).containsExactly(4, 1);
    assertThat(mean.objectives()).containsExactly(-3);
    assertThat(mean.constraints()).containsExactly(-1);
    assertThat(mean.feasible()).isTrue();
    assertThat(Outputs.columns(problem)).containsExactly("fixed", "gain_se");
    assertThat(mean.outputs()[0]).isEqualTo(0.1);
    assertThat(mean.outputs()[1]).isCloseTo(Math.sqrt(3), within(1e-15));
    assertThat(model.seeds.get(2)).as("a retry's seed").isEqualTo(model.seeds.get(1));
  }

  @Test
  void aReplicationThatKeepsFailingFailsTheDesignAtOnce() {
    Scripted model = new Scripted(1, Double.NaN, Double.NaN);
    Reply reply = new Evaluator(Replicated.of(model, 30)).call(POINT, 7);
    assertThat(reply.error()).isEqualTo("gain is NaN");
    assertThat(List.of(reply.calls(), reply.retried(), model.seeds.size()))
        .containsExactly(3, 1, 3);
  }

  @Test
  void eachCallHasItsOwnSeedWhichRepeats() {
    Scripted model = new Scripted(1);
    Evaluator evaluator = new Evaluator(Replicated.of(model, 10));
    for (int call = 0; call < 20; call++) {
      assertThat(evaluator.call(POINT, call % 10).failed()).isFalse();
    }
    assertThat(model.seeds.subList(0, 100))
        .doesNotHaveDuplicates()
        .allMatch(seed -> seed > 0)
        .isEqualTo(model.seeds.subList(100, 200));
  }
}
