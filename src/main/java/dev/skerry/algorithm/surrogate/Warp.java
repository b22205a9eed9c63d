package dev.skerry.algorithm.surrogate;

import dev.skerry.numeric.Maths;
import java.util.stream.DoubleStream;

/**
 * A rising map that is nearly straight within {@code scale} of the centre, and logarithmic beyond.
 * It keeps a few huge values from hiding the differences among the others.
 */
record Warp(double centre, double scale) {
  /** The scales on offer, in typical distances from the centre: from straight to strongly bent. */
  private static final double[] SCALES = {300, 1, 0.1};

  static final int BENDS = SCALES.length;

  static Warp of(double[] values, double centre, int bend) {
    double[] distances =
        DoubleStream.of(values).map(value -> Math.abs(value - centre)).filter(d -> d > 0).toArray();
    double typical = distances.length == 0 ? 1 : Math.max(1e-100, Maths.median(distances));
    return new Warp(centre, SCALES[bend] * typical);
  }

  double apply(double value) {
    return Math.copySign(StrictMath.log1p(Math.abs(value - centre) / scale), value - centre);
  }

  double[] apply(double[] values) {
    return DoubleStream.of(values).map(this::apply).toArray();
  }

  double invert(double warped) {
    return centre + Math.copySign(scale * StrictMath.expm1(Math.abs(warped)), warped);
  }

  /** The change of the value for each unit of the warped one. */
  double stretch(double value) {
    return scale + Math.abs(value - centre);
  }
}
