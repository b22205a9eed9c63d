package dev.skerry.table;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How MOEA Framework 5 defines a column, such as {@code Between("stress",0.0,5.0,1.0E-10)}.
 *
 * @param type empty if the text is not of that form
 * @param name empty if it has none
 */
record Definition(String type, String name, List<Double> numbers) {
  private static final String NUMBER = "[+-]?(?:Infinity|\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d+)?)";
  private static final Pattern CALL =
      Pattern.compile(
          "(?:org\\.moeaframework\\.[a-z.]+)?(\\w+)(?:\\((?:\"(.*)\",?)?((?: ?%s,?)*)\\))?"
              .formatted(NUMBER));
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  /** The text is escaped as in a Java properties file. */
  static Definition parse(String text) {
    Matcher call =
        CALL.matcher(
            ESCAPE
                .matcher(text)
                .replaceAll(
                    escape ->
                        escape.group(1) == null
                            ? "$2"
                            : Matcher.quoteReplacement(
                                Character.toString(Integer.parseInt(escape.group(1), 16)))));
    if (!call.matches()) {
      return new Definition("", "", List.of());
    }
    return new Definition(
        call.group(1),
        call.group(2) == null ? "" : call.group(2),
        Stream.ofNullable(call.group(3))
            .flatMap(list -> Stream.of(list.split(",")))
            .filter(number -> !number.isBlank())
            .map(Double::valueOf)
            .toList());
  }

  /** Whether it says no more than a column {@code Constr1} does by itself. */
  boolean isPlain() {
    return name.isEmpty() && type.equals("Equal") && numbers.indexOf(0.0) == 0;
  }

  /** Which values meet the constraint; nothing if it is of an unknown kind. */
  Optional<DoublePredicate> test() {
    int bounds = type.equals("Between") || type.equals("Outside") ? 2 : 1;
    if (numbers.size() < bounds || numbers.size() > bounds + 1) {
      return Optional.empty();
    }
    double slack = numbers.size() > bounds ? numbers.get(bounds) : 0;
    double low = numbers.get(0);
    double high = numbers.get(bounds - 1);
    DoublePredicate below = value -> low - value > slack;
    DoublePredicate above = value -> value - high > slack;
    return switch (type) {
      case "Equal", "Between" -> Optional.of(below.or(above).negate());
      case "NotEqual", "Outside" -> Optional.of(below.or(above));
      case "LessThanOrEqual" -> Optional.of(above.negate());
      case "GreaterThanOrEqual" -> Optional.of(below.negate());
      case "LessThan" -> Optional.of(below);
      case "GreaterThan" -> Optional.of(above);
      default -> Optional.empty();
    };
  }
}
