package dev.skerry;

import dev.skerry.core.Objective;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.results.RunResult;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a run found.
 *
 * @param front the feasible, non-dominated solutions
 * @param leastViolating empty unless the front is
 * @param end the measurements of the final front
 * @param stopReason as in {@code summary.json}
 */
public record Result(
    List<Point> front,
    List<Point> leastViolating,
    Progress end,
    String stopReason,
    long failedEvaluations) {
  /**
   * One solution. Both maps go by name, in the problem's order.
   *
   * @param variables a choice is given as its position, from 0
   * @param objectives in their own senses; NaN where an infeasible point has none
   * @param island where it was born
   */
  public record Point(
      Map<String, Double> variables,
      Map<String, Double> objectives,
      double violation,
      String island) {}

  static Result of(RunResult run) {
    List<String> variables = run.problem().variables().stream().map(Variable::name).toList();
    List<Objective> objectives = run.problem().objectives();
    Function<Solution, Point> point =
        solution ->
            new Point(
                named(variables, solution.variables()),
                named(
                    objectives.stream().map(Objective::name).toList(),
                    Arrays.stream(Objective.orient(objectives, solution.objectives()))
                        .map(value -> solution.hasObjectives() ? value : Double.NaN)
                        .toArray()),
                solution.violation(),
                run.islands().get(solution.island()).name());
    return new Result(
        run.front().stream().map(point).toList(),
        run.leastViolating().stream().map(point).toList(),
        Progress.of(run.last()),
        run.stoppedBy(),
        run.failedEvaluations());
  }

  private static Map<String, Double> named(List<String> names, double[] values) {
    Map<String, Double> map = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(i -> map.put(names.get(i), values[i]));
    return Collections.unmodifiableMap(map);
  }
}
