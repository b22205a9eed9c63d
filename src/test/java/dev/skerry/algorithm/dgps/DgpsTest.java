package dev.skerry.algorithm.dgps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.archive.PoolSize;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Distance;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The prototype's acceptance limits, through the real actors. IGD is scaled by range and in
 * thousandths.
 */
class DgpsTest {
  private static List<RunResult> runs(String problem, int evaluations, int seeds) {
    return Fixtures.runs(
        "problem { "
            + problem
            + " }, islands = [dgps], archive.type = plain-gps, migration.topology = none, stop.evaluations = "
            + evaluations,
        seeds);
  }

  private static double igd(RunResult run) {
    return 1000
        * Distance.scaledIgd(
            Solution.objectivesOf(run.front()), run.problem().referenceFront().orElseThrow());
  }

  private static void check(String problem, double limit, int fewest, int most, int seeds) {
    for (RunResult run : runs(problem, 200_000, seeds)) {
      assertThat(igd(run)).as("IGD, seed %d", run.seed()).isLessThanOrEqualTo(limit);
      assertThat(run.front().size()).as("points, seed %d", run.seed()).isBetween(fewest, most);
      assertThat(run.front()).allMatch(Solution::feasible);
    }
  }

  @ParameterizedTest
  @CsvSource({"zdt3, 0.4, 1250, 1500", "srn, 0.4, 1900, 2150", "kur, 0.9, 1150, 1500"})
  @Tag("slow")
  void findsThePapersNumberOfPoints(String name, double limit, int fewest, int most) {
    check("name = " + name, limit, fewest, most, 5);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name = zdt1 | 0.4 | 1800",
        "name = zdt2 | 0.4 | 1800",
        "name = zdt4 | 0.4 | 1800",
        "name = zdt6 | 0.4 | 1800",
        "name = vnt | 1.6 | 1",
        "name = dtlz1 | 14 | 1",
        "name = dtlz2 | 14 | 1",
        "name = dtlz1, objectives = 5 | 90 | 1",
        "name = dtlz2, objectives = 5 | 130 | 1"
      })
  void convergesOnOtherProblems(String problem, double limit, int fewest) {
    check(problem, limit, fewest, 4200, 5);
  }

  @Test
  void theLagOfFeedbackDoesNotSpoilTheStart() {
    assertThat(Fixtures.median(runs("name = zdt1", 20_000, 5), DgpsTest::igd))
        .isLessThanOrEqualTo(8);
  }

  @Test
  void feedbackIsCountedAndCanBeSwitchedOff() {
    String scenario =
        "problem = zdt1, islands = [dgps], migration.topology = none, stop.evaluations = 5000";
    assertThat(Fixtures.run(scenario).routes().keySet())
        .hasSize(3)
        .allMatch(route -> route.kind() == Traffic.FEEDBACK);
    assertThat(Fixtures.run(scenario + ", archive.feedback = off").routes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed = 1 | COMPACT",
        "archive.pool = full | FULL",
        "archive.type = plain-gps | FULL",
        "format = 1 | FULL",
        "format = 1, archive.pool = compact | COMPACT"
      })
  void thePoolIsCompactUnderTheDefaultArchiveOfFormat2(String keys, PoolSize expected) {
    Scenario scenario = Draft.parse("problem = srn, islands = [dgps], " + keys, "test").resolve();
    assertThat(scenario.archive().pool()).isEqualTo(expected);
    assertThat(Draft.parse(scenario.text(), "stored").resolve().archive().pool())
        .isEqualTo(expected);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"zdt3", "kur", "dtlz2", "dtlz2, objectives = 5"})
  void theCompactPoolSearchesAsWellWithFarLessFeedback(String problem) {
    String scenario =
        "problem { name = "
            + problem
            + " }, islands = [dgps], migration.topology = none, stop.evaluations = 100000";
    List<RunResult> compact = Fixtures.runs(scenario, 3);
    List<RunResult> full = Fixtures.runs(scenario + ", archive.pool = full", 3);
    assertThat(Fixtures.median(compact, DgpsTest::igd))
        .isLessThan(1.1 * Fixtures.median(full, DgpsTest::igd));
    assertThat(Fixtures.median(compact, DgpsTest::fedBack))
        .isLessThan(Fixtures.median(full, DgpsTest::fedBack) / 2);
  }

  private static double fedBack(RunResult run) {
    return (double) run.routes().values().stream().mapToLong(TrafficCount::sent).sum();
  }
}
