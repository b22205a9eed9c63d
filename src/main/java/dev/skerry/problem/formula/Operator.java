package dev.skerry.problem.formula;

import java.util.Optional;
import java.util.stream.Stream;

/** What may stand between two operands. Truth is 1 or 0, and NaN passes through everything. */
enum Operator {
  OR(0, "or", "||"),
  AND(1, "and", "&&"),
  AT_MOST(2, "<=", "≤"),
  AT_LEAST(2, ">=", "≥"),
  EQUAL(2, "=="),
  UNEQUAL(2, "!=", "≠"),
  BELOW(2, "<"),
  ABOVE(2, ">"),
  PLUS(3, "+"),
  MINUS(3, "-", "−"),
  TIMES(4, "*", "×", "·"),
  OVER(4, "/"),
  MODULO(4, "%");

  static final int COMPARISON = 2;
  static final int TIGHTEST = 4;

  private final int level;
  private final String spellings;

  Operator(int level, String... spellings) {
    this.level = level;
    this.spellings = " " + String.join(" ", spellings) + " ";
  }

  static Optional<Operator> of(String token, int level) {
    return Stream.of(values())
        .filter(
            operator -> operator.level == level && operator.spellings.contains(" " + token + " "))
        .findFirst();
  }

  boolean compares() {
    return level == COMPARISON;
  }

  /** Whether a constraint may compare its sides with it. */
  boolean constrains() {
    return this == AT_MOST || this == AT_LEAST || this == EQUAL;
  }

  double apply(double a, double b) {
    return switch (this) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case OVER -> a / b;
      case MODULO -> a - b * Math.floor(a / b);
      case OR -> truth(a != 0 || b != 0, a, b);
      case AND -> truth(a != 0 && b != 0, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case AT_LEAST -> truth(a >= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case UNEQUAL -> truth(a != b, a, b);
      case BELOW -> truth(a < b, a, b);
      case ABOVE -> truth(a > b, a, b);
    };
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }
}
