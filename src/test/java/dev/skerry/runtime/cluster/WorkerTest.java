package dev.skerry.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Threads;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.stored.PackedScenario;
import dev.skerry.study.RemoteRun;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerTest {
  private static Coordinator coordinator(Machine machine) {
    return new Coordinator(
        machine, Endpoint.parse("--listen", "127.0.0.1:0"), Optional.empty(), false);
  }

  private static Worker worker(
      Machine machine,
      String address,
      Optional<ClusterKeys> keys,
      BiFunction<Scenario, Engine, byte[]> run) {
    return new Worker(
        machine,
        new Worker.Terms(Endpoint.parse("--join", address), Optional.empty(), keys, false, run));
  }

  private static Machine impatient(Path folder) throws IOException {
    return Machine.read(
        Files.writeString(
            folder.resolve("machine.conf"),
            "skerry.cluster { join-timeout = 1ms, akka.cluster { failure-detector.acceptable-heartbeat-pause = 1ms, split-brain-resolver.stable-after = 1ms } }"));
  }

  @Test
  void aWorkerWhoseIslandsActorsHaveStoppedLeaves() {
    try (Coordinator coordinator = coordinator(Machine.defaults())) {
      CompletableFuture<byte[]> never = new CompletableFuture<>();
      Worker worker =
          worker(
              Machine.defaults(),
              coordinator.address(),
              Optional.empty(),
              (scenario, engine) -> {
                engine.close();
                return never.join();
              });
      CompletableFuture<Void> served =
          CompletableFuture.runAsync(worker::serve, Threads.each("test"));
      coordinator.await(1);
      Scenario scenario = Fixtures.draft("problem = zdt1").resolve();
      assertThat(
              coordinator.remoteRun(
                  () -> StateWriter.bytesOf(out -> PackedScenario.save(scenario, out)), false))
          .isEmpty();
      assertThatThrownBy(served::join).hasMessageContaining("islands has stopped");
      never.complete(new byte[0]);
    }
  }

  @Test
  @Tag("slow")
  void aSilentCoordinatorIsNotBlamedOnCertificatesButOneWithoutTlsIs(@TempDir Path folder)
      throws IOException {
    Optional<ClusterKeys> keys = Optional.of(ClusterKeys.make(folder.resolve("keys")));
    try (ServerSocket frozen = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(
              worker(
                      impatient(folder),
                      "127.0.0.1:" + frozen.getLocalPort(),
                      keys,
                      RemoteRun::serve)
                  ::serve)
          .hasMessageContaining("did not let this worker in")
          .message()
          .doesNotContain("certificate");
    }
    try (Coordinator plain = coordinator(Machine.defaults())) {
      assertThatThrownBy(worker(Machine.defaults(), plain.address(), keys, RemoteRun::serve)::serve)
          .hasMessageContaining("both or to neither");
    }
  }
}
