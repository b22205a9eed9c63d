package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.platform.Disk;
import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ResumeTest {
  @TempDir Path folder;
  private Path out;
  private Path latest;

  @BeforeEach
  void name() {
    out = folder.resolve("out");
    latest = out.resolve("checkpoint/latest.bin");
  }

  private Map<String, String> runTwice() throws IOException {
    skerry("run", "unequal", "--set", "stop.evaluations=6000", "--out", out).succeeds();
    Map<String, String> files = Fixtures.csvFiles(out);
    skerry("resume", out).succeeds();
    assertThat(Fixtures.csvFiles(out))
        .as("resuming a finished run changes nothing")
        .isEqualTo(files);
    return files;
  }

  private JsonNode summary() {
    return new JsonMapper().readTree(out.resolve("summary.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"virtual", "real"})
  void aFinishedRunCanBeExtended(String clock) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            "problem = zdt1, islands = [dgps, polar, nsga2], stop.evaluations = 5003, migration.interval = 200, clock = "
                + clock);
    skerry("run", scenario, "--out", out).succeeds();
    double before = summary().at("/indicators/igd").asDouble();
    skerry("resume", out, "--set", "stop.evaluations=20001").succeeds();
    assertThat(
            summary()
                .get("islands")
                .valueStream()
                .mapToInt(island -> island.get("evaluations").asInt())
                .sum())
        .isEqualTo(20_001);
    assertThat(summary().at("/indicators/igd").asDouble()).isLessThan(before);
    assertThat(
            ResultReader.lines(out.resolve("progress.csv")).stream()
                .map(line -> line.number("evaluations"))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(20_001.0);
    assertThat(Files.readAllLines(out.resolve("migrations.csv")))
        .hasSize(1 + summary().at("/migration/sent").asInt());
    skerry("resume", out, "--set", "stop.evaluations=100")
        .isRefused("stop.evaluations", "not shorter");
  }

  @Test
  void anotherTopologyIsRefusedByNameAndNothingIsLost() throws IOException {
    Map<String, String> files = runTwice();
    skerry("resume", out, "--set", "migration.topology=full").isRefused("migration.topology");
    skerry("resume", out, "--set", "islands.fast.population=7")
        .isRefused("islands.fast.population");
    Path scenario = out.resolve("scenario.conf");
    Files.writeString(scenario, Files.readString(scenario).replace("loss = 0.2", "loss = 0.3"));
    skerry("resume", out).isRefused("migration.loss");
    assertThat(Fixtures.csvFiles(out)).isEqualTo(files);
    skerry("resume", folder).isRefused("no scenario.conf");
  }

  @Test
  void aDamagedCheckpointIsNoticedAndThePreviousOneUsed() throws IOException {
    Map<String, String> files = runTwice();
    Rng rng = Rng.of(1, "test");
    for (int trial = 0; trial < 6; trial++) {
      byte[] bytes = Files.readAllBytes(latest);
      bytes[rng.nextInt(trial == 0 ? 8 : bytes.length)] ^=
          (byte) (trial % 2 == 0 ? 1 << rng.nextInt(8) : 0);
      Files.write(latest, trial % 2 == 0 ? bytes : Arrays.copyOf(bytes, rng.nextInt(bytes.length)));
      assertThat(skerry("resume", out).succeeds().err())
          .contains("latest.bin is cut off or damaged", "previous checkpoint is used");
      assertThat(Fixtures.csvFiles(out)).isEqualTo(files);
    }
    Files.write(latest, new byte[0]);
    Files.write(latest.resolveSibling("previous.bin"), new byte[40]);
    skerry("resume", out).isRefused("latest.bin", "previous.bin");
  }

  @Test
  void aCheckpointFromANewerVersionIsRefused() throws IOException {
    runTwice();
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(latest)).putInt(4, 99);
    CRC32C sum = new CRC32C();
    sum.update(bytes.array(), 0, bytes.limit() - 4);
    Files.write(latest, bytes.putInt(bytes.limit() - 4, (int) sum.getValue()).array());
    skerry("resume", out).isRefused("format 99", "newer Skerry");
  }

  @Test
  void aFailedWriteIsAClearErrorAndLeavesTheLastGoodCheckpoint() throws IOException {
    runTwice();
    byte[] good = Files.readAllBytes(latest);
    Path obstacle = Files.createDirectories(Disk.unfinished(latest).resolve("in-the-way"));
    Shell failed = skerry("resume", out, "--set", "stop.evaluations=7000");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err())
        .contains("error: the checkpoint failed: cannot write")
        .doesNotContain("\tat ");
    assertThat(latest).hasBinaryContent(good);
    Disk.discard(obstacle.getParent());
    skerry("resume", out).succeeds();
    assertThat(summary().get("evaluations").asInt()).isEqualTo(7000);
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    runTwice();
    try (FolderLock lock = new FolderLock(out)) {
      skerry("resume", lock.folder()).isRefused("in use");
      skerry("run", "unequal", "--force", "--out", out).isRefused("in use");
    }
  }

  /** Folders that format 1 left half done. They stay as they are for good. */
  @ParameterizedTest
  @ValueSource(strings = {"run", "study"})
  void aFolderOfFormatOneResumes(String kind) throws IOException {
    Path fixture = Path.of("src/test/resources/format-1", kind);
    Fixtures.copy(fixture, out);
    Shell resumed = skerry("resume", out).succeeds();
    assertThat(resumed.err()).doesNotContain("damaged");
    if (kind.equals("run")) {
      assertThat(summary().get("evaluations").asInt()).isEqualTo(4000);
      assertThat(summary().get("frontIsSample").asBoolean()).isTrue();
      assertThat(resumed.err()).containsPattern("going on from [1-9]");
      assertThat(out.resolve("progress.csv"))
          .content()
          .startsWith(
              Files.readAllLines(fixture.resolve("progress.csv")).stream()
                  .limit(2)
                  .collect(Collectors.joining("\n")));
    } else {
      assertThat(resumed.err()).contains("2 are done already");
      assertThat(out.resolve("runs.csv")).content().hasLineCount(5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem = zdt1, islands = [{ algorithm = nsga2, count = 2000000000 }] | islands",
        "problem = zdt1, islands = [{ algorithm = nsga2, population = 1e12 }] | population",
        "problem { name = zdt1, variables = 2000000000 } | variables",
        "problem { variables = [{ name = x, count = 2000000000, min = 0, max = 1 }], objectives = [] } | variables",
        "problem { name = dtlz2, objectives = 1000000 } | objectives",
        "problem = zdt1, study { seeds = 600000, vary.migration.size = [1, 2] } | grid-size"
      })
  void whatIsOverALimitIsRefusedByItsName(String text, String limit) throws IOException {
    skerry("check", Files.writeString(folder.resolve("s.conf"), text))
        .isRefused("s.conf:1", "skerry.limits." + limit);
  }

  @Test
  void deepBracketsHugeFilesAndMultiplyingSubstitutionsAreRefused() throws IOException {
    Path file = folder.resolve("s.conf");
    skerry("check", Files.writeString(file, "a = " + "[".repeat(100_000)))
        .isRefused("skerry.limits.nesting");
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "a" + (i + 1) + " = ${a" + i + "}${a" + i + "}\n")
            .collect(Collectors.joining("", "a0 = x\n", ""));
    skerry("check", Files.writeString(file, doubling)).isRefused("substitutions");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 30);
    }
    skerry("score", file).isRefused("skerry.limits.file-size");
  }

  @Test
  void aLimitCanBeChanged() throws IOException {
    Path config = folder.resolve("machine.conf");
    try {
      skerry(
              "check",
              "quickstart",
              "--config",
              Files.writeString(config, "skerry.limits.islands = 5"))
          .isRefused("limit of 5 islands");
    } finally {
      skerry("check", "quickstart", "--config", Files.writeString(config, "")).succeeds();
    }
  }

  @Test
  void aRunWithoutABudgetCanBeGivenOne() {
    skerry("run", "unequal", "--set", "stop={ ticks = 300 }", "--out", out).succeeds();
    skerry("resume", out, "--set", "stop={ evaluations = 9001 }").succeeds();
    assertThat(summary().get("evaluations").asInt()).isEqualTo(9001);
  }

  @Test
  void aUsersOwnScenarioIsNeverReplaced() throws IOException {
    Path own = Files.writeString(folder.resolve("scenario.conf"), "problem = zdt1");
    skerry("run", own, "--force", "--out", folder).isRefused("of your own");
  }
}
