package dev.skerry.numeric;

import java.math.BigDecimal;

/**
 * Time is a whole number of millionths, so that it adds up exactly: of a tick under the virtual
 * clock, of a second under the real one.
 */
public final class Ticks {
  public static final long NEVER = Long.MAX_VALUE;
  private static final double UNIT = 1e6;

  private Ticks() {}

  public static long of(double ticks) {
    return Math.round(ticks * UNIT);
  }

  public static double value(long time) {
    return time / UNIT;
  }

  public static String format(long time) {
    return time % (long) UNIT == 0
        ? Long.toString(time / (long) UNIT)
        : BigDecimal.valueOf(time, 6).stripTrailingZeros().toPlainString();
  }
}
