package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can meet: its memory, locale, standard output and death. */
class ProcessFaultsIT {
  private static final String TWO_OBJECTIVES =
      "variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }]";

  /** Nearly every child is non-dominated, and an exact archive keeps them all. */
  private static final String GROWING =
      "problem { name = dtlz2, objectives = 12, variables = 400 }, islands = [{ algorithm = nsga2, count = 2 }], archive.type = exact, metrics.every = 200, stop.evaluations = 1e9";

  @TempDir Path folder;

  private String run(List<String> prefix, String options, String arguments, int status)
      throws Exception {
    try (Jar jar =
        new Jar(prefix, folder, Jar.JDK, "-XX:TieredStopAtLevel=1 " + options, arguments)) {
      return jar.finish(status);
    }
  }

  @Test
  void aFailedWriteToStandardOutputIsAnError() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
    assertThat(run(List.of("sh", "-c", "exec \"$@\" >/dev/full", "sh"), "", "list", 1))
        .contains("cannot write to standard output");
  }

  @Test
  @Tag("slow")
  void anAsciiLocaleLosesNoCharacter() throws Exception {
    assumeTrue(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
            && Files.exists(Path.of("/proc/self/cmdline")),
        "needs Linux and a UTF-8 locale");
    Path home = Files.createDirectory(folder.resolve("Müller"));
    Files.writeString(
        folder.resolve("m.sh"), "[ \"$1\" = modèle ] && while read x; do echo $x -$x; done");
    String scenario =
        "problem { command = [sh, m.sh, \"modèle\"], "
            + TWO_OBJECTIVES
            + " }, islands = [nsga2], stop.evaluations = 120";
    Files.writeString(folder.resolve("s.conf"), scenario);
    Files.writeString(home.resolve("s.conf"), "problem = zdt1, stop.evaluations = 500");
    List<String> ascii = List.of("env", "LC_ALL=C");
    run(ascii, "", "run s.conf --out plain", 0);
    assertThat(folder.resolve("plain/summary.json")).content().contains("\"failedEvaluations\": 0");
    run(ascii, "", "run Müller/s.conf --out Müller/$é'%s", 0);
    assertThat(home.resolve("$é'%s/front.csv")).exists();
  }

  @Test
  @Tag("slow")
  void aNameThatStandsForLoopbackIsPointedOut() throws Exception {
    Files.writeString(folder.resolve("hosts"), "127.0.0.1 head localhost");
    Files.writeString(folder.resolve("s.conf"), "problem = zdt1, stop.evaluations = 400");
    assertThat(
            run(
                List.of(),
                "-Djdk.net.hosts.file=hosts",
                "run s.conf --out out --workers 0 --listen head:0",
                0))
        .contains("head is 127.0.0.1 here, a loopback address");
  }

  @Test
  @Tag("slow")
  void aModelThatIgnoresTheEndOfItsInputDiesWithSkerryAndSoDoesItsChild() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/environ")), "needs Linux");
    Files.writeString(
        folder.resolve("m.sh"),
        "sleep 600 & while :; do if read x; then echo $x -$x; else sleep 600; fi; done");
    Files.writeString(
        folder.resolve("s.conf"),
        "problem { command = [sh, m.sh], processes = 1, "
            + TWO_OBJECTIVES
            + " }, islands = [nsga2], stop.evaluations = 1e9, metrics.every = 100");
    List<ProcessHandle> children;
    try (Jar jar = new Jar(folder, "run s.conf --events - --out out")) {
      jar.awaitEvents("sample", 1);
      children = jar.children();
    }
    try {
      assertThat(children).hasSizeGreaterThan(2);
      for (ProcessHandle child : children) {
        // A container's first process may never collect the dead, who then keep their number but
        // lose their command.
        while (child.info().command().isPresent()) {
          child.onExit().completeOnTimeout(child, 100, TimeUnit.MILLISECONDS).join();
        }
      }
    } finally {
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {64, 90})
  void aRunThatOutgrowsItsMemorySaysWhyWhatToDoAndWhatIsSaved(int megabytes) throws Exception {
    Files.writeString(folder.resolve("s.conf"), GROWING);
    assertThat(run(List.of(), "-Xmx" + megabytes + "m", "run s.conf --out out", 1))
        .contains("out of memory", "-Xmx", "skerry resume")
        .doesNotContain("\tat ");
    assertThat(Fixtures.points(folder.resolve("out/front.csv"))).isNotEmpty();
  }

  @Tag("slow")
  @Test
  void denseSamplesOfALargeFrontDoNotPileUp() throws Exception {
    Files.writeString(
        folder.resolve("s.conf"),
        "problem { name = dtlz2, objectives = 10 }, islands = [{ algorithm = nsga2, count = 2 }], metrics.every = 100, stop.evaluations = 20000");
    assertThat(run(List.of(), "-Xmx64m", "run s.conf --out out", 0)).contains("4,096 points");
  }

  @Tag("slow")
  @Test
  void aWorkerThatRunsOutOfMemoryExitsAndTheRunGoesOn() throws Exception {
    Files.writeString(
        folder.resolve("s.conf"),
        "problem { name = zdt1, variables = 5000 }, islands = [{ algorithm = nsga2, population = 700 }], stop.evaluations = 2000");
    try (Jar coordinator = new Jar(folder, "run s.conf --out out --listen 127.0.0.1:0")) {
      String address = coordinator.await("--join").replaceFirst(".*--join ", "");
      assertThat(run(List.of(), "-Xmx64m", "worker --join " + address, 1))
          .contains("out of memory")
          .doesNotContain("\tat ");
      assertThat(coordinator.finish(0)).contains("its work goes to this machine");
    }
  }
}
