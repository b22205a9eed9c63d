package dev.skerry.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.study.RunPool;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StatisticsTest {
  private static final JsonNode EXPECTED =
      new JsonMapper().readTree(Fixtures.EXPECTED.resolve("stats/expected.json"));

  private static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static void assertClose(double got, JsonNode want) {
    assertThat(got).isCloseTo(want.asDouble(), within(1e-9 * Math.abs(want.asDouble()) + 1e-12));
  }

  /** Tries every assignment of signs to the mid-ranks. */
  private static double byEnumeration(double[] differences) {
    double[] d = Arrays.stream(differences).filter(value -> value != 0).toArray();
    double[] ranks =
        Arrays.stream(d)
            .map(
                own ->
                    0.5
                        + Arrays.stream(d)
                            .map(other -> (1 + Math.signum(Math.abs(own) - Math.abs(other))) / 2)
                            .sum())
            .toArray();
    double seen =
        Math.abs(IntStream.range(0, d.length).mapToDouble(i -> Math.signum(d[i]) * ranks[i]).sum());
    return (double)
            IntStream.range(0, 1 << d.length)
                .filter(
                    signs ->
                        Math.abs(
                                IntStream.range(0, d.length)
                                    .mapToDouble(i -> (signs >> i & 1) == 0 ? ranks[i] : -ranks[i])
                                    .sum())
                            >= seen)
                .count()
        / (1 << d.length);
  }

  @Test
  void wilcoxonMatchesIndependentValues() {
    List<JsonNode> exact =
        EXPECTED
            .get("wilcoxon_signed_rank")
            .valueStream()
            .filter(each -> each.has("p_exact"))
            .toList();
    assertThat(exact).hasSize(4);
    for (JsonNode each : exact) {
      double[] a = numbers(each.get("a"));
      double[] b = numbers(each.get("b"));
      assertClose(
          Statistics.wilcoxon(IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray()),
          each.get("p_exact"));
    }
  }

  @Test
  void wilcoxonIsExactWithTiesAndZerosToo() {
    Rng rng = Rng.of(1, "test");
    for (int trial = 0; trial < 200; trial++) {
      double[] differences =
          DoubleStream.generate(() -> rng.nextInt(8) - 3).limit(1 + rng.nextInt(11)).toArray();
      assertThat(Statistics.wilcoxon(differences))
          .isCloseTo(byEnumeration(differences), within(1e-12));
    }
  }

  @Test
  void effectSizesCorrectionsAndRanksMatchIndependentValues() {
    EXPECTED
        .get("mann_whitney")
        .forEach(
            each ->
                assertClose(
                    Statistics.a12(numbers(each.get("a")), numbers(each.get("b"))),
                    each.get("a12")));
    EXPECTED
        .get("holm")
        .forEach(
            each ->
                assertThat(Statistics.holm(numbers(each.get("p"))))
                    .containsExactly(numbers(each.get("adjusted")), within(1e-12)));
    for (JsonNode each : EXPECTED.get("friedman")) {
      Statistics.Friedman test =
          Statistics.friedman(
              each.get("blocks")
                  .valueStream()
                  .map(StatisticsTest::numbers)
                  .toArray(double[][]::new));
      assertClose(test.chiSquared(), each.get("chi2"));
      assertClose(test.p(), each.get("p"));
    }
  }

  @Test
  void mannWhitneyMatchesIndependentValuesWithAndWithoutTies() {
    int exact = 0;
    for (JsonNode each : EXPECTED.get("mann_whitney")) {
      double[] a = numbers(each.get("a"));
      double[] b = numbers(each.get("b"));
      if (each.has("p_exact")) {
        assertClose(Contrast.unpaired(a, b).p(), each.get("p_exact"));
        exact++;
      } else if (each.get("p_normal_corrected").isNumber()) {
        assertClose(Statistics.rankSum(a, b), each.get("p_normal_corrected"));
      }
    }
    assertThat(exact).isGreaterThan(5);
  }

  @Test
  void allEqualSamplesAreNoEvidence() {
    assertThat(Contrast.unpaired(new double[5], new double[7]).p()).isEqualTo(1);
    assertThat(Statistics.wilcoxon(new double[9])).isEqualTo(1);
    assertThat(Statistics.medianInterval(new double[9])).isEqualTo(new Statistics.Interval(0, 0));
    assertThat(Statistics.friedman(new double[4][3]).p()).isEqualTo(1);
  }

  @Test
  void sixSeedsAreTheFewestThatCanShowAnything() {
    assertThat(List.of(Statistics.seedsNeeded(1), Statistics.seedsNeeded(4))).containsExactly(6, 8);
  }

  /** 400 comparisons of 12 pairs. At a true rate of 5%, 32 or more would come once in 150 times. */
  @Tag("slow")
  @Test
  void aVariantAgainstItselfOnOtherSeedsIsSeldomSignificant() {
    String scenario =
        "problem { name = zdt1, variables = 4 }, islands = [{ algorithm = nsga2, population = 10, count = 2 }], migration.interval = 100, metrics.every = 1000, stop.evaluations = 300";
    Draft draft = Fixtures.draft(scenario);
    double[] corner = {2, 10};
    double[] volumes =
        new RunPool(Fixtures.ENGINE)
                .map(
                    IntStream.range(0, 400 * 24).boxed().toList(),
                    4,
                    seed -> {
                      Scenario run = draft.set("seed", seed).resolve();
                      return Optional.of(
                          Hypervolume.of(
                                  Solution.objectivesOf(
                                      Fixtures.ENGINE
                                          .run(
                                              run.measuredBy(
                                                  run.metrics().referenceSet().idle(), 1000))
                                          .front()),
                                  corner)
                              .value());
                    })
                .stream()
                .mapToDouble(volume -> volume)
                .toArray();
    long significant =
        IntStream.range(0, 400)
            .filter(
                trial ->
                    Statistics.wilcoxon(
                            IntStream.range(24 * trial, 24 * trial + 12)
                                .mapToDouble(i -> volumes[i] - volumes[i + 12])
                                .toArray())
                        < Statistics.SIGNIFICANT)
            .count();
    System.out.println("significant in " + significant + " of 400");
    assertThat(significant).isBetween(5L, 31L);
  }
}
