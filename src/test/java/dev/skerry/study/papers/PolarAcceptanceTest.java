package dev.skerry.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolarAcceptanceTest {
  private static final String PLAIN = "algorithm = nsga2, population = 200";
  private static final String DIVIDED = "algorithm = polar, mode = synchronous";
  private static final String SECTORS = "algorithm = polar";

  private static Draft knapsack(String name) {
    return Fixtures.draft("problem = knapsack")
        .setText("problem.file", Fixtures.external("knapsack/knapsack." + name).toString());
  }

  private static Medians run(String clock, String method, int generations, int seeds) {
    Draft draft =
        knapsack("250.2")
            .set("clock", clock)
            .setText(
                "metrics.reference-front",
                Fixtures.external("knapsack/knapsack.250.2.pareto").toString());
    return Medians.of(
        draft,
        method,
        200L * (generations + 1),
        seeds,
        run -> {
          Trial trial = PolarPaper.measure(run);
          return trial.with("share", trial.get("hv") / 98_710_584);
        });
  }

  private static Medians firstFive(Medians medians) {
    return new Medians(medians.trials().subList(0, 5));
  }

  @Test
  @Tag("slow")
  void bothFormsBeatPlainNsga2AfterFiveHundredGenerations() {
    assertThat(run("virtual", PLAIN, 500, 5).get("share")).isLessThanOrEqualTo(0.945);
    assertThat(run("virtual", DIVIDED, 500, 5).get("share")).isGreaterThanOrEqualTo(0.968);
    assertThat(run("virtual", SECTORS, 500, 5).get("share")).isGreaterThanOrEqualTo(0.968);
  }

  @Tag("slow")
  @Test
  void twoKnapsacks() {
    Medians plain = run("virtual", PLAIN, 2000, 11);
    assertThat(firstFive(plain).get("share")).isBetween(0.92, 0.965);
    assertThat(firstFive(plain).get("igd")).isGreaterThanOrEqualTo(140);
    Medians divided = run("virtual", DIVIDED, 2000, 11);
    Medians sectors = run("virtual", SECTORS, 2000, 11);
    for (Medians polar : List.of(divided, sectors)) {
      assertThat(firstFive(polar).get("share")).isGreaterThanOrEqualTo(0.99);
      assertThat(firstFive(polar).get("spread")).isLessThanOrEqualTo(0.62);
      assertThat(polar.get("gd")).isGreaterThan(plain.get("gd"));
    }
    assertThat(firstFive(divided).get("igd")).isLessThanOrEqualTo(55);
    assertThat(firstFive(sectors).get("igd")).isLessThanOrEqualTo(65);
    assertThat(run("virtual", DIVIDED + ", reserve = 0", 2000, 11).get("spread"))
        .isGreaterThanOrEqualTo(0.7);
    assertThat(
            divided.get("share")
                - run("virtual", DIVIDED + ", divisions = 40", 2000, 11).get("share"))
        .isGreaterThanOrEqualTo(0.015);
  }

  /**
   * A generated instance has no known front. So the thresholds for the original ones are taken as
   * ratios: 0.968 to 0.945 after 500 generations, and 0.99 to 0.965 after 2,000.
   */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void generatedKnapsacks(int instance) {
    String two = "name = knapsack, seed = " + instance;
    for (int generations : List.of(500, 2000)) {
      Function<String, Medians> run =
          method -> Medians.of(two, method, 200L * (generations + 1), 3, PolarPaper::measure);
      double least =
          run.apply(PLAIN).get("hv") * (generations == 500 ? 0.968 / 0.945 : 0.99 / 0.965);
      for (Medians polar : List.of(run.apply(DIVIDED), run.apply(SECTORS))) {
        assertThat(polar.get("hv")).isGreaterThanOrEqualTo(least);
        if (generations == 2000) {
          assertThat(polar.get("spread")).isLessThanOrEqualTo(0.62);
        }
      }
    }
    ToDoubleFunction<String> three =
        method ->
            Medians.of(two + ", objectives = 3", method, 300_600, 3, PolarPaper::measure).get("hv");
    double plain = three.applyAsDouble("algorithm = nsga2, population = 600");
    assertThat(Stream.of(DIVIDED, SECTORS).mapToDouble(three))
        .allMatch(volume -> volume >= 1.04 * plain);
  }

  @Tag("slow")
  @Test
  void sectorsOnRealThreads() {
    Medians free = run("real", SECTORS, 2000, 5);
    assertThat(free.get("share")).isGreaterThanOrEqualTo(0.985);
    assertThat(free.get("igd")).isLessThanOrEqualTo(90);
  }

  @Tag("slow")
  @Test
  void threeKnapsacks() {
    double plain =
        Medians.of(
                knapsack("250.3"),
                "algorithm = nsga2, population = 600",
                300_600,
                5,
                PolarPaper::measure)
            .get("hv");
    for (String method : List.of(DIVIDED, SECTORS)) {
      assertThat(Medians.of(knapsack("250.3"), method, 300_600, 5, PolarPaper::measure).get("hv"))
          .as(method)
          .isGreaterThanOrEqualTo(Math.max(8.5e11, 1.04 * plain));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {DIVIDED, SECTORS})
  @Tag("slow")
  void continuousProblemsWithoutRotation(String method) {
    Function<RunResult, Trial> measure =
        run -> {
          double[][] front = Experiment.lastFront(run);
          double[] corner = run.referencePoint().orElseThrow();
          return new Trial()
              .with("igd", Distance.IGD.between(front, run.referenceSet().front()))
              .with(
                  "share",
                  Hypervolume.of(front, corner).value()
                      / Hypervolume.of(run.referenceSet().front(), corner).value());
        };
    Medians zdt1 = Medians.of("name = zdt1", method, 200 * 251, 5, measure);
    assertThat(zdt1.get("share")).isGreaterThanOrEqualTo(0.99);
    assertThat(zdt1.get("igd")).isLessThanOrEqualTo(0.005);
    assertThat(Medians.of("name = dtlz2", method, 600 * 251, 5, measure).get("igd"))
        .isLessThanOrEqualTo(0.045);
  }
}
