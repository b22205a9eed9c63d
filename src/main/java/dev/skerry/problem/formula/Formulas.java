package dev.skerry.problem.formula;

import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.core.NamedProblem;
import dev.skerry.problem.Outline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The objectives and constraints of a problem, compiled. Thread-safe. */
public final class Formulas extends NamedProblem implements ConstrainedProblem {
  /**
   * A constraint as written. Without a tolerance of its own, an inequality has none and an equality
   * the problem's.
   */
  public record Condition(String name, Formula formula, Optional<Double> tolerance) {}

  /**
   * What a scenario says of such a problem.
   *
   * @param tables the constants that are lists, or lists of lists
   * @param named the other constants, the helpers and the objectives
   */
  public record Definition(
      Map<String, Constants> tables,
      Map<String, Formula> named,
      List<Condition> constraints,
      double tolerance) {}

  private final Outline outline;
  private final Definition definition;
  private final Term[] steps;
  private final Term[] goals;
  private final List<Constraint> constraints;
  private final Term[] differences;
  private final Term[] recorded;

  /** Throws {@link BadInput} at the first mistake. */
  public Formulas(Outline outline, Definition definition) {
    super(outline.name(), outline.variables(), outline.objectives());
    this.outline = outline;
    this.definition = definition;
    Scope scope = new Scope(outline.groups(), List.of(), definition.tables, definition.named);
    Map<String, Term> compiled = new HashMap<>();
    definition.named.forEach(
        (name, formula) -> compiled.put(name, scope.value(name, formula.blame())));
    goals =
        outline.objectives().stream()
            .map(objective -> compiled.get(objective.name()))
            .toArray(Term[]::new);
    recorded = outline.outputs().stream().map(compiled::get).toArray(Term[]::new);
    List<CompiledConstraint> comparisons =
        CompiledConstraint.of(definition.constraints, definition.tolerance, scope);
    constraints =
        outline.withOwnColumns(comparisons.stream().map(CompiledConstraint::constraint).toList());
    differences = comparisons.stream().map(CompiledConstraint::difference).toArray(Term[]::new);
    steps = scope.steps().toArray(Term[]::new);
  }

  ResultFormulas overResults() {
    return new ResultFormulas(outline, constraints, definition.tables, definition.named);
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public List<String> outputs() {
    return outline.outputs();
  }

  @Override
  public void evaluate(double[] variables, double[] objectives, double[] values) {
    evaluate(variables, 0, objectives, values, new double[recorded.length]);
  }

  @Override
  public void evaluate(
      double[] variables, int seed, double[] objectives, double[] values, double[] outputs) {
    double[] frame = Arrays.copyOf(variables, variables.length + steps.length);
    for (int i = 0; i < steps.length; i++) {
      frame[variables.length + i] = steps[i].at(frame);
    }
    for (int j = 0; j < goals.length; j++) {
      objectives[j] = goals[j].at(frame);
    }
    for (int c = 0; c < differences.length; c++) {
      values[c] = differences[c].at(frame);
    }
    for (int k = 0; k < recorded.length; k++) {
      outputs[k] = recorded[k].at(frame);
    }
  }
}
