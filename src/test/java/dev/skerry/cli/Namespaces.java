package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A private network: a hub, and hosts that each have a link of their own to it. Every namespace
 * lives as long as a process of this test, so nothing is left behind.
 */
final class Namespaces implements AutoCloseable {
  static final String HUB = "10.77.0.1";

  private final List<Process> processes = new ArrayList<>();
  private final Host hub = new Host();

  final class Host {
    private final Process holder =
        started(List.of("unshare", "--net", "sh", "-c", "echo ready; exec cat"));

    List<String> prefix() {
      return List.of("nsenter", "--net=/proc/" + holder.pid() + "/ns/net");
    }

    private void ip(String arguments) {
      assertThat(succeeds(with("ip " + arguments))).as(arguments).isTrue();
    }

    private List<String> with(String command) {
      return Stream.concat(prefix().stream(), Stream.of(command.split(" ", -1))).toList();
    }
  }

  record Link(Host host, String address, Process relay) {
    /** The two losses are shares of the packets. */
    void set(double lostToHost, double lostFromHost, double delaySeconds) throws IOException {
      relay
          .outputWriter(UTF_8)
          .append(lostToHost + " " + lostFromHost + " " + delaySeconds + "\n")
          .flush();
      assertThat(relay.inputReader(UTF_8).readLine()).isEqualTo("ready");
    }
  }

  Namespaces() {
    hub.ip("link set lo up");
    hub.ip("address add " + HUB + "/32 dev lo");
  }

  static boolean possible() {
    return Files.isWritable(Path.of("/dev/net/tun"))
        && succeeds(
            List.of("unshare", "--net", "nsenter", "--net=/proc/self/ns/net", "ip", "link"));
  }

  static boolean succeeds(List<String> command) {
    try {
      return new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }

  Host hub() {
    return hub;
  }

  Link addHost() {
    Host host = new Host();
    String near = "near" + processes.size();
    String address = "10.77.1." + processes.size();
    Process relay =
        started(hub.with("python3 -S src/test/resources/network/link.py " + near + " far"));
    hub.ip("link set far netns " + host.holder.pid());
    hub.ip("link set " + near + " up");
    hub.ip("route add " + address + " dev " + near + " src " + HUB);
    host.ip("link set lo up");
    host.ip("address add " + address + "/32 dev far");
    host.ip("link set far up");
    host.ip("route add " + HUB + " dev far");
    return new Link(host, address, relay);
  }

  private Process started(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      processes.add(process);
      assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("ready");
      return process;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    processes.forEach(Process::destroyForcibly);
  }
}
