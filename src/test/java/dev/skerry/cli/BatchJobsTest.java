package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a job that nobody watches relies on. */
class BatchJobsTest {
  @TempDir Path folder;

  private Shell job(String command, String scenario, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("s.conf"), scenario);
    return Shell.skerry(
        Stream.concat(Stream.of(command, file, "--out", folder.resolve("out")), Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"run, study, ''", "study, run, 'study { seeds = 2, controls = [isolated] }'"})
  void resumeStartsAJobOrGoesOnWithTheSameAndRefusesAnother(
      String command, String other, String block) throws IOException {
    Files.writeString(folder.resolve("ref.pf"), "0 1\n1 0\n");
    String scenario =
        "problem = zdt1, metrics.reference-front = ref.pf, stop.evaluations = 600, " + block;
    job(command, scenario, "--resume").succeeds();
    Map<String, String> files = Fixtures.csvFiles(folder.resolve("out"));
    assertThat(job(command, scenario, "--resume").succeeds().err()).doesNotContain("starts again");
    job(command, scenario, "--resume", "--set", "migration.size=2")
        .isRefused("migration", "differs");
    job(command, scenario, "--resume", "--force").isRefused("--force");
    job(other, scenario + "\nstudy.seeds = 2".repeat(block.isEmpty() ? 1 : 0), "--resume")
        .isRefused("holds a " + command);
    assertThat(Fixtures.csvFiles(folder.resolve("out"))).isEqualTo(files);
  }

  @Test
  void aRefusedEventsFileOrFolderCostsNothing() throws IOException {
    String scenario = "problem = zdt1, stop.evaluations = 400";
    Path events = folder.resolve("out/events.jsonl");
    job("run", scenario, "--events", events).succeeds();
    String before = Files.readString(events);
    job("run", scenario, "--force", "--events", folder.resolve("missing/events"))
        .isRefused("--events");
    job("run", scenario, "--events", events).isRefused("already holds");
    assertThat(folder.resolve("out/front.csv")).exists();
    assertThat(events).content().isEqualTo(before).contains("\"end\"");
  }

  @Test
  void lostEventsAreAnErrorThatLeavesTheResults() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
    Shell shell = job("run", "problem = zdt1, stop.evaluations = 400", "--events", "/dev/full");
    assertThat(shell.status()).isEqualTo(1);
    assertThat(shell.err()).contains("events are missing");
    assertThat(folder.resolve("out/summary.json")).exists();
  }

  @Test
  void whatCannotFitTheHeapIsRefusedBeforeAnyWork() throws IOException {
    job(
            "run",
            "problem { name = zdt1, variables = 100000 }, islands = [{ algorithm = nsga2, population = 100000, count = 100 }], stop.evaluations = 1e9")
        .isRefused("MB of memory", "-Xmx");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void noIslandsFileHasTheNameOfAWindowsDevice() throws IOException {
    job(
            "run",
            "problem = zdt1, islands = [{ algorithm = de, name = Aux }, { algorithm = de, name = com1 }, { algorithm = de, name = auxin }], stop.evaluations = 700")
        .succeeds();
    assertThat(folder.resolve("out/islands").toFile().list())
        .containsExactlyInAnyOrder("Aux_.csv", "com1_.csv", "auxin.csv");
  }

  @Test
  void theTableOfEffectsCompilesWhateverTheNames() throws Exception {
    assumeTrue(Namespaces.succeeds(List.of("pdflatex", "--version")), "needs pdflatex");
    job(
            "study",
            """
        problem = zdt1, stop.evaluations = 400
        study { seeds = 2, controls = [each-link], variants { "1→2 ≥ α_&%" { migration.size = 1 }, "Müller ç ł ą 島 😀" { migration.size = 2 } } }
        islands = [{ algorithm = nsga2, population = 10, count = 2 }], migration.interval = 50
        """)
        .succeeds();
    assertThat(folder.resolve("out/effects.tex"))
        .content()
        .matches("\\p{ASCII}*")
        .contains("$\\rightarrow$", "M\\\"{u}ller", "U+5CF6");
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\\input{out/effects}\\end{document}");
    Process latex =
        new ProcessBuilder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper")
            .directory(folder.toFile())
            .start();
    String log = new String(latex.getInputStream().readAllBytes(), UTF_8);
    assertThat(latex.waitFor()).as(log).isZero();
  }

  @Test
  void theWaitForWorkersEnds() throws IOException {
    Path settings =
        Files.writeString(folder.resolve("machine.conf"), "skerry.cluster.join-timeout = 1ms");
    Shell shell = job("run", "problem = zdt1", "--listen", "127.0.0.1:0", "--config", settings);
    assertThat(shell.status()).isEqualTo(1);
    assertThat(shell.err()).contains("no worker joined", "join-timeout");
  }
}
