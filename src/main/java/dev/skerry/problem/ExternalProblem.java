package dev.skerry.problem;

import dev.skerry.core.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A problem whose evaluations wait for something outside Java, several at a time. */
public interface ExternalProblem {
  /** How many evaluations can be under way at once. */
  int width();

  /** Has a thread for each of them. */
  Executor lanes();

  /**
   * Names the folder for what failed evaluations leave behind. Without one, that stays among the
   * temporary files.
   */
  default void keepFailuresIn(Path folder) {}

  /** Gives the listener the events of the calls that the work makes on this thread. */
  default <T> T reporting(Consumer<ProcessEvent> listener, Supplier<T> work) {
    return work.get();
  }

  /** Ends the idle processes that have unconfirmed replies, to see whether a line is left over. */
  default void endUnconfirmed(Consumer<ProcessEvent> listener) {}

  /**
   * Asks a process of its own for the design so many times. Gives the values as in {@link
   * ProcessEvent.Unconfirmed}, or nothing unless each request got one reply that has them.
   */
  default List<double[]> askApart(
      double[] variables, int seed, int times, Consumer<ProcessEvent> listener) {
    return List.of();
  }

  /** Ends whatever is outside. No evaluation succeeds afterwards. */
  void close();

  static void release(Problem problem) {
    if (problem instanceof ExternalProblem pooled) {
      pooled.close();
    }
  }
}
