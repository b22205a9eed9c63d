package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.results.ReplyJournal;
import dev.skerry.results.folder.Checkpoint;
import dev.skerry.results.folder.ReplyFile;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Programs that count their own calls. */
class CostlyModelsTest {
  private static final String PLANE =
      "variables = [{ name = x, count = 2, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }]";
  private static final String GRID =
      "variables = [{ name = x, type = integer, count = 2, min = 0, max = 11 }], objectives = [{ name = a }, { name = b }]";
  private static final String ISLANDS =
      "islands = [{ algorithm = nsga2, population = 8, count = 2 }, { algorithm = dmoea, population = 8, batch = 3, speed = 2 }], migration.interval = 16";

  @TempDir Path folder;

  /** The model runs {@code each} for the point x, y after n earlier calls, and then replies. */
  private Path scenario(String problem, String each, String rest) throws IOException {
    Files.writeString(
        folder.resolve("m.py"),
        """
        import os, sys
        for line in sys.stdin:
            x, y = map(float, line.split())
            with open('calls', 'a') as log: log.write(line.strip().ljust(59) + chr(10))
            n = os.path.getsize('calls') // 60
            a, b = x, (1 - x)**2 + y
            %s
            print(a, b, flush=True)
        """
            .formatted(each));
    return Files.writeString(
        folder.resolve("s.conf"),
        "problem { command = [python3, -S, m.py], processes = 3, " + problem + " }\n" + rest);
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("calls"));
  }

  private JsonNode summary(String run) {
    return new JsonMapper().readTree(folder.resolve(run).resolve("summary.json"));
  }

  private List<ResultReader.Line> rows(String run) {
    return ResultReader.lines(folder.resolve(run).resolve("evaluations.csv"));
  }

  private Shell run(Path scenario, String out, Object... more) {
    return skerry(
        Stream.concat(Stream.of("run", scenario, "--out", folder.resolve(out)), Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 120, 143})
  void theBudgetBuysDistinctDesignsWhateverTheTiming(int budget) throws IOException {
    Path file = scenario(GRID, "pass", ISLANDS + ", stop.evaluations = " + budget);
    run(file, "a").succeeds();
    assertThat(calls()).hasSize(budget).doesNotHaveDuplicates();
    assertThat(rows("a").stream().map(row -> row.text("x1") + " " + row.text("x2")))
        .hasSize(budget)
        .doesNotHaveDuplicates();
    assertThat(rows("a").stream().map(row -> (int) row.number("number")))
        .isEqualTo(IntStream.rangeClosed(1, budget).boxed().toList());
    assertThat(
            summary("a")
                .get("islands")
                .valueStream()
                .mapToInt(island -> island.get("evaluations").asInt())
                .sum())
        .isEqualTo(budget);
    assertThat(summary("a").get("stopReason").asString()).isEqualTo("evaluations");
    run(file, "b", "--threads", 1, "--set", "problem.processes=1").succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("b")))
        .isEqualTo(Fixtures.csvFiles(folder.resolve("a")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"virtual", "real"})
  void aSpaceThatIsUsedUpEndsTheRun(String clock) throws IOException {
    Shell shell =
        run(
                scenario(
                    GRID,
                    "pass",
                    ISLANDS.replace(", speed = 2", "")
                        + ", stop.evaluations = 1000, clock = "
                        + clock),
                "out")
            .succeeds();
    assertThat(shell.err()).contains("used up");
    assertThat(calls()).hasSize(144).doesNotHaveDuplicates();
    assertThat(summary("out").get("stopReason").asString()).isEqualTo("exhausted");
    assertThat(
            List.of(
                summary("out").get("evaluations").asInt(),
                summary("out").get("calls").asInt(),
                rows("out").size()))
        .containsOnly(144);
  }

  @Test
  void theCasesOfRepeatsAndRetriesGiveTheirResults() {
    Path cases = Path.of("src/test/resources/cases/models");
    run(cases.resolve("repeats.conf"), "grid").succeeds();
    assertThat(summary("grid").get("calls").asInt()).isEqualTo(240);
    assertThat(run(cases.resolve("nan-retry.conf"), "nan").succeeds().err())
        .contains("11 of the model's 111 calls retried");
    assertThat(List.of(summary("nan").get("calls").asInt(), summary("nan").get("retried").asInt()))
        .containsExactly(111, 11);
  }

  @Test
  void earlierResultsAreFreeAndNeverAskedForAgain() throws IOException {
    Path file =
        scenario(
            GRID + ", retries = 0",
            "a = float('nan') if x == 5 else a",
            ISLANDS + ", stop.evaluations = 100");
    run(file, "first").succeeds();
    run(file, "second", "--set", "reuse=[\"first/evaluations.csv\"]").succeeds();
    assertThat(calls()).hasSize(144).doesNotHaveDuplicates();
    assertThat(rows("second")).hasSize(44);
    run(file, "third", "--set", "reuse=[\"first/evaluations.csv\", \"second/evaluations.csv\"]")
        .succeeds();
    assertThat(calls()).hasSize(144);
    assertThat(
            ResultReader.lines(folder.resolve("third/front.csv")).stream()
                .map(row -> row.text("a") + " " + row.text("b")))
        .containsExactly("0 1", "1 0");
    Files.writeString(folder.resolve("other.csv"), "x1,x2,a\n1,1,1\n");
    run(file, "fourth", "--set", "reuse=[\"other.csv\"]").isRefused("no column 'b'");
  }

  @Test
  @Tag("slow")
  void anOutageIsNotChargedAndTheResumedRunIsTheUnbrokenOne() throws IOException {
    Path file =
        scenario(
            PLANE,
            "if n > 120 and os.path.exists('down'): sys.exit('no licence')",
            ISLANDS + ", stop.evaluations = 300");
    Files.createFile(folder.resolve("down"));
    Shell failed = run(file, "out");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("outage", "no licence", "resume");
    assertThat(calls().size() - 120).isLessThan(100);
    assertThat(rows("out"))
        .allMatch(row -> row.text("status").equals("ok"))
        .hasSize(summary("out").get("evaluations").asInt())
        .hasSizeBetween(118, 120);
    assertThat(summary("out").get("failedEvaluations").asInt()).isZero();
    Files.delete(folder.resolve("down"));
    int before = calls().size();
    skerry("resume", folder.resolve("out")).succeeds();
    assertThat(calls().size() - before).isBetween(180, 182);
    run(file, "whole").succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("out")))
        .isEqualTo(Fixtures.csvFiles(folder.resolve("whole")));
  }

  @Test
  void aRegionThatAlwaysFailsIsRecordedAndTheSearchGoesOn() throws IOException {
    run(
            scenario(
                PLANE + ", retries = 0",
                "a = a if x < 0.06 else float('nan')",
                ISLANDS + ", stop.evaluations = 300"),
            "out")
        .succeeds();
    List<ResultReader.Line> failures =
        rows("out").stream().filter(row -> row.text("status").equals("failed")).toList();
    assertThat(failures)
        .hasSize(summary("out").get("failedEvaluations").asInt())
        .hasSizeGreaterThan(20)
        .allMatch(
            row ->
                row.number("x1") >= 0.06
                    && row.text("error").equals("a is NaN")
                    && row.text("a").isEmpty());
    assertThat(rows("out")).hasSize(300);
    assertThat(summary("out").get("calls").asInt()).isEqualTo(calls().size());
  }

  /** Without its checkpoints, and with a torn record, a folder is as a crash would leave it. */
  @ParameterizedTest
  @ValueSource(strings = {"virtual", "real"})
  void afterACrashNoReplyIsPaidForAgainOrForgotten(String clock) throws IOException {
    run(
            scenario(
                PLANE,
                "pass",
                ISLANDS.replace(", speed = 2", "") + ", stop.evaluations = 200, clock = " + clock),
            "out")
        .succeeds();
    assertThat(calls()).hasSize(200);
    Files.delete(folder.resolve("out/checkpoint/latest.bin"));
    Path journal = folder.resolve("out/checkpoint/replies.bin");
    Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), (int) Files.size(journal) - 5));
    skerry("resume", folder.resolve("out")).succeeds();
    assertThat(calls().size()).isBetween(201, clock.equals("real") ? 203 : 201);
    assertThat(rows("out")).hasSize(200);
  }

  /**
   * The first child's call ends only when 30 more have been made, which a batch that waits for it
   * never allows.
   */
  @Test
  void underTheRealClockAnIslandDoesNotWaitForItsSlowestCall() throws IOException {
    String slow =
        "if n == 9: [None for _ in iter(lambda: os.path.getsize('calls') // 60 < 39, False)]";
    run(
            scenario(
                PLANE + ", timeout = 20s, retries = 0",
                slow,
                "islands = [{ algorithm = nsga2, population = 8 }], stop.evaluations = 60, clock = real"),
            "out")
        .succeeds();
    assertThat(rows("out")).hasSize(60).allMatch(row -> row.text("status").equals("ok"));
    assertThat(calls()).hasSize(60);
  }

  @Test
  void theFrontAndTheReportAreThereWhileTheRunGoes() throws IOException {
    Path out = folder.resolve("out");
    Path file =
        scenario(
            PLANE,
            "if os.path.exists('out/report.html') and os.path.exists('out/front.csv') and not os.path.exists('out/summary.json'): open('seen', 'w')",
            ISLANDS + ", stop.evaluations = 600, checkpoint.every = 1ms, stop.stagnation = 1e6");
    run(file, "out", "--set", "metrics.every=50").succeeds();
    assertThat(folder.resolve("seen")).exists();
    assertThat(out.resolve("report.html")).content().contains("stopped: evaluations");
  }

  @Test
  void formulasCanBeRecordedAndKeptFromRepeating() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("f.conf"),
            "problem { repeats = avoid, variables = [{ name = p, type = permutation, count = 4 }], objectives = [{ name = error, minimize = p1 }, { name = b, minimize = p2 }], constraints = [\"p3 <= 3\"] }, metrics.evaluations = on\n"
                + ISLANDS);
    run(file, "out").succeeds();
    assertThat(rows("out")).hasSize(24);
    assertThat(rows("out").get(0).header())
        .containsExactly(
            "number", "island", "p1", "p2", "p3", "p4", "error", "b", "c1", "status", "error_");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 45})
  void anOutageAtTheStartOrTheEndIsNotChargedHoweverOftenItIsMet(int after) throws IOException {
    Path file =
        scenario(
            PLANE + ", retries = 0",
            "if n > "
                + after
                + " and os.path.exists('down'): print('failed: no licence', flush=True); continue",
            "islands = [{ algorithm = nsga2, population = 15 }], stop.evaluations = 60");
    Files.createFile(folder.resolve("down"));
    assertThat(run(file, "out").status()).isEqualTo(1);
    assertThat(skerry("resume", folder.resolve("out")).status()).isEqualTo(1);
    assertThat(rows("out")).hasSize(after);
    Path stored = folder.resolve("out/scenario.conf");
    String text = Files.readString(stored);
    Files.writeString(stored, text.replaceFirst("minimize", "maximize"));
    skerry("resume", folder.resolve("out")).isRefused("problem.objectives");
    Files.writeString(stored, text);
    Files.delete(folder.resolve("down"));
    skerry("resume", folder.resolve("out")).succeeds();
    assertThat(rows("out")).hasSize(60).allMatch(row -> row.text("status").equals("ok"));
  }

  /** A journal that ends within a design's replications is as a kill would leave it. */
  @Test
  void finishedReplicationsAreNotRepeatedAndDamageIsToldOf() throws IOException {
    String islands = "islands = [{ algorithm = nsga2, population = 4 }], stop.evaluations = 8";
    run(
            scenario(PLANE + ", replications = 5", "pass", islands),
            "out",
            "--set",
            "problem.processes=1")
        .succeeds();
    Path out = folder.resolve("out");
    Map<String, String> files = Fixtures.csvFiles(out);
    Checkpoint.discard(out);
    ReplyFile.rewrite(
        out,
        journal ->
            journal.stream()
                .filter(entry -> !(entry instanceof ReplyJournal.Noted))
                .limit(33)
                .toList());
    Path journal = out.resolve("checkpoint/replies.bin");
    byte[] bytes = Files.readAllBytes(journal);
    bytes[2]++;
    Files.write(journal, bytes);
    assertThat(skerry("resume", out).succeeds().err()).contains("replies.bin is damaged");
    assertThat(calls()).hasSize(40 + 7);
    assertThat(summary("out").get("calls").asInt()).isEqualTo(40);
    assertThat(Fixtures.csvFiles(out)).isEqualTo(files);
  }
}
