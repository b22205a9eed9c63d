package dev.skerry.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Problem;
import dev.skerry.indicator.Convergence;
import dev.skerry.ranking.dominance.Complement;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ComplementAcceptanceTest {
  /** The mean of C over all pairs of runs. */
  private static double coverage(Medians covering, Medians covered) {
    return covering.trials().stream()
        .flatMapToDouble(
            a ->
                covered.trials().stream()
                    .mapToDouble(b -> Convergence.coverage(a.front(), b.front())))
        .average()
        .orElseThrow();
  }

  private static Medians run(String problem, String method, int generations) {
    return Medians.of(
        "name = " + problem + ", objectives = 6",
        method,
        400L * (generations + 1),
        5,
        ComplementPaper::measure);
  }

  @Test
  void theGainShowsAfterTwoHundredGenerations() {
    assertThat(run("dtlz2", "algorithm = complement", 200).get("g")).isLessThan(0.16);
    assertThat(run("dtlz2", "algorithm = spea", 200).get("g")).isGreaterThan(0.30);
  }

  @Test
  void twoObjectivesFallBackOnTheWholeFront() {
    assertThat(
            Medians.of(
                    "name = dtlz2, objectives = 2",
                    "algorithm = complement",
                    80_400,
                    5,
                    ComplementPaper::measure)
                .get("g"))
        .isLessThan(0.005);
  }

  @ParameterizedTest
  @CsvSource({"dtlz2, 0.11, 1.95", "dtlz4, 0.28, 2.05"})
  void thePruningAndNotTheFilterCausesTheGain(String problem, double distance, double sum) {
    Medians proposed = run(problem, "algorithm = complement", 1000);
    for (Medians pruned :
        List.of(proposed, run(problem, "algorithm = complement, complement-filter = off", 1000))) {
      assertThat(pruned.get("g")).isLessThan(distance);
      assertThat(pruned.get("sum")).isBetween(1.65, sum);
      assertThat(pruned.trials()).allMatch(trial -> trial.front().length == 160);
    }
    Medians plain = run(problem, "algorithm = spea", 1000);
    assertThat(plain.get("g")).isGreaterThan(0.30).isGreaterThanOrEqualTo(2 * proposed.get("g"));
    assertThat(coverage(proposed, plain)).isGreaterThan(0.15);
    assertThat(coverage(plain, proposed)).isLessThan(0.03);
    assertThat(run(problem, "algorithm = complement, deviation-pruning = off", 1000).get("g"))
        .isGreaterThan(0.30);
    assertThat(run(problem, "algorithm = complement, mutation = polynomial", 1000).get("g"))
        .isLessThan(0.03);
  }

  /**
   * A lone island evaluates each generation's population in a row, so the problem can watch them.
   */
  @Test
  void theFilterPassesNearlyEverything() {
    Problem dtlz2 = Fixtures.problem("name = dtlz2, objectives = 6");
    List<double[]> population = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    Problem watched =
        new TestProblem(
            dtlz2.variables(),
            dtlz2.objectives(),
            (x, f) -> {
              dtlz2.evaluate(x, f);
              population.add(f.clone());
              if (population.size() == 400) {
                double[][] front = Fronts.of(population.toArray(double[][]::new));
                shares.add((double) Complement.of(front, 0.5).length / front.length);
                population.clear();
              }
              return 0;
            });
    Medians.of(
        Fixtures.draft("").withProblem(watched),
        "algorithm = complement",
        400_400,
        1,
        run -> new Trial());
    assertThat(shares).hasSize(1001);
    assertThat(shares.stream().mapToDouble(share -> share).average().orElseThrow())
        .isGreaterThan(0.98);
  }
}
