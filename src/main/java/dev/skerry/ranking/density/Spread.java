package dev.skerry.ranking.density;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import java.util.Arrays;

/** Picks points that lie far apart. */
public final class Spread {
  private static final int MOST_COMPARED = 4500;

  private Spread() {}

  /**
   * Clustering and hypervolume sampling keep something for every pair, so a large front is thinned
   * before {@code size} points are chosen from it.
   */
  public static int[] thin(double[][] points, int size) {
    int most = Math.max(size, MOST_COMPARED);
    return points.length > most ? pick(points, most) : Maths.identity(points.length);
  }

  /**
   * Up to {@code size} positions: the best point in each objective, then always the point farthest
   * from those already picked. Objectives are scaled by their range.
   */
  public static int[] pick(double[][] points, int size) {
    double[][] scaled = Bounds.normalize(points);
    double[] nearest = new double[points.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int[] picked = new int[Math.min(size, points.length)];
    int objective = 0;
    int farthest = 0;
    for (int n = 0; n < picked.length; n++) {
      int next = -1;
      while (next < 0 && objective < scaled[0].length) {
        int best = Maths.argMin(Maths.column(scaled, objective++));
        next = nearest[best] > 0 ? best : -1;
      }
      picked[n] = next < 0 ? farthest : next;
      nearest[picked[n]] = -1;
      for (int i = 0; i < scaled.length; i++) {
        nearest[i] = Math.min(nearest[i], Maths.squaredDistance(scaled[i], scaled[picked[n]]));
        farthest = i == 0 || nearest[i] > nearest[farthest] ? i : farthest;
      }
    }
    return picked;
  }
}
