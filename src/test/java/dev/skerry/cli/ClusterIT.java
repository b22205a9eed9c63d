package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.scenario.Bundled;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A coordinator and its workers as real JVMs on loopback. Each worker has only the jar. */
class ClusterIT {
  @TempDir Path folder;
  private final List<Jar> started = new ArrayList<>();
  private String address = "";

  @AfterEach
  void endAll() {
    started.forEach(Jar::close);
  }

  private Jar start(Path where, String arguments) throws IOException {
    started.add(new Jar(Files.createDirectories(where), arguments));
    return started.get(started.size() - 1);
  }

  private Jar coordinator(String job, int workers) throws Exception {
    Jar jar = start(folder, job + " --events - --listen 127.0.0.1:0 --workers " + workers);
    Matcher join = Pattern.compile("--join ([\\d.:]+)").matcher(jar.await("--join"));
    assertThat(join.find()).isTrue();
    address = join.group(1);
    return jar;
  }

  private Jar worker(String options) throws IOException {
    return start(folder.resolve("elsewhere"), "worker --threads 1 --join " + address + options);
  }

  private void assertSameAsLocal(String job) throws IOException {
    Object[] arguments =
        (job + " --out " + folder.resolve("local"))
            .replace("s.conf", folder.resolve("s.conf").toString())
            .split(" ", -1);
    skerry(arguments).succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("out")))
        .isEqualTo(Fixtures.csvFiles(folder.resolve("local")));
  }

  private JsonNode summary() {
    return new JsonMapper().readTree(folder.resolve("out/summary.json"));
  }

  @Test
  @Tag("slow")
  void twoWorkersGiveALocalRunsBytesAndTheScenariosFilesTravel() throws Exception {
    Files.writeString(folder.resolve("ref.pf"), "0 1\n1 0\n");
    Files.writeString(
        folder.resolve("s.conf"),
        Bundled.text("unequal").orElseThrow() + "metrics.reference-front = ref.pf");
    String job = "run s.conf --set stop.evaluations=30000";
    Jar coordinator = coordinator(job + " --out out", 2);
    List<Jar> workers = List.of(worker(""), worker(""));
    coordinator.finish(0);
    for (Jar worker : workers) {
      assertThat(worker.finish(0)).contains("the job is over");
    }
    assertThat(folder.resolve("out/run.log"))
        .content()
        .containsPattern("the workers sent [\\d,]{9,} bytes");
    assertSameAsLocal(job);
  }

  @Tag("slow")
  @Test
  void effortFollowsSuccessOnWorkersAsItDoesHere() throws Exception {
    Files.writeString(folder.resolve("s.conf"), "problem = cf2, stop.evaluations = 20000");
    Jar coordinator = coordinator("run s.conf --out out", 2);
    worker("");
    worker("");
    coordinator.finish(0);
    assertThat(folder.resolve("out/report.html")).content().contains("Who had the budget");
    assertSameAsLocal("run s.conf");
  }

  /** The model logs each call, and from the 150th on waits for Skerry to be killed. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void afterAKillOnlyTheCallsInFlightAreMadeAgain(int workers) throws Exception {
    Files.writeString(
        folder.resolve("m.py"),
        """
     import os, sys
     for line in sys.stdin:
         with open('calls', 'a') as log: log.write(line.strip().ljust(19) + chr(10))
         if os.path.getsize('calls') >= 150 * 20 and os.path.exists('hold'):
             open('held', 'w').close(); sys.stdin.read(); break
         x, y = map(float, line.split())
         print(x, (19 - x)**2 + y, flush=True)
     """);
    Files.writeString(
        folder.resolve("s.conf"),
        "problem { command = [python3, -S, m.py], processes = 2, variables = [{ name = x, type = integer, count = 2, min = 0, max = 19 }], objectives = [{ name = a }, { name = b }] }, islands = [{ algorithm = nsga2, population = 10, count = 3 }], stop.evaluations = 300, checkpoint.every = 50ms");
    Files.createFile(folder.resolve("hold"));
    Jar first =
        workers == 0
            ? start(folder, "run s.conf --out out")
            : coordinator("run s.conf --out out", workers);
    List<Jar> helpers = new ArrayList<>();
    while (helpers.size() < workers) {
      helpers.add(worker(" --allow-code"));
    }
    try (WatchService changes = folder.getFileSystem().newWatchService()) {
      folder.register(changes, StandardWatchEventKinds.ENTRY_CREATE);
      while (!Files.exists(folder.resolve("held"))) {
        WatchKey key = requireNonNull(changes.poll(2, TimeUnit.MINUTES));
        key.pollEvents();
        key.reset();
      }
    }
    first.close();
    helpers.forEach(Jar::close);
    Files.delete(folder.resolve("hold"));
    start(folder, "resume out").finish(0);
    assertThat(Files.readAllLines(folder.resolve("calls")).size())
        .isBetween(301, 300 + 2 * Math.max(1, workers));
    assertSameAsLocal("run s.conf");
  }

  /** While a worker is frozen the virtual clock cannot pass it, and the real one cannot finish. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"virtual", "real"})
  void workersMayFreezeJoinLateThawAndDie(String clock) throws Exception {
    Files.writeString(
        folder.resolve("s.conf"),
        "problem = zdt4, islands = [dgps, { algorithm = polar, divisions = 3 }, nsga2, dmoea], stop.evaluations = 600001, clock = "
            + clock);
    Jar coordinator = coordinator("run s.conf --out out", 2);
    Jar frozen = worker("");
    Jar doomed = worker("");
    coordinator.awaitEvents("sample", 1);
    frozen.signal("STOP");
    doomed.close();
    Jar late = worker("");
    coordinator.await("is gone");
    frozen.signal("CONT");
    assertThat(coordinator.finish(0)).contains("; 3 in all");
    late.finish(0);
    frozen.finish(0, 1);
    assertThat(summary().get("restarts").asInt()).isPositive();
    assertThat(
            summary()
                .get("islands")
                .valueStream()
                .mapToInt(island -> island.get("evaluations").asInt())
                .sum())
        .isEqualTo(600_001);
    if (clock.equals("virtual")) {
      assertSameAsLocal("run s.conf");
    }
  }

  @Tag("slow")
  @Test
  void aWorkerExitsWhenTheCoordinatorDiesAndAResumeCarriesOnWhenTheLastWorkerLeaves()
      throws Exception {
    String job = "run own/python --set stop.evaluations=30000 --set checkpoint.every=50ms";
    Jar first = coordinator(job + " --out out", 1);
    Jar orphan = worker(" --allow-code");
    first.awaitEvents("sample", 3);
    first.close();
    assertThat(orphan.finish(1)).contains("is gone");

    Jar second = coordinator("resume out", 1);
    Jar leaver = worker(" --allow-code");
    second.awaitEvents("sample", 1);
    leaver.signal("TERM");
    leaver.finish(143);
    assertThat(second.finish(0)).contains("its work goes to this machine");
    assertSameAsLocal(job);
  }

  @Tag("slow")
  @Test
  void onlyTheRightCertificateJoinsAndTenThousandVariablesCrossTheWire() throws Exception {
    skerry("keys", folder.resolve("ours")).succeeds();
    skerry("keys", folder.resolve("theirs")).succeeds();
    skerry("keys", folder.resolve("ours")).isRefused("holds keys already");
    Files.writeString(
        folder.resolve("s.conf"),
        "problem { name = zdt1, variables = 10000 }, islands = [{ algorithm = nsga2, population = 20, count = 2, leg = 40 }], migration.interval = 80, stop.evaluations = 400");
    Jar coordinator = coordinator("run s.conf --out out --keys ours", 1);
    for (Jar stranger : List.of(worker(" --keys ../theirs"), worker(""))) {
      assertThat(stranger.finish(1)).contains("certificate");
    }
    worker(" --keys ../ours").finish(0);
    assertThat(coordinator.finish(0)).doesNotContain("2 in all");
    assertSameAsLocal("run s.conf");
  }

  @Tag("slow")
  @Test
  void aStudyGoesToWorkersThatStartedFirstAndSurvivesTheDeathOfOne() throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    Jar doomed = worker("");
    Jar steady = worker("");
    steady.await("waiting for the coordinator");
    String job = "study studies/interval --set study.seeds=3 --set stop.evaluations=8000";
    Jar coordinator = start(folder, job + " --out out --events - --workers 2 --listen " + address);
    coordinator.awaitEvents("run", 2);
    doomed.close();
    coordinator.finish(0);
    steady.finish(0);
    assertSameAsLocal(job);
  }
}
