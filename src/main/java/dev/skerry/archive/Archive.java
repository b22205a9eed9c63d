package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Keeps the best feasible solutions that it is offered. Not thread-safe. */
public interface Archive extends Stateful {
  default void addAll(List<Solution> solutions) {
    addAll(solutions, position -> false);
  }

  /**
   * Offers solutions in order.
   *
   * @param refused the positions of those that a DGPS group's replica of GPS has turned away. Plain
   *     GPS takes that verdict for its own.
   */
  void addAll(List<Solution> solutions, IntPredicate refused);

  /**
   * The same for offspring that a {@link #filter} has judged. Those that did not pass may be left
   * out, unless the pool is used.
   *
   * @param passed the positions of those that the filter let through
   */
  default void addAll(List<Solution> solutions, IntPredicate refused, IntPredicate passed) {
    addAll(solutions, refused);
  }

  /** What islands may apply to their offspring: the same instance until it is renewed. */
  default OffspringFilter filter() {
    return OffspringFilter.NONE;
  }

  /**
   * Notes that evaluations have been made, offered or not, and tells whether the pool was renewed.
   */
  boolean advance(long evaluations);

  /** Non-dominated mates for DGPS, as of the last renewal. */
  List<Solution> pool();

  /** The non-dominated solutions held, sorted, each objective vector once. */
  List<Solution> front();

  /** The front as it is now. Part of the work may be left to the caller, on any thread. */
  default Supplier<List<Solution>> frontLater() {
    List<Solution> front = front();
    return () -> front;
  }

  /** Whether the front may lack non-dominated solutions that were offered. */
  boolean sampled();
}
