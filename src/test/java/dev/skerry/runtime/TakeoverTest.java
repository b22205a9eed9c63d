package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.scenario.reader.Draft;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With variation off, only migration spreads the best founder, and theory says how fast. */
class TakeoverTest {
  private static final int INTERVAL = 4;

  private static Draft cloning(int islands, String topology, int rounds) {
    return Fixtures.draft(
            "problem { variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = f, minimize = x }] }, metrics { lineage = 0, every = 1e9 }")
        .set(
            "islands",
            "[{ algorithm = nsga2, population = 4, crossover-rate = 0, mutation-rate = 0, count = "
                + islands
                + " }]")
        .set(
            "migration",
            "{ mode = synchronous, size = 1, interval = "
                + INTERVAL
                + ", topology = "
                + topology
                + " }")
        .set("stop.ticks", INTERVAL * rounds);
  }

  @ParameterizedTest
  @CsvSource({
    "one-way-ring, 9, 8",
    "ring, 9, 4",
    "torus, 20, 4",
    "torus, 36, 6",
    "hypercube, 32, 5",
    "full, 6, 1"
  })
  void theBestFounderTakesOverInTheGraphsEccentricity(
      String topology, int islands, int eccentricity) {
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(Fixtures.run(cloning(islands, topology, 12).set("seed", seed)).takeoverTicks())
          .hasValue(eccentricity * INTERVAL);
    }
  }

  @Test
  void latencyAddsToEveryRoundAndAnUnreachedIslandLeavesNoTime() {
    assertThat(
            Fixtures.run(cloning(5, "one-way-ring", 30).set("migration.latency", 3))
                .takeoverTicks())
        .hasValue(4 * (INTERVAL + 3));
    assertThat(Fixtures.run(cloning(5, "none", 30)).takeoverTicks()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 32, 100})
  @Tag("slow")
  void gossipTakesAsManyRoundsAsPushRumourSpreading(int islands) {
    double rounds =
        IntStream.rangeClosed(1, 25)
            .mapToDouble(
                seed ->
                    Fixtures.run(cloning(islands, "gossip", 25).set("seed", seed))
                            .takeoverTicks()
                            .orElseThrow()
                        / INTERVAL)
            .average()
            .orElseThrow();
    int floor = 31 - Integer.numberOfLeadingZeros(islands);
    int ceiling = 32 - Integer.numberOfLeadingZeros(islands - 1);
    assertThat(rounds)
        .isBetween(floor + Math.log(islands) - 1.116, ceiling + Math.log(islands) + 2.765);
  }
}
