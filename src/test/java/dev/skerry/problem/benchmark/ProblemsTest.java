package dev.skerry.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.indicator.Distance;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.table.Table;
import dev.skerry.table.front.PointsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
  private static final Pattern NAME = Pattern.compile("(\\w+)-m(\\d+)-n(\\d+)(?:-k(\\d+))?\\.csv");

  static List<Path> tables() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.EXPECTED.resolve("problems"))) {
      return files
          .filter(
              file ->
                  Problems.CATALOG.entries().stream()
                      .anyMatch(
                          entry -> file.getFileName().toString().startsWith(entry.name() + "-")))
          .sorted()
          .toList();
    }
  }

  private static double[][] front(String keys) {
    return Fixtures.problem(keys).referenceFront().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("tables")
  void valuesMatchIndependentImplementations(Path file) throws Exception {
    Matcher name = NAME.matcher(file.getFileName().toString());
    assertThat(name.matches()).isTrue();
    Problem problem =
        Fixtures.problem(
            "name = "
                + name.group(1)
                + ", objectives = "
                + name.group(2)
                + ", variables = "
                + name.group(3)
                + (name.group(4) == null ? "" : ", position-variables = " + name.group(4)));
    Table table = Table.read(file, List.of(), warning -> {});
    List<double[]> points = PointsFile.read(file, problem.variables(), warning -> {});
    for (int row = 0; row < points.size(); row++) {
      Solution got = new Evaluator(problem).evaluate(points.get(row), 0, 0, Pedigree.NONE);
      int first = problem.variables().size();
      for (int column = first; column < table.width(); column++) {
        double want = table.number(table.rows().get(row), column);
        double value =
            column - first < got.objectives().length
                ? got.objectives()[column - first]
                : got.violation();
        assertThat(value)
            .as("row %d, column %d", row + 1, column + 1)
            .isCloseTo(want, within(1e-9 * Math.abs(want) + 1e-12));
      }
    }
    assertThat(points.get(0))
        .as("the lower corner")
        .containsExactly(
            problem.variables().stream().mapToDouble(Variable::min).toArray(), within(1e-12));
    assertThat(points.get(1))
        .as("the upper corner")
        .containsExactly(
            problem.variables().stream().mapToDouble(Variable::max).toArray(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zdt1", "zdt2", "zdt3", "zdt4", "zdt6"})
  @Tag("slow")
  void zdtFrontsAreTheImageOfTheOptimalSet(String name) {
    Benchmark problem = (Benchmark) Fixtures.problem("name = " + name);
    double[] x = new double[problem.variables().size()];
    double[][] dense =
        Fronts.of(
            Benchmark.curve(
                400_001,
                t -> {
                  x[0] = t;
                  return problem.image(x);
                }));
    assertThat(Distance.EPSILON.between(dense, problem.front())).isLessThan(1e-4);
    assertThat(Distance.GD.between(problem.front(), dense)).isLessThan(1e-4);
    assertThat(Distance.IGD.between(problem.front(), dense)).isLessThan(2e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 9, 15})
  void dtlzFrontsSatisfyTheirEquations(int objectives) {
    String size = ", objectives = " + objectives;
    assertThat(Stream.of(front("name = dtlz1" + size)))
        .hasSizeGreaterThan(900)
        .allMatch(f -> Math.abs(Maths.sum(f) - 0.5) < 1e-12);
    for (int number = 2; number <= 6; number++) {
      assertThat(Stream.of(front("name = dtlz" + number + size)))
          .hasSizeGreaterThan(900)
          .allMatch(f -> Math.abs(Maths.norm(f) - 1) < 1e-12);
    }
    double[][] pieces = front("name = dtlz7" + size);
    assertThat(Fronts.of(pieces).length).isEqualTo(pieces.length);
    for (double[] f : pieces) {
      double gains =
          Arrays.stream(f, 0, objectives - 1)
              .map(v -> v * (1 + StrictMath.sin(3 * Math.PI * v)))
              .sum();
      assertThat(f[objectives - 1]).isCloseTo(2 * objectives - gains, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void dtlz8FrontIsFeasibleAndCannotBeImproved(int objectives) {
    Problem problem =
        Fixtures.problem(
            "name = dtlz8, variables = " + objectives + ", objectives = " + objectives);
    for (double[] f : problem.referenceFront().orElseThrow()) {
      assertThat(problem.evaluate(f, new double[objectives])).isLessThan(1e-12);
      for (int j = 0; j < objectives; j++) {
        double[] better = f.clone();
        better[j] -= 1e-6;
        assertThat(better[j] < 0 || problem.evaluate(better, new double[objectives]) > 1e-7)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kur", "srn", "vnt"})
  @Tag("slow")
  void aLongSearchNeitherBeatsNorOutrunsTheFront(String name) {
    double[][] reference = front("name = " + name);
    Bounds box = Bounds.of(reference);
    double[][] found =
        box.scale(
            Solution.objectivesOf(
                Fixtures.run(
                        "problem = "
                            + name
                            + ", islands = [dgps, nsga2], archive.type = exact, stop.evaluations = 200000")
                    .front()));
    assertThat(Distance.EPSILON.between(box.scale(reference), found)).isLessThan(0.004);
    assertThat(Distance.EPSILON.between(found, box.scale(reference))).isLessThan(0.004);
  }

  @ParameterizedTest
  @CsvSource({"zdt1, ZDT1.pf", "zdt3, ZDT3.pf", "kur, Kursawe.pf", "srn, Srinivas.pf"})
  void frontsPassThroughMoeaFrameworksPoints(String name, String file) {
    assertThat(
            Distance.scaledIgd(
                front("name = " + name),
                Fixtures.points(Fixtures.external("fronts/moeaframework/" + file))))
        .isLessThan(1e-3);
  }
}
