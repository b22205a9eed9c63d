package dev.skerry.scenario.problem;

import dev.skerry.core.Constraint;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.problem.Restricted;
import dev.skerry.problem.formula.Formula;
import dev.skerry.problem.formula.Formulas;
import dev.skerry.problem.formula.ResultFormulas;
import dev.skerry.scenario.hocon.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads {@code problem.require}. */
final class RequirementsReader {
  private RequirementsReader() {}

  static Requirements read(Section block, Supplier<ResultFormulas> formulas) {
    List<Formulas.Condition> conditions = conditions(block, ProblemKeys.REQUIRE.name(), "r");
    return conditions.isEmpty()
        ? Requirements.NONE
        : formulas
            .get()
            .requirements(
                conditions, block.find(ProblemKeys.TOLERANCE).orElse(Constraint.USUAL_TOLERANCE));
  }

  /** For a built-in problem or one written in Java. */
  static Problem restrict(Section block, Problem problem) {
    Requirements required = read(block, () -> ResultFormulas.of(problem));
    if (block.has(ProblemKeys.TOLERANCE.name())
        && required.constraints().stream()
            .noneMatch(each -> each.violatedWhen() == Constraint.ViolatedWhen.NONZERO)) {
      throw block.reject(
          ProblemKeys.TOLERANCE,
          "this is for equalities under problem.require, and there is none. Remove the key.");
    }
    return required.isEmpty() ? problem : new Restricted(problem, required);
  }

  /** A list of comparisons. One without a name gets the prefix and its number. */
  static List<Formulas.Condition> conditions(Section block, String key, String prefix) {
    List<Formulas.Condition> conditions = new ArrayList<>();
    for (Section entry : block.sections(key, ProblemKeys.FORMULA, item -> "")) {
      entry.allow(List.of(ProblemKeys.NAME, ProblemKeys.FORMULA, ProblemKeys.TOLERANCE));
      Formula formula =
          new Formula(
              entry.require(ProblemKeys.FORMULA), why -> entry.reject(ProblemKeys.FORMULA, why));
      String name = entry.find(ProblemKeys.NAME).orElse(prefix + (conditions.size() + 1));
      conditions.add(new Formulas.Condition(name, formula, entry.find(ProblemKeys.TOLERANCE)));
    }
    return conditions;
  }
}
