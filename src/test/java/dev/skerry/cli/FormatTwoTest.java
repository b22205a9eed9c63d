package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders that release 0.2 left when it was killed. They stay as they are for good. Beside each run
 * lie the digests of the files that the release wrote when it was left to finish.
 */
class FormatTwoTest {
  private static final Path FIXTURES = Path.of("src/test/resources/format-2");

  @TempDir Path folder;

  private Shell resume(String name) throws IOException {
    Fixtures.copy(FIXTURES.resolve(name), folder.resolve(name));
    Shell resumed = skerry("resume", folder.resolve(name)).succeeds();
    assertThat(resumed.err()).doesNotContain("damaged", "restarts from");
    return resumed;
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "effort", "single", "costly"})
  void aRunEndsAsTheReleaseWouldHaveEndedIt(String name) throws Exception {
    assertThat(resume(name).err()).containsPattern("going on from [1-9]");
    skerry("run", FIXTURES.resolve(name + "/scenario.conf"), "--out", folder.resolve("again"))
        .succeeds();
    for (String line : Files.readAllLines(FIXTURES.resolve(name + ".sha256"))) {
      String file = line.substring(66);
      assertThat(folder.resolve(name).resolve(file))
          .hasSameBinaryContentAs(folder.resolve("again").resolve(file))
          .hasDigest(MessageDigest.getInstance("SHA-256"), HexFormat.of().parseHex(line, 0, 64));
    }
    assertThat(folder.resolve(name + "/front.csv"))
        .hasSameTextualContentAs(folder.resolve("again/front.csv"));
  }

  @Test
  void aCostlyRunUnderTheRealClockGoesOn() throws IOException {
    assertThat(resume("real").err()).containsPattern("going on from [1-9]");
    assertThat(folder.resolve("real/evaluations.csv")).content().hasLineCount(201);
  }

  @Test
  void aStudyKeepsItsFinishedRuns() throws IOException {
    assertThat(resume("study").err()).contains("2 are done already");
    assertThat(folder.resolve("study/runs.csv")).content().hasLineCount(5);
  }

  @ParameterizedTest
  @CsvSource({"run, single, going on from", "study, study, 2 are done already"})
  void theCommandThatBeganAJobStillGoesOnWithIt(String command, String name, String words)
      throws IOException {
    Path out = folder.resolve(name);
    Fixtures.copy(FIXTURES.resolve(name), out);
    Path own =
        Files.writeString(
            folder.resolve("own.conf"),
            Files.readString(out.resolve("scenario.conf")).replace("format = 2", ""));
    assertThat(skerry(command, own, "--out", out, "--resume").succeeds().err()).contains(words);
  }
}
