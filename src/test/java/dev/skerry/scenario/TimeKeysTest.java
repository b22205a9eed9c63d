package dev.skerry.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.problem.formula.DurationFormula;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeKeysTest {
  private static final String OWN =
      """
      problem {
        variables = [{ name = x, count = 2, min = 0, max = 1 }]
        objectives = [{ name = cost, minimize = "x1" }, { name = gain, maximize = "x2" }]
        constraints = [{ name = room, formula = "x1 <= 5" }]
        helpers { both = "x1 + x2", twice = "2 * x1" }
        outputs = [twice]
        require = ["cost <= 9"]
      }
      stop.evaluations = 300
      """;

  private final Rng rng = Rng.of(1, "test");

  private static Scenario scenario(String text) {
    return Fixtures.draft(text).resolve();
  }

  private static DurationFormula duration(String formula) {
    return scenario(OWN + "problem.duration = \"" + formula + "\"").duration();
  }

  @Test
  void aRunWithoutTheKeysIsNotTimed() {
    Scenario plain = scenario("problem = zdt1");
    assertThat(plain.timed()).isFalse();
    assertThat(plain.text()).doesNotContain("duration", "processors", "dispatch");
    assertThat(plain.duration().ticks(new double[30], rng)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem { name = zdt1, duration = 2 }",
        "problem.name = zdt1, islands = [{ algorithm = nsga2, processors = 1 }]",
        "problem.name = zdt1, islands = [de, { algorithm = nsga2, dispatch = synchronous }]"
      })
  void eachKeyMakesATimedRunThatItsResolvedTextRepeats(String text) {
    Scenario timed = scenario(text);
    assertThat(timed.timed()).isTrue();
    assertThat(timed.search().effortReserve()).isEmpty();
    assertThat(scenario(timed.text()).timed()).isTrue();
    assertThat(scenario(timed.text()).text()).isEqualTo(timed.text());
    assertThatThrownBy(() -> scenario(text + "\nclock = real"))
        .hasMessageContaining("needs the virtual clock");
    assertThatThrownBy(() -> scenario(text + "\neffort = success"))
        .hasMessageContaining("effort = fixed");
  }

  @Test
  void aJavaObjectTakesADurationToo() {
    Scenario scenario =
        Fixtures.draft("problem.duration = \"2 + x1\"")
            .withProblem(Fixtures.problem("name = zdt1"))
            .resolve();
    assertThat(scenario.timed()).isTrue();
    assertThat(scenario.duration().ticks(new double[30], rng)).isEqualTo(2);
  }

  @Test
  void theBatchKeepsAllProcessorsBusy() {
    String text = "problem = zdt1, islands = [{ algorithm = nsga2, processors = 160 }]";
    assertThat(scenario(text).islands().get(0).batch()).isEqualTo(160);
    assertThat(
            scenario(text.replace("160", "160, batch = 4, dispatch = synchronous"))
                .source()
                .warnings())
        .anyMatch(warning -> warning.contains("idle"));
  }

  @Test
  void aDurationReadsTheDesignAndItsResultsInTheirOwnSenses() {
    assertThat(duration("1 + both").needsResults()).isFalse();
    assertThat(duration("1 + both").ticks(new double[] {0.25, 0.5}, rng)).isEqualTo(1.75);
    DurationFormula late = duration("gain + 10 * twice - room");
    assertThat(late.needsResults()).isTrue();
    Solution found = Fixtures.run(OWN).front().get(0);
    double[] x = found.variables();
    assertThat(late.ticks(found, rng)).isCloseTo(x[1] + 20 * x[0] + 5 - x[0], within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform(1, 4) | 2.5 | 0.75",
        "exponential(2) | 2 | 4",
        "lognormal(1, 0.5) | 3.0802 | 2.6948",
        "sum(i, 1, 3, exponential(1)) | 3 | 3"
      })
  void drawsHaveTheMeanAndVarianceOfTheirDistribution(
      String formula, double mean, double variance) {
    DurationFormula duration = duration(formula);
    double[] all =
        DoubleStream.generate(() -> duration.ticks(new double[2], rng)).limit(100_000).toArray();
    assertThat(DoubleStream.of(all).sum() / all.length).isCloseTo(mean, within(0.01 * mean));
    assertThat(DoubleStream.of(all).map(t -> (t - mean) * (t - mean)).sum() / all.length)
        .isCloseTo(variance, within(0.04 * variance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem.duration = -1 | not negative",
        "problem.duration = \"uniform(1)\" | takes 2 arguments",
        "problem.duration = \"exponental(1)\" | exponential",
        "problem.helpers.both = \"uniform(0, 1)\" | only problem.duration"
      })
  void mistakesAreNamed(String line, String cause) {
    assertThatThrownBy(() -> scenario(OWN.replace("both = \"x1 + x2\", ", "") + line))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }
}
