package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A reply belongs to its design, or it is not used. */
class StrayLinesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/models");

  /** With it, Skerry cannot see that a model waits for input. */
  private static final String THREAD =
      "import threading; threading.Thread(target=threading.Event().wait, daemon=True).start()\n";

  @TempDir Path folder;

  private List<ResultReader.Line> rows(String file) {
    Path path = folder.resolve("out").resolve(file);
    return Files.exists(path) ? ResultReader.lines(path) : List.of();
  }

  private void assertRight(Predicate<ResultReader.Line> right) {
    assertThat(rows("evaluations.csv"))
        .filteredOn(row -> row.text("status").equals("ok"))
        .allMatch(right);
    assertThat(rows("front.csv")).allMatch(right);
  }

  private void assertEchoed() {
    assertRight(row -> row.number("a") == row.number("x1") && row.number("b") == row.number("x2"));
  }

  private Shell run(Path scenario) {
    return skerry("run", scenario, "--force", "--out", folder.resolve("out"));
  }

  /** The model does {@code each} before it echoes line n, if the file {@code broken} exists. */
  private Path threaded(String each) throws IOException {
    Files.createFile(folder.resolve("broken"));
    Files.writeString(
        folder.resolve("stray-line.py"),
        THREAD
            + """
            import os, random, sys
            for n, line in enumerate(sys.stdin, 1):
                with open('calls', 'a') as log: log.write(line)
                if os.path.exists('broken'): %s
                sum(range(300_000))
                print(line.strip(), flush=True)
            """
                .formatted(each));
    return Files.copy(CASES.resolve("stray-line.conf"), folder.resolve("s.conf"));
  }

  @Test
  @Tag("slow")
  void aStrayLineCostsARetryWhereTheModelIsSeenToWait() {
    assumeTrue(Files.exists(Path.of("/proc/self/syscall")), "needs Linux");
    assertThat(run(CASES.resolve("stray-line.conf")).succeeds().err()).contains("'0 0'", "unasked");
    assertThat(rows("evaluations.csv"))
        .hasSize(40)
        .allMatch(row -> row.text("status").equals("ok"));
    assertEchoed();
  }

  @Test
  void aCutLineFailsItsOwnDesignAndNoOther() {
    run(CASES.resolve("cut-reply.conf")).succeeds();
    assertEchoed();
    assertThat(rows("evaluations.csv"))
        .anyMatch(row -> row.text("error").contains("before the newline"))
        .allMatch(
            row -> row.text("status").equals("failed") == row.text("x1").matches("0\\.[12].*"));
  }

  /** A crash after the stray line leaves as many lines as an honest crash would. */
  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"", "; n == 12 and os._exit(1)"})
  void aShiftIsWithdrawnAndTheResumedRunIsTheSoundOne(String crash) throws IOException {
    Path scenario = threaded("n == 8 and print(0, 0, flush=True)" + crash);
    Shell failed = run(scenario);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("cannot be matched to their designs", "withdrawn");
    assertThat(rows("evaluations.csv")).hasSize(7);
    assertEchoed();
    List<String> sound = Files.readAllLines(folder.resolve("calls")).subList(0, 7);
    Files.delete(folder.resolve("broken"));
    Files.delete(folder.resolve("calls"));
    skerry("resume", folder.resolve("out")).succeeds();
    assertThat(Files.readAllLines(folder.resolve("calls"))).doesNotContainAnyElementsOf(sound);
    Map<String, String> resumed = Fixtures.csvFiles(folder.resolve("out"));
    run(scenario).succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("out"))).isEqualTo(resumed);
  }

  @Test
  @Tag("slow")
  void aStudyAndEvaluateNoticeAShiftToo() throws IOException {
    Path scenario = threaded("n == 2 and print(0, 0, flush=True)");
    Shell evaluated =
        skerry("evaluate", scenario, Files.writeString(folder.resolve("p"), "0.1 0.2\n0.3 0.4\n"));
    assertThat(evaluated.status()).isEqualTo(1);
    assertThat(evaluated.out()).isEmpty();
    Shell study = skerry("study", scenario, "--set", "study.seeds=1", "--out", folder.resolve("s"));
    assertThat(study.status()).isEqualTo(1);
    assertThat(study.err()).contains("cannot be matched to their designs");
  }

  @Test
  @Tag("slow")
  void aNoisyModelThatCrashesIsNotTakenForAShiftedOne() throws IOException {
    Path scenario =
        threaded(
            "n == 1 and random.seed(1); line = f'{random.random()} 1'; n == 9 and os._exit(1)");
    assertThat(run(scenario).succeeds().err()).containsOnlyOnce("does not repeat itself");
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("skerry.trials", 24));
  }

  @ParameterizedTest
  @Tag("slow")
  @MethodSource("seeds")
  void noRowIsWrongWhateverTheModelPrints(int seed) throws IOException {
    Rng rng = Rng.of(seed, "unruly");
    int digits = rng.nextInt(3) == 0 ? 1 : 9;
    Files.copy(CASES.resolve("unruly.py"), folder.resolve("unruly.py"));
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            """
            problem { command = [python3, -S, unruly.py, "%d", "%d", "%s", "%b"], processes = %d, retries = %d
              variables = [{ name = x, count = 2, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }] }
            islands = [{ algorithm = nsga2, population = 6, count = 2 }]
            seed = %1$d, clock = %s, stop.evaluations = 60
            """
                .formatted(
                    seed,
                    digits,
                    rng.nextInt(2) == 0 ? 0.03 : 0.15,
                    seed % 3 > 0,
                    1 + rng.nextInt(3),
                    rng.nextInt(3),
                    rng.nextInt(3) == 0 ? "real" : "virtual"));
    Predicate<ResultReader.Line> right =
        row ->
            row.number("a") == rounded(row.number("x1"), digits)
                && row.number("b") == rounded(1 - row.number("x1") + row.number("x2"), digits);
    Shell shell = run(scenario);
    assertRight(right);
    if (shell.status() != 0) {
      assertThat(shell.err()).contains("withdrawn");
      Path model = folder.resolve("unruly.py");
      Files.writeString(model, Files.readString(model).replace("< rate", "< 0"));
      skerry("resume", folder.resolve("out")).succeeds();
      assertRight(right);
    }
    assertThat(rows("evaluations.csv")).hasSize(60);
  }

  private static double rounded(double value, int digits) {
    return new BigDecimal(value).setScale(digits, RoundingMode.HALF_EVEN).doubleValue();
  }
}
