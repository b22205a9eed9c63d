package dev.skerry.problem.formula;

import dev.skerry.core.BadInput;
import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.problem.Outline;
import dev.skerry.problem.Restricted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The ticks that one evaluation takes at speed 1. Every distribution in the formula is drawn from
 * once for each evaluation, whichever branch is taken. Thread-safe.
 */
public final class DurationFormula {
  public static final DurationFormula ONE =
      new ResultFormulas(new Outline("", List.of(), List.of()), List.of(), Map.of(), Map.of())
          .duration(new Formula("1", BadInput::new));

  private final Formula formula;
  private final List<Objective> objectives;
  private final List<Constraint> own;
  private final int outputs;
  private final int width;
  private final List<Draw> draws = new ArrayList<>();
  private final Term term;
  private final Term[] steps;
  private final boolean needsResults;

  DurationFormula(Formula formula, Outline outline, List<Constraint> own, Scope scope) {
    this.formula = formula;
    this.own = own;
    objectives = outline.objectives();
    outputs = outline.outputs().size();
    width = outline.variables().size() + objectives.size() + own.size() + outputs;
    term = new Translator(formula, scope, draws).number(Parser.parse(formula));
    steps = scope.steps().toArray(Term[]::new);
    needsResults = scope.resultsWereRead();
  }

  /** The formula on one line. */
  public String text() {
    return formula.line();
  }

  /** The value, if it is the same for every evaluation. */
  public OptionalDouble constant() {
    return term instanceof Term.Constant fixed
        ? OptionalDouble.of(fixed.value())
        : OptionalDouble.empty();
  }

  /** Whether it reads an objective, a constraint or an output. */
  public boolean needsResults() {
    return needsResults;
  }

  /** Only if it {@linkplain #needsResults needs no results}. */
  public double ticks(double[] variables, Rng rng) {
    if (needsResults) {
      throw new IllegalStateException("the duration " + text() + " needs results");
    }
    return at(frame(variables), rng);
  }

  /** Results that the solution lacks, as after a failed evaluation, are NaN. */
  public double ticks(Solution solution, Rng rng) {
    double[] frame = frame(solution.variables());
    if (needsResults) {
      int slot = solution.variables().length;
      for (int j = 0; j < objectives.size(); j++) {
        frame[slot++] = objectives.get(j).orient(valueAt(solution.objectives(), j));
      }
      for (int c = 0; c < own.size(); c++) {
        boolean totalOnly =
            solution.constraints().length == 0 && own.get(c).equals(Restricted.OWN_VIOLATION);
        frame[slot++] = totalOnly ? solution.violation() : valueAt(solution.constraints(), c);
      }
      for (int o = 0; o < outputs; o++) {
        frame[slot++] = valueAt(solution.outputs(), o);
      }
    }
    return at(frame, rng);
  }

  private double[] frame(double[] variables) {
    return Arrays.copyOf(variables, width + steps.length + draws.size());
  }

  private double at(double[] frame, Rng rng) {
    for (int i = 0; i < steps.length; i++) {
      frame[width + i] = steps[i].at(frame);
    }
    for (int i = 0; i < draws.size(); i++) {
      frame[frame.length - 1 - i] = draws.get(i).variate(rng);
    }
    return term.at(frame);
  }

  private static double valueAt(double[] values, int index) {
    return index < values.length ? values[index] : Double.NaN;
  }
}
