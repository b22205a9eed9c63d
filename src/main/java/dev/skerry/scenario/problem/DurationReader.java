package dev.skerry.scenario.problem;

import dev.skerry.core.Problem;
import dev.skerry.problem.formula.DurationFormula;
import dev.skerry.problem.formula.Formula;
import dev.skerry.problem.formula.ResultFormulas;
import dev.skerry.scenario.Scenario.ClockType;
import dev.skerry.scenario.hocon.Section;

/** Reads {@code problem.duration}. */
public final class DurationReader {
  private DurationReader() {}

  public static DurationFormula read(Section root, Problem problem, ClockType clock) {
    if (!root.has("problem")) {
      return DurationFormula.ONE;
    }
    Section block = root.section("problem");
    if (!block.has(ProblemKeys.DURATION.name())) {
      return DurationFormula.ONE;
    }
    clock.requireVirtual(block, ProblemKeys.DURATION.name());
    Formula formula =
        new Formula(
            block.require(ProblemKeys.DURATION), why -> block.reject(ProblemKeys.DURATION, why));
    DurationFormula duration = ResultFormulas.of(problem).duration(formula);
    double ticks = duration.constant().orElse(1);
    if (!Double.isFinite(ticks) || ticks < 0) {
      throw formula.blame().apply("this must be a finite number of ticks that is not negative.");
    }
    return duration;
  }
}
