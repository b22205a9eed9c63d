package dev.skerry.core.evaluation;

import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;

/**
 * What a model made of one design, after any retries. It holds nothing of the island that asked, so
 * it can be kept and given to another. Immutable.
 */
public final class Reply {
  private static final double[] NONE = {};

  @Stored private final double[] objectives;
  @Stored private final double[] constraints;
  @Stored private final double[] outputs;
  @Stored private final double violation;
  @Stored private final String error;
  @Stored private final int calls;
  @Stored private final int retried;

  @Stored
  private Reply(
      double[] objectives,
      double[] constraints,
      double[] outputs,
      double violation,
      String error,
      int calls,
      int retried) {
    this.objectives = objectives;
    this.constraints = constraints;
    this.outputs = outputs;
    this.violation = violation;
    this.error = error;
    this.calls = calls;
    this.retried = retried;
  }

  /**
   * One call's values. The objectives are minimised, and need be finite only for a feasible design.
   */
  public static Reply of(
      double[] objectives, double[] constraints, double[] outputs, double violation) {
    return new Reply(
        objectives, constraints, outputs, violation <= 0 ? 0 : Maths.finite(violation), "", 1, 0);
  }

  /** One call that failed, and why. */
  public static Reply failure(String error) {
    return new Reply(NONE, NONE, NONE, Double.NaN, error, 1, 0);
  }

  /** The same after so many calls of the model, of which so many repeated one that had failed. */
  public Reply after(int allCalls, int retries) {
    return allCalls == calls && retries == retried
        ? this
        : new Reply(objectives, constraints, outputs, violation, error, allCalls, retries);
  }

  public boolean failed() {
    return objectives.length == 0;
  }

  /** Empty unless it failed. */
  public String error() {
    return error;
  }

  public int calls() {
    return calls;
  }

  public int retried() {
    return retried;
  }

  /** For a reply that did not fail. The solution owns the variables. */
  public Solution solution(double[] variables, int island, long serial, Pedigree pedigree) {
    return Solution.measured(
        variables, objectives, constraints, outputs, violation, island, serial, pedigree);
  }
}
