package dev.skerry.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import tools.jackson.core.io.NumberOutput;

/** The ways in which numbers are printed, whatever the JDK and the locale. */
public final class Numbers {
  private Numbers() {}

  /**
   * The shortest text that reads back as the same double. {@code Double.toString} would differ
   * between JDK 17 and later ones.
   */
  public static String exact(double value) {
    String text = NumberOutput.toString(value, true);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Rounded to significant digits, for people to read. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    double near = Double.isFinite(rounded.doubleValue()) ? rounded.doubleValue() : value;
    return size >= 1e-5 && size < 1e9 ? rounded.toPlainString() : exact(near);
  }

  /** A point such as {@code (1.1, 0.55)}, for people to read. */
  public static String point(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> rounded(value, 6))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** With commas between thousands. {@code String.format} would load locales at every start. */
  public static String grouped(long value) {
    StringBuilder text = new StringBuilder().append(value);
    for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Such as {@code 1 island} or {@code 1,000 islands}. */
  public static String count(long value, String noun) {
    return grouped(value) + " " + noun + (value == 1 ? "" : "s");
  }
}
