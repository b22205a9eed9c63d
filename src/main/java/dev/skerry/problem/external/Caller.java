package dev.skerry.problem.external;

import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.ProcessEvent;
import java.util.List;
import java.util.function.Consumer;

/** Takes a design to a program, and brings back its values. Thread-safe. */
interface Caller {
  /** A value for each of {@link Protocol#names}. */
  double[] call(double[] variables, int seed, Consumer<ProcessEvent> listener) throws Fault;

  /** See {@link ExternalProblem#endUnconfirmed}. */
  default void endUnconfirmed(Consumer<ProcessEvent> listener) {}

  /** See {@link ExternalProblem#askApart}. */
  default List<double[]> askApart(
      double[] variables, int seed, int times, Consumer<ProcessEvent> listener) throws Fault {
    return List.of();
  }
}
