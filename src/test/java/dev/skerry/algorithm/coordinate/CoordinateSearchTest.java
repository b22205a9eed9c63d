package dev.skerry.algorithm.coordinate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Variable;
import dev.skerry.indicator.Distance;
import dev.skerry.results.RunResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoordinateSearchTest {
  @Test
  void leavesLocalFrontsAndFillsTheGaps() {
    List<RunResult> runs =
        Fixtures.runs(
            "problem = zdt4, islands = [{ algorithm = coordinate, population = 30 }], stop.evaluations = 20000",
            3);
    // The nearest local front is 0.12 away.
    assertThat(Fixtures.median(runs, run -> run.last().scores().get(Distance.IGD)))
        .isLessThan(0.02);
  }

  @Test
  void findsACornerOfTheBoxInTwoTrialsForEachVariable() {
    Problem corner =
        new TestProblem(
            IntStream.range(0, 100).mapToObj(i -> Variable.real("x" + i, 0, 1)).toList(),
            List.of(Objective.minimize("f")),
            (x, f) -> {
              f[0] = IntStream.range(0, x.length).mapToDouble(i -> Math.abs(x[i] - i % 2)).sum();
              return 0;
            });
    assertThat(
            Fixtures.run(
                    Fixtures.draft(
                            "islands = [{ algorithm = coordinate, population = 4 }], stop.evaluations = 204")
                        .withProblem(corner))
                .best())
        .hasValue(0);
  }
}
