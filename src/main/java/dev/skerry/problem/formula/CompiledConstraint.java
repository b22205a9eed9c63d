package dev.skerry.problem.formula;

import dev.skerry.core.Constraint;
import java.util.ArrayList;
import java.util.List;

/** A compiled constraint, whose value is the difference of its two sides. */
record CompiledConstraint(Constraint constraint, Term difference) {
  static List<CompiledConstraint> of(
      List<Formulas.Condition> conditions, double usual, Scope scope) {
    return conditions.stream().flatMap(each -> of(each, usual, scope).stream()).toList();
  }

  /** Each comparison of a chain such as {@code 1 <= x <= 2} is a constraint of its own. */
  private static List<CompiledConstraint> of(
      Formulas.Condition condition, double usual, Scope scope) {
    Formula formula = condition.formula();
    if (!(Parser.parse(formula) instanceof Syntax.Chain chain)
        || !chain.operators().stream().allMatch(Operator::constrains)) {
      throw formula.error(1, "a constraint compares two sides with <=, >= or ==.");
    }
    Translator translator = new Translator(formula, scope);
    List<Term> sides = chain.operands().stream().map(translator::number).toList();
    List<CompiledConstraint> comparisons = new ArrayList<>();
    for (int i = 0; i < chain.operators().size(); i++) {
      Operator operator = chain.operators().get(i);
      boolean equality = operator == Operator.EQUAL;
      Term smaller = sides.get(operator == Operator.AT_LEAST ? i + 1 : i);
      Term larger = sides.get(operator == Operator.AT_LEAST ? i : i + 1);
      comparisons.add(
          new CompiledConstraint(
              new Constraint(
                  condition.name() + (sides.size() > 2 ? "_" + (i + 1) : ""),
                  formula.line(),
                  equality ? Constraint.ViolatedWhen.NONZERO : Constraint.ViolatedWhen.POSITIVE,
                  condition.tolerance().orElse(equality ? usual : 0)),
              frame -> smaller.at(frame) - larger.at(frame)));
    }
    return comparisons;
  }
}
