package dev.skerry.runtime.cluster;

import dev.skerry.core.StateWriter;
import dev.skerry.numeric.Maths;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.Placement;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.stored.PackedScenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A worker as its coordinator sees it. */
final class Peer implements Placement.Site {
  private final Connection line;
  private final int cores;
  private int conversations;
  private @Nullable Scenario sent;

  Peer(Connection line, int cores) {
    this.line = line;
    this.cores = cores;
  }

  Connection line() {
    return line;
  }

  int cores() {
    return cores;
  }

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // Each start of a run has its own object, and is sent once.
  public synchronized Channel open(Scenario scenario, int island, Channel back) {
    if (scenario != sent) {
      sent = scenario;
      line.send(
          Frame.Kind.SCENARIO, 0, StateWriter.bytesOf(out -> PackedScenario.save(scenario, out)));
    }
    return begin(Frame.Kind.ISLAND, StateWriter.bytesOf(out -> out.integer(island)), back);
  }

  /** The worker's answer, or none if it was lost first. */
  Optional<byte[]> ask(byte[] request) {
    CompletableFuture<Optional<byte[]>> answer = new CompletableFuture<>();
    var unused =
        begin(
            Frame.Kind.REMOTE_RUN,
            request,
            Channel.of(
                reply -> answer.complete(Optional.of(reply)),
                () -> answer.complete(Optional.empty())));
    return answer.join();
  }

  /** Shares islands among workers in proportion to their cores, by Sainte-Laguë's method. */
  static List<Peer> assign(List<Peer> peers, int islands) {
    double[] load = new double[peers.size()];
    Arrays.setAll(load, p -> 0.5 / peers.get(p).cores);
    List<Peer> assignment = new ArrayList<>();
    while (assignment.size() < islands && !peers.isEmpty()) {
      int next = Maths.argMin(load);
      load[next] += 1.0 / peers.get(next).cores;
      assignment.add(peers.get(next));
    }
    return assignment;
  }

  private synchronized Channel begin(Frame.Kind kind, byte[] opening, Channel back) {
    line.listen(++conversations, back);
    line.send(kind, conversations, opening);
    return line.speaker(conversations);
  }
}
