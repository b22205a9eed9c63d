package dev.skerry.indicator;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * How evenly a front's points lie, in the papers' three senses. Lower is more even; NaN for fewer
 * than two points.
 */
public final class Diversity {
  private Diversity() {}

  /**
   * Deb's spread, for two objectives: gaps between consecutive points, and to the reference front's
   * ends.
   */
  public static double spread(double[][] points, double[][] reference) {
    double[][] sorted = Maths.rows(points, Sorting.lexicographic(points));
    double[][] ends = Fronts.of(reference);
    double[] gaps = new double[points.length - 1];
    Arrays.setAll(gaps, i -> distance(sorted[i], sorted[i + 1]));
    return unevenness(
        gaps, distance(ends[0], sorted[0]) + distance(ends[ends.length - 1], sorted[gaps.length]));
  }

  /**
   * The DE paper's Delta: nearest-neighbour gaps, and those to the reference's largest point in
   * each objective.
   */
  public static double delta(double[][] points, double[][] reference) {
    PointTree tree = new PointTree(points);
    double toEnds = 0;
    for (int j = 0; j < reference[0].length; j++) {
      double[] end = reference[Sorting.ascending(Maths.column(reference, j))[reference.length - 1]];
      toEnds += Math.sqrt(tree.smallest(PointTree.Gap.SQUARED_DISTANCE, end));
    }
    return unevenness(neighbourGaps(points), toEnds);
  }

  /**
   * The complement paper's D: the squared deviations of nearest-neighbour gaps over their sum. It
   * grows with scale.
   */
  public static double variation(double[][] points) {
    double[] gaps = neighbourGaps(points);
    double mean = Maths.mean(gaps);
    return Maths.sum(Arrays.stream(gaps).map(gap -> Maths.square(gap - mean)).toArray())
        / Maths.sum(gaps);
  }

  private static double unevenness(double[] gaps, double toEnds) {
    double mean = Maths.mean(gaps);
    return gaps.length == 0
        ? Double.NaN
        : (toEnds + Maths.sum(Arrays.stream(gaps).map(gap -> Math.abs(gap - mean)).toArray()))
            / (toEnds + Maths.sum(gaps));
  }

  static double[] neighbourGaps(double[][] points) {
    PointTree tree = new PointTree(points);
    return points.length < 2
        ? new double[0]
        : Stream.of(points)
            .mapToDouble(
                point -> Math.sqrt(tree.smallest(PointTree.Gap.SQUARED_DISTANCE_TO_OTHER, point)))
            .toArray();
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(Maths.squaredDistance(a, b));
  }
}
