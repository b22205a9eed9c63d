package dev.skerry.indicator;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.dominance.Pareto;
import dev.skerry.ranking.dominance.Staircase;
import java.util.Arrays;

/**
 * Exact hypervolume by a sweep along the last objective. Beyond three objectives each point adds
 * what its predecessors, limited to its own box, leave uncovered, as in While, Bradstreet and
 * Barone's WFG algorithm.
 */
final class ExactVolume {
  private ExactVolume() {}

  /** All points must lie below the reference. Only as many objectives count as the points have. */
  static double of(double[][] points, double[] reference) {
    if (points.length == 0) {
      return 0;
    }
    int last = points[0].length - 1;
    if (points.length == 1) {
      return box(points[0], last + 1, reference);
    }
    double[][] sorted = Maths.rows(points, Sorting.ascending(Maths.column(points, last)));
    double volume = 0;
    if (last == 1) {
      double edge = reference[0];
      for (double[] point : sorted) {
        if (point[0] < edge) {
          volume += (edge - point[0]) * (reference[1] - point[1]);
          edge = point[0];
        }
      }
    } else if (last == 2) {
      Staircase seen = new Staircase();
      for (double[] point : sorted) {
        volume +=
            seen.gain(point[0], point[1], reference[0], reference[1]) * (reference[2] - point[2]);
        seen.add(point[0], point[1]);
      }
    } else {
      for (int p = 0; p < sorted.length; p++) {
        double uncovered = box(sorted[p], last, reference) - of(limited(sorted, p), reference);
        volume += uncovered * (reference[last] - sorted[p][last]);
      }
    }
    return volume;
  }

  /** The front of the points before p, each made no better than p, without the last objective. */
  private static double[][] limited(double[][] sorted, int p) {
    double[][] front = new double[p][];
    int size = 0;
    double[] point = new double[sorted[p].length - 1];
    for (int q = p - 1; q >= 0; q--) {
      for (int j = 0; j < point.length; j++) {
        point[j] = Math.max(sorted[q][j], sorted[p][j]);
      }
      int coverer = 0;
      while (coverer < size && !Pareto.covers(front[coverer], point)) {
        coverer++;
      }
      if (coverer == size) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
          if (!Pareto.covers(point, front[i])) {
            front[kept++] = front[i];
          }
        }
        front[kept] = point.clone();
        size = kept + 1;
      }
    }
    return Arrays.copyOf(front, size);
  }

  private static double box(double[] point, int objectives, double[] reference) {
    double volume = 1;
    for (int j = 0; j < objectives; j++) {
      volume *= reference[j] - point[j];
    }
    return volume;
  }
}
