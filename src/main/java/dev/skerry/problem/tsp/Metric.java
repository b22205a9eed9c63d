package dev.skerry.problem.tsp;

import dev.skerry.numeric.Maths;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** TSPLIB's distances between coordinates, with its names and its rounding. */
enum Metric {
  EUC_2D,
  EUC_3D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  CEIL_2D,
  ATT,
  GEO;

  /** TSPLIB's known optima depend on this rough value. */
  private static final double ROUGH_PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  int dimensions() {
    return name().endsWith("3D") ? 3 : 2;
  }

  double between(double[] a, double[] b) {
    return switch (this) {
      case EUC_2D, EUC_3D -> nearest(Math.sqrt(Maths.squaredDistance(a, b)));
      case MAN_2D, MAN_3D -> nearest(gaps(a, b).reduce(0, Double::sum));
      case MAX_2D, MAX_3D -> nearest(gaps(a, b).reduce(0, Math::max));
      case CEIL_2D -> Math.ceil(Math.sqrt(Maths.squaredDistance(a, b)));
      case ATT -> Math.ceil(Math.sqrt(Maths.squaredDistance(a, b) / 10));
      case GEO -> Math.floor(EARTH_RADIUS * arc(a, b) + 1);
    };
  }

  private static double nearest(double value) {
    return Math.floor(value + 0.5);
  }

  private static DoubleStream gaps(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i]));
  }

  /** The angle between two places, each a latitude and a longitude. */
  private static double arc(double[] a, double[] b) {
    double across = StrictMath.cos(radians(a[1]) - radians(b[1]));
    double apart = StrictMath.cos(radians(a[0]) - radians(b[0]));
    double together = StrictMath.cos(radians(a[0]) + radians(b[0]));
    double cosine = ((1 + across) * apart - (1 - across) * together) / 2;
    return StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /** 16.47 means 16 degrees and 47 minutes. */
  private static double radians(double written) {
    double degrees = (int) written;
    return ROUGH_PI * (degrees + 5 * (written - degrees) / 3) / 180;
  }
}
