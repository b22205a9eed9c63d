package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.migration.Link;
import dev.skerry.migration.policy.EmigrantPolicies;
import dev.skerry.migration.policy.ReplacementPolicies;
import dev.skerry.migration.topology.Topologies;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ClocksTest {
  private static final String UNEQUAL =
      "problem = zdt1, islands = [{ algorithm = nsga2, count = 2 }, { algorithm = nsga2, speed = 0.1 }], migration.interval = 200, ";

  private static List<Long> work(RunResult run) {
    return run.islands().stream().map(IslandResult::evaluations).toList();
  }

  private static List<MigrantRecord> journeys(String scenario) {
    List<MigrantRecord> journeys = Collections.synchronizedList(new ArrayList<>());
    RunObserver observer =
        new RunObserver() {
          @Override
          public void migrated(MigrantRecord journey) {
            journeys.add(journey);
          }
        };
    RunResult run = Fixtures.ENGINE.start(Fixtures.draft(scenario).resolve(), observer).await();
    assertThat(journeys).hasSize((int) run.last().migration().sent());
    return journeys;
  }

  @Test
  void aSlowIslandDoesLessAndHoldsNobodyUp() {
    RunResult run = Fixtures.run(UNEQUAL + "stop.ticks = 10000");
    assertThat(work(run)).containsExactly(10_100L, 10_100L, 1_100L);
    assertThat(run.stopReason()).isEqualTo(StopReason.TICKS);
  }

  @Test
  void inSynchronousModeItHoldsEverybodyUp() {
    assertThat(work(Fixtures.run(UNEQUAL + "stop.ticks = 10000, migration.mode = synchronous")))
        .containsExactly(1_100L, 1_100L, 1_100L);
  }

  @Test
  void underTheRealClockOthersGoOnWhileOneIslandIsStuck() {
    AtomicInteger calls = new AtomicInteger();
    CompletableFuture<Void> othersDone = new CompletableFuture<>();
    Problem sticky =
        TestProblem.zdt1(
            (x, f) -> {
              int call = calls.incrementAndGet();
              if (call == 301) {
                othersDone.join();
              } else if (call == 19_000) {
                othersDone.complete(null);
              }
            });
    RunResult run =
        Fixtures.run(
            Fixtures.draft(
                    "clock = real, islands = [{ algorithm = nsga2, count = 3 }], stop.evaluations = 20000")
                .withProblem(sticky));
    assertThat(Collections.min(work(run))).isLessThanOrEqualTo(1600);
  }

  @Test
  void underTheRealClockAMeetingKeepsIslandsWithinOneInterval() {
    List<Long> work =
        work(
            Fixtures.run(
                "problem = zdt1, clock = real, islands = [nsga2, dmoea], migration { mode = synchronous, interval = 100 }, stop.evaluations = 30000"));
    assertThat(Math.abs(work.get(0) - work.get(1))).isLessThanOrEqualTo(100);
  }

  @Test
  void everyBudgetIsMetExactlyUnderBothClocksAndModes() {
    for (String clock : List.of("virtual", "real")) {
      for (String mode : List.of("asynchronous", "synchronous")) {
        for (int budget : new int[] {1, 17, 499, 500, 501, 12_345}) {
          AtomicLong calls = new AtomicLong();
          Draft draft =
              Fixtures.draft("islands = [dgps, polar, dmoea, nsga2], migration.interval = 150")
                  .withProblem(TestProblem.zdt1((x, f) -> calls.incrementAndGet()));
          RunResult run =
              Fixtures.run(
                  draft
                      .set("clock", clock)
                      .set("migration.mode", mode)
                      .set("stop.evaluations", budget));
          assertThat(
                  List.of(
                      calls.get(), run.evaluations(), work(run).stream().mapToLong(n -> n).sum()))
              .containsOnly((long) budget);
          assertThat(run.stopReason()).isEqualTo(StopReason.EVALUATIONS);
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void randomScenariosRepeatOnAnyNumberOfThreads() {
    Rng rng = Rng.of(1, "test");
    List<String> methods = List.of("dgps", "polar", "dmoea", "nsga2");
    try (Engine one = new Engine(Machine.defaults().withThreads(1));
        Engine eight = new Engine(Machine.defaults().withThreads(8))) {
      for (int trial = 0; trial < 40; trial++) {
        String islands =
            Stream.generate(
                    () ->
                        "{ algorithm = "
                            + methods.get(rng.nextInt(4))
                            + ", population = 30, speed = "
                            + (1 + rng.nextInt(8)) / 4.0
                            + ", jitter = "
                            + rng.nextInt(2) / 2.0
                            + " }")
                .limit(1 + rng.nextInt(4))
                .collect(Collectors.joining(","));
        Scenario scenario =
            Fixtures.draft("problem = kur, stop.evaluations = 12000, islands = [" + islands + "]")
                .set("migration.topology", Topologies.CATALOG.entries().get(trial % 8).name())
                .set(
                    "migration.emigrants",
                    EmigrantPolicies.CATALOG.entries().get(rng.nextInt(4)).name())
                .set(
                    "migration.replace",
                    ReplacementPolicies.CATALOG.entries().get(rng.nextInt(4)).name())
                .set("migration.mode", rng.chance(0.3) ? "synchronous" : "asynchronous")
                .set("migration.interval", 20 + 40 * rng.nextInt(10))
                .set("migration.latency", 100 * rng.nextInt(3))
                .set("migration.loss", rng.nextInt(3) / 4.0)
                .set("stop.igd", trial % 2 == 0 ? "0.05" : "null")
                .resolve();
        RunResult alone = one.run(scenario);
        RunResult parallel = eight.run(scenario);
        assertThat(
                List.of(
                    parallel.front(),
                    parallel.islands(),
                    parallel.routes(),
                    parallel.last(),
                    parallel.stopReason()))
            .as(scenario.text())
            .isEqualTo(
                List.of(
                    alone.front(),
                    alone.islands(),
                    alone.routes(),
                    alone.last(),
                    alone.stopReason()));
      }
    }
  }

  @Test
  void migrantsLeaveOnTimeAndArriveAfterTheLatencyOrAreLost() {
    List<MigrantRecord> journeys =
        journeys(
            "problem = zdt1, islands = [{ algorithm = nsga2, count = 3, speed = 2 }], migration { interval = 100, size = 10, latency = 120, loss = 0.25 }, stop.ticks = 5000");
    assertThat(journeys)
        .hasSize(6 * 100 * 10)
        .allMatch(journey -> journey.sent() % Ticks.of(50) == 0);
    assertThat(journeys.stream().filter(journey -> journey.fate() == Fate.LOST).count())
        .isBetween(1400L, 1600L);
    assertThat(journeys)
        .filteredOn(journey -> journey.fate() == Fate.ACCEPTED)
        .isNotEmpty()
        .allMatch(journey -> journey.arrived() == journey.sent() + Ticks.of(120));
    assertThat(journeys)
        .filteredOn(journey -> journey.fate() == Fate.IN_TRANSIT)
        .isNotEmpty()
        .allMatch(journey -> journey.sent() >= Ticks.of(4850));
  }

  @Test
  void oneWayLinksCarryOneWayTrafficAndSmallIslandsSendWhatTheyHave() {
    List<MigrantRecord> journeys =
        journeys(
            "problem = zdt1, islands = [{ algorithm = nsga2, population = 4, count = 3 }], migration { links = [[1, 3]], size = 10 }, stop.ticks = 2500");
    assertThat(journeys)
        .hasSize(2 * 4)
        .extracting(MigrantRecord::link)
        .containsOnly(new Link(0, 2));
  }

  @Test
  void totalLossIsTheSameAsNoTopology() {
    String scenario =
        "problem = zdt3, islands = [dgps, polar, dmoea, nsga2], stop.evaluations = 30000, migration { emigrants = random, interval = 300, ";
    RunResult lossy = Fixtures.run(scenario + "loss = 1 }");
    assertThat(lossy.front())
        .isEqualTo(Fixtures.run(scenario + "topology = none }").front())
        .isNotEqualTo(Fixtures.run(scenario + "}").front());
    assertThat(lossy.last().migration().lost())
        .isPositive()
        .isEqualTo(lossy.last().migration().sent());
  }
}
