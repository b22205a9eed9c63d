package dev.skerry.ranking.direction;

import dev.skerry.numeric.Maths;
import java.util.function.DoubleBinaryOperator;

/** Scores a point, measured from the ideal point, along a direction. Lower is better. */
public enum Scalarizing {
  /** The largest ratio of objective to direction, whose optimum lies on the direction's ray. */
  CHEBYSHEV,
  /** Penalty-based boundary intersection: the way along the ray plus five times the way off it. */
  PBI;

  public double of(double[] point, double[] direction) {
    if (this == PBI) {
      return Maths.dot(point, direction) / Maths.norm(direction)
          + 5 * Math.sqrt(squaredOffRay(point, direction));
    }
    return chebyshev(point, direction, (value, part) -> value / Math.max(part, 1e-4));
  }

  /**
   * The largest weighted objective. The caller says how to weigh, because dividing by a direction
   * and multiplying by its inverse round differently, which decides ties.
   */
  public static double chebyshev(double[] point, double[] weights, DoubleBinaryOperator weigh) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < point.length; j++) {
      double part = weigh.applyAsDouble(point[j], weights[j]);
      worst = part > worst ? part : worst;
    }
    return worst;
  }

  public static double squaredOffRay(double[] point, double[] direction) {
    return Math.max(
        0,
        Maths.dot(point, point)
            - Maths.square(Maths.dot(point, direction)) / Maths.dot(direction, direction));
  }
}
