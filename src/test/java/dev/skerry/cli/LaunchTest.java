package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.platform.Disk;
import dev.skerry.results.format.ResultReader;
import dev.skerry.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that are started for each design, that report failures, or that are noisy. */
class LaunchTest {
  private static final Path MODELS = Path.of("src/test/resources/cases/models");

  @TempDir Path folder;

  private Path scenario(String script, String keys) {
    Disk.write(folder.resolve("model.sh"), script);
    Disk.write(folder.resolve("points"), "x,kind\n0.25,a\n0.5,a\n");
    String usual =
        Stream.of(
                "protocol = launch",
                "command = [sh, model.sh, \"{{x}}\", \"{{kind}}\"]",
                "variables = [{ name = x, min = 0, max = 1 }, { name = kind, choices = [a] }]")
            .filter(entry -> !keys.contains(entry.substring(0, entry.indexOf('='))))
            .collect(Collectors.joining(", ", "", ", "));
    Disk.write(
        folder.resolve("s.conf"),
        "problem { retries = 0, processes = 1, objectives = [{ name = a }, { name = b }], "
            + usual
            + keys
            + " }");
    return folder.resolve("s.conf");
  }

  private Shell evaluate(String script, String keys) {
    return skerry("evaluate", scenario(script, keys), folder.resolve("points"));
  }

