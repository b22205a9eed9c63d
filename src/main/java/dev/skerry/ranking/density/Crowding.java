package dev.skerry.ranking.density;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The crowding distance of Deb, Pratap, Agarwal and Meyarivan's NSGA-II. */
public final class Crowding {
  private Crowding() {}

  /** An objective in which all points agree is skipped; in any other, the two ends are infinite. */
  public static double[] distances(double[][] points) {
    double[] distances = new double[points.length];
    for (int j = 0; points.length > 0 && j < points[0].length; j++) {
      double[] values = Maths.column(points, j);
      int[] order = Sorting.ascending(values);
      add(distances, order, points.length, values);
    }
    return distances;
  }

  /**
   * Adds one objective's part for the first {@code count} points of its order. Distances and values
   * go by a point's position.
   */
  public static void add(double[] distances, int[] order, int count, double[] values) {
    int last = count - 1;
    double range = values[order[last]] - values[order[0]];
    if (range > 0) {
      double before = values[order[0]];
      int point = order[1];
      for (int i = 2; i <= last; i++) {
        int next = order[i];
        distances[point] += (values[next] - before) / range;
        before = values[point];
        point = next;
      }
      distances[order[0]] = Double.POSITIVE_INFINITY;
      distances[order[last]] = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Removes {@code count} points from position {@code first} on, each time the most crowded, and
   * tells which.
   */
  public static boolean[] prune(double[][] points, int first, int count) {
    int objectives = points[0].length;
    int[][] previous = new int[objectives][points.length];
    int[][] next = new int[objectives][points.length];
    Bounds box = Bounds.of(points);
    for (int j = 0; j < objectives; j++) {
      int[] order = Sorting.ascending(Maths.column(points, j));
      for (int at = 0; at < order.length; at++) {
        previous[j][order[at]] = at > 0 ? order[at - 1] : -1;
        next[j][order[at]] = at + 1 < order.length ? order[at + 1] : -1;
      }
    }
    IntToDoubleFunction distance =
        i -> {
          double sum = 0;
          for (int j = 0; j < objectives; j++) {
            if (box.max(j) > box.min(j)) {
              sum +=
                  previous[j][i] < 0 || next[j][i] < 0
                      ? Double.POSITIVE_INFINITY
                      : (points[next[j][i]][j] - points[previous[j][i]][j]) / box.span(j);
            }
          }
          // Finite, so that an end is still removed before a point that is gone or protected.
          return i < first ? Double.POSITIVE_INFINITY : Math.min(sum, Double.MAX_VALUE);
        };
    double[] distances = new double[points.length];
    Arrays.setAll(distances, distance);
    boolean[] removed = new boolean[points.length];
    for (int n = 0; n < count; n++) {
      int gone = Maths.argMin(distances);
      removed[gone] = true;
      distances[gone] = Double.POSITIVE_INFINITY;
      for (int j = 0; j < objectives; j++) {
        int before = previous[j][gone];
        int after = next[j][gone];
        if (before >= 0) {
          next[j][before] = after;
          distances[before] = distance.applyAsDouble(before);
        }
        if (after >= 0) {
          previous[j][after] = before;
          distances[after] = distance.applyAsDouble(after);
        }
      }
    }
    return removed;
  }
}
