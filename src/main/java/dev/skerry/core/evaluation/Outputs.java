package dev.skerry.core.evaluation;

import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import java.util.List;
import java.util.stream.Stream;

/** Names the values of {@link Solution#outputs()}. */
public final class Outputs {
  private Outputs() {}

  /** Those that the model itself gives. */
  public static List<String> declared(Problem problem) {
    return problem instanceof ConstrainedProblem named ? named.outputs() : List.of();
  }

  /**
   * A name for each value: the model's own, and with replications each objective's standard error.
   */
  public static List<String> columns(Problem problem) {
    Stream<String> errors =
        problem.replications() > 1
            ? problem.objectives().stream().map(objective -> objective.name() + "_se")
            : Stream.empty();
    return Stream.concat(declared(problem).stream(), errors).toList();
  }
}
