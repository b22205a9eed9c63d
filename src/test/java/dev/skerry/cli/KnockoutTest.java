package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.numeric.Maths;
import dev.skerry.results.format.ResultReader.Line;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import dev.skerry.study.RunPool;
import dev.skerry.study.statistics.Contrast;
import dev.skerry.study.statistics.Statistics;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class KnockoutTest extends StudyFixture {
  /**
   * The scout stops halfway, just after the heir starts. The idler is too slow to find anything.
   */
  private static final String RELAY =
      """
      problem { name = sphere, variables = 20 }
      islands = [
        { name = scout, algorithm = nsga2, population = 10, leg = 50 }
        { name = heir, algorithm = nsga2, population = 10, leg = 50 }
        { name = idler, algorithm = nsga2, population = 10, speed = 0.01 }
      ]
      migration { links = [[1, 2], [1, 3]], interval = 50 }
      outages = [{ island = scout, from = 1000 }, { island = heir, until = 850 }]
      stop.evaluations = 2000
      study { seeds = 10, controls = [each-link, each-island] }
      """;

  @Test
  void itFindsTheLinkThatCarriesTheWork() throws IOException {
    assertThat(study(RELAY).succeeds().out())
        .contains(
            "Cutting the link from scout to heir costs",
            "Cutting the other link makes no clear difference",
            "Cutting off heir costs");
    List<Line> cuts = table("knockouts.csv");
    assertThat(cuts.get(0).header())
        .startsWith("variant", "from", "to", "difference", "low", "high", "p_holm");
    assertThat(cuts)
        .extracting(
            cut ->
                cut.text("from")
                    + ">"
                    + cut.text("to")
                    + " "
                    + (cut.number("p_holm") < 0.05 && cut.number("low") > 0))
        .containsExactly(
            "scout>heir true", "scout>idler false", "scout> true", "heir> true", "idler> false");
    assertThat(List.of("difference", "low", "high"))
        .allMatch(column -> cuts.get(1).number(column) == 0);
    List<Line> runs = table("runs.csv");
    double[] differences =
        IntStream.range(0, 10)
            .mapToDouble(i -> runs.get(10 + i).number("best") - runs.get(i).number("best"))
            .toArray();
    assertThat(cuts.get(0).number("difference")).isEqualTo(Maths.median(differences));
    assertThat(out("figures/knockouts-graph.svg"))
        .content()
        .contains("scout → idler: loss 0 (0 to 0)");
  }

  /**
   * The objective scrambles its variables, so a cut changes the search but not its chances. At a
   * true rate of 5%, 32 or more of 400 would come once in 150 times.
   */
  @Tag("slow")
  @Test
  void aCutThatCannotMatterIsSeldomSignificant() {
    String text =
        """
        problem { variables = [{ name = x, count = 2, min = 0, max = 1 }], objectives = [{ name = f, minimize = "sin(1e12 * (x1 + x2))" }] }
        islands = [{ algorithm = nsga2, population = 6, count = 2, mutation-rate = 1, leg = 12 }]
        migration.interval = 12, metrics.every = 1000, stop.evaluations = 144, study.controls = [each-link]
        """;
    Design.Variant whole = DesignReader.read(Fixtures.draft(text)).variants().get(0);
    double[] with = bests(whole);
    double[] without = bests(whole.controls().get(0));
    long significant =
        IntStream.range(0, 400)
            .mapToObj(
                trial ->
                    Contrast.paired(
                        Arrays.copyOfRange(without, 12 * trial, 12 * trial + 12),
                        Arrays.copyOfRange(with, 12 * trial, 12 * trial + 12)))
            .filter(contrast -> contrast.p() < Statistics.SIGNIFICANT)
            .count();
    System.out.println("significant in " + significant + " of 400");
    assertThat(significant).isBetween(5L, 31L);
  }

  private static double[] bests(Design.Variant variant) {
    return new RunPool(Fixtures.ENGINE)
            .map(
                IntStream.range(0, 400 * 12).boxed().toList(),
                4,
                seed ->
                    Optional.of(Fixtures.ENGINE.run(variant.withSeed(seed)).best().orElseThrow()))
            .stream()
            .mapToDouble(best -> best)
            .toArray();
  }
}
