package dev.skerry.core;

import dev.skerry.numeric.Maths;
import java.util.List;
import java.util.stream.Stream;

/** The smallest box around some points in objective space. */
public final class Bounds {
  @Stored private final double[] min;
  @Stored private final double[] max;

  @Stored
  private Bounds(double[] min, double[] max) {
    this.min = min;
    this.max = max;
  }

  /** The box around at least one point. */
  public static Bounds of(double[][] points) {
    double[] min = points[0].clone();
    double[] max = points[0].clone();
    for (double[] point : points) {
      for (int j = 0; j < min.length; j++) {
        min[j] = Math.min(min[j], point[j]);
        max[j] = Math.max(max[j], point[j]);
      }
    }
    return new Bounds(min, max);
  }

  public static Bounds of(List<Solution> solutions) {
    return of(Solution.objectivesOf(solutions));
  }

  public Bounds union(Bounds other) {
    return of(new double[][] {min, max, other.min, other.max});
  }

  /** The best and the worst. */
  public Stream<double[]> corners() {
    return Stream.of(min.clone(), max.clone());
  }

  public int objectives() {
    return min.length;
  }

  public double min(int objective) {
    return min[objective];
  }

  public double max(int objective) {
    return max[objective];
  }

  /** The range of an objective, or 1 where all points agree, so that it is safe to divide by. */
  public double span(int objective) {
    double range = max[objective] - min[objective];
    return range > 0 ? Math.min(range, Double.MAX_VALUE) : 1;
  }

  /**
   * So many ranges lies the value beyond the origin. The result is finite, also for a penalty near
   * the largest double.
   */
  public static double scale(double value, double origin, double range) {
    return Maths.finite(Maths.finite(value - origin) / range);
  }

  /** 0 at the objective's minimum and 1 at its maximum. */
  public double scale(double value, int objective) {
    double low = min[objective];
    double high = max[objective];
    return Double.isFinite(high - low)
        ? scale(value, low, span(objective))
        : scale(value / 2, low / 2, high / 2 - low / 2);
  }

  /** The points moved and stretched so that this box becomes the unit box. */
  public double[][] scale(double[][] points) {
    double[][] scaled = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      scaled[i] = new double[min.length];
      for (int j = 0; j < min.length; j++) {
        scaled[i][j] = scale(points[i][j], j);
      }
    }
    return scaled;
  }

  /** The points scaled by their own box. */
  public static double[][] normalize(double[][] points) {
    return points.length == 0 ? points : of(points).scale(points);
  }
}
