package dev.skerry.algorithm.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.skerry.Fixtures;
import dev.skerry.algorithm.Family;
import dev.skerry.core.Candidate;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  /** The front is a quarter of the unit circle. */
  private static final double CIRCLE = 1.1 * 1.1 - 1 + Math.PI / 4;

  private static String sphere(String constraints) {
    return "problem { variables = [{ name = x, count = 5, min = -2, max = 2 }], helpers { g = \"sum(i, 1, 5, x[i]^2) - 1\", h = \"x3 - x4^2\" }, objectives = [{ name = a, minimize = x1 }, { name = b, minimize = x2 }], constraints = ["
        + constraints
        + "] }, stop.evaluations = 15000";
  }

  private static double share(RunResult run) {
    return Hypervolume.of(Solution.objectivesOf(run.front()), new double[] {0.1, 0.1}).value()
        / CIRCLE;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"g == 0\", \"h == 0\"",
        "\"abs(g) <= 1e-6\", \"abs(h) <= 1e-6\"",
        "\"-1e-6 <= g <= 1e-6\", \"-1e-6 <= h <= 1e-6\"",
        "\"1e9 * g == 0\", \"h / 1000 == 0\"",
        "{ formula = \"g == 0\", tolerance = 0 }"
      })
  void curvedEqualitiesGiveTheWholeFrontHoweverTheyAreWritten(String constraints) {
    assertThat(Fixtures.runs(sphere(constraints), 3))
        .allSatisfy(
            run -> {
              assertThat(share(run)).isBetween(0.97, 1.0001);
              assertThat(run.evaluations()).isEqualTo(15_000);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dgps",
        "polar",
        "dmoea",
        "mdmoea",
        "de",
        "spea",
        "complement",
        "nsga2",
        "spea2",
        "ibea",
        "msops",
        "nsga3",
        "moead"
      })
  void everyMethodIsRepairedEvenAcrossShortLegs(String algorithm) {
    RunResult run =
        Fixtures.run(
            sphere("\"g == 0\"")
                + ", islands = [{ algorithm = "
                + algorithm
                + ", population = 24, leg = 7 }]");
    assertThat(run.front())
        .hasSizeGreaterThan(20)
        .allSatisfy(point -> assertThat(Maths.norm(point.variables())).isCloseTo(1, within(1e-6)));
  }

  @Test
  void aProgramsResidualIsDrivenToZero(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("m.py"),
        "import sys\nfor line in sys.stdin:\n  x = list(map(float, line.split()))\n  print(x[0]**2 + x[3], (x[1] - 6)**2 + x[4], x[1] - 2 * x[0], sum(x[:3]) - 10, flush=True)\n");
    for (String constraints :
        List.of(
            "constraints = 2, violated-when = nonzero",
            "constraints = [{ name = g, equality = on }, { name = h, equality = on }]")) {
      Path file =
          Files.writeString(
              folder.resolve("s.conf"),
              "problem { command = [python3, m.py], variables = [{ name = x, count = 5, min = 0, max = 10 }], objectives = [{ name = a }, { name = b }], "
                  + constraints
                  + " }, stop.evaluations = 3000");
      RunResult run = Fixtures.run(Draft.load(file.toString()));
      // Under the curve (t^2, (2t - 6)^2) lies an area of 54.
      assertThat(
              Hypervolume.of(Solution.objectivesOf(run.front()), new double[] {9.9, 39.6}).value())
          .as(constraints)
          .isGreaterThan(0.97 * (9.9 * 39.6 - 54));
    }
  }

  @Test
  void wholeNumbersMeetAnEquality() {
    RunResult run =
        Fixtures.run(
            "problem { variables = [{ name = n, type = integer, count = 30, min = 0, max = 1000 }], objectives = [{ name = a, maximize = n1 }, { name = b, maximize = n2 }], constraints = [\"sum(n) == 1020\"] }, stop.evaluations = 10000");
    assertThat(run.front())
        .hasSizeGreaterThan(500)
        .allSatisfy(point -> assertThat(Maths.sum(point.variables())).isEqualTo(1020));
  }

  @Test
  void roomyInequalitiesAreSearchedAsWithoutRepair() {
    String roomy = sphere("\"g <= 4\"");
    assertThat(Fixtures.run(roomy).front())
        .isEqualTo(Fixtures.run(roomy + ", repair = off").front());
  }

  @Test
  void aSnapshotInTheMiddleOfRepairsGoesOnAlike() {
    Problem problem = Fixtures.draft(sphere("\"g == 0\", \"h == 0\"")).resolve().problem();
    Family.Member member = Fixtures.draft(sphere("\"g == 0\"")).resolve().islands().get(0).member();
    assertThat(trials(problem, member, true))
        .hasSize(900)
        .isEqualTo(trials(problem, member, false));
  }

  private static List<Solution> trials(Problem problem, Family.Member member, boolean restoring) {
    Rng rng = Rng.of(1, "search");
    Supplier<Repair> fresh =
        () ->
            (Repair)
                Repair.around(
                    member.algorithm().apply(rng),
                    problem,
                    new Repair.Rules(Repair.Mode.AUTO, true),
                    3,
                    Rng.of(1, "repair"));
    Function<Candidate, Solution> evaluate =
        candidate ->
            assertDoesNotThrow(
                () -> new Evaluator(problem).evaluate(candidate.variables(), 0, 0, Pedigree.NONE));
    Repair repair = fresh.get();
    repair.start(
        Stream.generate(() -> Candidate.random(problem.variables(), rng))
            .limit(member.population())
            .map(evaluate)
            .toList());
    List<Solution> trials = new ArrayList<>();
    while (trials.size() < 900) {
      List<Solution> round =
          Stream.generate(repair::ask)
              .limit(Math.min(Math.min(2, 900 - trials.size()), repair.ready()))
              .map(evaluate)
              .toList();
      round.forEach(repair::tell);
      trials.addAll(round);
      repair.endLeg();
      if (restoring) {
        byte[] state = StateWriter.bytesOf(repair::save);
        repair = fresh.get();
        repair.restore(new StateReader(state));
      }
    }
    return trials;
  }
}
