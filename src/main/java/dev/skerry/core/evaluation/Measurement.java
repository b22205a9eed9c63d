package dev.skerry.core.evaluation;

import dev.skerry.core.Constraint;
import dev.skerry.core.Requirements;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a model gave for one design, with the objectives in their own senses. */
final class Measurement {
  final double[] objectives;
  final double[] constraints;
  final double[] outputs;
  final double violation;

  Measurement(double[] objectives, double[] constraints, double[] outputs, double violation) {
    this.objectives = objectives;
    this.constraints = constraints;
    this.outputs = outputs;
    this.violation = violation;
  }

  /** The means of two or more, with the objectives' standard errors after the outputs. */
  static Measurement mean(List<Measurement> all, List<Constraint> constraints) {
    double[] values = summarize(all, each -> each.constraints, Measurement::mean);
    return new Measurement(
        summarize(all, each -> each.objectives, Measurement::mean),
        values,
        DoubleStream.concat(
                DoubleStream.of(summarize(all, each -> each.outputs, Measurement::mean)),
                DoubleStream.of(
                    summarize(all, each -> each.objectives, Measurement::standardError)))
            .toArray(),
        constraints.isEmpty()
            ? mean(all.stream().mapToDouble(each -> Math.max(0, each.violation)).toArray())
            : Constraint.total(constraints, values));
  }

  /** The same with the requirements' values, which replace any that it had. */
  Measurement judged(double[] variables, Requirements required, List<Constraint> all) {
    if (required.isEmpty()) {
      return this;
    }
    double[] own = Arrays.copyOf(constraints, all.size() - required.constraints().size());
    double[] values = required.values(variables, objectives, own, outputs);
    return new Measurement(objectives, values, outputs, Constraint.total(all, values));
  }

  /** Taken from the first value, so that a value without noise keeps its bits. */
  private static double mean(double[] sample) {
    double origin = Double.isFinite(sample[0]) ? sample[0] : 0;
    double offset = 0;
    for (double value : sample) {
      offset += (value - origin) / sample.length;
    }
    return origin + offset;
  }

  private static double standardError(double[] sample) {
    double mean = mean(sample);
    double squares = 0;
    for (double value : sample) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (sample.length - 1) / sample.length);
  }

  private static double[] summarize(
      List<Measurement> all,
      Function<Measurement, double[]> part,
      ToDoubleFunction<double[]> statistic) {
    return IntStream.range(0, part.apply(all.get(0)).length)
        .mapToDouble(
            i ->
                statistic.applyAsDouble(
                    all.stream().mapToDouble(each -> part.apply(each)[i]).toArray()))
        .toArray();
  }
}
