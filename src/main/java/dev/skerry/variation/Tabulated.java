package dev.skerry.variation;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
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

  private static final Tabulated LOGARITHM = new Tabulated(StrictMath::log);

  private final double[] ofExponent = new double[Long.SIZE];
  private final double[] ofMantissa = new double[(1 << INDEX_BITS) + 1];

  private Tabulated(DoubleUnaryOperator function) {
    Arrays.setAll(ofExponent, halvings -> function.applyAsDouble(Math.scalb(1.0, -halvings)));
    Arrays.setAll(ofMantissa, i -> function.applyAsDouble(1 + Math.scalb((double) i, -INDEX_BITS)));
  }

  /** For an exponent from -1 to 1. */
  static Tabulated power(double exponent) {
    return new Tabulated(base -> Maths.pow(base, exponent));
  }

  /** This power of a draw from 2^-63 to 1. */
  double of(double draw) {
    return ofExponent[halvings(draw)] * interpolated(draw);
  }

  static double log(double draw) {
    return LOGARITHM.ofExponent[halvings(draw)] + LOGARITHM.interpolated(draw);
  }

  private static int halvings(double draw) {
    return Double.MAX_EXPONENT - (int) (Double.doubleToRawLongBits(draw) >>> MANTISSA_BITS);
  }

  private double interpolated(double draw) {
    long bits = Double.doubleToRawLongBits(draw);
    int i = (int) (bits >>> REST_BITS) & ((1 << INDEX_BITS) - 1);
    double between = (double) (bits & ((1L << REST_BITS) - 1)) / (1L << REST_BITS);
    return ofMantissa[i] + between * (ofMantissa[i + 1] - ofMantissa[i]);
  }
}
