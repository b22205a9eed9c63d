package dev.skerry.runtime.cluster;

import dev.skerry.core.StateReader;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.Workers;
import dev.skerry.scenario.stored.PackedScenario;
import dev.skerry.text.Numbers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets workers in, and hands them islands or whole runs. With none, all work stays here.
 * Thread-safe.
 */
public final class Coordinator implements Workers {
  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  private final ClusterNode node;
  private final boolean runsCode;
  private final Machine machine;
  private final Map<String, Peer> peers = new LinkedHashMap<>();
  private final Map<Peer, Integer> busyCores = new HashMap<>();
  private final Set<String> turnedAway = new HashSet<>();
  private List<Peer> assignment = List.of();
  private long messages;
  private long bytes;
  private boolean closed;

  /** If the job runs a user's code, only workers that allow that are let in. */
  public Coordinator(Machine machine, Endpoint own, Optional<ClusterKeys> keys, boolean runsCode) {
    this.runsCode = runsCode;
    this.machine = machine;
    node = new ClusterNode(machine, own.requireSafe("--listen", keys), keys);
    node.whenStopped(() -> dismissAll("the cluster has stopped"));
    node.start(new Listener());
  }

  @Override
  public String address() {
    return ClusterNode.nameOf(node.address());
  }

  @Override
  public synchronized void await(int workers) {
    long deadline = System.nanoTime() + machine.joinTimeout().toNanos();
    while (peers.size() < workers && !closed && deadline - System.nanoTime() > 0) {
      pause();
    }
    if (peers.size() < workers && !closed) {
      String within =
          " joined within "
              + machine.joinTimeout().toSeconds()
              + " s (skerry.cluster.join-timeout)";
      if (peers.isEmpty()) {
        throw new RunFailure(
            "no worker"
                + within
                + ". See what the workers print, or give --workers 0 to start without them.",
            null);
      }
      LOG.warn("only {} of {} workers{}; the job starts with those", peers.size(), workers, within);
    }
  }

  @Override
  public Placement placement(int islands) {
    return island -> assign(island, islands);
  }

  @Override
  public Optional<byte[]> remoteRun(Supplier<byte[]> request, boolean whole) {
    for (Optional<Peer> peer = reserve(whole); peer.isPresent(); peer = reserve(whole)) {
      Optional<byte[]> answer = peer.get().ask(request.get());
      release(peer.get(), whole);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  @Override
  public void dismiss() {
    dismissAll("");
  }

  @Override
  public void close() {
    dismiss();
    synchronized (this) {
      LOG.info(
          "the workers sent {} in {}",
          Numbers.count(bytes, "byte"),
          Numbers.count(messages, "message"));
    }
    node.close();
  }

  private synchronized Optional<Placement.Site> assign(int island, int islands) {
    if (assignment.isEmpty()) {
      assignment = Peer.assign(List.copyOf(peers.values()), islands);
    }
    return assignment.isEmpty() ? Optional.empty() : Optional.of(assignment.get(island));
  }

  private synchronized Optional<Peer> reserve(boolean whole) {
    while (!peers.isEmpty()) {
      Optional<Peer> free =
          peers.values().stream()
              .filter(peer -> busyCores.getOrDefault(peer, 0) < peer.cores())
              .min(
                  Comparator.comparingDouble(
                      peer -> (double) busyCores.getOrDefault(peer, 0) / peer.cores()));
      if (free.isPresent()) {
        busyCores.merge(free.get(), whole ? free.get().cores() : 1, Integer::sum);
        return free;
      }
      pause();
    }
    return Optional.empty();
  }

  private synchronized void release(Peer peer, boolean whole) {
    busyCores.merge(peer, whole ? -peer.cores() : -1, Integer::sum);
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private synchronized void pause() {
    try {
      wait(ClusterNode.TICK.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("the wait for a worker was interrupted", e);
    }
  }

  private synchronized void greet(Frame hello) {
    String address = hello.from();
    if (peers.containsKey(address)) {
      return;
    }
    StateReader in = hello.reader();
    String version = in.text();
    boolean same = version.equals(ClusterNode.VERSION);
    int cores = same ? in.integer() : 0;
    String refusal =
        !same
            ? "the worker runs Skerry "
                + version
                + ", and the coordinator Skerry "
                + ClusterNode.VERSION
                + ". Give both the same jar."
            : runsCode && !in.flag() ? PackedScenario.NEEDS_ALLOW_CODE : "";
    if (closed || !refusal.isEmpty()) {
      node.tell(address, Frame.Kind.FAREWELL, out -> out.text(refusal));
      if (!closed && turnedAway.add(address)) {
        LOG.warn("worker {} was refused: {}", ClusterNode.nameOf(address), refusal);
      }
    } else {
      Peer peer = new Peer(node.lineTo(address), cores);
      peer.line().beat();
      peers.put(address, peer);
      assignment = List.of();
      LOG.info(
          "worker {} joined with {}; {} in all",
          ClusterNode.nameOf(address),
          Numbers.count(cores, "core"),
          peers.size());
      notifyAll();
    }
  }

  private synchronized void drop(String address, String why) {
    Peer peer = peers.remove(address);
    if (peer != null) {
      assignment = List.of();
      if (!why.isEmpty()) {
        LOG.warn(
            "worker {} is gone ({}); its work goes to {}",
            ClusterNode.nameOf(address),
            why,
            peers.isEmpty() ? "this machine" : "the others");
      }
      peer.line().breakOff();
      notifyAll();
    }
  }

  private synchronized void dismissAll(String why) {
    closed = true;
    for (String address : List.copyOf(peers.keySet())) {
      node.tell(address, Frame.Kind.FAREWELL, out -> out.text(""));
      drop(address, why);
    }
    notifyAll();
  }

  private synchronized Optional<Peer> count(Frame frame) {
    bytes += frame.payload().size();
    messages += frame.kind() == Frame.Kind.DATA ? 1 : 0;
    return Optional.ofNullable(peers.get(frame.from()));
  }

  private final class Listener implements ClusterNode.Handler {
    @Override
    public void frame(Frame frame) {
      try {
        switch (frame.kind()) {
          case HELLO -> greet(frame);
          case FAREWELL -> drop(frame.from(), frame.reader().text());
          default -> {
            Optional<Peer> peer = count(frame);
            if (peer.isPresent()) {
              var unused = peer.get().line().receive(frame);
            } else if (frame.kind() == Frame.Kind.BEAT) {
              node.tell(frame.from(), Frame.Kind.UNKNOWN, out -> {});
            }
          }
        }
      } catch (Connection.Gap gap) {
        drop(frame.from(), "a message from it was lost");
      } catch (RuntimeException e) {
        drop(frame.from(), "a message from it was unreadable: " + e);
      }
    }

    @Override
    public void tick() {
      synchronized (Coordinator.this) {
        for (Map.Entry<String, Peer> peer : Map.copyOf(peers).entrySet()) {
          if (peer.getValue().line().silentFor(machine.silenceTimeout())) {
            drop(peer.getKey(), "it no longer answers");
          }
        }
      }
    }

    @Override
    public void beat() {
      synchronized (Coordinator.this) {
        peers.values().forEach(peer -> peer.line().beat());
      }
    }
  }
}
