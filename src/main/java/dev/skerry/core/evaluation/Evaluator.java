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
    for (Permutation each : permutations) {
      if (each.missing(variables).isPresent()) {
        throw new ModelFault(
            "an operator or the problem's repair has broken the permutation that begins with "
                + problem.variables().get(each.from()).name()
                + ". A plugin's crossover needs Crossover.withOrder.",
            true);
      }
    }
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

  private Measurement measure(double[] variables, long seed, int replication) {
    double[] values = new double[objectives.length];
    int own = constraints.size() - required.constraints().size();
    double[] constraintValues = own == 0 ? Solution.NO_VALUES : new double[own];
    double[] outputValues = outputs == 0 ? Solution.NO_VALUES : new double[outputs];
    Arrays.fill(outputValues, Double.NaN);
    double violation;
    try {
      if (named != null) {
        named.evaluate(
            variables, seedOf(seed, replication), values, constraintValues, outputValues);
        violation = Constraint.total(constraints, constraintValues);
      } else {
        violation = problem.evaluate(variables, values);
      }
    } catch (ModelFault e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ModelFault(e.toString(), false);
    }
    return new Measurement(values, constraintValues, outputValues, violation)
        .judged(variables, required, constraints);
  }

  private Measurement checked(Measurement measured) {
    for (int j = 0; j < objectives.length; j++) {
      if (!Double.isFinite(measured.objectives[j]) && !(measured.violation > 0)) {
        throw new ModelFault(objectives[j].name() + " is " + measured.objectives[j], false);
      }
    }
    if (Double.isNaN(measured.violation)) {
      throw new ModelFault(unknown(measured.constraints) + " is NaN", false);
    }
    return measured;
  }

  private Reply reply(double[] variables, Measurement[] measured) {
    try {
      Measurement whole =
          replications == 1
              ? measured[0]
              : checked(
                  Measurement.mean(List.of(measured), constraints)
                      .judged(variables, required, constraints));
      for (int j = 0; j < objectives.length; j++) {
        whole.objectives[j] = objectives[j].orient(whole.objectives[j]);
      }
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
