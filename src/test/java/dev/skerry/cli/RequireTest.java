package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The key {@code problem.require}, on every kind of problem. */
class RequireTest {
  @TempDir Path folder;

  private Path scenario(String text) throws IOException {
    return Files.writeString(folder.resolve("s.conf"), text);
  }

  private String evaluate(String scenario, String points) throws IOException {
    return skerry("evaluate", scenario(scenario), Files.writeString(folder.resolve("p"), points))
        .succeeds()
        .out();
  }

  @Test
  void aProgramIsNotAskedForThem() throws IOException {
    String text =
        """
        problem {
          command = [sh, -c, "while read x; do echo $x 3 90; done"]
          variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a, goal = maximize }]
          constraints = ["margin >= 1"], outputs = [mass], tolerance = 0.25
          require = ["mass <= 80", { name = sum, formula = "a + x == 2" }, "margin <= 2"]
        }
        """;
    assertThat(evaluate(text, "x\n0.5\n"))
        .isEqualTo("x,a,violation,margin,r1,sum,r3,mass\n0.5,0.5,11.75,3,10,-1,1,90\n");
  }

  @Test
  void theyJudgeTheMeansOfReplications() throws IOException {
    String text =
        """
        problem {
          command = [sh, -c, "while read x; do echo 1; read x; echo 3; done"]
          processes = 1, replications = 2, require = ["a^2 <= 4"]
          variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a }]
        }
        """;
    assertThat(evaluate(text, "x\n0.5\n")).isEqualTo("x,a,violation,r1,a_se\n0.5,2,0,0,1\n");
  }

  @Test
  void formulasLendTheirHelpersAndAnInfeasibleDesignNeedsNoObjectives() throws IOException {
    String text =
        """
        problem {
          variables = [{ name = x, min = -1, max = 9 }, { name = wood, choices = [oak, ash] }]
          constants { price = [2, 3] }, helpers { cost = "price[wood] * a" }
          objectives = [{ name = a, minimize = "sqrt(x)" }]
          constraints = [{ name = cost, formula = "x <= 9" }], require = ["x >= 0", "cost <= 5"]
        }
        """;
    assertThat(evaluate(text, "x,wood\n4,ash\n-1,oak\n"))
        .startsWith("x,wood,a,violation,cost,r1,r2\n4,ash,2,1,-5,-4,1\n-1,oak,,1,-10,1,");
  }

  @Test
  void aBenchmarkKeepsItsOwnViolation() throws IOException {
    assertThat(evaluate("problem { name = srn, require = [\"f1 <= 800\"] }", "-20 20\n"))
        .isEqualTo("x1,x2,f1,f2,violation,own_violation,r1\n-20,20,847,-541,622,575,47\n");
  }

  @Test
  void aRunMeetsAnEqualityAndRepeatsFromItsFolder() throws IOException {
    Path out = folder.resolve("out");
    String text =
        """
        problem { name = zdt1, variables = 4, require = ["sum(x) == 1", "0.2 <= f1 <= 0.6"] }
        islands = [{ algorithm = nsga2, population = 12 }], stop.evaluations = 300
        """;
    skerry("run", scenario(text), "--out", out).succeeds();
    assertThat(ResultReader.lines(out.resolve("front.csv")))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.number("f1")).isBetween(0.2, 0.6);
              assertThat(row.number("x1") + row.number("x2") + row.number("x3") + row.number("x4"))
                  .isBetween(1 - 1.1e-6, 1 + 1.1e-6);
            });
    assertThat(out.resolve("reference-front.csv")).doesNotExist();
    skerry("run", out.resolve("scenario.conf"), "--out", folder.resolve("again")).succeeds();
    assertThat(folder.resolve("again/front.csv")).hasSameTextualContentAs(out.resolve("front.csv"));
  }

  @Test
  void aClassKeepsAViolationThatItDoesNotAnnounce() throws IOException {
    Files.writeString(
        folder.resolve("Bar.java"),
        """
        import dev.skerry.core.*;
        import java.util.List;
        public class Bar implements Problem {
          public List<Variable> variables() { return List.of(Variable.real("x", 0, 9)); }
          public List<Objective> objectives() { return List.of(Objective.maximize("a")); }
          public double evaluate(double[] x, double[] f) { f[0] = 2 * x[0]; return 1; }
        }
        """);
    assertThat(
            evaluate(
                "problem { class = Bar, source = Bar.java, require = [\"a >= 7\"] }", "x\n2\n"))
        .isEqualTo("x,a,violation,own_violation,r1\n2,4,4,1,3\n");
  }

  @Test
  void mistakesAreRefused() {
    skerry("check", "own/truss", "--set", "problem.require=[\"mas <= 1\"]")
        .isRefused("problem.require", "'mas' is not declared");
    skerry("check", "own/truss", "--set", "problem.require=[\"1 < 2\"]").isRefused("<=, >= or ==");
  }
}
