package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A coordinator and three workers with TLS, each in a network namespace of its own. */
@Tag("slow")
class NetworkFaultsIT {
  /** It is slow while the file {@code hold} exists, so that the run outlasts the faults. */
  private static final String MODEL =
      """
      import os, sys, time
      for line in sys.stdin:
          x = [float(value) for value in line.split()]
          if os.path.exists('hold'): time.sleep(0.1)
          print(x[0], 1 - x[0] + sum(value * value for value in x[1:]), flush=True)
      """;

  @TempDir Path folder;
  private final List<Jar> started = new ArrayList<>();

  @AfterEach
  void endAll() {
    started.forEach(Jar::close);
  }

  private Jar start(Namespaces.Host host, String arguments) throws IOException {
    started.add(new Jar(host.prefix(), folder, arguments + " --keys keys"));
    return started.get(started.size() - 1);
  }

  private static void goesOn(Jar coordinator) throws InterruptedException {
    coordinator.skipLines();
    coordinator.awaitEvents("sample", 2);
  }

  @Test
  void aFaultCostsOnlyTheWorkerThatItTouchesAndOnlyWhileItLasts() throws Exception {
    assumeTrue(
        Namespaces.possible(),
        "needs the right to make network namespaces and TUN devices, and iproute2");
    Shell.skerry("keys", folder.resolve("keys")).succeeds();
    Files.writeString(folder.resolve("m.py"), MODEL);
    Files.writeString(
        folder.resolve("s.conf"),
        """
        problem { command = [python3, -S, m.py], processes = 1, variables = [{ name = x, count = 30, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }] }
        islands = [{ algorithm = nsga2, population = 10, count = 3, leg = 10 }], migration.interval = 20
        stop.evaluations = 6000, metrics.every = 30
        """);
    Files.createFile(folder.resolve("hold"));
    try (Namespaces network = new Namespaces()) {
      List<Namespaces.Link> links = Stream.generate(network::addHost).limit(3).toList();
      String address = Namespaces.HUB + ":2552";
      Jar coordinator =
          start(network.hub(), "run s.conf --out out --events - --workers 3 --listen " + address);
      for (Namespaces.Link link : links) {
        start(link.host(), "worker --threads 1 --allow-code --join " + address);
      }
      goesOn(coordinator);

      for (Namespaces.Link link : links) {
        link.set(0.05, 0.05, 0);
      }
      goesOn(coordinator);
      for (Namespaces.Link link : links) {
        link.set(0, 0, 0.05);
      }
      goesOn(coordinator);
      for (Namespaces.Link link : links) {
        link.set(0, 0, 0);
      }

      Namespaces.Link faulty = links.get(0);
      for (int[] cut : new int[][] {{1, 1}, {1, 0}, {0, 1}}) {
        faulty.set(cut[0], cut[1], 0);
        assertThat(coordinator.await("is gone")).contains(faulty.address() + ":");
        goesOn(coordinator);
        faulty.set(0, 0, 0);
        assertThat(coordinator.await("joined with")).contains(faulty.address() + ":", "3 in all");
        goesOn(coordinator);
      }
      assertThat(Files.readAllLines(folder.resolve("out/run.log")))
          .filteredOn(line -> line.contains("is gone"))
          .isNotEmpty()
          .allMatch(line -> line.contains(faulty.address() + ":"));

      coordinator.signal("STOP");
      // The length of the fault, and no guess at how long something takes.
      TimeUnit.SECONDS.sleep(60);
      coordinator.skipLines();
      coordinator.signal("CONT");
      Set<String> back = new HashSet<>();
      while (back.size() < links.size()) {
        back.add(coordinator.await("joined with").replaceFirst(".*worker ([\\d.]+):.*", "$1"));
      }
      goesOn(coordinator);

      Files.delete(folder.resolve("hold"));
      for (Jar node : started) {
        assertThat(node.finish(0)).doesNotContain("certificate");
      }
    }
    Shell.skerry("run", folder.resolve("s.conf"), "--out", folder.resolve("local")).succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("out")))
        .isEqualTo(Fixtures.csvFiles(folder.resolve("local")));
  }
}
