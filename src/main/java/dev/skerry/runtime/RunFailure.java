package dev.skerry.runtime;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.platform.Heap;
import dev.skerry.results.RunResult;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run could not go on. The message says what failed and why. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private transient @Nullable RunResult soFar;

  public RunFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Names the part that failed in front of the cause. */
  public static RunFailure in(String part, Throwable cause) {
    String why =
        cause instanceof RunFailure
                || cause instanceof ModelFault
                || cause instanceof UncheckedIOException
            ? cause.getMessage()
            : Heap.caused(cause) ? Heap.outOfMemory() : cause.toString();
    return new RunFailure(part + " failed: " + why, cause);
  }

  /** What the run had found, if its archive outlived the failure. */
  public Optional<RunResult> soFar() {
    return Optional.ofNullable(soFar);
  }

  public RunFailure with(RunResult result) {
    soFar = result;
    return this;
  }

  void save(StateWriter out) {
    out.text(String.valueOf(getMessage()));
  }

  static RunFailure restore(StateReader in) {
    return new RunFailure(in.text(), null);
  }
}
