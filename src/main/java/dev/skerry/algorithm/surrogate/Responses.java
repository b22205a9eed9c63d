package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Constraint;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a training set as the quantities that can be modelled. */
final class Responses {
  /** A response that must lie between two values, and how often its chance of that counts. */
  record Condition(Response response, double least, double most, int weight) {
    static Condition notPositive(Response response, int weight) {
      return new Condition(response, Double.NEGATIVE_INFINITY, 0, weight);
    }
  }

  /** With more broken constraints than this, one model of their total takes their place. */
  private static final int MOST_CONSTRAINTS = 12;

  /** Values are cut off here, so that their sums and squares stay finite. */
  private static final double LARGEST = 1e100;

  /** Where evaluations fail, the objectives stay uncertain and so go on looking attractive. */
  private static final int WEIGHT_OF_FAILURE = 4;

  private final Space space;
  private final TrainingSet training;
  private final List<Constraint> constraints;
  private final double[] ceilings;

  Responses(Space space, TrainingSet training, List<Constraint> constraints) {
    this.space = space;
    this.training = training;
    this.constraints = constraints;
    ceilings = new double[training.solutions().get(0).objectives().length];
    Arrays.setAll(
        ceilings,
        j ->
            ceiling(
                training.solutions().stream()
                    .filter(Solution::hasObjectives)
                    .mapToDouble(each -> objective(each, j))));
  }

  /** The front's objectives, without penalties. */
  List<double[]> front() {
    return training.front().stream()
        .filter(this::usable)
        .map(each -> DoubleStream.of(each.objectives()).map(Responses::bounded).toArray())
        .toList();
  }

  /** None until some solution has objectives. */
  List<Response> objectives() {
    List<Solution> usable = training.solutions().stream().filter(this::usable).toList();
    double[][] points = points(usable);
    List<Response> responses = new ArrayList<>();
    for (int j = 0; j < ceilings.length && !usable.isEmpty(); j++) {
      double[] values =
          DoubleStream.of(Maths.column(Solution.objectivesOf(usable), j))
              .map(Responses::bounded)
              .toArray();
      responses.add(new Response("f" + j, points, values, values[Maths.argMin(values)]));
    }
    return responses;
  }

  /** The constraints that some solution breaks, and success, if some evaluation was of no use. */
  List<Condition> conditions() {
    List<Condition> conditions = new ArrayList<>();
    IntStream.range(0, constraints.size()).forEach(c -> constraint(c).ifPresent(conditions::add));
    if (conditions.isEmpty() || conditions.size() > MOST_CONSTRAINTS) {
      conditions.clear();
      excess("violation", Solution::violation).ifPresent(conditions::add);
    }
    success().ifPresent(conditions::add);
    return conditions;
  }

  private Optional<Condition> constraint(int c) {
    Constraint constraint = constraints.get(c);
    ToDoubleFunction<Solution> value =
        each ->
            c < each.constraints().length ? each.constraints()[c] - constraint.limit() : Double.NaN;
    double tolerance = constraint.tolerance();
    return switch (constraint.violatedWhen()) {
      case POSITIVE -> excess("c" + c, each -> value.applyAsDouble(each) - tolerance);
      case NEGATIVE -> excess("c" + c, each -> -value.applyAsDouble(each) - tolerance);
      case NONZERO ->
          tolerance == 0 && constraint.formula().isEmpty()
              ? excess("c" + c, each -> Math.abs(value.applyAsDouble(each)))
              : response("c" + c, value).map(response -> equality(response, tolerance));
    };
  }

  /** Coming close is enough, since the island repairs what is left. */
  private static Condition equality(Response response, double tolerance) {
    double band = Math.max(tolerance, response.warp(1).scale() / 1000);
    return new Condition(response, -band, band, 1);
  }

  private Optional<Condition> excess(String name, ToDoubleFunction<Solution> value) {
    return response(name, value)
        .filter(response -> DoubleStream.of(response.values()).anyMatch(each -> each > 0))
        .map(response -> Condition.notPositive(withDepths(response), 1));
  }

