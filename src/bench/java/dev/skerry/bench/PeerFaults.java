package dev.skerry.bench;

import dev.skerry.core.Constraint.ViolatedWhen;
import dev.skerry.core.Variable;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.cre.CRE21;

/** Where jMetal 6.6's and MOEA Framework 4.5's problems depart from their authors' own code. */
final class PeerFaults {
  /** The faults that are not mended here, by a pattern of the full name. */
  private static final Map<String, String> UNFIT =
      Map.of(
          ".*\\.RE41", "it rounds its variables",
          ".*\\.RE91", "it is random",
          ".*\\.RCM01", "its constraints are reversed",
          ".*\\.RCM10", "it differs from its authors' code",
          ".*\\.LIRCMOP(5|9|13)", "it does not match its published front",
          "(?i)MaF(1|14|15)(_.*)?", "it differs from the official one");

  private static final double CRE21_MOST_STRESS = 100_000;

  private PeerFaults() {}

  /** For the full name of a class of jMetal, or a name in MOEA Framework. */
  static void requireFit(String name) {
    UNFIT.forEach(
        (pattern, fault) -> {
          if (name.matches(pattern)) {
            throw new IllegalArgumentException(name + " is unfit as a benchmark: " + fault);
          }
        });
  }

  /** The CRE problems store a violation as a positive number, against jMetal's own convention. */
  static ViolatedWhen violatedWhen(DoubleProblem problem) {
    return problem.getClass().getPackage().equals(CRE21.class.getPackage())
        ? ViolatedWhen.POSITIVE
        : ViolatedWhen.NEGATIVE;
  }

  /**
   * jMetal's CRE21 has the bounds of another problem, and a wrong sign that lifts its limit on the
   * stress. These are as in Tanabe and Ishibuchi, "An easy-to-use real-world multi-objective
   * optimization problem suite".
   */
  static PeerProblem mended(DoubleProblem original, PeerProblem problem) {
    if (!(original instanceof CRE21)) {
      return problem;
    }
    return new PeerProblem(
        problem.name(),
        List.of(
            Variable.real("x0", 1e-5, 100),
            Variable.real("x1", 1e-5, 100),
            Variable.real("x2", 1, 3)),
        problem.objectives(),
        true,
        (x, f) -> problem.evaluate(x, f) + Math.max(0, f[1] - CRE21_MOST_STRESS));
  }
}
