package dev.skerry.problem.external;

import dev.skerry.core.Rng;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ProcessEvent;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Asks long-lived processes, which are started when they are first needed. */
final class LineCaller implements Caller {
  private final Protocol protocol;
  private final Launch launch;
  private final boolean withSeed;
  private final Children children;
  private final Deque<LineProcess> idle = new ConcurrentLinkedDeque<>();
  private final AtomicLong started = new AtomicLong();

  LineCaller(Protocol protocol, Launch launch, boolean withSeed, Children children) {
    this.protocol = protocol;
    this.launch = launch;
    this.withSeed = withSeed;
    this.children = children;
  }

  @Override
  public double[] call(double[] variables, int seed, Consumer<ProcessEvent> listener) throws Fault {
    LineProcess process = take(listener);
    boolean sound = false;
    try {
      String reply = process.ask(request(variables, seed));
      if (Protocol.isFailure(reply)) {
        confirm(process, reply, listener, variables, seed, new double[0]);
        sound = true;
      }
      double[] values = protocol.read(reply);
      confirm(process, reply, listener, variables, seed, protocol.results(values));
      sound = true;
      return values;
    } finally {
      if (sound) {
        idle.push(process);
      } else {
        kill(process, listener);
      }
    }
  }

  @Override
  public void endUnconfirmed(Consumer<ProcessEvent> listener) {
    List.copyOf(idle).stream()
        .filter(process -> !process.confirmed() && idle.remove(process))
        .map(
            process ->
                CompletableFuture.runAsync(() -> end(process, listener), Threads.each("model-io")))
        .toList()
        .forEach(Threads::join);
  }

  @Override
  public List<double[]> askApart(
      double[] variables, int seed, int times, Consumer<ProcessEvent> listener) throws Fault {
    // A model may count on there being no more copies than `processes`.
    Optional.ofNullable(idle.pollLast()).ifPresent(spare -> end(spare, listener));
    LineProcess process = start();
    try {
      List<double[]> all = new ArrayList<>();
      while (all.size() < times) {
        String reply = process.ask(request(variables, seed));
        all.add(protocol.results(protocol.read(reply)));
        process.confirm(reply);
      }
      if (!process.confirmed()) {
        process.end();
      }
      return surplus(process).isEmpty() && all.stream().allMatch(values -> values.length > 0)
          ? all
          : List.of();
    } finally {
      children.kill(process.child());
    }
  }

  private static void confirm(
      LineProcess process,
      String reply,
      Consumer<ProcessEvent> listener,
      double[] variables,
      int seed,
      double[] results)
      throws Fault {
    boolean before = process.confirmed();
    process.confirm(reply);
    if (!process.confirmed()) {
      listener.accept(new ProcessEvent.Unconfirmed(process.id(), variables, seed, results));
    } else if (!before) {
      listener.accept(new ProcessEvent.Confirmed(process.id()));
    }
  }

  private void end(LineProcess process, Consumer<ProcessEvent> listener) {
    boolean before = process.confirmed();
    process.end();
    if (process.confirmed() && !before) {
      listener.accept(new ProcessEvent.Confirmed(process.id()));
    }
    kill(process, listener);
  }

  private void kill(LineProcess process, Consumer<ProcessEvent> listener) {
    children.kill(process.child());
    if (!process.confirmed()) {
      listener.accept(new ProcessEvent.Ended(process.id(), surplus(process)));
    }
  }

  /** Words of farewell are no sign of a shift. */
  private String surplus(LineProcess process) {
    return protocol.isReply(process.surplus()) ? Fault.quote(process.surplus()) : "";
  }

  private String request(double[] variables, int seed) {
    return protocol.request(variables) + (withSeed ? " " + seed : "");
  }

  /** What a process did after its last reply is not the next design's fault. */
  private LineProcess take(Consumer<ProcessEvent> listener) throws Fault {
    children.requireOpen();
    for (LineProcess process = idle.poll(); process != null; process = idle.poll()) {
      if (process.isReady()) {
        return process;
      }
      kill(process, listener);
    }
    return start();
  }

  private LineProcess start() throws Fault {
    List<String> command = new ArrayList<>(launch.command());
    launch.program().ifPresent(file -> command.set(0, file.toString()));
    return new LineProcess(
        children.start(
            new ProcessBuilder(command).directory(launch.directory().toFile()),
            Disk.scratch(),
            Rng.of(launch.seed(), "model", started.getAndIncrement()).nextInt(Integer.MAX_VALUE),
            true),
        launch.timeout());
  }
}
