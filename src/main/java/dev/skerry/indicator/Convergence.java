package dev.skerry.indicator;

import dev.skerry.core.TrueFront;
import dev.skerry.numeric.Maths;
import java.util.stream.Stream;

/** How near a front has come, by the papers' measures. */
public final class Convergence {
  private Convergence() {}

  /** Zitzler's C: the share of {@code others} that some point of {@code front} covers. */
  public static double coverage(double[][] front, double[][] others) {
    PointTree tree = new PointTree(front);
    return (double)
            Stream.of(others)
                .filter(other -> tree.smallest(PointTree.Gap.LARGEST_SHORTFALL, other) <= 0)
                .count()
        / others.length;
  }

  public static double meanDistance(double[][] points, TrueFront front) {
    return Maths.mean(distances(points, front));
  }

  /**
   * Van Veldhuizen's GD, sqrt(sum of squared distances) / n, which is what the DMOEA paper
   * tabulates.
   */
  public static double rootDistance(double[][] points, TrueFront front) {
    return Maths.norm(distances(points, front)) / points.length;
  }

  /** The share of the true front's hypervolume. */
  public static double relativeVolume(double[][] points, TrueFront front, double[] reference) {
    return Hypervolume.of(points, reference).value() / front.volume(reference);
  }

  private static double[] distances(double[][] points, TrueFront front) {
    return Stream.of(points).mapToDouble(front::distance).toArray();
  }
}
