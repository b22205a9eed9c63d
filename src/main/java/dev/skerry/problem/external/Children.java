package dev.skerry.problem.external;

import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.platform.Disk;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The live processes of one program. Thread-safe. */
final class Children {
  private final Set<ModelProcess> alive = new HashSet<>();
  private boolean closed;

  /** See {@link ModelProcess#start}. */
  synchronized ModelProcess start(ProcessBuilder builder, Path home, long seed, boolean logged)
      throws Fault {
    if (isOver()) {
      Disk.discard(home);
    }
    requireOpen();
    ModelProcess child = ModelProcess.start(builder, home, seed, logged);
    alive.add(child);
    return child;
  }

  void kill(ModelProcess child) {
    child.kill();
    synchronized (this) {
      alive.remove(child);
    }
  }

  /** What goes wrong once the processes are being ended is no fault of a design. */
  void requireOpen() {
    if (isOver()) {
      throw new ModelFault("the run is over", true);
    }
  }

  void close() {
    List<ModelProcess> running;
    synchronized (this) {
      closed = true;
      running = List.copyOf(alive);
    }
    ModelProcess.end(running);
  }

  private synchronized boolean isOver() {
    return closed || ModelProcess.ending();
  }
}
