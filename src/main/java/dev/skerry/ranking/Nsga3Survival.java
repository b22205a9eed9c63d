package dev.skerry.ranking;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Classes;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.direction.Scalarizing;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The survival of Deb and Jain's NSGA-III ("An Evolutionary Many-Objective Optimization Algorithm
 * Using Reference-Point-Based Nondominated Sorting Approach"). The ideal and extreme points come
 * from the pool itself, and a niche always takes its nearest candidate.
 */
public final class Nsga3Survival implements Survival {
  private final double[][] directions;

  public Nsga3Survival(double[][] directions) {
    this.directions = directions;
  }

  @Override
  public Survivors select(double[][] points, int size) {
    List<int[]> layers = Classes.lowest(Fronts.layers(points), size);
    int[] pool = layers.stream().flatMapToInt(Arrays::stream).toArray();
    int safe = pool.length - layers.get(layers.size() - 1).length;
    double[][] scaled = normalized(Maths.rows(points, pool), layers.get(0).length);
    int[] niches = new int[pool.length];
    double[] off = new double[pool.length];
    double[] offEach = new double[directions.length];
    for (int i = 0; i < pool.length; i++) {
      double[] point = scaled[i];
      Arrays.setAll(offEach, d -> Scalarizing.squaredOffRay(point, directions[d]));
      niches[i] = Maths.argMin(offEach);
      off[i] = offEach[niches[i]];
    }
    // Serving the emptiest niche again and again takes points in the order of their turn within
    // their niche.
    int[] crowd = new int[directions.length];
    double[] turns = new double[pool.length];
    for (int i = 0; i < safe; i++) {
      crowd[niches[i]]++;
      turns[i] = -1;
    }
    for (int i : Sorting.ascending(off)) {
      if (i >= safe) {
        turns[i] = crowd[niches[i]]++ + off[i] / (1 + off[i]);
      }
    }
    return new Survivors(
        Arrays.stream(Sorting.ascending(turns), 0, size).map(i -> pool[i]).toArray(),
        new double[size]);
  }

  /**
   * Measured from the ideal point, in units of the intercepts of the plane through the extreme
   * points.
   */
  private static double[][] normalized(double[][] points, int nondominated) {
    double[][] scaled = Bounds.of(Arrays.copyOf(points, nondominated)).scale(points);
    int objectives = scaled[0].length;
    double[][] extremes = new double[objectives][];
    for (int j = 0; j < objectives; j++) {
      double[] axis = new double[objectives];
      axis[j] = 1;
      // Within a thousandth of an axis counts as on it, so that the better converged point wins
      // there.
      double[] scores =
          Arrays.stream(scaled, 0, nondominated)
              .map(point -> Arrays.stream(point).map(value -> value < 1e-3 ? 0 : value).toArray())
              .mapToDouble(point -> Scalarizing.CHEBYSHEV.of(point, axis))
              .toArray();
      extremes[j] = scaled[Maths.argMin(scores)];
    }
    double[] plane = plane(extremes);
    if (Arrays.stream(plane).allMatch(slope -> slope > 0 && slope < 1e6)) {
      for (double[] point : scaled) {
        Arrays.setAll(point, j -> point[j] * Math.max(1, plane[j]));
      }
    }
    return scaled;
  }

  /**
   * Solves rows . x = 1 by elimination. Each row is large in its own column, so no pivoting is
   * needed; NaN if singular.
   */
  private static double[] plane(double[][] rows) {
    int size = rows.length;
    double[][] system = new double[size][];
    for (int r = 0; r < size; r++) {
      system[r] = Arrays.copyOf(rows[r], size + 1);
      system[r][size] = 1;
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int r = 0; r < size; r++) {
        double factor = r == pivot ? 0 : system[r][pivot] / system[pivot][pivot];
        for (int c = pivot; c <= size; c++) {
          system[r][c] -= factor * system[pivot][c];
        }
      }
    }
    return IntStream.range(0, size).mapToDouble(r -> system[r][size] / system[r][r]).toArray();
  }
}
