package dev.skerry.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.Placement;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationPluginsTest {
  private static final String FOUR =
      "plugins = [\"src/test/resources/plugins/Remembering.java\"], problem { name = zdt1 }, stop.ticks = 600, islands = [{ algorithm = nsga2, population = 10, count = 4, leg = 20 }], migration { interval = 40, size = 2 }, ";

  @TempDir Path folder;

  private static List<MigrantRecord> records(String keys) {
    List<MigrantRecord> records = Collections.synchronizedList(new ArrayList<>());
    RunObserver observer =
        new RunObserver() {
          @Override
          public void migrated(MigrantRecord record) {
            records.add(record);
          }
        };
    Fixtures.ENGINE.start(Fixtures.draft(FOUR + keys).resolve(), observer).await();
    records.sort(Comparator.comparingLong(MigrantRecord::sent));
    return records;
  }

  private static List<Integer> receiversOfTheFirst(String keys) {
    return records(keys).stream()
        .map(MigrantRecord::link)
        .filter(link -> link.from() == 0)
        .map(Link::to)
        .toList();
  }

  @Test
  void aTopologyChangesAtEveryEmigrationAsItsKeySays() {
    assertThat(receiversOfTheFirst("migration { topology = rotating, emigrants = counting }"))
        .startsWith(2, 3, 1, 2, 3, 1);
    assertThat(
            receiversOfTheFirst(
                "migration { topology = rotating, emigrants = counting, step = 2 }"))
        .startsWith(3, 2, 1, 3, 2, 1);
  }

  @Test
  void aTriggerChoosesForEachLink() {
    assertThat(records("migration.trigger = upward").stream().map(MigrantRecord::link).distinct())
        .containsExactlyInAnyOrder(new Link(0, 1), new Link(0, 3), new Link(1, 2), new Link(2, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "problem { duration = \"0.5 + x1\" }"})
  void aSenderHearsOfSurvivingChildren(String keys) {
    assertThat(records("migration.trigger = until-bred, " + keys).size())
        .isPositive()
        .isLessThan(records(keys).size() * 2 / 3);
  }

  @Test
  void aFixedTopologyThatMeansToChangeDrawsAWarning() {
    assertThat(Fixtures.draft(FOUR + "migration.topology = restless").resolve().source().warnings())
        .anyMatch(warning -> warning.contains("DynamicTopology"));
    assertThat(Fixtures.draft(FOUR + "migration.topology = steady").resolve().source().warnings())
        .noneMatch(warning -> warning.contains("DynamicTopology"));
  }

  @Test
  void aPolicyThatBreaksItsContractIsNamed() {
    assertThatThrownBy(() -> records("migration.emigrants = greedy"))
        .hasMessageContaining("'greedy' must choose at most 2");
  }

  @Test
  void onlyRunsThatUseNewsCarryIt() {
    for (String keys : List.of("", "migration.trigger = adaptive", "migration.reset.every = 0")) {
      Scenario scenario = Fixtures.draft(FOUR + keys).resolve();
      assertThat(scenario.network().carriesNews(scenario.islands())).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.25, 1", "0.5, 2", "1, 3"})
  void aResetReseedsItsShareOfTheIslands(double share, int reseeded) {
    Scenario scenario =
        Fixtures.draft(
                FOUR
                    + "migration { topology = none, reset { every = 560, share = "
                    + share
                    + " } }")
            .resolve();
    RunResult run = Fixtures.ENGINE.run(scenario);
    assertThat(
            IntStream.range(0, 4)
                .filter(
                    i ->
                        run.islands().get(i).population().stream()
                            .anyMatch(member -> member.pedigree().share(i) == 0)))
        .hasSize(reseeded);
  }

  @Test
  void aStudyVariesAPolicysKeyAndItsControlHasNoResets() {
    Design design =
        DesignReader.read(
            Fixtures.draft(
                FOUR
                    + "migration { trigger = counting, reset.every = 99 }, study { vary { migration.step = [2, 3] }, controls = [no-migration] }"));
    List<Scenario> scenarios =
        design.variants().stream().map(variant -> variant.scenario()).toList();
    assertThat(scenarios).allMatch(each -> each.network().reset().isPresent());
    assertThat(design.variants().get(0).controls().get(0).scenario().network().reset()).isEmpty();
    assertThat(scenarios)
        .anyMatch(each -> each.text().contains("step = 2"))
        .anyMatch(each -> each.text().contains("step = 3"));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "migration { topology = rotating, emigrants = counting, replace = counting, trigger = counting, step = 2 }",
        "migration { topology = adaptive, emigrants = unlike, move = on, latency = 7, reset.every = 130 }",
        "problem { duration = \"0.5 + x1\" }, migration { topology = adaptive, emigrants = unlike, trigger = counting, reset.every = 130 }"
      })
  void anInterruptedRunEndsWithTheSameBytes(String keys) throws IOException {
    Draft draft = Fixtures.draft(FOUR + keys);
    new ResumableRun(draft.check(), folder.resolve("whole"))
        .run(Fixtures.ENGINE, RunObserver.NONE, Placement.HERE);
    for (long count : new long[] {500, 1100, 1700, Long.MAX_VALUE}) {
      ResumableRun job =
          new ResumableRun(draft.set("checkpoint.every", "1ms").check(), folder.resolve("broken"));
      RunObserver interrupter =
          new RunObserver() {
            @Override
            public void advanced(long evaluations, long time, TrafficCount migration) {
              if (evaluations >= count) {
                job.interrupt();
              }
            }
          };
      if (job.run(Fixtures.ENGINE, interrupter, Placement.HERE).stopReason()
          != StopReason.INTERRUPTED) {
        break;
      }
    }
    assertThat(Fixtures.csvFiles(folder.resolve("broken")))
        .isEqualTo(Fixtures.csvFiles(folder.resolve("whole")));
  }
}