  @Test
  @Tag("slow")
  void thePlateRunsAsItStandsAndAgainFromItsMovedFolder() throws IOException {
    Path model = Files.createDirectory(folder.resolve("model"));
    for (String name : List.of("plate.conf", "plate.py", "deck.txt")) {
      Files.copy(MODELS.resolve(name), model.resolve(name));
    }
    Path out = folder.resolve("out");
    Shell shell =
        skerry(
                "run",
                model.resolve("plate.conf"),
                "--set",
                "stop.evaluations=40",
                "--set",
                "islands=[{ algorithm = nsga2, population = 30 }]",
                "--out",
                out)
            .succeeds();
    assertThat(shell.err())
        .contains(
            "exited with code 3", "'mesh failed'", "kept in " + out.resolve("failed-launches/1"));
    assertThat(out.resolve("failed-launches/1/deck.txt"))
        .content()
        .startsWith("t=")
        .doesNotContain("{{");
    assertThat(out.resolve("failed-launches/1/standard-output.txt"))
        .content()
        .contains("mesh failed");
    assertThat(out.resolve("failed-launches/4")).doesNotExist();
    assertThat(ResultReader.lines(out.resolve("front.csv")))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              double density = row.text("mat").equals("steel") ? 7.8 : 2.7;
              assertThat(row.number("mass"))
                  .isCloseTo(
                      density
                          * row.number("t")
                          * row.number("w")
                          * (1 + 0.1 * row.number("ribs"))
                          / 100,
                      within(1e-9));
              assertThat(row.number("overstress")).isNotPositive();
              assertThat(row.number("frequency"))
                  .isCloseTo(Math.sqrt(1 / row.number("sag") / row.number("mass")), within(1e-9));
            });
    Disk.discard(model);
    Path moved = Files.move(out, folder.resolve("moved"));
    skerry("run", moved.resolve("scenario.conf"), "--out", out).succeeds();
    assertThat(out.resolve("front.csv")).hasSameBinaryContentAs(moved.resolve("front.csv"));
  }

  @Test
  void aValueStaysOneArgumentAndTheFolderIsFresh() throws IOException {
    Path scenario =
        scenario(
            "[ \"$2\" = '$HOME; * b' ] && [ $(ls) = model.sh ] && touch litter && echo $# $1",
            "variables = [{ name = x, min = 0, max = 1 }, { name = kind, choices = [\"$HOME; * b\"] }]");
    Path points =
        Files.writeString(
            folder.resolve("points"), "x,kind\n0.25,\"$HOME; * b\"\n0.5,\"$HOME; * b\"\n");
    assertThat(skerry("evaluate", scenario, points).succeeds().out())
        .contains(",2,0.25,0\n", ",2,0.5,0\n");
  }

  @Test
  void withoutPlaceholdersTheLineGoesToStandardInput() {
    assertThat(
            evaluate(
                    "read x kind; echo $x 0.1-100 inf",
                    "command = [sh, model.sh], constraints = 1, violated-when = negative")
                .succeeds()
                .out())
        .contains("0.25,a,0.25," + Numbers.exact(1e-101) + ",0,");
  }

  @Test
  void neitherAnOldReplyNorOneBeforeABadExitCounts() {
    Disk.write(folder.resolve("r.txt"), "1 2");
    Shell stale = evaluate("true", "reply = r.txt, command = [sh, model.sh, r.txt]");
    assertThat(stale.err()).contains("point 1 failed", "wrote no r.txt");
    assertThat(evaluate("echo 1 2 > r.txt; echo no licence >&2; exit 7", "reply = r.txt").err())
        .contains("point 1 failed", "exited with code 7", "'no licence'");
    evaluate("", "reply = r.txt, files = [r.txt]").isRefused("old content");
    evaluate("", "reply = \"../r.txt\"").isRefused("would share");
  }

  @Test
  void mistakesAreRefusedBeforeAnyLaunch() {
    Disk.write(folder.resolve("deck"), "x={{x}}\r\nk={{knd}}\r\n");
    evaluate("", "templates = [deck]").isRefused("deck:2: {{knd}} is no variable", "'kind'");
    evaluate("", "command = [sh, \"{{y}}\"]").isRefused("s.conf:1", "{{y}} is no variable");
    evaluate("", "protocol = lines, templates = [deck]").isRefused("protocol = launch");
    evaluate("", "replications = 2, outputs = [a_se]").isRefused("'a_se'");
    assertThat(skerry("check", scenario("", "command = [sh, \"{{x}}\"]")).succeeds().err())
        .contains("never gets kind");
  }

  @Test
  @Tag("slow")
  void aLateLaunchIsKilledWithItsDescendants() throws IOException {
    Path pid = folder.resolve("pid");
    assertThat(
            evaluate(
                    "[ $1 = 0.5 ] && { sleep 600 & echo $! > " + pid + "; wait; }; echo 1 2",
                    "timeout = 2s")
                .err())
        .contains("point 2 failed", "timeout of 2s");
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                .flatMap(left -> left.info().command()))
        .isEmpty();
  }

  @Test
  void aProgramThatNeverRepliesEndsTheRun() throws IOException {
    Path calls = folder.resolve("calls");
    assertThat(
            skerry(
                    "run",
                    scenario("echo >> " + calls + "; exit 1", ""),
                    "--set",
                    "stop.evaluations=1000",
                    "--out",
                    folder.resolve("out"))
                .status())
        .isEqualTo(1);
    assertThat(Files.readAllLines(calls)).hasSizeBetween(10, 99);
  }

  @Test
  void aReportedFailureCostsNoProcess() {
    Shell shell =
        evaluate(
            "n=0; while read x kind; do n=$((n+1)); [ $x = 0.25 ] && echo 'failed: no mesh' || echo $x $n; done",
            "protocol = lines, command = [sh, model.sh]");
    assertThat(shell.err()).contains("point 1 failed", "no mesh");
    assertThat(shell.out()).endsWith("0.5,a,0.5,2,0\n");
  }

  @Test
  void bothProtocolsGiveEachReplicationTheSameSeed() {
    String launched =
        evaluate(
                "echo $2 $SKERRY_SEED",
                "replications = 3, command = [sh, model.sh, \"{{x}} {{kind}}\", \"{{seed}}\"]")
            .succeeds()
            .out();
    assertThat(launched).startsWith("x,kind,a,b,violation,a_se,b_se\n").doesNotContain(",0,0,0\n");
    assertThat(
            evaluate(
                    "while read x kind seed; do echo $seed $seed; done",
                    "replications = 3, protocol = lines, send-seed = on, command = [sh, model.sh]")
                .succeeds()
                .out())
        .isEqualTo(launched);
  }

  /** The noise is 0.1, and no design has a true a + b below 1. */
  @Test
  @Tag("slow")
  void replicationsKeepANoisyFrontNearTheTruth() {
    Path out = folder.resolve("out");
    skerry(
            "run",
            MODELS.resolve("noisy.conf"),
            "--set",
            "problem.replications=30",
            "--set",
            "stop.evaluations=500",
            "--out",
            out)
        .succeeds();
    List<ResultReader.Line> front = ResultReader.lines(out.resolve("front.csv"));
    double error = 0.1 / Math.sqrt(30);
    assertThat(
            front.stream()
                .mapToDouble(row -> row.number("a") + row.number("b"))
                .average()
                .orElseThrow())
        .isGreaterThan(1 - 2 * Math.sqrt(2) * error);
    assertThat(front.stream().mapToDouble(row -> row.number("a_se")).average().orElseThrow())
        .isCloseTo(error, within(error / 5));
  }

  @Test
  void theExampleShowsAResultAndAFailure() throws IOException {
    Shell shell =
        skerry(
            "evaluate",
            "own/launch",
            Files.writeString(folder.resolve("p"), "wire,diameter,turns\n2,20,10\n6,15,3\n"));
    assertThat(shell.out()).contains(",1.9825\n");
    assertThat(shell.err()).contains("point 2 failed", "too tight to wind");
  }
}
