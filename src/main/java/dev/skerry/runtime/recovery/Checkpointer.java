package dev.skerry.runtime.recovery;

import dev.skerry.core.StateWriter;
import dev.skerry.platform.Threads;
import dev.skerry.results.RunStore;
import dev.skerry.runtime.stream.Event;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Follows a checkpoint from its cut until it is written. The islands work on meanwhile. */
public final class Checkpointer {
  private final RunStore store;
  private Optional<Event.Cut> cut = Optional.empty();
  private boolean writing;

  public Checkpointer(RunStore store) {
    this.store = store;
  }

  public boolean idle() {
    return !cutting() && !writing;
  }

  public boolean cutting() {
    return cut.isPresent();
  }

  public Event.Cut cut() {
    cut = Optional.of(new Event.Cut(new StateWriter(), new CompletableFuture<>()));
    return cut.get();
  }

  /**
   * Adds the last part and lets the stream go on. It writes on a thread of its own, which reports
   * any failure.
   */
  public void write(
      Consumer<StateWriter> last, RunStore.Planned planned, Consumer<Optional<Throwable>> onEnd) {
    StateWriter state = cut.orElseThrow().state();
    last.accept(state);
    cut.orElseThrow().released().complete(null);
    cut = Optional.empty();
    writing = true;
    var unused =
        CompletableFuture.runAsync(() -> store.save(state, planned), Threads.each("checkpoint"))
            .whenComplete(
                (done, cause) -> onEnd.accept(Optional.ofNullable(cause).map(Throwable::getCause)));
  }

  public void written() {
    writing = false;
  }
}
