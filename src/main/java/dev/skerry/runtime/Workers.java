package dev.skerry.runtime;

import java.util.Optional;
import java.util.function.Supplier;

/** Other machines, as a job sees them. With none left, all work stays here. Thread-safe. */
public interface Workers extends AutoCloseable {
  /** For a run with so many islands. */
  Placement placement(int islands);

  /**
   * Has a worker answer the request, and another if that one is lost. There is no answer if no
   * worker is left.
   *
   * @param whole whether it needs a worker to itself, and not just one core
   */
  Optional<byte[]> remoteRun(Supplier<byte[]> request, boolean whole);

  /** What workers give to {@code --join}. */
  String address();

  /**
   * Returns when so many workers are in, or when they are dismissed. After the join timeout it is
   * content with any, and throws if there is none.
   */
  void await(int workers);

  /** Sends the workers home. */
  void dismiss();

  @Override
  void close();
}
