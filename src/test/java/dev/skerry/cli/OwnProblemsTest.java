package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.indicator.Distance;
import dev.skerry.numeric.Maths;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnProblemsTest {
  @TempDir Path folder;

  private Path run(Object scenario, String out, Object... more) {
    skerry(
            Stream.concat(Stream.of("run", scenario, "--out", folder.resolve(out)), Stream.of(more))
                .toArray())
        .succeeds();
    return folder.resolve(out);
  }

  private List<ResultReader.Line> example(String name) throws IOException {
    Path out = run("scenarios/own/" + name + ".conf", name, "--set", "stop.evaluations=4000");
    Path moved = Files.move(out, folder.resolve("moved"));
    assertThat(Fixtures.csvFiles(run(moved.resolve("scenario.conf"), "again")))
        .isEqualTo(Fixtures.csvFiles(moved));
    List<ResultReader.Line> front = ResultReader.lines(moved.resolve("front.csv"));
    assertThat(front).hasSizeGreaterThan(20);
    return front;
  }

  @Test
  void theTrussMatchesIndependentValues() throws IOException {
    Path expected = Fixtures.EXPECTED.resolve("problems/re21-m2-n4.csv");
    List<ResultReader.Line> got =
        ResultReader.lines(
            Files.writeString(
                folder.resolve("got.csv"),
                skerry("evaluate", "own/truss", expected).succeeds().out()));
    List<ResultReader.Line> want = ResultReader.lines(expected);
    for (int row = 0; row < want.size(); row++) {
      assertThat(got.get(row).number("volume"))
          .isCloseTo(want.get(row).number("f1"), withinPercentage(1e-7));
      assertThat(got.get(row).number("displacement"))
          .isCloseTo(want.get(row).number("f2"), withinPercentage(1e-7));
    }
  }

  @Test
  void theTrussReachesThePublishedFront() {
    double[][] reference =
        Fixtures.points(Fixtures.external("fronts/re/reference_points_RE21.dat"));
    double igd =
        Distance.scaledIgd(
            Fixtures.points(run("own/truss", "out").resolve("front.csv")), reference);
    System.out.println("truss IGD " + igd);
    assertThat(igd).isLessThan(0.002);
  }

  @Test
  void theShelfKeepsItsTypesConstraintsAndSenses() throws IOException {
    List<ResultReader.Line> front = example("shelf");
    assertThat(front)
        .allMatch(
            row ->
                row.text("ribs").matches("[0-6]")
                    && row.text("edged").matches("[01]")
                    && row.text("material").matches("pine|aluminium|steel")
                    && row.number("load") >= 100);
    assertThat(front.stream().map(row -> row.number("load")).toList())
        .as("more load for more cost")
        .isSorted();
    assertThat(
            skerry("score", folder.resolve("moved/front.csv"), "--json")
                .json()
                .get("nondominated")
                .asInt())
        .isEqualTo(front.size());
  }

  @Test
  @Tag("slow")
  void thePythonModelRuns() throws IOException {
    assertThat(example("python"))
        .allMatch(
            row ->
                row.number("height") >= 3 * row.number("radius")
                    && Math.abs(
                            row.number("volume")
                                - Math.PI
                                    * Maths.square(row.number("radius"))
                                    * row.number("height"))
                        < 1e-9);
  }

  @Test
  void theJavaModelRuns() throws IOException {
    assertThat(example("java").get(0).number("mass")).isCloseTo(0.44, withinPercentage(3));
    skerry("check", "own/java", "--set", "problem.class=Bean").isRefused("Bean was not found");
    skerry("check", "scenarios/own/java.conf", "--set", "problem.source=can.py")
        .isRefused("problem.source", "does not compile");
    skerry("check", "own/java", "--set", "problem={ class = java.lang.String }")
        .isRefused("does not implement");
    skerry("check", "own/java", "--set", "problem={ class = a.B, classpath = [no.jar] }")
        .isRefused("no.jar");
  }

  @Test
  void aRunCanStartFromAnEarlierFront() throws IOException {
    Path first = run("own/shelf", "first", "--set", "stop.evaluations=3000").resolve("front.csv");
    Path few =
        Files.writeString(
            folder.resolve("few.csv"), skerry("pick", first, "-n", 30).succeeds().out());
    Path second =
        run(
            "own/shelf",
            "second",
            "--set",
            "start=\"" + few + "\"",
            "--set",
            "stop.evaluations=60",
            "--set",
            "islands=[{ algorithm = nsga2, population = 30, count = 2 }]",
            "--set",
            "archive.type=exact");
    double[][] started = Fixtures.points(second.resolve("front.csv"));
    assertThat(ResultReader.lines(few))
        .allMatch(
            row ->
                Stream.of(started)
                    .anyMatch(
                        point ->
                            point[0] <= row.number("cost") && -point[1] >= row.number("load")));
  }

  @Test
  void withNoFeasibleSolutionTheLeastViolatingAreKept() {
    Shell shell =
        skerry(
                "run",
                "own/truss",
                "--out",
                folder,
                "--set",
                "stop.evaluations=4000",
                "--set",
                "problem.constraints=[\"x1 + x4 >= 7\"]")
            .succeeds();
    assertThat(shell.err()).contains("no feasible solution", "infeasible.csv");
    assertThat(folder.resolve("front.csv")).content().hasLineCount(1);
    List<Double> violations =
        ResultReader.lines(folder.resolve("infeasible.csv")).stream()
            .map(row -> row.number("violation"))
            .toList();
    assertThat(violations).isSorted().startsWith(1.0);
  }

  @Test
  void awkwardNamesStayTextAndExportsReadBackAlike() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            """
        problem {
          variables = [{ name = "@a, b", min = 0, max = 1 }, { name = c, choices = ["=cmd", "x;y"] }]
          objectives = [{ name = "=1+1", maximize = "`@a, b`" }, { name = "Größe", minimize = "`@a, b`^2" }]
        }
        stop.evaluations = 1000
        """);
    Path front = run(scenario, "out").resolve("front.csv");
    assertThat(front)
        .content(UTF_8)
        .startsWith("\"'@a, b\",c,'=1+1,Größe,island\n")
        .doesNotContain(",=");
    assertThat(skerry("evaluate", scenario, front).succeeds().out())
        .hasLineCount(Files.readAllLines(front).size());
    for (String tool : List.of("moeaframework", "jmetal", "moocore")) {
      assertThat(
              Fixtures.points(
                  Files.writeString(
                      folder.resolve(tool),
                      skerry("export", front, "--format", tool).succeeds().out())))
          .isDeepEqualTo(Fixtures.points(front));
    }
    assertThat(skerry("export", front, "--format", "jmetal-var").succeeds().out())
        .matches("([^,\n]+,('=cmd|x;y)\n)++");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "variables=[{ name = x1, min = 3, max = 1 }] | below min",
            "variables=[{ name = x1, min = 1 }] | x1.max: missing",
            "variables=[{ name = volume, min = 1, max = 2 }] | named 'volume'",
        "variables=[{ name = x, type = integer, min = 0.5, max = 2 }] | whole bounds",
            "objectives=[] | there are none",
            "objectives=[{ name = a }] | either minimize or maximize",
        "constraints=[\"x1 < 2\"] | <=, >= or ==", "constants.x1=3 | declared twice",
            "constraint=[] | 'constraints'"
      })
  void mistakesAreRefusedByName(String change, String words) {
    skerry("check", "own/truss", "--set", "problem." + change).isRefused(words);
  }

  @Test
  void aHeaderInACommentStillNamesTheColumns() throws IOException {
    assertThat(
            skerry(
                    "evaluate",
                    "own/truss",
                    Files.writeString(folder.resolve("p"), "# x4 x3 x2 x1\n1 2 2.5 3\n"))
                .succeeds()
                .out())
        .contains("\n3,2.5,2,1,");
  }
}
