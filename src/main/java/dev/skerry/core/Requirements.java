package dev.skerry.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Constraints that are worked out from a design and its results, so the model is not asked for
 * them. They follow the problem's own constraints.
 *
 * @param formulas give each constraint's value from a {@linkplain #row row}
 */
public record Requirements(
    List<Constraint> constraints, List<ToDoubleFunction<double[]>> formulas) {
  public static final Requirements NONE = new Requirements(List.of(), List.of());

  /** A problem that may have some. */
  public interface Holder extends ConstrainedProblem {
    Requirements requirements();
  }

  public static Requirements of(Problem problem) {
    return problem instanceof Holder holder ? holder.requirements() : NONE;
  }

  /** What a formula over results reads. The objectives are in their own senses. */
  public static double[] row(
      double[] variables, double[] objectives, double[] ownConstraints, double[] outputs) {
    return Stream.of(variables, objectives, ownConstraints, outputs)
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }

  public boolean isEmpty() {
    return constraints.isEmpty();
  }

  /** The values of the problem's own constraints, followed by those of these. */
  public double[] values(
      double[] variables, double[] objectives, double[] ownConstraints, double[] outputs) {
    double[] row = row(variables, objectives, ownConstraints, outputs);
    double[] all = Arrays.copyOf(ownConstraints, ownConstraints.length + formulas.size());
    for (int r = 0; r < formulas.size(); r++) {
      all[ownConstraints.length + r] = formulas.get(r).applyAsDouble(row);
    }
    return all;
  }
}
