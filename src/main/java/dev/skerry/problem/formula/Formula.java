package dev.skerry.problem.formula;

import dev.skerry.core.BadInput;
import java.util.function.Function;

/**
 * A formula as the user wrote it.
 *
 * @param blame puts the file, line and key in front of a cause
 */
public record Formula(String text, Function<String, BadInput> blame) {
  private static final int SHOWN = 60;

  /** The text on one line. */
  String line() {
    return text.strip().replaceAll("\\s+", " ");
  }

  /** The error shows the text around the column, with a caret under it. */
  BadInput error(int column, String causeAndFix) {
    int from = Math.max(0, column - 1 - SHOWN);
    String shown =
        text.substring(from, Math.min(text.length(), column + SHOWN)).replaceAll("\\p{Cntrl}", " ");
    return blame.apply(
        "column "
            + column
            + ": "
            + causeAndFix
            + "\n  "
            + shown
            + "\n  "
            + " ".repeat(column - 1 - from)
            + "^");
  }
}
