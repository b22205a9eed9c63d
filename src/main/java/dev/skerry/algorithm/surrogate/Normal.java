package dev.skerry.algorithm.surrogate;

import dev.skerry.numeric.Maths;

/** The standard normal distribution, from tables: fast, and the same bits on every JVM. */
final class Normal {
  /**
   * Beyond this the tails fall only as a power, so that a search can still tell better from worse.
   */
  private static final int REACH = 8;

  private static final int STEPS_PER_UNIT = 256;
  private static final double[] BELOW = new double[REACH * STEPS_PER_UNIT + 2];
  private static final double[] SHORTFALL = new double[BELOW.length];

  static {
    // Each table is the integral of the one before, by the trapezoid rule.
    double step = 1.0 / STEPS_PER_UNIT;
    BELOW[0] = density(REACH) / REACH;
    SHORTFALL[0] = BELOW[0] / REACH;
    for (int i = 1; i < BELOW.length; i++) {
      double x = i * step - REACH;
      BELOW[i] = BELOW[i - 1] + step * (density(x - step) + density(x)) / 2;
      SHORTFALL[i] = SHORTFALL[i - 1] + step * (BELOW[i - 1] + BELOW[i]) / 2;
    }
  }

  private Normal() {}

  /** The probability of a value below {@code x}. */
  static double below(double x) {
    return x > 0 ? 1 - lookUp(BELOW, -x) : lookUp(BELOW, x);
  }

  /** The mean amount by which a value falls short of {@code x}, counting 0 for those above. */
  static double shortfall(double x) {
    return x > 0 ? x + lookUp(SHORTFALL, -x) : lookUp(SHORTFALL, x);
  }

  private static double lookUp(double[] table, double x) {
    if (x < -REACH) {
      return table[0] * Maths.square(REACH / x);
    }
    double place = (x + REACH) * STEPS_PER_UNIT;
    int i = (int) place;
    return table[i] + (place - i) * (table[i + 1] - table[i]);
  }

  private static double density(double x) {
    return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }
}
