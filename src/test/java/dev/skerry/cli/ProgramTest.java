package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.platform.Text;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** External models, as real child processes. */
class ProgramTest {
  private static final String REPLY = "print(x, 1 - x + y, flush=True)";

  @TempDir Path folder;

  @AfterEach
  void noChildIsLeft() {
    assertThat(
            ProcessHandle.current()
                .descendants()
                .filter(child -> child.info().commandLine().orElse("").contains("model.py")))
        .isEmpty();
  }

  /** The model runs {@code before}, and then {@code each} for call number n at the point x, y. */
  private Shell run(String before, String each, String keys, Object... more) throws IOException {
    Files.writeString(
        folder.resolve("model.py"),
        "import os, sys, signal, subprocess\n"
            + before
            + "\nfor n, line in enumerate(sys.stdin, 1):\n  x, y = map(float, line.split()[:2])\n  "
            + each.replace("\n", "\n  ")
            + "\n");
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            "problem { command = [python3, -S, model.py], variables = [{ name = x, count = 2, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }], "
                + keys
                + " }, islands = [{ algorithm = nsga2, population = 10, count = 2 }, { algorithm = dmoea, population = 10, batch = 4 }], migration.interval = 20, stop.evaluations = 200");
    return skerry(
        Stream.concat(
                Stream.of("run", scenario, "--force", "--out", folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  private int failed() {
    return new JsonMapper()
        .readTree(folder.resolve("out/summary.json"))
        .get("failedEvaluations")
        .asInt();
  }

  private static void assertFails(Shell shell, String... words) {
    assertThat(shell.status()).as(shell.err()).isEqualTo(1);
    assertThat(
            shell
                .err()
                .lines()
                .filter(line -> line.startsWith("error: "))
                .findFirst()
                .orElseThrow())
        .contains(words);
  }

  @Test
  @Tag("slow")
  void neitherTheNumberOfProcessesNorFaultsThatARetrySavesChangeTheResult() throws IOException {
    run("", REPLY, "processes = 1").succeeds();
    Map<String, String> files = Fixtures.csvFiles(folder.resolve("out"));
    run("", REPLY, "processes = 4").succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("out"))).isEqualTo(files);
    for (String fault :
        List.of(
            "print('nan inf', flush=True); continue",
            "raise ValueError()",
            "os.kill(os.getpid(), signal.SIGTERM)")) {
      run("", "if n % 10 == 0: " + fault + "\n" + REPLY, "processes = 1, retries = 1").succeeds();
      assertThat(failed()).isZero();
      assertThat(Fixtures.csvFiles(folder.resolve("out"))).as(fault).isEqualTo(files);
    }
  }

  @Test
  void withoutRetriesFailuresAreCountedAndNeverArchived() throws IOException {
    assertThat(
            run(
                    "",
                    "if n % 10 == 0: print('-9 -nan', flush=True); continue\n" + REPLY,
                    "processes = 1, retries = 0")
                .succeeds()
                .err())
        .contains("20 evaluations failed", "b is NaN");
    assertThat(failed()).isEqualTo(20);
    assertThat(Fixtures.points(folder.resolve("out/front.csv")))
        .isNotEmpty()
        .matches(points -> Stream.of(points).allMatch(point -> point[0] >= 0));
  }

  @Test
  @Tag("slow")
  void aModelThatHangsIsKilledWithItsOwnChildrenAndReplaced() throws IOException {
    Shell shell =
        run(
                "",
                "if n == 150: subprocess.run([sys.executable, '-c', 'import signal; signal.pause()', 'model.py'])\n"
                    + REPLY,
                "processes = 1, timeout = 3s")
            .succeeds();
    assertThat(shell.err()).contains("no reply within the timeout of 3s");
    assertThat(failed()).isZero();
    assertThat(
            ProcessHandle.allProcesses()
                .filter(
                    any -> any.info().commandLine().orElse("").contains("signal.pause() model.py")))
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void aModelThatNeverWorksEndsTheRunWithTheCause() throws IOException {
    assertFails(
        run("print('Welcome to Model 3000', flush=True)", REPLY, "retries = 0"),
        "'Welcome to Model 3000'");
    assertFails(
        run("sys.stdout = open(1, 'w')", "print(x, y)", "retries = 0, timeout = 200ms"), "flush");
    assertFails(
        run("sys.exit('no licence')", REPLY, "retries = 0"), "exited with code 1", "'no licence'");
    assertFails(run("", "print('0,5 0,7', flush=True)", "retries = 0"), "'0,5 0,7'", "2 numbers");
    assertFails(
        run("while True: sys.stdout.write('1' * 65536)", REPLY, "retries = 0"),
        "skerry.limits.reply-length");
    assertFails(
        run(
            "",
            "os.write(1, b'1 2\\n3 4\\n')\nif n == 1: continue",
            "retries = 0, processes = 1",
            "--set",
            "problem.objectives=[{ name = a }, { name = b }, { name = c }]"),
        "3 numbers");
    run("", REPLY, "", "--set", "problem.command=[no-such-program]")
        .isRefused("'no-such-program' was not found");
    run("", REPLY, "", "--set", "problem.command=python3 model.py").isRefused("no shell");
  }

  @Test
  void aSecondLineIsNeverTakenForTheNextReply() throws IOException {
    assertThat(
            run(
                    "",
                    "os.write(1, f'{x} {1 - x + y}\\n'.encode() + (b'-5 -5\\n' if n == 90 else b''))",
                    "processes = 1")
                .succeeds()
                .err())
        .contains("'-5 -5' unasked");
    assertThat(folder.resolve("out/front.csv")).content().doesNotContain("-5,-5");
  }

  @Test
  void aFloodOnStandardErrorBlocksNothingAndIsCappedInTheLog() throws IOException {
    Shell shell =
        run("", "sys.stderr.write('chatter\\n' * 2000)\n" + REPLY, "processes = 1").succeeds();
    assertThat(shell.err()).contains("floods standard error").doesNotContain("chatter");
    assertThat(
            Files.readAllLines(folder.resolve("out/run.log")).stream()
                .filter(line -> line.endsWith("chatter")))
        .hasSize(1000);
  }

  /**
   * Each copy waits until all three are in an evaluation, so this ends only if one island feeds
   * them all.
   */
  @Test
  void oneIslandKeepsSeveralCopiesBusyEachWithItsOwnIndexSeedAndScratch() throws IOException {
    String meet =
        "if n == 1:\n  open('copy-' + os.environ['SKERRY_WORKER'], 'w').write(os.environ['SKERRY_SEED'] + ' ' + os.environ['SKERRY_SCRATCH'])\n  while sum(f.startswith('copy-') for f in os.listdir()) < 3: os.sched_yield()\n";
    run("", meet + REPLY, "processes = 3", "--set", "islands=[nsga2]").succeeds();
    List<String> words =
        IntStream.range(0, 3)
            .mapToObj(index -> Text.read(folder.resolve("copy-" + index)))
            .flatMap(Pattern.compile(" ")::splitAsStream)
            .toList();
    assertThat(words).hasSize(6).doesNotHaveDuplicates();
    assertThat(Path.of(words.get(1))).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"positive, 2", "negative, 3", "nonzero, 5"})
  void variablesGoOutAndConstraintsComeBackAsInMoeaFramework(String convention, int violation)
      throws IOException {
    Files.writeString(
        folder.resolve("model.py"),
        "import sys\nassert sys.argv[1] == '$HOME; *'\nfor line in sys.stdin:\n  assert line == '0.5 30000000 0101 ash\\n', line\n  print('1 2e0\\t2 -3 0\\r', flush=True)\n");
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            "problem { command = [python3, model.py, \"$HOME; *\"], objectives = [{ name = a }, { name = b, goal = maximize }], constraints = 3, violated-when = "
                + convention
                + ", variables = [{ name = r, min = 0, max = 1 }, { name = i, type = integer, min = 0, max = 1e9 }, { name = on, type = binary, count = 4 }, { name = c, choices = [oak, ash] }] }");
    assertThat(
            skerry(
                    "evaluate",
                    scenario,
                    Files.writeString(folder.resolve("p"), "0.5 3e7 0 1 0 1 ash"))
                .succeeds()
                .out())
        .endsWith("0.5,30000000,0,1,0,1,ash,1,2," + violation + ",2,-3,0\n");
  }

