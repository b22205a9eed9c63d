package dev.skerry.runtime.island;

import dev.skerry.core.Variable;
import dev.skerry.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A design as messages show it, such as {@code (0.25, oak, 3)}. */
final class DesignText {
  private static final int SHOWN = 8;

  private DesignText() {}

  static String of(List<Variable> space, double[] design) {
    return IntStream.range(0, Math.min(design.length, SHOWN))
        .mapToObj(i -> of(space.get(i), design[i]))
        .collect(Collectors.joining(", ", "(", design.length > SHOWN ? ") and so on" : ")"));
  }

  private static String of(Variable variable, double value) {
    // A user's repair may have left a value that is no choice.
    return variable.type() != Variable.Type.REAL && variable.admits(value)
        ? variable.format(value)
        : Numbers.rounded(value, 6);
  }
}
