package dev.skerry.ranking.dominance;

import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Non-dominated sorting: sweeps for two and three objectives, bit masks beyond. */
public final class Fronts {

  private Fronts() {}

  /** Positions of the non-dominated points in lexicographic order, the first of any equal ones. */
  public static int[] nondominated(double[][] points) {
    int[] distinct = distinct(points, Sorting.lexicographic(points));
    boolean[] dominated = dominated(Maths.rows(points, distinct));
    int count = 0;
    for (int p = 0; p < distinct.length; p++) {
      if (!dominated[p]) {
        distinct[count++] = distinct[p];
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  /** The feasible, non-dominated solutions, sorted, each objective vector once. */
  public static List<Solution> of(List<Solution> solutions) {
    List<Solution> feasible = Solution.feasibleAmong(solutions);
    return Solution.at(feasible, nondominated(Solution.objectivesOf(feasible)));
  }

  /** The non-dominated points, sorted, each once. */
  public static double[][] of(double[][] points) {
    return Maths.rows(points, nondominated(points));
  }

  /**
   * Gives 1 for each target that some point dominates, else 0. It is fastest if those that dominate
   * most come first.
   */
  public static Function<double[][], int[]> finderOfDominated(double[][] points) {
    return new PrefixSets(points)::findDominated;
  }

  /**
   * Gives for each target the positions of the first points, {@code most} at most, that are no
   * worse in any objective.
   */
  public static Function<double[][], int[][]> finderOfCovering(double[][] points, int most) {
    PrefixSets sets = new PrefixSets(points);
    return targets -> sets.firstCovering(targets, most);
  }

  /** Each point's layer: 0 if non-dominated, 1 if only layer 0 dominates it, and so on. */
  public static int[] layers(double[][] points) {
    return layers(points, points.length);
  }

  /**
   * The same, but once the layers so far hold {@code wanted} points, the rest may share the next.
   */
  public static int[] layers(double[][] points, int wanted) {
    int[] order = Sorting.lexicographic(points);
    int[] distinct = distinct(points, order);
    double[][] sorted = Maths.rows(points, distinct);
    int[] ofDistinct =
        switch (sorted.length == 0 ? 2 : sorted[0].length) {
          case 1 -> Maths.identity(sorted.length);
          case 2 -> layersInPlane(sorted);
          case 3 -> layersInSpace(sorted, wanted);
          default -> layersByMasks(sorted);
        };
    int[] layers = new int[points.length];
    int p = -1;
    for (int position : order) {
      if (p + 1 < distinct.length && distinct[p + 1] == position) {
        p++;
      }
      layers[position] = ofDistinct[p];
    }
    return layers;
  }

  /** For each point, how many dominate it. */
  public static int[] dominators(double[][] points) {
    int[] counts = new int[points.length];
    forEachDominance(points, (winner, loser) -> counts[loser]++);
    return counts;
  }

  /** Receives two positions. */
  public interface Pairs {
    void accept(int winner, int loser);
  }

  /** Visits every pair in which one point dominates another. */
  public static void forEachDominance(double[][] points, Pairs pairs) {
    int[] order = Sorting.lexicographic(points);
    double[][] sorted = Maths.rows(points, order);
    int[] firstEqual = new int[order.length];
    for (int p = 1; p < order.length; p++) {
      firstEqual[p] = Sorting.compare(sorted[p - 1], sorted[p]) == 0 ? firstEqual[p - 1] : p;
    }
    Dominators dominators = new Dominators(sorted);
    for (int first = 0; first < sorted.length; first += Long.SIZE) {
      long[] masks = dominators.among(first);
      for (int p = first; p < sorted.length; p++) {
        for (long mask = masks[p]; mask != 0; mask &= mask - 1) {
          int q = first + Long.numberOfTrailingZeros(mask);
          if (q < firstEqual[p]) {
            pairs.accept(order[q], order[p]);
          }
        }
      }
    }
  }

  private static int[] distinct(double[][] points, int[] order) {
    int[] distinct = new int[order.length];
    int count = 0;
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || Sorting.compare(points[order[i - 1]], points[order[i]]) != 0) {
        distinct[count++] = order[i];
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  private static boolean[] dominated(double[][] sorted) {
    boolean[] dominated = new boolean[sorted.length];
    if (sorted.length == 0) {
      return dominated;
    }
    int objectives = sorted[0].length;
    if (objectives == 1) {
      Arrays.fill(dominated, 1, sorted.length, true);
    } else if (objectives == 2) {
      double lowest = Double.POSITIVE_INFINITY;
      for (int p = 0; p < sorted.length; p++) {
        dominated[p] = sorted[p][1] >= lowest;
        lowest = Math.min(lowest, sorted[p][1]);
      }
    } else if (objectives == 3) {
      Staircase seen = new Staircase();
      for (int p = 0; p < sorted.length; p++) {
        dominated[p] = !seen.add(sorted[p][1], sorted[p][2]);
      }
    } else {
      return new PrefixSets(sorted).dominated();
    }
    return dominated;
  }

  private static int[] layersInPlane(double[][] sorted) {
    int[] layers = new int[sorted.length];
    double[] lowest = new double[sorted.length];
    int count = 0;
    for (int p = 0; p < sorted.length; p++) {
      int layer = 0;
      while (layer < count && lowest[layer] <= sorted[p][1]) {
        layer++;
      }
      count = Math.max(count, layer + 1);
      lowest[layer] = sorted[p][1];
      layers[p] = layer;
    }
    return layers;
  }

  /** Peels off one layer after the other. */
  private static int[] layersInSpace(double[][] sorted, int wanted) {
    int[] layers = new int[sorted.length];
    int[] left = Maths.identity(sorted.length);
    Staircase seen = new Staircase();
    for (int count = left.length; count > 0 && sorted.length - count < wanted; seen.clear()) {
      int deeper = 0;
      for (int at = 0; at < count; at++) {
        int p = left[at];
        if (!seen.add(sorted[p][1], sorted[p][2])) {
          layers[p]++;
          left[deeper++] = p;
        }
      }
      count = deeper;
    }
    return layers;
  }

  private static int[] layersByMasks(double[][] sorted) {
    int[] layers = new int[sorted.length];
    Dominators dominators = new Dominators(sorted);
    for (int first = 0; first < sorted.length; first += Long.SIZE) {
      long[] masks = dominators.among(first);
      for (int p = first; p < sorted.length; p++) {
        for (long mask = masks[p]; mask != 0; mask &= mask - 1) {
          layers[p] = Math.max(layers[p], layers[first + Long.numberOfTrailingZeros(mask)] + 1);
        }
      }
    }
    return layers;
  }
}
