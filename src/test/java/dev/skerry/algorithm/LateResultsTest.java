package dev.skerry.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.skerry.Fixtures;
import dev.skerry.algorithm.repair.Repair;
import dev.skerry.core.Candidate;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method with many candidates under way, whose results come in any order. */
class LateResultsTest {
  private static final String CURVE =
      "problem { variables = [{ name = x, count = 8, min = 0, max = 1 }], helpers { g = \"1 + 4 * sum(i, 2, 8, (x[i] - 0.3)^2)\" }, objectives = [{ name = a, minimize = x1 }, { name = b, minimize = \"g - sqrt(x1)\" }] }";
  private static final String SPHERE =
      "problem { variables = [{ name = x, count = 5, min = -2, max = 2 }], objectives = [{ name = a, minimize = x1 }, { name = b, minimize = x2 }], constraints = [\"sum(i, 1, 5, x[i]^2) == 1\", \"x3 == x4^2\"] }";
  private static final String ELLIPSOID =
      "problem { variables = [{ name = x, count = 8, min = -5, max = 5 }], objectives = [{ name = f, minimize = \"sum(i, 1, 8, 3^i * (x[i] - 1)^2)\" }] }";

  /** The first island of a scenario, without a runtime. */
  private static final class Search {
    private final Scenario scenario;
    private final IslandPlan plan;
    private final Evaluator evaluator;
    private final Rng rng;
    private final Rng order;
    private final List<Solution> results = new ArrayList<>();
    private List<Candidate> underWay = new ArrayList<>();
    private Algorithm algorithm;
    private int evaluations;

    Search(String problem, String method, int seed) {
      scenario =
          Fixtures.draft(problem + ", islands = [{ population = 24, " + method + " }]").resolve();
      plan = scenario.islands().get(0);
      evaluator = new Evaluator(scenario.problem());
      rng = Rng.of(seed, "search");
      order = Rng.of(seed, "order");
      algorithm = fresh();
      algorithm.start(
          Stream.generate(() -> evaluate(Candidate.random(scenario.problem().variables(), rng)))
              .limit(plan.family().population())
              .toList());
    }

    private Algorithm fresh() {
      return Repair.around(
          plan.member().algorithm().apply(rng),
          scenario.problem(),
          scenario.search().repair(),
          plan.batch(),
          Rng.of(1, "repair"));
    }

    private Solution evaluate(Candidate candidate) {
      Solution result =
          assertDoesNotThrow(
              () -> evaluator.evaluate(candidate.variables(), 0, results.size(), Pedigree.NONE));
      results.add(result);
      return result;
    }

    private @Nullable Solution evaluateOrFail(Candidate candidate) {
      return ++evaluations % 29 == 0 ? null : evaluate(candidate);
    }

    Search inOrder(int budget) {
      while (evaluations < budget) {
        for (Candidate each : Stream.generate(algorithm::ask).limit(round()).toList()) {
          Solution result = evaluateOrFail(each);
          if (result == null) {
            algorithm.skip();
          } else {
            algorithm.tell(result);
          }
        }
      }
      return this;
    }

    Search inRounds(int budget) {
      while (evaluations < budget) {
        Stream.generate(algorithm::askAhead)
            .limit(round())
            .toList()
            .forEach(each -> algorithm.tellLate(each, evaluateOrFail(each)));
      }
      return this;
    }

    private int round() {
      int size = Math.min(plan.batch(), algorithm.ready());
      assertThat(size).isPositive();
      return size;
    }

    Search inAnyOrder(int processors, int budget) {
      while (evaluations < budget) {
        while (underWay.size() < processors) {
          underWay.add(algorithm.askAhead());
        }
        Candidate done = underWay.remove(order.nextInt(processors));
        algorithm.tellLate(done, evaluateOrFail(done));
        if (evaluations % 50 == 0) {
          algorithm.endLeg();
        }
      }
      return this;
    }

