package dev.skerry.algorithm.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.skerry.Fixtures;
import dev.skerry.core.Constraint;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.numeric.Maths;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NewtonStepTest {
  enum Shape {
    INDEPENDENT,
    WHOLE_NUMBERS,
    CHAIN,
    UNDER_A_TOTAL;

    Problem problem(int equalities) {
      List<String> formulas = new ArrayList<>();
      if (this == UNDER_A_TOTAL) {
        formulas.add("\"sum(x) == " + 12 * equalities + "\"");
      }
      for (int k = 1; k < 2 * equalities; k += 2) {
        String link = this == CHAIN ? " + x" + (k + 2) + " / 5" : "";
        formulas.add("\"x%s^2 / 10 + x%s%s == 10\"".formatted(k, k + 1, link));
      }
      return Fixtures.draft(
              "problem { variables = [{ name = x, type = %s, count = %s, min = 0, max = 10 }], objectives = [{ name = a, minimize = x1 }, { name = b, minimize = x3 }], constraints = %s }, stop.evaluations = 1000"
                  .formatted(
                      this == WHOLE_NUMBERS ? "integer" : "real", 2 * equalities + 1, formulas))
          .resolve()
          .problem();
    }
  }

  private static Solution evaluate(Problem problem, double[] point) {
    return assertDoesNotThrow(() -> new Evaluator(problem).evaluate(point, 0, 0, Pedigree.NONE));
  }

  private static Solution somewhere(Problem problem) {
    Random random = new Random(1);
    return evaluate(
        problem,
        problem.variables().stream()
            .mapToDouble(each -> each.clamp(4 + 4 * random.nextDouble()))
            .toArray());
  }

  private static Jacobian measured(Problem problem, Solution base, boolean sparse) {
    Slopes slopes = new Slopes(problem.variables(), base.constraints().length, sparse);
    slopes.beginAt(base);
    while (slopes.ready() > 0) {
      slopes.tell(evaluate(problem, slopes.ask().variables()));
    }
    return slopes.nearest(base.variables()).orElseThrow();
  }

  private record Outcome(Solution last, long operations) {}

  private static Outcome afterSteps(int steps, Problem problem) {
    Solution latest = somewhere(problem);
    Jacobian jacobian = measured(problem, latest, true);
    long operations = 0;
    for (int step = 0; step < steps; step++) {
      var newton =
          new NewtonStep(
              problem.variables(),
              Constraint.of(problem),
              jacobian,
              latest.variables(),
              latest.constraints());
      Solution next = evaluate(problem, newton.take(Rng.of(1, "repair")));
      operations += newton.operations();
      jacobian.update(latest, next);
      latest = next;
    }
    return new Outcome(latest, operations);
  }

  @ParameterizedTest
  @EnumSource
  void theWorkIsInProportionToTheNumberOfEqualities(Shape shape) {
    long few = afterSteps(3, shape.problem(60)).operations();
    long many = afterSteps(3, shape.problem(240)).operations();
    // The square of the number would give 16 times as much, and its cube 64 times.
    assertThat(many).isBetween(3 * few, 6 * few);
  }

  @ParameterizedTest
  @EnumSource(names = "WHOLE_NUMBERS", mode = EnumSource.Mode.EXCLUDE)
  void sparseSlopesReachManyCurvedEqualities(Shape shape) {
    assertThat(afterSteps(8, shape.problem(60)).last().feasible()).isTrue();
  }

  @Test
  void theStepIsThatOfGramSchmidtOnFullRows() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 2 + random.nextInt(40);
      double density = Maths.square(random.nextDouble());
      double[][] rows = new double[1 + random.nextInt(size)][size];
      double[] hidden = random.doubles(size, -1e-3, 1e-3).toArray();
      for (double[] row : rows) {
        Arrays.setAll(row, i -> random.nextDouble() < density ? 0.5 + random.nextDouble() : 0);
      }
      double[] values = Stream.of(rows).mapToDouble(row -> Maths.dot(row, hidden)).toArray();
      double[] expected = shortestMove(rows, values);
      assertThat(step(rows, values, false)).containsExactly(expected);
      assertThat(step(rows, values, true)).containsExactly(expected, within(1e-10));
    }
  }

  /** From the origin, in variables of range 1. */
  private static double[] step(double[][] rows, double[] values, boolean sparse) {
    double[] start = new double[rows[0].length];
    List<Variable> space =
        IntStream.range(0, start.length).mapToObj(i -> Variable.real("x" + i, -0.5, 0.5)).toList();
    SparseVector[] slopes = Stream.of(rows).map(SparseVector::of).toArray(SparseVector[]::new);
    return new NewtonStep(
            space,
            Stream.of(rows).map(row -> Constraint.equality("h", 0)).toList(),
            new Jacobian(space, start, slopes, sparse),
            start,
            values)
        .take(Rng.of(1, "repair"));
  }

  private static double[] shortestMove(double[][] rows, double[] values) {
    double[] move = new double[rows[0].length];
    List<double[]> basis = new ArrayList<>();
    for (int c = 0; c < rows.length; c++) {
      double[] rest = rows[c].clone();
      for (double[] unit : basis) {
        double along = Maths.dot(rest, unit);
        Arrays.setAll(rest, i -> rest[i] - along * unit[i]);
      }
      double left = Maths.norm(rest);
      if (left > 1e-4 * Maths.norm(rows[c])) {
        double distance = (-values[c] - Maths.dot(rows[c], move)) / left;
        Arrays.setAll(rest, i -> rest[i] / left);
        Arrays.setAll(move, i -> move[i] + distance * rest[i]);
        basis.add(rest);
      }
    }
    return move;
  }

  @Test
  void storedSlopesComeBackInBothLayouts() {
    Problem problem = Shape.CHAIN.problem(2);
    Solution base = somewhere(problem);
    Jacobian slopes = measured(problem, base, true);
    Jacobian restored =
        new StateReader(StateWriter.bytesOf(out -> out.value(Jacobian.class, slopes)))
            .value(Jacobian.class);
    restored.attach(problem.variables());
    assertThat(restored).usingRecursiveComparison().isEqualTo(slopes);

    double[] row = {1, 0, 3, 0, 5};
    byte[] full =
        StateWriter.bytesOf(
            out -> {
              out.numbers(base.variables());
              out.list(List.of(row), out::numbers);
            });
    Jacobian earlier = new StateReader(ByteBuffer.wrap(full), 2).value(Jacobian.class);
    assertThat(earlier.sparse()).isFalse();
    assertThat(earlier.row(0).dot(new double[] {1, 1, 10, 1, 100})).isEqualTo(531);
  }

  @Test
  void earlierFormatsKeepFullSlopes() {
    for (int format : List.of(1, 2)) {
      assertThat(
              Fixtures.draft("problem = srn, stop.evaluations = 1000, format = " + format)
                  .resolve()
                  .search()
                  .repair()
                  .sparse())
          .isFalse();
    }
  }
}
