package dev.skerry.problem.formula;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.problem.Outline;
import dev.skerry.problem.Restricted;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Compiles formulas over a design and its results, for any kind of problem. Each reads a {@link
 * Requirements#row}, and is thread-safe.
 */
public final class ResultFormulas {
  private final Outline outline;
  private final List<Constraint> own;
  private final Scope scope;
  private final int width;

  /**
   * @param own the constraints whose values the model gives
   * @param tables the constants that are lists; empty unless the problem is given by formulas
   * @param helpers likewise, the other constants and the helpers
   */
  public ResultFormulas(
      Outline outline,
      List<Constraint> own,
      Map<String, Constants> tables,
      Map<String, Formula> helpers) {
    this.outline = outline;
    this.own = own;
    // A constraint may be named after the helper that it limits, and the name means the helper.
    List<String> results =
        Stream.of(
                outline.objectives().stream().map(Objective::name),
                own.stream()
                    .map(Constraint::name)
                    .map(name -> helpers.containsKey(name) || tables.containsKey(name) ? "" : name),
                outline.outputs().stream())
            .flatMap(names -> names)
            .toList();
    scope = new Scope(outline.groups(), results, tables, helpers);
    width = outline.variables().size() + results.size();
  }

  /** With the constants and helpers of a problem that is given by formulas. */
  public static ResultFormulas of(Problem problem) {
    Problem model = problem instanceof Restricted restricted ? restricted.model() : problem;
    return model instanceof Formulas formulas
        ? formulas.overResults()
        : new ResultFormulas(
            Outline.of(model), Restricted.ownConstraints(model), Map.of(), Map.of());
  }

  public DurationFormula duration(Formula formula) {
    return new DurationFormula(formula, outline, own, scope);
  }

  /** Compiles comparisons. {@code tolerance} is that of an equality which names none. */
  public Requirements requirements(List<Formulas.Condition> conditions, double tolerance) {
    List<CompiledConstraint> all = CompiledConstraint.of(conditions, tolerance, scope);
    List<Constraint> named =
        outline.withOwnColumns(
            Stream.concat(own.stream(), all.stream().map(CompiledConstraint::constraint)).toList());
    return new Requirements(
        named.subList(own.size(), named.size()),
        all.stream().map(each -> overRow(each.difference())).toList());
  }

  private ToDoubleFunction<double[]> overRow(Term term) {
    Term[] steps = scope.steps().toArray(Term[]::new);
    return row -> {
      double[] frame = steps.length == 0 ? row : Arrays.copyOf(row, width + steps.length);
      for (int i = 0; i < steps.length; i++) {
        frame[width + i] = steps[i].at(frame);
      }
      return term.at(frame);
    };
  }
}
