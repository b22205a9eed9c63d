package dev.skerry.algorithm.surrogate;

import dev.skerry.numeric.Maths;
import java.util.Arrays;

/**
 * What is believed of a {@link Kernel}'s logarithms before any data. The lengths lie near a common
 * one, with heavy tails: a few points then cannot declare half of the variables irrelevant, and
 * clear evidence still can.
 */
final class Prior {
  private static final double COMMON_DEVIATION = 1.5;

  /** Student's t distribution of a length about the common one. */
  private static final double FREEDOM = 3;

  private static final double SCALE = 0.3;

  private static final double NOISE_MEAN = -12;
  private static final double NOISE_DEVIATION = 4;

  private Prior() {}

  static double[] start(int variables) {
    double[] logs = new double[variables + 1];
    Arrays.fill(logs, usualLength(variables));
    logs[variables] = NOISE_MEAN + NOISE_DEVIATION;
    return logs;
  }

  /** Up to a constant. Its derivatives are added to {@code slopes}. */
  static double logDensity(double[] logs, double[] slopes) {
    int variables = logs.length - 1;
    double common = Maths.sum(logs, 0, variables) / variables;
    double commonOff = (common - usualLength(variables)) / COMMON_DEVIATION;
    double noiseOff = (logs[variables] - NOISE_MEAN) / NOISE_DEVIATION;
    double density = -(commonOff * commonOff + noiseOff * noiseOff) / 2;
    double commonSlope = -commonOff / COMMON_DEVIATION;
    slopes[variables] -= noiseOff / NOISE_DEVIATION;
    for (int k = 0; k < variables; k++) {
      double off = logs[k] - common;
      double spread = FREEDOM * Maths.square(SCALE) + off * off;
      density -= (FREEDOM + 1) / 2 * StrictMath.log(spread);
      slopes[k] -= (FREEDOM + 1) * off / spread;
      commonSlope += (FREEDOM + 1) * off / spread;
    }
    for (int k = 0; k < variables; k++) {
      slopes[k] += commonSlope / variables;
    }
    return density;
  }

  /** The floor on noise keeps the correlations positive definite, however close the points. */
  static void confine(double[] logs) {
    int noise = logs.length - 1;
    Arrays.setAll(
        logs,
        k -> k == noise ? Math.max(-18, Math.min(2, logs[k])) : Math.max(-4, Math.min(6, logs[k])));
  }

  /**
   * Lengths grow with the root of the dimension, after Hvarfner, Hellsten and Nardi, "Vanilla
   * Bayesian Optimization Performs Great in High Dimensions".
   */
  private static double usualLength(int variables) {
    return StrictMath.log(Math.sqrt(variables) / 2);
  }
}
