package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CheckPluginsTest {
  private static List<String> verdicts = List.of();

  @BeforeAll
  static void checkTheFaultyOnes(@TempDir Path folder) throws IOException {
    Files.copy(Path.of("src/test/resources/plugins/Faulty.java"), folder.resolve("Faulty.java"));
    Path file =
        Files.writeString(
            folder.resolve("a.conf"), "plugins = [Faulty.java], migration.mode-of-failure = 1");
    Shell check = skerry("check", "--plugins", file);
    assertThat(check.status()).as(check.err()).isEqualTo(1);
    verdicts = List.of(check.out().split("\n(?! )"));
  }

  @ParameterizedTest
  @CsvSource({
    "algorithm sound, passed",
    "algorithm unsaved, restore differs",
    "algorithm outside, does not admit",
    "algorithm in-place, Copy its arrays",
    "algorithm deaf, replace does not put",
    "emigrant policy static, static field Faulty.calls",
    "emigrant policy dice, randomness of its own",
    "emigrant policy shared, an object that islands and runs share",
    "emigrant policy greedy, broken contract",
    "emigrant policy keyed, (Faulty.java:",
    "trigger unsaved, Faulty$Counting.seen",
    "trigger unread, reads less than save wrote",
    "topology unsaved, restore differs",
    "crossover two-way, changes the mate",
    "mutation dice, randomness of its own",
    "stopping rule unsaved, Faulty$Counting.seen",
    "indicator dice, randomness of its own"
  })
  void eachFaultIsNamed(String entry, String words) {
    assertThat(verdicts)
        .filteredOn(verdict -> verdict.startsWith(entry + ":"))
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void theExamplesPass() {
    assertThat(
            skerry(
                    "check",
                    "--plugins",
                    "quickstart",
                    "--set",
                    "plugins=[\"docs/examples/Extras.java\"]")
                .succeeds()
                .out())
        .contains("algorithm mutants: passed", "emigrant policy youngest: passed");
  }

  @Test
  void thePolicyThatInitWritesIsShort() throws IOException {
    assertThat(Files.readAllLines(Path.of("scenarios/own/Helpful.java"))).hasSizeLessThan(40);
  }

  @Test
  void nothingToCheckIsNoSuccess() {
    skerry("check", "--plugins", "quickstart").isRefused("no plugin");
    skerry("check").isRefused("FILE");
  }
}
