package dev.skerry.runtime.island;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.table.front.PointsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Permutation variables, from the scenario through every method. */
class PermutationsTest {
  private static final String MIXED =
      """
      problem {
        variables = [
          { name = r, min = 0, max = 1 }
          { name = a, type = permutation, count = 6 }
          { name = b, type = permutation, count = 2 }
          { name = k, type = integer, min = 0, max = 9 }
          { name = c, type = permutation, count = 6 }
        ]
        constants { w = [6, 5, 4, 3, 2, 1] }
        objectives = [
          { name = f, minimize = "r + sum(i, 1, 6, abs(w[a[i]] - i)) + b1" }
          { name = g, minimize = "1 - r + k + sum(i, 1, 6, abs(c[i] - i))" }
        ]
        constraints = ["r + a1 + k == 6.5"]
      }
      """;

  private static final String ALONE =
      """
      problem {
        variables = [{ name = p, type = permutation, count = 12 }]
        objectives = [
          { name = f, minimize = "sum(i, 1, 11, abs(p[i] - p[i + 1]))" }
          { name = g, minimize = "sum(i, 1, 11, abs(p[i] - p[i + 1])) + p1" }
        ]
      }
      """;

  @TempDir Path folder;

  /** All but those that refuse permutations. */
  static Stream<String> methods() {
    return AlgorithmContractTest.methods()
        .filter(
            keys ->
                Stream.of("surrogate", "cmaes", "coordinate", "moead-de")
                    .noneMatch(keys::contains));
  }

  static Stream<String> methodsAndOperators() {
    return Stream.concat(
        methods(),
        Stream.of(
                "crossover = two-point",
                "crossover = uniform, mutation = uniform",
                "crossover = order, mutation = inversion",
                "mutation = mixed, mutation-rate = 1")
            .map(keys -> "algorithm = nsga2, " + keys));
  }

  /** Runs the problem, and checks every point that is evaluated. */
  private static RunResult watched(String text, String method) {
    Draft draft =
        Fixtures.draft(
            "islands = [{ "
                + method
                + ", population = 30, count = 2 }], migration.interval = 130, stop.evaluations = 3000");
    ConstrainedProblem problem = (ConstrainedProblem) Fixtures.draft(text).resolve().problem();
    List<Permutation> permutations = Permutation.in(problem.variables());
    AtomicLong valid = new AtomicLong();
    RunResult run =
        Fixtures.run(
            draft.withProblem(
                new ConstrainedProblem() {
                  @Override
                  public List<Variable> variables() {
                    return problem.variables();
                  }

                  @Override
                  public List<Objective> objectives() {
                    return problem.objectives();
                  }

                  @Override
                  public List<Constraint> constraints() {
                    return problem.constraints();
                  }

                  @Override
                  public void evaluate(double[] x, double[] f, double[] c) {
                    if (permutations.stream()
                        .allMatch(
                            each ->
                                Arrays.equals(
                                    Arrays.stream(x, each.from(), each.to()).sorted().toArray(),
                                    IntStream.rangeClosed(1, each.size())
                                        .asDoubleStream()
                                        .toArray()))) {
                      valid.incrementAndGet();
                    }
                    problem.evaluate(x, f, c);
                  }
                }));
    assertThat(permutations).isNotEmpty();
    assertThat(valid).hasValue(3000);
    return run;
  }

  @ParameterizedTest
  @MethodSource("methodsAndOperators")
  void severalStayValidAmongOtherVariablesAndUnderRepair(String method) {
    assertThat(watched(MIXED, method).front()).isNotEmpty().allMatch(Solution::feasible);
  }

  /** The best order has 11. Of 3,000 random ones, the best has about 24. */
  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodSearchesOne(String method) {
    assertThat(watched(ALONE, method).front()).anyMatch(best -> best.objectives()[0] <= 19);
  }

  @ParameterizedTest
  @CsvSource({
    "true, crossover = sbx, sbx would break",
    "true, crossover = two-point, two-point would break",
    "true, mutation = polynomial, polynomial would break",
    "false, crossover = order, order is for permutations",
    "false, mutation = inversion, inversion is for permutations"
  })
  void unsuitableOperatorsAreRefused(boolean permutation, String key, String message) {
    assertThatThrownBy(
            () ->
                Fixtures.draft(
                        (permutation ? ALONE : "problem = zdt1\n")
                            + "islands = [{ algorithm = nsga2, "
                            + key
                            + " }]")
                    .resolve())
        .hasMessageContaining(message);
  }

  @Test
  void aRowThatIsNoPermutationIsRefusedWithItsLine() throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), "p1,p2,p3\n3,1,2\n1,3,3\n");
    assertThatThrownBy(() -> PointsFile.read(file, Variable.permutation("p", 3), warning -> {}))
        .hasMessageContainingAll("points.csv:3", "p1 to p3 are no permutation: 2 is missing");
  }

  @Test
  void aPermutationMustBeDeclaredWhole() {
    assertThatThrownBy(() -> Fixtures.draft(ALONE.replace(", count = 12", "")).resolve())
        .hasMessageContaining("a permutation needs the number");
    Problem part = new TestProblem(Variable.permutation("p", 4).subList(0, 3), (x, f) -> 0);
    assertThatThrownBy(() -> Fixtures.draft("").withProblem(part).resolve())
        .hasMessageContaining("begins with p1 is not whole");
  }
}
