package dev.skerry.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.core.Problem;
import dev.skerry.indicator.Distance;
import dev.skerry.table.Table;
import dev.skerry.table.front.PointsFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link ProblemsTest} compares objectives and violations with MOEA Framework's. */
class Cec2009Test {
  static Stream<String> names() {
    return Stream.concat(IntStream.rangeClosed(1, 10).mapToObj(i -> "uf" + i), constrained());
  }

  static Stream<String> constrained() {
    return IntStream.rangeClosed(1, 7).mapToObj(i -> "cf" + i);
  }

  /** The tables' first rows are the corners of the box, so their names give the sizes. */
  @ParameterizedTest
  @MethodSource("names")
  void theDefaultSizesAreTheCompetitions(String name) {
    Problem problem = Fixtures.problem("name = " + name);
    assertThat(
            Fixtures.EXPECTED.resolve(
                "problems/"
                    + name
                    + "-m"
                    + problem.objectives().size()
                    + "-n"
                    + problem.variables().size()
                    + ".csv"))
        .exists();
  }

  @ParameterizedTest
  @MethodSource("constrained")
  void eachConstraintsValueMatchesMoeaFrameworks(String name) {
    ConstrainedProblem problem = (ConstrainedProblem) Fixtures.problem("name = " + name);
    List<double[]> points =
        PointsFile.read(
            Fixtures.EXPECTED.resolve("problems/" + name + "-m2-n10.csv"),
            problem.variables(),
            warning -> {});
    List<String> names = problem.constraints().stream().map(Constraint::name).toList();
    Table table =
        Table.read(Fixtures.EXPECTED.resolve("constraints/" + name + ".csv"), names, warning -> {});
    assertThat(table.rows()).hasSameSizeAs(points);
    for (int row = 0; row < points.size(); row++) {
      double[] got = new double[table.width()];
      problem.evaluate(points.get(row), new double[2], got);
      for (int c = 0; c < got.length; c++) {
        assertThat(got[c]).isCloseTo(table.number(table.rows().get(row), c), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theFrontIsTheImageOfTheOptimalSet(String name) {
    Cec2009 problem = (Cec2009) Fixtures.problem("name = " + name);
    boolean curve = problem.objectives().size() == 2;
    int steps = curve ? 8000 : 80;
    List<double[]> images = new ArrayList<>();
    for (int u = 0; u <= steps; u++) {
      for (int v = 0; v <= (curve ? 0 : steps); v++) {
        double along = (double) u / steps;
        double[] x =
            optimal(
                problem, name.equals("uf7") ? StrictMath.pow(along, 5) : along, (double) v / steps);
        double[] f = new double[problem.objectives().size()];
        if (problem.evaluate(x, f) < 1e-12) {
          images.add(DoubleStream.of(f).map(value -> Math.rint(value * 1e10) / 1e10).toArray());
        }
      }
    }
    double[][] all = images.toArray(double[][]::new);
    assertThat(Distance.EPSILON.between(all, problem.front()))
        .as("it is reached")
        .isLessThan(curve ? 1e-3 : 0.02);
    assertThat(Distance.EPSILON.between(problem.front(), all))
        .as("it has no gap")
        .isLessThan(curve ? 2e-3 : 0.04);
    assertThat(Distance.GD.between(problem.front(), all)).isLessThan(curve ? 1e-4 : 0.01);
  }

  /** From CF4 on, the constraints push the second and fourth variables off their best values. */
  private static double[] optimal(Cec2009 problem, double u, double v) {
    double[] x = new double[problem.variables().size()];
    x[0] = u;
    x[1] = v;
    for (int j = problem.objectives().size(); j <= x.length; j++) {
      x[j - 1] = problem.best(x, j);
    }
    if (problem.name().matches("cf[45]")) {
      x[1] += u > 0.75 ? 1 : Math.max(0, u / 2 - 0.25);
    } else if (problem.name().matches("cf[67]")) {
      x[1] += Math.sqrt(Math.max(0, (1 - u) / 2 - (1 - u) * (1 - u)));
      x[3] += Math.sqrt(Math.max(0, Math.sqrt(1 - u) / 4 - (1 - u) / 2));
    }
    assertThat(IntStream.range(0, x.length).allMatch(i -> problem.variables().get(i).admits(x[i])))
        .isTrue();
    return x;
  }
}
