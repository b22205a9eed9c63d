package dev.skerry.algorithm.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.results.RunResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecompositionTest {
  /** The front is at a distance of 0, behind a wide band of infeasible distances. */
  private static final String BEHIND_A_BAND =
      """
      problem {
        variables = [{ name = t, min = 0, max = 1 }, { name = x, count = 30, min = -1, max = 1 }]
        helpers.d = "sum(i, 1, 30, (x[i] - 0.3)^2)"
        objectives = [{ name = a, minimize = "t + d" }, { name = b, minimize = "1 - t + d" }]
        constraints = ["(d - 0.3) * (6 - d) <= 0"]
      }
      stop.evaluations = 20000
      """;

  private static double distance(RunResult run) {
    return run.front().stream()
        .mapToDouble(point -> (Maths.sum(point.objectives()) - 1) / 2)
        .min()
        .orElseThrow();
  }

  @Test
  void pushAndPullCrossesAnInfeasibleBand() {
    String island =
        BEHIND_A_BAND + "islands = [{ algorithm = moead-de, population = 40, push-pull = %s }]";
    assertThat(
            Fixtures.median(Fixtures.runs(island.formatted("off"), 3), DecompositionTest::distance))
        .isGreaterThan(5.9);
    assertThat(
            Fixtures.median(Fixtures.runs(island.formatted("on"), 3), DecompositionTest::distance))
        .isLessThan(0.3);
  }

  @Test
  void aMigrantTakesTheSubproblemInWhoseDirectionItLies() {
    Subproblems subproblems = new Subproblems(new Directions(2, 5, 2));
    List<Solution> founders = Fixtures.solutions(Simplex.lattice(2, 4));
    subproblems.start(founders);
    Solution migrant = Fixtures.solution(9, 0.4, 0.4);
    subproblems.admit(0, migrant);
    assertThat(subproblems.members().get(0)).isEqualTo(migrant);
    subproblems.seatMigrants(Rng.of(1, "test"));
    assertThat(subproblems.members())
        .containsExactly(
            founders.get(0), founders.get(1), migrant, founders.get(3), founders.get(4));
  }
}