  @Test
  @Tag("slow")
  void aLegThatIsGivenUpKeepsItsEvaluationsAndAnEditedModelIsNoticedOnResume() throws IOException {
    Path hasty = Files.writeString(folder.resolve("machine.conf"), "skerry.grace = 1ms");
    // The tenth point of the first leg never gets its reply.
    run(
            "",
            "if n == 10: signal.pause()\n" + REPLY,
            "processes = 1",
            "--set",
            "stop.time=5s",
            "--set",
            "islands=[nsga2]",
            "--config",
            hasty)
        .succeeds();
    assertThat(folder.resolve("out/summary.json")).content().contains("\"evaluations\": 9,");
    assertThat(Fixtures.points(folder.resolve("out/front.csv"))).isNotEmpty();
    Path model = folder.resolve("model.py");
    Files.writeString(model, Files.readString(model).replace("n == 10", "False"));
    assertThat(skerry("resume", folder.resolve("out"), "--set", "stop.time=1h").succeeds().err())
        .contains("model.py has changed");
    assertThat(folder.resolve("out/inputs/model.py.before-1")).content().contains("n == 10");
    assertThat(folder.resolve("out/summary.json")).content().contains("\"evaluations\": 200,");
  }

  @Test
  void aStudyMayVaryHowTheProgramIsCalled() throws IOException {
    run("", "if n % 3 == 0: print('nan nan', flush=True); continue\n" + REPLY, "processes = 1")
        .succeeds();
    skerry(
            "study",
            folder.resolve("s.conf"),
            "--set",
            "study={ seeds = 1, vary.problem.retries = [0, 1] }",
            "--out",
            folder.resolve("study"))
        .succeeds();
    assertThat(
            ResultReader.lines(folder.resolve("study/runs.csv")).stream()
                .map(row -> row.text("failed_evaluations")))
        .containsExactly("66", "0");
  }
}
