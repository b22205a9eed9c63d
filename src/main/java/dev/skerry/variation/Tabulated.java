package dev.skerry.variation;

import dev.skerry.numeric.Maths;
import java.util.function.DoubleUnaryOperator;

/**
 * A power or the logarithm of a uniform draw, from tables for its binary exponent and its mantissa.
 * It is good to six digits, which is ample for a random step, and several times as fast as {@code
 * StrictMath}.
 */
final class Tabulated {
  private static final int MANTISSA_BITS = 52;
  private static final int INDEX_BITS = 9;
  private static final int REST_BITS = MANTISSA_BITS - INDEX_BITS;

  /** Where the values for the exponents begin in the table, each at its lowest bits. */
  private static final int EXPONENTS = 2 << INDEX_BITS;

  private static final Tabulated LOGARITHM = new Tabulated(StrictMath::log);

  /** For each stretch of the mantissa its first value and its slope, and then the exponents. */
  private final double[] table = new double[EXPONENTS + Long.SIZE];

  private Tabulated(DoubleUnaryOperator function) {
    double value = function.applyAsDouble(1);
    for (int i = 0; i < 1 << INDEX_BITS; i++) {
      double next = function.applyAsDouble(1 + Math.scalb(i + 1.0, -INDEX_BITS));
      table[2 * i] = value;
      table[2 * i + 1] = Math.scalb(next - value, -REST_BITS);
      value = next;
    }
    for (int halvings = 0; halvings < Long.SIZE; halvings++) {
      double draw = Math.scalb(1.0, -halvings);
      table[placeOfExponent(Double.doubleToRawLongBits(draw))] = function.applyAsDouble(draw);
    }
  }

  /** For an exponent from -1 to 1. */
  static Tabulated power(double exponent) {
    return new Tabulated(base -> Maths.pow(base, exponent));
  }

  /** This power of a draw from 2^-63 to 1. */
  double of(double draw) {
    long bits = Double.doubleToRawLongBits(draw);
    return table[placeOfExponent(bits)] * interpolated(bits);
  }

  static double log(double draw) {
    long bits = Double.doubleToRawLongBits(draw);
    return LOGARITHM.table[placeOfExponent(bits)] + LOGARITHM.interpolated(bits);
  }

  private static int placeOfExponent(long bits) {
    return EXPONENTS + ((int) (bits >>> MANTISSA_BITS) & (Long.SIZE - 1));
  }

  private double interpolated(long bits) {
    int at = (int) (bits >>> (REST_BITS - 1)) & (EXPONENTS - 2);
    return table[at + 1] * (double) (bits & ((1L << REST_BITS) - 1)) + table[at];
  }
}
