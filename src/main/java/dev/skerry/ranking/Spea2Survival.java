package dev.skerry.ranking;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The survival of Zitzler, Laumanns and Thiele, "SPEA2: Improving the Strength Pareto Evolutionary
 * Algorithm". Objectives are scaled by their range, which is our addition.
 */
public final class Spea2Survival implements Survival {
  @Override
  public Survivors select(double[][] points, int size) {
    double[] fitness = raw(points);
    int[] front = IntStream.range(0, points.length).filter(i -> fitness[i] == 0).toArray();
    double[][] apart = Maths.distances(Bounds.normalize(points));
    int k = Math.min(points.length - 1, (int) Math.sqrt(points.length));
    int[] kept = front.length > size ? truncate(front, apart, size) : Maths.identity(points.length);
    for (int i : kept) {
      fitness[i] += 1 / (kthSmallest(apart[i], k) + 2);
    }
    return front.length > size ? Survivors.of(kept, fitness) : Survivors.fittest(fitness, size);
  }

  /** For each point, the summed strengths of those that dominate it. */
  private static double[] raw(double[][] points) {
    int[] strengths = new int[points.length];
    Fronts.forEachDominance(points, (winner, loser) -> strengths[winner]++);
    double[] raw = new double[points.length];
    Fronts.forEachDominance(points, (winner, loser) -> raw[loser] += strengths[winner]);
    return raw;
  }

  /** Counted from 0, so a point's distance to itself comes first. */
  private static double kthSmallest(double[] values, int k) {
    double[] smallest = new double[k + 1];
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    for (double value : values) {
      if (value < smallest[k]) {
        int at = k;
        for (; at > 0 && smallest[at - 1] > value; at--) {
          smallest[at] = smallest[at - 1];
        }
        smallest[at] = value;
      }
    }
    return smallest[k];
  }

  /** Removes the point nearest to its neighbour again and again; ties go by the next neighbours. */
  private static int[] truncate(int[] front, double[][] apart, int size) {
    int[] alive = front.clone();
    int[] nearest = new int[apart.length];
    for (int i : alive) {
      nearest[i] = nearest(i, alive, alive.length, apart);
    }
    for (int count = alive.length; count > size; ) {
      int worst = 0;
      for (int at = 1; at < count; at++) {
        int a = alive[at];
        int b = alive[worst];
        double lead = apart[a][nearest[a]] - apart[b][nearest[b]];
        if (lead < 0 || (lead == 0 && denser(apart[a], apart[b], alive, count))) {
          worst = at;
        }
      }
      int gone = alive[worst];
      alive[worst] = alive[--count];
      for (int at = 0; at < count; at++) {
        if (nearest[alive[at]] == gone) {
          nearest[alive[at]] = nearest(alive[at], alive, count, apart);
        }
      }
    }
    return Arrays.copyOf(alive, size);
  }

  private static int nearest(int point, int[] alive, int count, double[][] apart) {
    int nearest = point;
    for (int at = 0; at < count; at++) {
      int other = alive[at];
      if (other != point && (nearest == point || apart[point][other] < apart[point][nearest])) {
        nearest = other;
      }
    }
    return nearest;
  }

  /**
   * Whether the first row's sorted distances come lexicographically before the second's, without
   * sorting.
   */
  private static boolean denser(double[] first, double[] second, int[] alive, int count) {
    if (Arrays.equals(first, second)) {
      return false;
    }
    for (double floor = -1; floor < Double.POSITIVE_INFINITY; ) {
      double level = Double.POSITIVE_INFINITY;
      for (int at = 0; at < count; at++) {
        double a = first[alive[at]];
        double b = second[alive[at]];
        level = a > floor && a < level ? a : level;
        level = b > floor && b < level ? b : level;
      }
      int surplus = 0;
      for (int at = 0; at < count; at++) {
        surplus += (first[alive[at]] == level ? 1 : 0) - (second[alive[at]] == level ? 1 : 0);
      }
      if (surplus != 0) {
        return surplus > 0;
      }
      floor = level;
    }
    return false;
  }
}
