package dev.skerry.problem;

import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.core.NamedProblem;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.problem.benchmark.Benchmark;
import java.util.List;
import java.util.Optional;

/**
 * A problem that Java evaluates, with the requirements of its scenario. They may cut into its known
 * front, so it has none.
 */
public final class Restricted extends NamedProblem implements Requirements.Holder {
  /** Stands for the constraints of a problem that tells only its total violation. */
  public static final Constraint OWN_VIOLATION = Constraint.inequality("own_violation");

  private final Problem problem;
  private final List<Constraint> own;
  private final Requirements requirements;

  public Restricted(Problem problem, Requirements requirements) {
    super(problem.name(), problem.variables(), problem.objectives());
    this.problem = problem;
    this.own = ownConstraints(problem);
    this.requirements = requirements;
  }

  /** A user's class may return a violation without saying that it is constrained. */
  public static List<Constraint> ownConstraints(Problem problem) {
    if (problem instanceof ConstrainedProblem named) {
      return named.constraints();
    }
    return problem instanceof Benchmark && !problem.constrained()
        ? List.of()
        : List.of(OWN_VIOLATION);
  }

  /** The problem without the requirements. */
  public Problem model() {
    return problem;
  }

  @Override
  public Requirements requirements() {
    return requirements;
  }

  @Override
  public List<Constraint> constraints() {
    return own;
  }

  @Override
  public List<String> outputs() {
    return problem instanceof ConstrainedProblem named ? named.outputs() : List.of();
  }

  @Override
  public void evaluate(double[] variables, double[] objectives, double[] constraints) {
    evaluate(variables, 1, objectives, constraints, new double[outputs().size()]);
  }

  @Override
  public void evaluate(
      double[] variables, int seed, double[] objectives, double[] constraints, double[] outputs) {
    if (problem instanceof ConstrainedProblem named) {
      named.evaluate(variables, seed, objectives, constraints, outputs);
    } else {
      double violation = problem.evaluate(variables, objectives);
      if (!own.isEmpty()) {
        constraints[0] = Math.max(0, violation);
      }
    }
  }

  @Override
  public int retries() {
    return problem.retries();
  }

  @Override
  public int replications() {
    return problem.replications();
  }

  @Override
  public void repair(double[] variables) {
    problem.repair(variables);
  }

  @Override
  public Optional<double[]> referencePoint() {
    return problem.referencePoint();
  }
}
