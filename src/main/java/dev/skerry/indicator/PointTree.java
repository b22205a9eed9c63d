package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;

/** A k-d tree over fixed points, which finds the nearest of them. Not thread-safe. */
final class PointTree {
  private static final int SMALLEST_LEAF = 16;
  private static final int LARGEST_LEAF = 1024;

  /** How far a point of the tree is from a target. */
  enum Gap {
    SQUARED_DISTANCE,
    /** For a target that is itself in the tree, and is passed over. */
    SQUARED_DISTANCE_TO_OTHER,
    /** The squared distance over only those objectives in which the point is worse. */
    SQUARED_SHORTFALL,
    /**
     * The largest amount by which the point is worse in one objective; negative if it is better in
     * all.
     */
    LARGEST_SHORTFALL;

    /** The gap to the nearest place in a box. Its corners start at {@code at} in the two arrays. */
    private double toBox(double[] min, double[] max, int at, double[] target) {
      double gap = none();
      for (int j = 0; j < target.length; j++) {
        double worse = min[at + j] - target[j];
        if (this == LARGEST_SHORTFALL) {
          gap = Math.max(gap, worse);
        } else {
          double apart =
              this == SQUARED_SHORTFALL ? worse : Math.max(worse, target[j] - max[at + j]);
          gap += Maths.square(Math.max(apart, 0));
        }
      }
      return gap;
    }

    /** Adds one objective to the gaps of a stretch of points, in loops that vectorise. */
    private void add(double[] column, double target, double[] gaps, int from, int to) {
      if (this == LARGEST_SHORTFALL) {
        for (int p = from; p < to; p++) {
          gaps[p] = Math.max(gaps[p], column[p] - target);
        }
      } else if (this == SQUARED_SHORTFALL) {
        for (int p = from; p < to; p++) {
          gaps[p] += Maths.square(Math.max(column[p] - target, 0));
        }
      } else {
        for (int p = from; p < to; p++) {
          gaps[p] += Maths.square(column[p] - target);
        }
      }
    }

    private boolean isDistance() {
      return this == SQUARED_DISTANCE || this == SQUARED_DISTANCE_TO_OTHER;
    }

    private double none() {
      return this == LARGEST_SHORTFALL ? Double.NEGATIVE_INFINITY : 0;
    }
  }

  private final int objectives;
  private final double[][] points;

  private final double[][] columns;
  private final double[] gaps;

  /** With more objectives, boxes rule out less, and a long scan is the cheaper way. */
  private final int leaf;

  // Node n has the children 2n and 2n + 1, which hold the two halves of its stretch of points. Its
  // box starts at n times the number of objectives.
  private final double[] mins;
  private final double[] maxes;

  /** A tree over at least one point. */
  PointTree(double[][] points) {
    this.points = points.clone();
    objectives = points[0].length;
    columns = new double[objectives][points.length];
    gaps = new double[points.length];
    leaf = (int) Math.max(SMALLEST_LEAF, Math.min(LARGEST_LEAF, Math.scalb(2.0, objectives)));
    mins = new double[4 * (points.length / leaf + 1) * objectives];
    maxes = new double[mins.length];
    Arrays.fill(mins, Double.POSITIVE_INFINITY);
    Arrays.fill(maxes, Double.NEGATIVE_INFINITY);
    build(1, 0, points.length, true);
  }

  /** The smallest gap between any point of the tree and the target. */
  double smallest(Gap gap, double[] target) {
    return smallest(gap, target, 1, 0, points.length, Double.POSITIVE_INFINITY);
  }

  private double smallest(Gap gap, double[] target, int node, int from, int to, double bound) {
    if (to - from <= leaf) {
      return smallestInLeaf(gap, target, from, to, bound);
    }
    double best = bound;
    int middle = (from + to) >>> 1;
    double left = gap.toBox(mins, maxes, 2 * node * objectives, target);
    double right = gap.toBox(mins, maxes, (2 * node + 1) * objectives, target);
    if (left <= right && left < best) {
      best = smallest(gap, target, 2 * node, from, middle, best);
    }
    if (right < best) {
      best = smallest(gap, target, 2 * node + 1, middle, to, best);
    }
    if (left > right && left < best) {
      best = smallest(gap, target, 2 * node, from, middle, best);
    }
    return best;
  }

  private double smallestInLeaf(Gap gap, double[] target, int from, int to, double bound) {
    Arrays.fill(gaps, from, to, gap.none());
    int j = 0;
    for (; gap.isDistance() && j + 2 < objectives; j += 3) {
      addThreeSquares(j, target, from, to);
    }
    for (; j < objectives; j++) {
      gap.add(columns[j], target[j], gaps, from, to);
    }
    double best = bound;
    for (int p = from; p < to; p++) {
      if (gaps[p] < best && (gap != Gap.SQUARED_DISTANCE_TO_OTHER || points[p] != target)) {
        best = gaps[p];
      }
    }
    return best;
  }

  /** What {@link Gap#add} gives for three objectives from this one on, in one pass. */
  private void addThreeSquares(int first, double[] target, int from, int to) {
    double[] xs = columns[first];
    double[] ys = columns[first + 1];
    double[] zs = columns[first + 2];
    double x = target[first];
    double y = target[first + 1];
    double z = target[first + 2];
    for (int p = from; p < to; p++) {
      gaps[p] =
          gaps[p] + Maths.square(xs[p] - x) + Maths.square(ys[p] - y) + Maths.square(zs[p] - z);
    }
  }

  /** One sort serves two levels, which halves the cost of building. */
  private void build(int node, int from, int to, boolean sorts) {
    if (to - from <= leaf) {
      for (int p = from; p < to; p++) {
        for (int j = 0; j < objectives; j++) {
          columns[j][p] = points[p][j];
        }
        widen(node, points[p], points[p], 0);
      }
      return;
    }
    if (sorts) {
      double[][] part = Arrays.copyOfRange(points, from, to);
      double[][] sorted = Maths.rows(part, Sorting.ascending(Maths.column(part, widest(part))));
      System.arraycopy(sorted, 0, points, from, sorted.length);
    }
    int middle = (from + to) >>> 1;
    build(2 * node, from, middle, !sorts);
    build(2 * node + 1, middle, to, !sorts);
    widen(node, mins, maxes, 2 * node * objectives);
    widen(node, mins, maxes, (2 * node + 1) * objectives);
  }

  private void widen(int node, double[] min, double[] max, int at) {
    for (int j = 0, own = node * objectives; j < objectives; j++, own++) {
      mins[own] = Math.min(mins[own], min[at + j]);
      maxes[own] = Math.max(maxes[own], max[at + j]);
    }
  }

  /** The objective with the widest range, judged by a few of the points. */
  private static int widest(double[][] part) {
    double[][] some = new double[SMALLEST_LEAF][];
    Arrays.setAll(some, i -> part[(int) ((part.length - 1L) * i / (some.length - 1))]);
    Bounds box = Bounds.of(some);
    double[] narrowness = new double[box.objectives()];
    Arrays.setAll(narrowness, j -> box.min(j) - box.max(j));
    return Maths.argMin(narrowness);
  }
}
