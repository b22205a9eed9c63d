package dev.skerry.core;

import dev.skerry.core.evaluation.Evaluator;
import java.util.List;
import java.util.Optional;

/**
 * What is solved. All islands share one instance, so it must be safe to call from many threads.
 * Objective values are in the problem's own senses; {@link Evaluator} negates the maximised ones.
 */
public interface Problem {
  default String name() {
    return getClass().getSimpleName();
  }

  List<Variable> variables();

  List<Objective> objectives();

  /**
   * Fills {@code objectives} and returns the total amount by which constraints are broken: 0 for a
   * feasible point. An exception makes this a failed evaluation. So does a value that is not
   * finite, unless the point is infeasible.
   */
  double evaluate(double[] variables, double[] objectives);

  default boolean constrained() {
    return false;
  }

  /** How often a failed evaluation is tried again. However often, it costs one evaluation. */
  default int retries() {
    return 0;
  }

  /**
   * How often a noisy model is called for each point. The means are compared, and it costs one
   * evaluation.
   */
  default int replications() {
    return 1;
  }

  /** Changes a newly bred point in place, before it is evaluated. */
  default void repair(double[] variables) {}

  /** Points spread over the true Pareto front, where that is known. */
  default Optional<double[][]> referenceFront() {
    return Optional.empty();
  }

  /** The customary corner for hypervolume, where it does not follow from the reference front. */
  default Optional<double[]> referencePoint() {
    return Optional.empty();
  }

  /** The front's formula, where it has one. */
  default Optional<TrueFront> trueFront() {
    return Optional.empty();
  }
}
