package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.platform.Disk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, away from the project. */
class JarIT {
  @TempDir Path folder;

  private String run(String jdk, String options, String arguments, int code) throws Exception {
    try (Jar jar = new Jar(folder, jdk, options, arguments)) {
      return jar.finish(code);
    }
  }

  private Map<String, String> mixedRun(String jdk, String options, int threads) throws Exception {
    run(
        jdk,
        options,
        "run unequal --force --out out --set stop.evaluations=30000 --threads " + threads,
        0);
    return Fixtures.csvFiles(folder.resolve("out"));
  }

  @Test
  void runsTheQuickstartIntoANewFolderAndLoadsNoClusterCode() throws Exception {
    assertThat(run(Jar.JDK, "-Xlog:class+load:file=classes.txt", "run quickstart", 0))
        .contains("dgps-4", "polar-9", "dmoea-2", "points in runs/quickstart-")
        .doesNotContain("SLF4J", "warning");
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .isNotEmpty()
        .noneMatch(
            line ->
                line.matches(".* (akka\\.(cluster|remote)|dev\\.skerry\\.runtime\\.cluster)\\..*"));
  }

  @Test
  void aCommandThatNeedsNoActorsLoadsNoAkka() throws Exception {
    run(Jar.JDK, "-Xlog:class+load:file=classes.txt", "check quickstart", 0);
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .isNotEmpty()
        .noneMatch(line -> line.contains(" akka."));
  }

  @Test
  @Tag("slow")
  void filesAreTheSameOnAnyThreadsAndInAnyLocale() throws Exception {
    Map<String, String> files = mixedRun(Jar.JDK, "", 1);
    assertThat(mixedRun(Jar.JDK, "", 2)).isEqualTo(files);
    assertThat(
            mixedRun(Jar.JDK, "-Duser.language=de -Duser.country=DE -Dfile.encoding=ISO-8859-1", 8))
        .isEqualTo(files);
  }

  @Test
  @Tag("slow")
  void filesAreTheSameOnAnotherJdk() throws Exception {
    String other = System.getProperty("skerry.otherJdk");
    assumeTrue(other != null, "needs -Dskerry.otherJdk");
    assertThat(mixedRun(other, "", 2)).isEqualTo(mixedRun(Jar.JDK, "", 2));
  }

  @Test
  @Tag("slow")
  void aSignalKeepsTheResultsSoFarAndLeavesNoChild() throws Exception {
    try (Jar jar =
        new Jar(
            folder,
            "run own/python --out out --set stop.evaluations=1e12 --set metrics.every=500 --events -")) {
      jar.awaitEvents("sample", 1);
      List<ProcessHandle> children = jar.children();
      assertThat(Shell.skerry("resume", folder.resolve("out")).err()).contains("in use");
      jar.signal("TERM");
      jar.finish(143);
      assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }
    assertThat(folder.resolve("out/summary.json"))
        .content()
        .contains("\"stopReason\": \"interrupted\"");
    assertThat(Fixtures.points(folder.resolve("out/front.csv"))).isNotEmpty();
    assertThat(folder.resolve("out/checkpoint/latest.bin")).exists();
  }

  @Test
  void whatCannotFitTheGivenHeapIsRefused() throws Exception {
    Files.writeString(
        folder.resolve("huge.conf"),
        "problem { name = zdt1, variables = 100000 }, islands = [{ algorithm = nsga2, population = 5000 }]");
    assertThat(run(Jar.JDK, "-Xmx96m", "run huge.conf", 2)).contains("MB of memory", "-Xmx");
  }

  @Test
  @Tag("slow")
  void aPluginOnTheClassPathAddsAnAlgorithmAndAPolicy() throws Exception {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-cp",
                    "target/skerry.jar",
                    "-d",
                    folder.resolve("plugin").toString(),
                    "docs/examples/Extras.java"))
        .isZero();
    Disk.write(folder.resolve("plugin/META-INF/services/dev.skerry.scenario.Plugin"), "Extras");
    assertThat(
            run(
                Jar.JDK,
                "-cp skerry.jar" + File.pathSeparator + "plugin",
                "run unequal --out out --set stop.evaluations=9000 --set islands.fast.algorithm=mutants --set migration.emigrants=youngest",
                0))
        .containsPattern("fast-1 +mutants");
    assertThat(folder.resolve("out/scenario.conf")).content().contains("emigrants = youngest");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "'run unequal --set stop.evaluations=300000 --set checkpoint.every=30ms', sample, 7",
    "'run own/python --set checkpoint.every=30ms', sample, 7",
    "'study studies/interval --set study.seeds=3 --set stop.evaluations=8000', run, 4"
  })
  void aJobKilledAgainAndAgainEndsWithTheSameBytes(String job, String event, int most)
      throws Exception {
    run(Jar.JDK, "", job + " --out unbroken", 0);
    Rng rng = Rng.of(1, "test");
    for (int sitting = 0; sitting < 4; sitting++) {
      try (Jar jar =
          new Jar(
              folder, (sitting == 0 ? job + " --out broken" : "resume broken") + " --events -")) {
        jar.awaitEvents(event, (event.equals("run") ? most * sitting : 0) + 1 + rng.nextInt(most));
      }
    }
    assertThat(run(Jar.JDK, "", "resume broken", 0))
        .containsPattern("going on from [1-9]|are done already");
    assertThat(Fixtures.csvFiles(folder.resolve("broken")))
        .isEqualTo(Fixtures.csvFiles(folder.resolve("unbroken")));
  }

  @Tag("slow")
  @Test
  void aMillionEvaluationsOnFiveObjectivesFitASmallHeap() throws Exception {
    assertThat(
            run(
                Jar.JDK,
                "-Xmx256m",
                "run quickstart --set problem.objectives=5 --set islands.polar.divisions=2 --set stop.evaluations=1e6",
                0))
        .contains("Monte Carlo");
  }

  @Tag("slow")
  @Test
  void fiveHundredRunsFitASmallHeap() throws Exception {
    run(
        Jar.JDK,
        "-Xmx256m",
        "study studies/interval --set study.seeds=50 --set stop.evaluations=4000 --set problem=dtlz2 --out out",
        0);
    assertThat(folder.resolve("out/runs.csv")).content().hasLineCount(501);
  }

  /** Python lends the terminal: it waits for the progress bar, and then types Ctrl-C. */
  @Test
  @Tag("slow")
  void ctrlCOnATerminalKeepsTheResultsSoFar() throws Exception {
    String typist =
        """
        import os, pty, signal, sys
        pid, terminal = pty.fork()
        if pid == 0:
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            os.execve(sys.argv[1], sys.argv[1:], {'TERM': 'xterm'})
        seen = b''
        while b'| hv ' not in seen:
            seen += os.read(terminal, 4096)
        os.write(terminal, bytes([3]))
        try:
            while os.read(terminal, 4096):
                pass
        except OSError:
            pass
        sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
        """;
    Process process =
        new ProcessBuilder(
                "python3",
                "-c",
                typist,
                Jar.JDK + "/bin/java",
                "-jar",
                "target/skerry.jar",
                "run",
                "unequal",
                "--set",
                "stop.evaluations=1e12",
                "--out",
                folder.toString())
            .start();
    assertThat(process.waitFor()).isEqualTo(130);
    assertThat(folder.resolve("summary.json"))
        .content()
        .contains("\"stopReason\": \"interrupted\"");
  }
}
