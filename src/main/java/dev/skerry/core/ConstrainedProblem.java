package dev.skerry.core;

import java.util.List;

/**
 * A problem that gives each constraint's value. The values are written with the results, and let
 * islands repair infeasible children.
 */
public interface ConstrainedProblem extends Problem {
  List<Constraint> constraints();

  /** Fills {@code objectives}, and {@code constraints} with a value for each constraint. */
  void evaluate(double[] variables, double[] objectives, double[] constraints);

  @Override
  default double evaluate(double[] variables, double[] objectives) {
    double[] values = new double[constraints().size()];
    evaluate(variables, objectives, values);
    return Constraint.total(constraints(), values);
  }

  @Override
  default boolean constrained() {
    return !Constraint.of(this).isEmpty();
  }

  /** The names of further values to record with each solution. They play no part in the search. */
  default List<String> outputs() {
    return List.of();
  }

  /**
   * What a run calls. Override it to fill {@code outputs}, or to draw random numbers that repeat.
   *
   * @param seed positive, the same when the run is repeated, and another for each design and
   *     replication
   */
  default void evaluate(
      double[] variables, int seed, double[] objectives, double[] constraints, double[] outputs) {
    evaluate(variables, objectives, constraints);
  }
}
