package dev.skerry.ranking.dominance;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;

/**
 * Zou, Chen, Liu and Kang's L-dominance: better in more objectives than worse, and with the smaller
 * p-norm. As in their Eq. 4, the norm is taken after each objective's range is mapped to [0, 1], so
 * units do not matter.
 */
public record LDominance(double p) {
  /** Norms this close count as equal, or a change of unit would break ties by its rounding. */
  private static final double ROUNDING = 1e-12;

  /** Positions of the points that no other L-dominates, with the ranges of these points. */
  public int[] optimal(double[][] points) {
    return points.length == 0 ? new int[0] : within(Bounds.of(points)).optimal(points);
  }

  /** The relation for points that lie nowhere below the box. */
  public Dominance within(Bounds ranges) {
    return (a, b) -> {
      int better = 0;
      int worse = 0;
      for (int j = 0; j < a.length; j++) {
        better += a[j] < b[j] ? 1 : 0;
        worse += a[j] > b[j] ? 1 : 0;
      }
      // Pareto dominance implies L-dominance, also where the norms are too close to tell.
      boolean holds =
          better == 0
              || worse == 0
              || (better > worse && shorter(a, b, ranges))
              || (worse > better && shorter(b, a, ranges));
      return holds ? worse - better : 0;
    };
  }

  private boolean shorter(double[] a, double[] b, Bounds ranges) {
    return size(a, ranges) < (1 - ROUNDING) * size(b, ranges);
  }

  /** The p-th power of the norm. */
  private double size(double[] point, Bounds ranges) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      double value = ranges.max(j) > ranges.min(j) ? ranges.scale(point[j], j) : 0;
      sum += p == 1 ? value : p == 2 ? value * value : Maths.pow(value, p);
    }
    return sum;
  }
}
