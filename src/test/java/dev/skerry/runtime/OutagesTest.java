package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutagesTest {
  private static final String THREE =
      "problem = zdt1, islands = [{ algorithm = nsga2, count = 3 }], migration.interval = 200, ";

  private static List<Long> work(String keys) {
    return Fixtures.run(THREE + keys).islands().stream()
        .map(island -> island.evaluations() - 100)
        .toList();
  }

  @Test
  void anIslandDoesNothingWhileItIsDown() {
    assertThat(
            work(
                "stop.ticks = 3000, outages = [{ island = 2, from = 450, until = 1500 }, { island = nsga2-3, from = 700 }]"))
        .containsExactly(3000L, 1950L, 700L);
  }

  @Test
  void aMeetingDoesNotWaitForIt() {
    assertThat(
            work(
                "stop.ticks = 3000, migration.mode = synchronous, outages = [{ island = 2, from = 400, until = 1700 }, { island = 3, from = 700 }]"))
        .as("island 1 waits only from 1800 to 1900, for the first emigration after the return")
        .containsExactly(2900L, 1700L, 700L);
  }

  @Test
  void theOthersTakeOverItsBudget() {
    assertThat(work("stop.evaluations = 10300, outages = [{ island = 1 }]"))
        .containsExactly(0L, 5000L, 5000L);
  }

  @Test
  void aRunEndsWhenAllAreDownForGood() {
    assertThat(Fixtures.run(THREE + "outages = [{ island = nsga2, from = 900 }]").stopReason())
        .isEqualTo(StopReason.OUTAGES);
  }

  @Test
  void aLinkLosesWhatIsSentWhileItIsDown() {
    RunResult run =
        Fixtures.run(
            THREE + "stop.ticks = 3000, outages = [{ link = [1, 2], from = 1000, until = 2000 }]");
    assertThat(run.routes().get(new Route(Traffic.MIGRATION, new Link(0, 1))).lost())
        .isEqualTo(5 * 5)
        .isEqualTo(run.last().migration().lost());
  }

  @Test
  void mistakesAreRefusedByName() {
    Map.of(
            "outages = [{ island = 4 }]",
            "no island '4'",
            "outages = [{ island = 1, from = 5, until = 5 }]",
            "outages.until",
            "clock = real, outages = [{ island = 1 }]",
            "virtual clock")
        .forEach(
            (keys, words) ->
                assertThatThrownBy(() -> Fixtures.draft(THREE + keys).resolve())
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining(words));
  }
}