    void restore() {
      byte[] state = StateWriter.bytesOf(algorithm::save);
      algorithm = fresh();
      algorithm.restore(new StateReader(state));
      underWay =
          new ArrayList<>(
              new StateReader(StateWriter.bytesOf(out -> out.values(Candidate.class, underWay)))
                  .values(Candidate.class));
    }

    double[][] points() {
      return results.stream().map(Solution::variables).toArray(double[][]::new);
    }

    double volume(double corner) {
      return Hypervolume.of(
              Solution.objectivesOf(Solution.feasibleAmong(results)), new double[] {corner, corner})
          .value();
    }

    double best() {
      return results.stream().mapToDouble(each -> each.objectives()[0]).min().orElseThrow();
    }
  }

  static Stream<String> methods() {
    return Stream.concat(
        Registry.METHODS.entries().stream().map(entry -> Fixtures.quick(entry.name())),
        Stream.of(
            "algorithm = polar, mode = synchronous",
            "algorithm = de, preset = h-dpc",
            "algorithm = coordinate, batch = 4"));
  }

  static Stream<String> cheapMethods() {
    return methods().filter(method -> !method.contains("surrogate"));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void roundsThatAreAskedAheadGiveTheUsualSearch(String method) {
    assertThat(new Search(CURVE, method, 1).inRounds(100).points())
        .isDeepEqualTo(new Search(CURVE, method, 1).inOrder(100).points());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aRestoredInstanceTakesTheResultsAlike(String method) {
    int budget = method.contains("surrogate") ? 60 : 400;
    for (String problem : List.of(CURVE, SPHERE)) {
      for (int processors : new int[] {1, 8, 64}) {
        Search restored = new Search(problem, method, 1);
        for (int part = 1; part <= 10; part++) {
          restored.inAnyOrder(processors, budget * part / 10).restore();
        }
        assertThat(restored.points())
            .isDeepEqualTo(new Search(problem, method, 1).inAnyOrder(processors, budget).points());
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cheapMethods")
  void theFrontIsNearlyAsGoodAsInOrder(String method) {
    double usual = new Search(CURVE, method, 1).inOrder(3000).volume(1.1);
    assertThat(new Search(CURVE, method, 1).inAnyOrder(8, 3000).volume(1.1))
        .isGreaterThan(0.85 * usual);
    // With more under way than there are members, it may take longer.
    assertThat(new Search(CURVE, method, 1).inAnyOrder(64, 12_000).volume(1.1))
        .isGreaterThan(0.85 * usual);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 64})
  void equalitiesAreStillMet(int processors) {
    double quarterCircle = 1.1 * 1.1 - 1 + Math.PI / 4;
    assertThat(new Search(SPHERE, "algorithm = nsga2", 1).inAnyOrder(processors, 4000).volume(0.1))
        .isBetween(0.97 * quarterCircle, 1.0001 * quarterCircle);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 64})
  void cmaesStillConverges(int processors) {
    assertThat(new Search(ELLIPSOID, "algorithm = cmaes", 1).inAnyOrder(processors, 6000).best())
        .isLessThan(1e-4);
  }

  @Test
  void aGenerationDoesNotDependOnTheOrderOfItsResults() {
    String method = "algorithm = polar, mode = synchronous";
    Search forward = new Search(CURVE, method, 1);
    Search backward = new Search(CURVE, method, 1);
    for (Search search : List.of(forward, backward)) {
      Stream.generate(search.algorithm::askAhead).limit(24).forEach(search.underWay::add);
    }
    for (int i = 0; i < 24; i++) {
      Candidate first = forward.underWay.get(i);
      Candidate last = backward.underWay.get(23 - i);
      forward.algorithm.tellLate(first, i == 5 ? null : forward.evaluate(first));
      backward.algorithm.tellLate(last, 23 - i == 5 ? null : backward.evaluate(last));
    }
    assertThat(Solution.objectivesOf(backward.algorithm.population()))
        .isDeepEqualTo(Solution.objectivesOf(forward.algorithm.population()));
  }
}
