package dev.skerry.archive;

import static dev.skerry.archive.BoundedFront.CAPACITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.scenario.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The default archive against the exact one, in whole runs on randomly distorted problems. */
class WholeFrontTest {
  private static final List<DoubleUnaryOperator> DISTORTIONS =
      List.of(
          value -> value,
          value -> value * value * value,
          Math::sqrt,
          value -> StrictMath.exp(20 * value),
          value -> -1 / (value + 1e-9),
          value -> StrictMath.log(value + 1e-12),
          value -> Math.floor(30 * value));

  private static final double[] PENALTIES = {1e6, 1e10, 1e30, 1e300, Double.MAX_VALUE};

  /** DTLZ2 with every objective distorted, scaled and moved, and a penalty on some designs. */
  private static final class Distorted implements Problem {
    private final Problem plain;
    private final List<DoubleUnaryOperator> changes = new ArrayList<>();
    private final double penalty;
    private final double penalisedAbove;
    private final int penalisedObjectives;
    private final Queue<double[]> evaluated = new ConcurrentLinkedQueue<>();

    Distorted(int objectives, Rng rng) {
      plain = Fixtures.problem("name = dtlz2, objectives = " + objectives + ", variables = 8");
      for (int j = 0; j < objectives; j++) {
        DoubleUnaryOperator distortion = DISTORTIONS.get(rng.nextInt(DISTORTIONS.size()));
        double scale = StrictMath.pow(10, rng.nextInt(61) - 30);
        double offset = (rng.nextInt(3) - 1) * scale * StrictMath.pow(10, rng.nextInt(10));
        changes.add(distortion.andThen(value -> offset + scale * value));
      }
      penalty = PENALTIES[rng.nextInt(PENALTIES.length)];
      penalisedAbove = 0.3 + 0.6 * rng.nextDouble();
      penalisedObjectives = rng.nextInt(objectives + 1);
    }

    @Override
    public List<Variable> variables() {
      return plain.variables();
    }

    @Override
    public List<Objective> objectives() {
      return plain.objectives();
    }

    @Override
    public double evaluate(double[] variables, double[] objectives) {
      plain.evaluate(variables, objectives);
      for (int j = 0; j < objectives.length; j++) {
        boolean penalised = j < penalisedObjectives && variables[7] > penalisedAbove;
        objectives[j] = penalised ? penalty : changes.get(j).applyAsDouble(objectives[j]);
      }
      evaluated.add(objectives.clone());
      return 0;
    }
  }

  /** Every method, taking turns at 2 to 6 objectives. */
  private static Stream<Arguments> trials(int rounds) {
    List<String> methods = Registry.METHODS.entries().stream().map(entry -> entry.name()).toList();
    return IntStream.range(0, rounds * methods.size())
        .mapToObj(
            seed -> {
              int method = seed % methods.size();
              return Arguments.of(
                  methods.get(method), 2 + (method + seed / methods.size()) % 5, seed);
            });
  }

  static Stream<Arguments> few() {
    return trials(2);
  }

  static Stream<Arguments> many() {
    return trials(5);
  }

  @ParameterizedTest
  @MethodSource("few")
  @Tag("slow")
  void shortRunsKeepTheWholeFront(String method, int objectives, int seed) {
    check(method, objectives, seed, 2000);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("many")
  void longRunsKeepTheWholeFrontOrAFullSample(String method, int objectives, int seed) {
    check(method, objectives, seed, 25_000);
  }

  private static void check(String method, int objectives, int seed, int evaluations) {
    Distorted problem = new Distorted(objectives, Rng.of(seed, "distortion"));
    List<Solution> front = run(problem, method, seed, evaluations, "gps");
    double[][] exact = Fronts.of(problem.evaluated.toArray(double[][]::new));
    if (exact.length > CAPACITY) {
      assertThat(front.size()).isBetween(CAPACITY / 2, CAPACITY);
      for (int j = 0; j < objectives; j++) {
        assertThat(Bounds.of(front).min(j)).isEqualTo(Bounds.of(exact).min(j));
      }
      return;
    }
    assertThat(Solution.objectivesOf(front)).isDeepEqualTo(exact);
    // DGPS mates with the archive's pool, so under another archive it makes another search.
    if (!method.equals("dgps")) {
      assertThat(front).isEqualTo(run(problem, method, seed, evaluations, "exact"));
    }
  }

  private static List<Solution> run(
      Problem problem, String method, int seed, int evaluations, String archive) {
    return Fixtures.run(
            Fixtures.draft("islands = [{ " + Fixtures.quick(method) + ", count = 2 }]")
                .set("seed", seed)
                .set("stop.evaluations", evaluations)
                .set("metrics.every", evaluations / 2)
                .set("archive.type", archive)
                .withProblem(problem))
        .front();
  }
}
