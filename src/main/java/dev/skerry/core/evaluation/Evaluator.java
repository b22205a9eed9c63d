package dev.skerry.core.evaluation;

import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.core.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/** The one door to a {@link Problem}: it negates maximised objectives and recognises failures. */
public final class Evaluator {
  /** The problem threw, or gave a value that is not finite at a point that breaks no constraint. */
  public static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    private Failure(String message) {
      super(message);
    }
  }

  private final Problem problem;

  /** Kept, since a failing test for an interface is slow. */
  private final @Nullable ConstrainedProblem named;

  private final Objective[] objectives;
  private final Permutation[] permutations;
  private final List<Constraint> constraints;
  private final Requirements required;
  private final int[] maximized;
  private final int ownConstraints;
  private final int outputs;
  private final int replications;

  public Evaluator(Problem problem) {
    this.problem = problem;
    this.named = problem instanceof ConstrainedProblem constrained ? constrained : null;
    this.permutations = Permutation.in(problem.variables()).toArray(Permutation[]::new);
    this.constraints = Constraint.of(problem);
    this.required = Requirements.of(problem);
    this.outputs = Outputs.declared(problem).size();
    this.replications = Math.max(1, problem.replications());
    this.objectives = problem.objectives().toArray(Objective[]::new);
    this.maximized =
        IntStream.range(0, objectives.length).filter(j -> objectives[j].orient(1) < 0).toArray();
    this.ownConstraints = constraints.size() - required.constraints().size();
  }

  /** Whether a design's values all come from one call of the problem, as {@link #once} needs. */
  public boolean callsOnce() {
    return replications == 1 && problem.retries() == 0 && required.isEmpty();
  }

  /**
   * The solution of {@link #call}'s reply, with nothing made on the way.
   *
   * @throws ModelFault if that reply would be a failure
   */
  public Solution once(double[] variables, long seed, int island, long serial, Pedigree pedigree) {
    requirePermutations(variables);
    double[] values = new double[objectives.length];
    double[] constraintValues = unfilled(ownConstraints, 0);
    double[] outputValues = unfilled(outputs, Double.NaN);
    double violation = ask(variables, seed, 0, values, constraintValues, outputValues);
    check(values, constraintValues, violation);
    orient(values);
    return Solution.measured(
        variables, values, constraintValues, outputValues, violation, island, serial, pedigree);
  }

  /** Evaluates a point, which the solution then owns. */
  public Solution evaluate(double[] variables, int island, long serial, Pedigree pedigree)
      throws Failure {
    Reply reply = call(variables, ((long) island << 48) + serial);
    if (reply.failed()) {
      throw new Failure(reply.error());
    }
    return reply.solution(variables, island, serial, pedigree);
  }

  /**
   * Asks the model once for each replication, and again if that fails. A replication that keeps
   * failing fails the design, since a mean of the others would flatter it. The seed tells this
   * evaluation from all others of the run, and is the same when the run is repeated.
   */
  public Reply call(double[] variables, long seed) {
    return call(variables, seed, List.of(), replication -> {});
  }

  /** The same after the {@code earlier} replications. It hands on each new one but the last. */
  public Reply call(
      double[] variables, long seed, List<Replication> earlier, Consumer<Replication> keep) {
    requirePermutations(variables);
    Measurement[] measured = new Measurement[replications];
    int retried = 0;
    for (int done = 0; done < earlier.size(); done++) {
      measured[done] = earlier.get(done).measurement();
      retried = earlier.get(done).retried();
    }
    for (int done = earlier.size(); done < replications; done++) {
      for (int failures = 0, spared = 0; ; retried++) {
        try {
          measured[done] = checked(measure(variables, seed, done));
          break;
        } catch (ModelFault fault) {
          if (fault.hopeless()) {
            throw fault;
          }
          if (spared < fault.spareTries()) {
            spared++;
          } else if (failures++ >= problem.retries()) {
            return Reply.failure(String.valueOf(fault.getMessage()))
                .after(done + retried + 1, retried);
          }
        }
      }
      if (done + 1 < replications) {
        keep.accept(Replication.of(measured[done], retried));
      }
    }
    return reply(variables, measured).after(replications + retried, retried);
  }

  /** From 1 to 2^31 - 2, which even the oldest generators take. */
  private static int seedOf(long evaluation, int replication) {
    long mixed = new SplitMix64(new SplitMix64(evaluation).next() + replication).next();
    return 1 + Math.floorMod(mixed, Integer.MAX_VALUE - 1);
  }

  private void requirePermutations(double[] variables) {
    for (Permutation each : permutations) {
      if (each.missing(variables).isPresent()) {
        throw new ModelFault(
            "an operator or the problem's repair has broken the permutation that begins with "
                + problem.variables().get(each.from()).name()
                + ". A plugin's crossover needs Crossover.withOrder.",
            true);
      }
    }
  }

  private Measurement measure(double[] variables, long seed, int replication) {
    double[] values = new double[objectives.length];
    double[] constraintValues = unfilled(ownConstraints, 0);
    double[] outputValues = unfilled(outputs, Double.NaN);
    double violation = ask(variables, seed, replication, values, constraintValues, outputValues);
    return new Measurement(values, constraintValues, outputValues, violation)
        .judged(variables, required, constraints);
  }

  private static double[] unfilled(int length, double value) {
    if (length == 0) {
      return Solution.NO_VALUES;
    }
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** Fills the last three arrays, and gives the violation. */
  private double ask(
      double[] variables,
      long seed,
      int replication,
      double[] values,
      double[] constraintValues,
      double[] outputValues) {
    try {
      if (named == null) {
        return problem.evaluate(variables, values);
      }
      named.evaluate(variables, seedOf(seed, replication), values, constraintValues, outputValues);
      return Constraint.total(constraints, constraintValues);
    } catch (ModelFault e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ModelFault(e.toString(), false);
    }
  }

  private Measurement checked(Measurement measured) {
    check(measured.objectives, measured.constraints, measured.violation);
    return measured;
  }

  private void check(double[] values, double[] constraintValues, double violation) {
    for (int j = 0; j < values.length; j++) {
      if (!Double.isFinite(values[j]) && !(violation > 0)) {
        throw new ModelFault(objectives[j].name() + " is " + values[j], false);
      }
    }
    if (Double.isNaN(violation)) {
      throw new ModelFault(unknown(constraintValues) + " is NaN", false);
    }
  }

  private void orient(double[] values) {
    for (int j : maximized) {
      values[j] = objectives[j].orient(values[j]);
    }
  }

  private Reply reply(double[] variables, Measurement[] measured) {
    try {
      Measurement whole =
          replications == 1
              ? measured[0]
              : checked(
                  Measurement.mean(List.of(measured), constraints)
                      .judged(variables, required, constraints));
      orient(whole.objectives);
      return Reply.of(whole.objectives, whole.constraints, whole.outputs, whole.violation);
    } catch (ModelFault fault) {
      return Reply.failure("the mean of " + fault.getMessage());
    }
  }

  private String unknown(double[] values) {
    return IntStream.range(0, values.length)
        .filter(c -> Double.isNaN(values[c]))
        .mapToObj(c -> "the constraint " + constraints.get(c).label())
        .findFirst()
        .orElse("the constraint violation");
  }
}
