package dev.skerry.problem.formula;

import dev.skerry.core.Constraint;
import dev.skerry.core.Constraint.ViolatedWhen;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A comparison of one named value with a number, such as {@code margin >= 0}. */
public record Bound(String name, ViolatedWhen violatedWhen, double limit) {
  /** The signs of any script, and the words of Fortran and the shell. */
  private static final Pattern COMPARES =
      Pattern.compile(
          "(?i)[<>=≤≥≠≦≧⩽⩾≈＜＞＝]|\\.(g[et]|l[et]|eq|ne)\\.|\\s-?(g[et]|l[et]|eq|ne)\\s+[-+.]?\\d");

  /** Whether the text is meant as a comparison, be it one that {@link #parse} refuses. */
  public static boolean isMeant(String text) {
    return COMPARES.matcher(text).find();
  }

  /** The number may stand on either side. */
  public static Bound parse(Formula formula) {
    if (Parser.parse(formula) instanceof Syntax.Chain chain && chain.operands().size() == 2) {
      Operator operator = chain.operators().get(0);
      for (int side = 0; side < 2; side++) {
        OptionalDouble limit = number(chain.operands().get(1 - side));
        if (chain.operands().get(side) instanceof Syntax.Name name
            && limit.isPresent()
            && operator.constrains()) {
          ViolatedWhen when =
              operator == Operator.EQUAL
                  ? ViolatedWhen.NONZERO
                  : (operator == Operator.AT_MOST) == (side == 0)
                      ? ViolatedWhen.POSITIVE
                      : ViolatedWhen.NEGATIVE;
          return new Bound(name.name(), when, limit.getAsDouble() + 0.0);
        }
      }
    }
    throw formula.error(1, "this is no comparison of one name with one number.");
  }

  /** Without a tolerance of its own, an inequality has none and an equality the usual one. */
  public Constraint constraint(Formula written, Optional<Double> tolerance, double usual) {
    return new Constraint(
        name,
        written.line(),
        violatedWhen,
        tolerance.orElse(violatedWhen == ViolatedWhen.NONZERO ? usual : 0),
        limit);
  }

  private static OptionalDouble number(Syntax syntax) {
    if (syntax instanceof Syntax.Call call && call.function().equals("-")) {
      return number(call.arguments().get(0)).stream().map(value -> -value).findFirst();
    }
    return syntax instanceof Syntax.Literal literal
        ? OptionalDouble.of(literal.value())
        : OptionalDouble.empty();
  }
}