  private Optional<Response> response(String name, ToDoubleFunction<Solution> value) {
    double ceiling =
        ceiling(
            training.solutions().stream()
                .mapToDouble(value)
                .map(Math::abs)
                .filter(each -> each > 0 && each < LARGEST));
    List<Solution> known =
        training.solutions().stream()
            .filter(each -> Double.isFinite(value.applyAsDouble(each)))
            .toList();
    double most = Math.min(LARGEST, 2 * ceiling);
    double[] values =
        known.stream()
            .mapToDouble(value)
            .map(each -> Math.max(-most, Math.min(most, each)))
            .toArray();
    return known.isEmpty()
        ? Optional.empty()
        : Optional.of(new Response(name, points(known), values, 0));
  }

  /**
   * A violation that is 0 wherever it holds would get even odds there. So each 0 becomes a depth
   * below 0, which grows with the distance from the nearest violation.
   */
  private static Response withDepths(Response response) {
    double[] values = response.values();
    double[][] points = response.points();
    int[] inside = IntStream.range(0, values.length).filter(i -> values[i] <= 0).toArray();
    if (inside.length == 0 || IntStream.of(inside).anyMatch(i -> values[i] < 0)) {
      return response;
    }
    int[] outside = IntStream.range(0, values.length).filter(i -> values[i] > 0).toArray();
    double slope =
        Maths.median(
            IntStream.of(outside).mapToDouble(i -> values[i] / gap(points, i, inside)).toArray());
    double[] signed = values.clone();
    IntStream.of(inside).forEach(i -> signed[i] = -slope * gap(points, i, outside) / 2);
    return new Response(response.name(), points, signed, 0);
  }

  private static double gap(double[][] points, int from, int[] others) {
    return 1e-9
        + Math.sqrt(
            IntStream.of(others)
                .mapToDouble(i -> Space.squaredDistance(points[from], points[i]))
                .min()
                .orElseThrow());
  }

  /** 1 for a failure, a penalty or a missing value, and -1 otherwise. */
  private Optional<Condition> success() {
    double[] labels =
        DoubleStream.concat(
                training.solutions().stream()
                    .mapToDouble(each -> usable(each) && each.violation() < LARGEST ? -1 : 1),
                training.failures().stream().mapToDouble(design -> 1))
            .toArray();
    if (DoubleStream.of(labels).distinct().count() < 2) {
      return Optional.empty();
    }
    double[][] points =
        Stream.concat(
                training.solutions().stream().map(Solution::variables),
                training.failures().stream())
            .map(space::encode)
            .toArray(double[][]::new);
    return Optional.of(
        Condition.notPositive(new Response("failure", points, labels, 0), WEIGHT_OF_FAILURE));
  }

  private boolean usable(Solution solution) {
    return solution.hasObjectives()
        && IntStream.range(0, ceilings.length).allMatch(j -> objective(solution, j) <= ceilings[j]);
  }

  /**
   * The largest value that is no penalty; infinite if none is one. Penalties lie beyond a gap that
   * is huge, both in itself and beside the range below it, and they are few or nearly equal.
   */
  static double ceiling(DoubleStream values) {
    double[] sorted = values.sorted().distinct().toArray();
    for (int i = 1; i + 1 < sorted.length; i++) {
      double gap = sorted[i + 1] - sorted[i];
      boolean huge = gap > 1e5 && gap > 1000 * (sorted[i] - sorted[0]);
      if (huge
          && (2 * i >= sorted.length || sorted[sorted.length - 1] - sorted[i + 1] < gap / 100)) {
        return sorted[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double objective(Solution solution, int j) {
    return bounded(solution.objectives()[j]);
  }

  private static double bounded(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  private double[][] points(List<Solution> solutions) {
    return solutions.stream().map(each -> space.encode(each.variables())).toArray(double[][]::new);
  }
}
