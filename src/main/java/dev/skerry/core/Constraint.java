package dev.skerry.core;

import java.util.List;
import java.util.stream.Stream;

/**
 * One constraint of a {@link ConstrainedProblem}, and how its value is read.
 *
 * @param name its column in every file
 * @param formula as the user wrote it; empty if it is worked out elsewhere
 * @param violatedWhen the sign of the value minus the limit
 * @param tolerance how far the value may lie on the wrong side of the limit
 * @param limit what the value is compared with
 */
public record Constraint(
    String name, String formula, ViolatedWhen violatedWhen, double tolerance, double limit) {
  /** The tolerance of an equality that names none. */
  public static final double USUAL_TOLERANCE = 1e-6;

  /** The three conventions in use: pymoo's, jMetal's and MOEA Framework's. */
  public enum ViolatedWhen {
    POSITIVE,
    NEGATIVE,
    NONZERO
  }

  /** With a limit of 0. */
  public Constraint(String name, String formula, ViolatedWhen violatedWhen, double tolerance) {
    this(name, formula, violatedWhen, tolerance, 0);
  }

  /** Holds when its value is 0 or less. */
  public static Constraint inequality(String name) {
    return new Constraint(name, "", ViolatedWhen.POSITIVE, 0);
  }

  /** Holds when its value is within the tolerance of 0. */
  public static Constraint equality(String name, double tolerance) {
    return new Constraint(name, "", ViolatedWhen.NONZERO, tolerance);
  }

  public Constraint withName(String other) {
    return new Constraint(other, formula, violatedWhen, tolerance, limit);
  }

  /** By how much the value breaks the constraint: 0 if it holds, and NaN for NaN. */
  public double violation(double value) {
    double excess =
        switch (violatedWhen) {
          case POSITIVE -> value - limit;
          case NEGATIVE -> limit - value;
          case NONZERO -> Math.abs(value - limit);
        };
    return Math.max(0, excess - tolerance);
  }

  /** For messages, such as {@code c2 (stress >= 150)}. */
  public String label() {
    return formula.isEmpty() ? name : name + " (" + formula + ")";
  }

  /** Its own, then its requirements. Empty for a problem that tells only its total violation. */
  public static List<Constraint> of(Problem problem) {
    return problem instanceof ConstrainedProblem named
        ? Stream.concat(
                named.constraints().stream(), Requirements.of(problem).constraints().stream())
            .toList()
        : List.of();
  }

  /**
   * The sum of the violations. Beside a broken constraint, one without a value counts for nothing;
   * otherwise it makes the sum NaN.
   */
  public static double total(List<Constraint> constraints, double[] values) {
    double total = 0;
    boolean unknown = false;
    for (int c = 0; c < values.length; c++) {
      double violation = constraints.get(c).violation(values[c]);
      unknown |= Double.isNaN(violation);
      total += violation > 0 ? violation : 0;
    }
    return unknown && total == 0 ? Double.NaN : total;
  }
}
