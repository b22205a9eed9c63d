package dev.skerry.ranking.direction;

import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.density.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Evenly spread points whose coordinates sum to 1: directions, weights, and flat fronts. */
public final class Simplex {
  private Simplex() {}

  /** Das and Dennis's lattice: all points whose coordinates are multiples of 1 / divisions. */
  public static double[][] lattice(int dimensions, int divisions) {
    List<double[]> points = new ArrayList<>();
    fill(new double[dimensions], 0, divisions, divisions, points);
    return points.toArray(double[][]::new);
  }

  /** The most divisions, at least one, whose lattice has no more than {@code limit} points. */
  public static int divisions(int dimensions, int limit) {
    int divisions = 1;
    long count = dimensions;
    while ((count = count * (divisions + dimensions) / (divisions + 1)) <= limit) {
      divisions++;
    }
    return divisions;
  }

  /**
   * At most {@code limit} points. A lattice with fewer divisions than dimensions lies wholly on the
   * boundary, so the corners and a fixed uniform sample take its place.
   */
  public static double[][] cover(int dimensions, int limit) {
    int divisions = divisions(dimensions, limit);
    if (divisions >= dimensions) {
      return lattice(dimensions, divisions);
    }
    double[][] points = Arrays.copyOf(lattice(dimensions, 1), limit);
    Rng rng = Rng.of(0, "simplex", dimensions);
    for (int i = dimensions; i < limit; i++) {
      double[] point = new double[dimensions];
      Arrays.setAll(point, j -> -StrictMath.log(1 - rng.nextDouble()));
      double sum = Maths.sum(point);
      Arrays.setAll(point, j -> point[j] / sum);
      points[i] = point;
    }
    return points;
  }

  /**
   * Exactly {@code count} points: a whole lattice if one has that size, else far-apart points of a
   * finer cover.
   */
  public static double[][] directions(int dimensions, int count) {
    double[][] lattice = lattice(dimensions, divisions(dimensions, count));
    if (lattice.length == count) {
      return lattice;
    }
    double[][] finer = cover(dimensions, Math.max(2000, 8 * count));
    return Maths.rows(finer, Spread.pick(finer, count));
  }

  /** For each direction the positions of the {@code count} nearest, itself first. */
  public static int[][] neighbours(double[][] directions, int count) {
    return Stream.of(Maths.distances(directions))
        .map(row -> Arrays.copyOf(Sorting.ascending(row), Math.min(count, row.length)))
        .toArray(int[][]::new);
  }

  private static void fill(double[] point, int j, int left, int divisions, List<double[]> points) {
    if (j == point.length - 1) {
      point[j] = (double) left / divisions;
      points.add(point.clone());
      return;
    }
    for (int share = 0; share <= left; share++) {
      point[j] = (double) share / divisions;
      fill(point, j + 1, left - share, divisions, points);
    }
  }
}
