package dev.skerry.results.folder;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.Outputs;
import dev.skerry.numeric.Maths;
import dev.skerry.results.format.CsvColumns;
import java.util.List;
import java.util.function.Function;

/**
 * The columns of {@code front.csv} and of every other table of solutions: variables, objectives in
 * their own senses, the island or the violation, the constraints' values and the outputs. What is
 * unknown is NaN.
 */
public final class FrontColumns {
  private FrontColumns() {}

  public static CsvColumns<Solution> withViolation(Problem problem) {
    return of(problem, "violation", Solution::violation);
  }

  static CsvColumns<Solution> of(Problem problem, String label, Function<Solution, Object> cell) {
    CsvColumns<Solution> columns = new CsvColumns<>();
    for (int i = 0; i < problem.variables().size(); i++) {
      int at = i;
      Variable variable = problem.variables().get(i);
      columns.add(variable.name(), solution -> value(variable, solution.variables()[at]));
    }
    List<Objective> objectives = problem.objectives();
    for (int j = 0; j < objectives.size(); j++) {
      int at = j;
      columns.add(
          objectives.get(j).name(),
          solution ->
              solution.hasObjectives()
                  ? Objective.orient(objectives, solution.objectives())[at]
                  : Double.NaN);
    }
    columns.add(label, cell);
    List<Constraint> constraints = Constraint.of(problem);
    for (int c = 0; c < constraints.size(); c++) {
      int at = c;
      columns.add(constraints.get(c).name(), solution -> constraint(solution.constraints(), at));
    }
    List<String> outputs = Outputs.columns(problem);
    for (int k = 0; k < outputs.size(); k++) {
      int at = k;
      columns.add(outputs.get(k), solution -> output(solution.outputs(), at));
    }
    return columns;
  }

  private static Object value(Variable variable, double value) {
    return variable.type() == Variable.Type.REAL ? (Object) value : variable.format(value);
  }

  private static double constraint(double[] values, int at) {
    return at < values.length ? Maths.finite(values[at]) : Double.NaN;
  }

  private static double output(double[] values, int at) {
    return at < values.length && Double.isFinite(values[at]) ? values[at] : Double.NaN;
  }
}
