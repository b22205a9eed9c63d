package dev.skerry.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.core.Rng;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.Changes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  @TempDir Path folder;

  /** Each mistake stands on line 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      migration { intervall = 5 }                | migration.intervall: unknown key. Did you mean 'interval'?
      islnds = [nsga2]                           | Did you mean 'islands'?
      islands = [{ algorithm = nsga }]           | 'nsga' is unknown. Did you mean 'nsga2'?
      islands = [{ algoritm = nsga2 }]           | Did you mean 'algorithm'?
      islands = [{ count = 2 }]                  | algorithm: missing
      islands = [{ algorithm = nsga2, preset = knee }] | islands.nsga2.preset: unknown key
      islands = []                               | the list is empty
      islands { algorithm = nsga2 }              | square brackets
      islands = [{ algorithm = dmoea, count = 2.7 }] | Give a whole number
      islands = [{ algorithm = dmoea, speed = NaN }] | 'NaN' does not fit
      islands = [{ algorithm = polar, population = 10, divisions = 9 }] | 9 sectors, too many
      islands = [{ algorithm = nsga2, name = a-1 }, { algorithm = nsga2, name = a, count = 2 }] | two islands would be called
      migration.loss = 0,5                       | Write 0.5 with a decimal point
      migration { loss = 0,5 }                   | Write 0.5 with a decimal point
      migration.loss = "0,5"                     | with a decimal point
      migration.loss = 1.5                       | a number from 0 to 1
      metrics.reference-point = [0,5, 0,5]       | 4 values for 2 objectives
      metrics.reference-front = "missing.pf"     | missing.pf: cannot be read: no such file
      seed = 1, seed = 2                         | seed: given twice
      problem { name = zdt2 }                    | problem.name: given twice, first on line 1
      islands = [{ algorithm = nsga2, count = 1, count = 2 }] | count: given twice
      seed = 1, SEED = 2                         | given twice, in different spellings
      include "other.conf"                       | include is not allowed
      include url("file:other.conf")             | include is not allowed
      seed = ${HOME}                             | cannot read the environment
      seed = [1]                                 | a single value is needed
      stop = 5                                   | must be a block
      stop.time = 30                             | with its unit
      stop.evaluations = 0                       | from 1 to
      migration.links = [[1, 6]], islands = [{ algorithm = nsga2, count = 4 }] | island 6 of 4
      migration.links = [[1, 1]]                 | links an island to itself
      migration { links = [[1, 2]], topology = ring } | Keep one of the two
      clock = real, migration.latency = 5        | needs the virtual clock
      clock = real, stop.ticks = 5               | needs the virtual clock
      problem.objectives = 3                     | always has 2
      format = 99                                | from a newer Skerry
      stop { evaluations = 5 ]                   | Check the brackets
      """)
  void aMistakeIsReportedWithFileLineAndFix(String mistake, String message) {
    assertThatThrownBy(
            () -> Fixtures.draft("problem { name = zdt1 }\n" + mistake + "\n\n").resolve())
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("test.conf:2: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "ISO-8859-1, false"
  })
  void anyCommonEncodingAndLetterCaseReadsTheSame(String charset, boolean mark) throws IOException {
    String text =
        (mark ? "\uFEFF" : "")
            + "Problem { NAME = ZDT1 }\r\nislands = [{ Algorithm = NSGA2, name = Öland }]\r\nmigration.topology = One_Way_Ring\r\n";
    Path file = Files.write(folder.resolve("a.conf"), text.getBytes(Charset.forName(charset)));
    assertThat(Draft.load(file.toString()).resolve().text())
        .isEqualTo(
            Fixtures.draft(
                    "problem = zdt1, islands = [{ algorithm = nsga2, name = Öland }], migration.topology = one-way-ring")
                .resolve()
                .text());
  }

  @Test
  @Tag("slow")
  void damagedScenariosAreRefusedAndNeverCrash() {
    String text = Bundled.text("unequal").orElseThrow();
    String marks = "{}[],=:\"$#.+\n 0a\\";
    Rng rng = Rng.of(1, "test");
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edits = 1 + rng.nextInt(3); edits > 0; edits--) {
        damaged.setCharAt(rng.nextInt(text.length()), marks.charAt(rng.nextInt(marks.length())));
      }
      try {
        assertThat(Fixtures.draft(damaged.toString()).resolve().islands()).isNotEmpty();
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageMatching("(?s)test\\.conf:\\d+: .*");
      }
    }
  }

  @Test
  void bundledScenariosResolveToThemselves(@TempDir Path copies) {
    assertThat(Bundled.names()).contains("quickstart");
    for (String name : Bundled.names()) {
      Scenario scenario = Draft.load(name).resolve();
      // Each has an island that only sends, or only listens.
      if (name.equals("unequal") || name.equals("studies/knockout")) {
        assertThat(scenario.source().warnings())
            .singleElement()
            .asString()
            .contains("no path leads from island");
      } else {
        assertThat(scenario.source().warnings()).as(name).isEmpty();
      }
      RunFolder.keepScenario(copies, scenario.text(), scenario.source().inputs());
      assertThat(Draft.load(copies.resolve(RunFolder.SCENARIO).toString()).resolve().text())
          .isEqualTo(scenario.text());
    }
  }

  @Test
  void familiesExpandAndOverridesReachEntriesByName() {
    Scenario scenario =
        Draft.load("quickstart")
            .set("islands.dmoea.count", 1)
            .set("islands.polar.divisions", 2)
            .set("islands.dgps.migration.size", 9)
            .resolve();
    assertThat(scenario.islandNames())
        .containsExactly(
            "dgps-1", "dgps-2", "dgps-3", "dgps-4", "polar-1", "polar-2", "polar-3", "polar-4",
            "dmoea");
    assertThat(scenario.islands())
        .extracting(island -> island.migration().size())
        .containsExactly(9, 9, 9, 9, 5, 5, 5, 5, 5);
    assertThatThrownBy(() -> Draft.load("quickstart").set("islands.dmoae.count", 1).resolve())
        .hasMessageContainingAll("--set islands.dmoae.count=1", "Did you mean 'dmoea'?");
  }

  @Test
  void theDefaultBudgetAppliesOnlyWithoutARule() {
    assertThat(Fixtures.draft("problem = zdt1").resolve().stop().evaluations()).isEqualTo(100_000);
    assertThat(Fixtures.draft("problem = zdt1, stop.time = 1h").resolve().stop().evaluations())
        .isEqualTo(StopRules.UNLIMITED);
  }

  @Test
  void anIntervalLongerThanTheRunGetsAWarning() {
    assertThat(
            Fixtures.draft("problem = zdt1, migration.interval = 60000")
                .resolve()
                .source()
                .warnings())
        .singleElement()
        .asString()
        .startsWith("nothing will migrate:");
  }

  @Test
  void aNewRunOfACheckedDraftEqualsTheDraftReadWithThatSeed() {
    Draft draft =
        Fixtures.draft(
            "problem = zdt1, islands = [{ algorithm = nsga2, count = 8 }], migration.topology = random");
    CheckedDraft checked = draft.check();
    for (long seed : new long[] {2, -7, Long.MAX_VALUE}) {
      Scenario run = checked.newRun(seed);
      Scenario read = draft.set("seed", seed).resolve();
      assertThat(run.text()).isEqualTo(read.text());
      assertThat(run.network())
          .isEqualTo(read.network())
          .isNotEqualTo(checked.scenario().network());
      assertThat(run.lineage()).usingRecursiveComparison().isEqualTo(read.lineage());
      assertThat(run.problem()).isSameAs(checked.scenario().problem());
    }
    CheckedDraft program = Draft.load("scenarios/own/python.conf").check();
    assertThat(program.newRun(1).problem()).isNotSameAs(program.scenario().problem());
  }

  @Test
  void theFingerprintIsThatOfTheTextWithoutItsIrrelevantLines() throws NoSuchAlgorithmException {
    List<Draft> drafts =
        new ArrayList<>(
            Bundled.names().stream()
                .filter(name -> name.startsWith("own/") || name.equals("unequal"))
                .map(Draft::load)
                .toList());
    drafts.add(
        Draft.load("scenarios/own/python.conf")
            .set("problem.constraints", "[seed, timeout]")
            .set("problem.processes", 3));
    drafts.add(
        Draft.load("src/test/resources/cases/problems/equality-mix.conf")
            .set("problem.constraints", "[{ name = low, formula = \"1 <= 2\" }]"));
    for (Draft draft : drafts) {
      Scenario scenario = draft.resolve();
      String text =
          scenario
              .text()
              .replaceAll(
                  "(?m)^(seed|  (processes|timeout|retries|directory)) = .*\n|^checkpoint \\{[^}]*}\n",
                  "")
              .replaceAll("(?m)^(      formula = .*\n)      name = .*\n", "$1");
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(text.getBytes(UTF_8));
      scenario.source().inputs().values().forEach(digest::update);
      assertThat(Changes.fingerprint(scenario))
          .as(draft.name())
          .isEqualTo(HexFormat.of().formatHex(digest.digest(), 0, 8));
    }
  }
}
