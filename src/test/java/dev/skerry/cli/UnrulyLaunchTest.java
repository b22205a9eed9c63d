package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.platform.Disk;
import dev.skerry.results.format.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Launches that print too much, crash, or leave processes behind. */
@EnabledOnOs(OS.LINUX)
class UnrulyLaunchTest {
  private static final Path CASES = Path.of("src/test/resources/cases/programs");

  @TempDir Path folder;

  private Path scenario(String script, String keys) {
    Disk.write(folder.resolve("model.sh"), script);
    Disk.write(
        folder.resolve("s.conf"),
        """
        problem { command = [bash, model.sh], retries = 0, processes = 1, %s
          variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }] }
        """
            .formatted(keys.contains("protocol") ? keys : "protocol = launch, " + keys));
    return folder.resolve("s.conf");
  }

  private Shell evaluate(String script, String keys, String... points) {
    Disk.write(folder.resolve("points"), "x\n0.25\n" + String.join("\n", points));
    return skerry("evaluate", scenario(script, keys), folder.resolve("points"));
  }

  private static long size(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }

  @Test
  void ngspiceMeasuresAFilter() {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/ngspice")));
    Disk.write(folder.resolve("points"), "r\n30\n");
    Disk.write(
        folder.resolve("result.csv"),
        skerry("evaluate", CASES.resolve("filter.conf"), folder.resolve("points"))
            .succeeds()
            .out());
    ResultReader.Line row = ResultReader.lines(folder.resolve("result.csv")).get(0);
    assertThat(row.number("trise")).isCloseTo(5.026e-5, within(1e-7));
    assertThat(row.number("vpeak")).isCloseTo(1.184, within(1e-3));
    assertThat(row.number("vend")).isCloseTo(1, within(1e-4));
  }

  @Test
  @Tag("slow")
  void aFloodFailsAndLittleOfItIsKept() throws IOException {
    Path out = folder.resolve("out");
    skerry("run", CASES.resolve("flood.conf"), "--out", out).succeeds();
    assertThat(ResultReader.lines(out.resolve("evaluations.csv")))
        .anyMatch(row -> row.text("status").equals("failed"))
        .allSatisfy(
            row ->
                assertThat(row.text("status"))
                    .isEqualTo(row.text("x1").matches("0\\.[12].*") ? "failed" : "ok"));
    assertThat(size(out)).isLessThan(5_000_000);
  }

  @Test
  void aLongLogMayPrecedeTheReply() {
    assertThat(
            evaluate("yes 9 9 | head -n 2000000; yes | head -n 900000 >&2; echo 1 2", "")
                .succeeds()
                .out())
        .contains("0.25,1,2,");
  }

  @Test
  void anEndlessReplyFileIsStopped() {
    assertThat(evaluate("yes 1 2 > r", "reply = r").err()).contains("wrote a long r");
  }

  @Test
  void largeFilesOfAFailedLaunchAreOnlyListed() throws IOException {
    Path out = folder.resolve("out");
    Path scenario =
        scenario("truncate -s 90M mesh; mkdir in; echo why > in/log; mkfifo f; exit 1", "");
    skerry("run", scenario, "--set", "stop.evaluations=1", "--out", out);
    assertThat(out.resolve("failed-launches/1/in/log")).hasContent("why");
    assertThat(out.resolve("failed-launches/1/not-kept.txt")).content().startsWith("mesh: ");
    assertThat(size(out)).isLessThan(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"launch", "lines"})
  void backgroundProcessesEndWithTheModel(String protocol) throws IOException {
    Path pids = folder.resolve("pids");
    String script =
        "(setsid sleep 600 >/dev/null 2>&1 & echo $! >> PIDS); sleep 600 & echo $! >> PIDS; while read x; do echo 1 2; done";
    assertThat(
            evaluate(script.replace("PIDS", "" + pids), "protocol = " + protocol).succeeds().out())
        .contains("0.25,1,2,");
    List<String> started = Files.readAllLines(pids);
    assertThat(started)
        .hasSize(2)
        .allSatisfy(
            pid ->
                assertThat(ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()))
                    .isEmpty());
  }

  @Test
  void aReplyThatIsStillBeingWrittenIsRefused() {
    String endless = "(while :; do echo 9 9; : > begun; done) %s & until [ -e begun ]; do :; done";
    assertThat(evaluate(endless.formatted("") + "; echo 1 2", "").err()).contains("point 1 failed");
    assertThat(evaluate(endless.formatted("> r"), "reply = r").err()).contains("point 1 failed");
    assertThat(
            evaluate(
                    "(printf '1 2.'; exec sleep 600) > r & until [ -s r ]; do :; done", "reply = r")
                .err())
        .contains("seems cut off");
  }

  @Test
  void aReplyThatACrashCutOffIsRefused() {
    assertThat(evaluate("printf '1 2.'; kill -9 $$", "").err()).contains("exited with code 137");
    assertThat(evaluate("sh -c 'printf \"1 2.3\"; kill -9 $$' > r; true", "reply = r").err())
        .contains("point 1 failed", "seems cut off");
    assertThat(evaluate("read x; [ $x = 0.5 ] && printf '1 2' || echo 1 25", "", "0.5").err())
        .contains("point 2 failed", "seems cut off");
    assertThat(evaluate("printf '1 2'", "", "0.5").succeeds().out()).contains("0.5,1,2,");
  }

  @Test
  void aFailedDesignIsShownByItsValues() {
    Path scenario = scenario("read x wood n; [ $wood = oak ] && echo failed || echo $x 1", "");
    Shell shell =
        skerry(
            "run",
            scenario,
            "--set",
            "problem.variables=[{ name = x, min = 0, max = 1 }, { name = wood, choices = [ash, oak] }, { name = n, type = integer, min = 12345678, max = 12345678 }]",
            "--set",
            "stop.evaluations=12",
            "--out",
            folder.resolve("out"));
    assertThat(shell.err()).contains(", oak, 12345678)]");
  }
}
