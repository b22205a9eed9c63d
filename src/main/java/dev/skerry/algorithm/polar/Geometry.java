package dev.skerry.algorithm.polar;

import dev.skerry.core.Bounds;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.dominance.Outliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Polar coordinates of objective vectors. The paper maximises, so a point is first seen as its
 * gains over the frame's worst corner. Scaling the gains by their range is our addition.
 */
final class Geometry {
  /**
   * Beside a value so many times as large, the differences between the others are lost in rounding.
   */
  private static final double PENALTY = 1e9;

  private Geometry() {}

  /** The box around the feasible solutions, or around all if none is feasible. */
  static Bounds frame(List<Solution> solutions) {
    List<Solution> feasible = Solution.feasibleAmong(solutions);
    return frame(Solution.objectivesOf(feasible.isEmpty() ? solutions : feasible));
  }

  /** The box around the points, without those that a penalty has moved far from all others. */
  static Bounds frame(double[][] points) {
    Bounds all = Bounds.of(points);
    double[] limit = new double[all.objectives()];
    Arrays.setAll(
        limit,
        j ->
            all.max(j) > PENALTY * Math.max(1, Math.abs(all.min(j)))
                ? lastBeforePenalty(Maths.column(points, j))
                : all.max(j));
    return Outliers.boxWithin(points, limit);
  }

  private static double lastBeforePenalty(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
    int last = Math.min(1, sorted.length - 1);
    while (last + 1 < sorted.length
        && sorted[last + 1] <= PENALTY * Math.max(1, Math.max(-sorted[0], sorted[last]))) {
      last++;
    }
    return sorted[last];
  }

  static double[] gains(Solution solution, Bounds frame) {
    double[] values = solution.objectives();
    double[] gains = new double[values.length];
    for (int j = 0; j < gains.length; j++) {
      gains[j] = Math.max(-PENALTY, (frame.max(j) - values[j]) / frame.span(j));
    }
    return gains;
  }

  /** M-1 angles from 0 to pi/2. A newcomer's negative gain counts as none. */
  static double[] angles(double[] gains) {
    double[] angles = new double[gains.length - 1];
    double rest = Math.max(0, gains[angles.length]);
    for (int j = angles.length - 1; j >= 0; j--) {
      double gain = Math.max(0, gains[j]);
      angles[j] = StrictMath.atan2(rest, gain);
      rest = Math.sqrt(rest * rest + gain * gain);
    }
    return angles;
  }

  static double[][] angles(List<Solution> solutions, Bounds frame) {
    double[][] angles = new double[solutions.size()][];
    Arrays.setAll(angles, i -> angles(gains(solutions.get(i), frame)));
    return angles;
  }

  /**
   * The gains, turned by {@code rotation} times the centre's offset from pi/4, and negated to be
   * minimised.
   */
  static double[] local(double[] gains, double[] centre, double rotation) {
    double[] local = new double[gains.length];
    if (rotation == 0) {
      Arrays.setAll(local, j -> -gains[j]);
      return local;
    }
    // In the plane the turn is rigid, negative gains included.
    double[] angles =
        gains.length == 2 ? new double[] {StrictMath.atan2(gains[1], gains[0])} : angles(gains);
    double rest =
        -Maths.norm(
            gains.length == 2
                ? gains
                : Arrays.stream(gains).map(gain -> Math.max(0, gain)).toArray());
    for (int j = 0; j < angles.length; j++) {
      double turned = angles[j] - rotation * (centre[j] - Math.PI / 4);
      local[j] = rest * StrictMath.cos(turned);
      rest *= StrictMath.sin(turned);
    }
    local[angles.length] = rest;
    return local;
  }

  /**
   * Sorts by the first angle and cuts into runs of the given sizes, then each run by the next
   * angle.
   */
  static List<int[]> cut(double[][] angles, IntFunction<int[]> runSizes) {
    List<int[]> runs = List.of(Maths.identity(angles.length));
    for (int j = 0; j < angles[0].length; j++) {
      List<int[]> finer = new ArrayList<>();
      for (int[] run : runs) {
        int[] order = Sorting.ascending(Maths.column(Maths.rows(angles, run), j));
        int from = 0;
        for (int size : runSizes.apply(run.length)) {
          finer.add(Arrays.stream(order, from, from + size).map(at -> run[at]).toArray());
          from += size;
        }
      }
      runs = finer;
    }
    return runs;
  }

  static int[] equalSizes(int total, int runs) {
    return IntStream.range(0, runs).map(run -> Maths.share(total, runs, run)).toArray();
  }
}
