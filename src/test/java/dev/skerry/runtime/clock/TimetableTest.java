package dev.skerry.runtime.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.Scenario;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static List<Leg> legs(String keys, long budget) {
    Scenario scenario = Fixtures.draft("problem = zdt1, " + keys).resolve();
    Timetable timetable = new Timetable(scenario, new Budget(budget, scenario.stop().ticks()));
    return Stream.generate(timetable::next).takeWhile(Objects::nonNull).toList();
  }

  private static long[] shares(List<Leg> legs, int islands) {
    long[] shares = new long[islands];
    legs.forEach(leg -> shares[leg.island()] += leg.evaluations());
    return shares;
  }

  @Test
  void theBudgetGoesToTheEvaluationsThatFinishFirst() {
    Rng rng = Rng.of(1, "test");
    for (int trial = 0; trial < 100; trial++) {
      double[] speeds =
          DoubleStream.generate(() -> (1 << rng.nextInt(6)) / 8.0)
              .limit(1 + rng.nextInt(5))
              .toArray();
      String islands =
          Arrays.stream(speeds)
              .mapToObj(
                  speed ->
                      "{ algorithm = nsga2, speed = "
                          + speed
                          + ", leg = "
                          + (1 + rng.nextInt(90))
                          + " }")
              .collect(Collectors.joining(","));
      int budget = 1 + rng.nextInt(3000);
      long[] want = new long[speeds.length];
      for (int done = 0; done < budget; done++) {
        want[
            IntStream.range(0, speeds.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> (double) (want[i] + 1) / speeds[i]))
                .orElseThrow()]++;
      }
      List<Leg> legs = legs("islands = [" + islands + "], migration.interval = 70", budget);
      assertThat(shares(legs, speeds.length)).isEqualTo(want);
      assertThat(legs).isSortedAccordingTo(Comparator.comparingLong(Leg::end));
    }
  }

  @Test
  void legsAreTheSameWhateverTheTopologyAndLinks() {
    String islands =
        "islands = [{ algorithm = dmoea, count = 3, jitter = 0.5 }, polar], migration.interval = 333, ";
    assertThat(legs(islands + "migration { topology = full, latency = 70, loss = 0.5 }", 20_000))
        .isEqualTo(legs(islands + "migration.topology = none", 20_000));
  }

  @Test
  void jitterVariesTheLegsButNotTheMeanPace() {
    List<Leg> legs =
        legs("islands = [{ algorithm = dmoea, speed = 2, jitter = 0.5, leg = 1 }]", 20_000);
    assertThat(legs.stream().map(leg -> Ticks.value(leg.end() - leg.start())))
        .allMatch(ticks -> ticks >= 0.25 && ticks <= 0.75)
        .anyMatch(ticks -> ticks < 0.26)
        .anyMatch(ticks -> ticks > 0.74);
    assertThat(Ticks.value(legs.get(legs.size() - 1).end())).isCloseTo(10_000, withinPercentage(1));
  }

  @Test
  void aMeetingWaitsForTheSlowestIslandAndItsMigrants() {
    List<Leg> legs =
        legs(
            "islands = [nsga2, { algorithm = nsga2, speed = 0.25 }], migration { mode = synchronous, interval = 100, latency = 7 }",
            600);
    assertThat(legs.stream().filter(leg -> leg.island() == 0).map(leg -> Ticks.value(leg.start())))
        .containsExactly(0.0, 407.0, 814.0);
  }
}
