package dev.skerry.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.core.BadInput;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.Machine;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.PackedScenario;
import dev.skerry.study.RemoteRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest {
  private final List<Frame> wire = new ArrayList<>();
  private final Connection near = new Connection("near", wire::add);
  private final Connection far = new Connection("far", frame -> {});

  @ParameterizedTest
  @ValueSource(ints = {0, 1, Connection.LARGEST_PIECE, Connection.LARGEST_PIECE + 1, 3_000_000})
  void aMessageOfAnySizeCrossesInFramesThatAkkaCarries(int size) throws Exception {
    byte[] message = new byte[size];
    IntStream.range(0, size).forEach(i -> message[i] = (byte) (i % 251));
    List<byte[]> heard = new ArrayList<>();
    far.listen(7, Channel.of(heard::add, () -> {}));
    near.speaker(7).send(message);
    FrameSerializer serializer = new FrameSerializer();
    for (Frame frame : wire) {
      byte[] bytes = serializer.toBinary(frame);
      assertThat(bytes.length).isLessThan(250_000);
      assertThat(far.receive((Frame) serializer.fromBinary(bytes, serializer.manifest(frame))))
          .isEmpty();
    }
    assertThat(heard).containsExactly(message);
  }

  @Test
  void aLostMessageIsNoticedByTheNextBeat() {
    near.speaker(7).send(new byte[1]);
    near.beat();
    assertThatThrownBy(() -> far.receive(wire.get(1))).isInstanceOf(Connection.Gap.class);
  }

  @Test
  void islandsAreSharedByCores() {
    List<Peer> peers = List.of(new Peer(near, 2), new Peer(far, 6));
    assertThat(Collections.frequency(Peer.assign(peers, 12), peers.get(0))).isEqualTo(3);
  }

  @Test
  @Tag("slow")
  void anotherVersionAndAWorkerThatAllowsNoCodeAreRefusedByName() {
    try (Coordinator coordinator =
        new Coordinator(
            Machine.defaults(),
            Endpoint.parse("--listen", "127.0.0.1:0"),
            Optional.empty(),
            true)) {
      Worker.Terms terms =
          new Worker.Terms(
              Endpoint.parse("--join", coordinator.address()),
              Optional.empty(),
              Optional.empty(),
              false,
              RemoteRun::serve);
      assertThatThrownBy(new Worker(Machine.defaults(), terms, "9.9")::serve)
          .isInstanceOf(BadInput.class)
          .hasMessageContainingAll("Skerry 9.9", ClusterNode.VERSION);
      assertThatThrownBy(new Worker(Machine.defaults(), terms)::serve)
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("--allow-code");
    }
  }

  @Test
  void aWorkerItselfRefusesCodeBeforeLoadingAny(@TempDir Path folder) {
    byte[] packed =
        StateWriter.bytesOf(
            out -> PackedScenario.save(Draft.load("scenarios/own/python.conf").resolve(), out));
    assertThatThrownBy(() -> PackedScenario.restore(new StateReader(packed), folder, false))
        .hasMessageContaining("--allow-code");
    assertThat(folder).isEmptyDirectory();
  }

  /** Only the check is called: nothing is bound or reached. */
  @Test
  void anyAddressButLoopbackNeedsKeys() {
    assertThatThrownBy(
            () ->
                Endpoint.parse("--listen", "0.0.0.0:2552")
                    .requireSafe("--listen", Optional.empty()))
        .hasMessageContainingAll("mutual TLS", "skerry keys");
  }
}
