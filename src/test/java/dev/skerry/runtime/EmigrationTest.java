package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.runtime.migration.Emigration;
import dev.skerry.runtime.migration.Links;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.runtime.migration.News;
import dev.skerry.runtime.migration.Transfer;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmigrationTest {
  private static final String SIX =
      "problem = zdt1, islands = [{ algorithm = nsga2, population = 20, count = 6 }], stop.ticks = 2000, migration { interval = 40, size = 2 }, ";

  private record Sending(Link link, long time) {}

  private static List<MigrantRecord> records(Draft draft) {
    List<MigrantRecord> records = Collections.synchronizedList(new ArrayList<>());
    RunObserver observer =
        new RunObserver() {
          @Override
          public void migrated(MigrantRecord record) {
            records.add(record);
          }
        };
    RunResult run = Fixtures.ENGINE.start(draft.resolve(), observer).await();
    assertThat(records).hasSize((int) run.last().migration().sent());
    return records;
  }

  private static Set<Sending> sendings(String keys) {
    return records(Fixtures.draft(SIX + keys)).stream()
        .map(record -> new Sending(record.link(), record.sent()))
        .collect(Collectors.toSet());
  }

  @Test
  void cutsLeaveTheOtherDrawsOfGossipAndChance() {
    String keys = "migration { topology = gossip, degree = 2, probability = 0.7 }";
    Set<Sending> whole = sendings(keys);
    assertThat(whole.stream().map(Sending::link).distinct()).hasSize(30);
    assertThat(sendings(keys + ", migration { cut-islands = [3], cut-links = [[1, 2]] }"))
        .containsExactlyInAnyOrderElementsOf(
            whole.stream()
                .filter(
                    each ->
                        each.link.from() != 2
                            && each.link.to() != 2
                            && !each.link.equals(new Link(0, 1)))
                .toList());
  }

  @Test
  void probabilityThinsTheTimetable() {
    Set<Sending> all = sendings("migration.topology = gossip");
    Set<Sending> some = sendings("migration { topology = gossip, probability = 0.3 }");
    assertThat(all).hasSize(300).containsAll(some);
    assertThat(some.size()).isBetween(90 - 32, 90 + 32);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probability = 0",
        "probability = 0, move = on",
        "trigger = stagnation, patience = 99",
        "move = on, cut-islands = [1, 3, 5]"
      })
  void whatNeverLeavesChangesNothing(String keys) {
    assertThat(Fixtures.run(SIX + "migration { " + keys + " }").islands())
        .isEqualTo(Fixtures.run(SIX + "migration.topology = none").islands());
  }

  @Test
  void anIslandMayHaveItsOwnTrigger() {
    Draft draft =
        Fixtures.draft(
                "problem = zdt1, stop.ticks = 1600, migration { interval = 100, trigger = adaptive }, islands = [nsga2, { name = own, algorithm = nsga2, migration.trigger = interval }]")
            .withProblem(TestProblem.zdt1((x, f) -> Arrays.fill(f, 1)));
    Map<Integer, Set<Long>> times =
        records(draft).stream()
            .collect(
                Collectors.groupingBy(
                    record -> record.link().from(),
                    Collectors.mapping(MigrantRecord::sent, Collectors.toSet())));
    assertThat(times.get(0))
        .containsExactlyInAnyOrder(Ticks.of(100), Ticks.of(300), Ticks.of(700), Ticks.of(1500));
    assertThat(times.get(1)).hasSize(16);
  }

  static Stream<String> methods() {
    return Stream.of("nsga2", "nsga3", "spea2", "moead", "de", "dmoea", "dgps", "polar");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aMovedIndividualIsOnOneLinkAndNoLongerAMember(String method) {
    Draft draft =
        Fixtures.draft(
            "problem = zdt1, stop.ticks = 600, archive.feedback = off, islands = [{ algorithm = "
                + method
                + ", population = 30, count = 3 }], migration { interval = 60, size = 50, move = on, latency = 5 }");
    List<MigrantRecord> records = records(draft);
    assertThat(
            records.stream()
                .map(
                    record ->
                        List.of(
                            record.link().from(), record.sent(), record.origin(), record.serial())))
        .isNotEmpty()
        .doesNotHaveDuplicates();
    Draft once = draft.set("migration.interval", 600);
    List<IslandResult> before = Fixtures.run(once.set("migration.move", "off")).islands();
    List<IslandResult> after = Fixtures.run(once).islands();
    List<MigrantRecord> last = records(once);
    for (int i = 0; i < 3; i++) {
      int island = i;
      assertThat(after.get(i).population())
          .hasSameSizeAs(before.get(i).population())
          .noneMatch(
              member ->
                  last.stream()
                      .anyMatch(
                          record ->
                              record.link().from() == island
                                  && record.origin() == member.island()
                                  && record.serial() == member.serial()));
    }
  }

  @Test
  void movingSwapsIndividualsAndLosesNone() {
    Scenario scenario =
        Fixtures.draft(
                "problem = zdt1, islands = [{ algorithm = nsga2, population = 10, count = 3 }], migration { size = 2, move = on }")
            .resolve();
    IslandPlan plan = scenario.islands().get(0);
    Rng rng = Rng.of(1, "test");
    List<Solution> all = Fixtures.solutions(Fixtures.cloud(rng, 15, 2, 1000));
    Algorithm algorithm = plan.member().algorithm().apply(rng);
    algorithm.start(all.subList(0, 10));
    List<Transfer> sent =
        new Emigration(scenario, 0, new Links(scenario, 0, 0), new News(scenario, 0, 0), rng)
            .emigrate(7, 0, algorithm, new MigrationLog());
    List<Solution> gone = sent.stream().flatMap(group -> group.solutions().stream()).toList();
    assertThat(sent).extracting(group -> group.route().link().to()).containsExactly(1, 2);
    assertThat(sent).allMatch(group -> group.solutions().size() == 2);
    assertThat(algorithm.population()).hasSize(10).doesNotContainAnyElementsOf(gone);
    int[] places =
        plan.migration()
            .place(
                algorithm.population(),
                all.subList(10, 14),
                (residents, which) -> {
                  throw new AssertionError("the places that were left suffice");
                });
    IntStream.range(0, 4).forEach(m -> algorithm.replace(places[m], all.get(10 + m)));
    assertThat(Stream.concat(gone.stream(), algorithm.population().stream()))
        .containsExactlyInAnyOrderElementsOf(all.subList(0, 14));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "topology = gossip, degree = 2, move = on, trigger = improvement",
        "topology = gossip, mode = synchronous, probability = 0.5",
        "topology = small-world, rewire = 0.5, trigger = adaptive",
        "topology = scale-free, trigger = stagnation, patience = 1, move = on"
      })
  void itRepeatsOnAnyNumberOfThreadsAndRunsUnderTheRealClock(String keys) {
    Draft draft =
        Fixtures.draft(
            "problem = srn, stop.evaluations = 8000, migration { interval = 30, " + keys + " }");
    Scenario scenario =
        draft
            .withIslands(
                "[{ algorithm = nsga2, population = 20, count = 5, jitter = 0.5 }, { algorithm = dmoea, population = 20, count = 2, speed = 0.3 }, { algorithm = dgps, population = 30, speed = 2 }]")
            .resolve();
    try (Engine one = new Engine(Machine.defaults().withThreads(1));
        Engine eight = new Engine(Machine.defaults().withThreads(8))) {
      RunResult alone = one.run(scenario);
      RunResult parallel = eight.run(scenario);
      assertThat(parallel.islands()).isEqualTo(alone.islands());
      assertThat(parallel.routes()).isEqualTo(alone.routes());
    }
    RunResult real =
        Fixtures.run(
            draft
                .withIslands("[{ algorithm = nsga2, population = 20, count = 6 }]")
                .set("clock", "real"));
    assertThat(real.evaluations()).isEqualTo(8000);
    assertThat(real.last().migration().accepted()).isPositive();
  }
}
