package dev.skerry.algorithm.surrogate;

import dev.skerry.numeric.Maths;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * The hypervolume that a point is expected to add to a front, with each objective scaled to the
 * range from the front's best value to the reference point. For one objective this is the usual
 * expected improvement.
 *
 * <p>The objectives are independent, so a box's share is a product with a factor for each. Volume
 * is in the objectives' own units: a warp counts as straight between two of the front's values.
 */
final class ExpectedImprovement {
  private final int[][] boxes;
  private final double[][] warped;

  /** For the stretch below each level, its scaled length for each warped unit. */
  private final double[][] stretches;

  /**
   * @param front sorted; in each objective some point is better than the reference point
   * @param floored the objectives in which going below the front's best value gains nothing
   */
  ExpectedImprovement(
      double[][] front, double[] reference, List<Warp> warps, IntPredicate floored) {
    double[][] levels = new double[reference.length][];
    warped = new double[levels.length][];
    stretches = new double[levels.length][];
    for (int j = 0; j < levels.length; j++) {
      double end = reference[j];
      double[] values =
          DoubleStream.of(Maths.column(front, j))
              .filter(value -> value < end)
              .sorted()
              .distinct()
              .toArray();
      double range = reference[j] - values[0];
      double[] level = new double[values.length + 2];
      level[0] = values[0] - range / 10;
      System.arraycopy(values, 0, level, 1, values.length);
      level[level.length - 1] = reference[j];
      Warp warp = warps.get(j);
      double[] bent = warp.apply(level);
      levels[j] = level;
      warped[j] = bent;
      stretches[j] = new double[level.length];
      for (int k = floored.test(j) ? 2 : 1; k < level.length; k++) {
        double rise = k == 1 ? 0 : bent[k] - bent[k - 1];
        stretches[j][k] =
            (rise > 1e-12 ? (level[k] - level[k - 1]) / rise : warp.stretch(level[k])) / range;
      }
    }
    boxes = Boxes.outside(front, levels);
  }

  /** Takes a prediction of each warped objective. */
  double of(GaussianProcess.Prediction[] predictions) {
    double[][] shortfalls = new double[warped.length][];
    for (int j = 0; j < warped.length; j++) {
      shortfalls[j] = shortfalls(j, predictions[j].mean(), predictions[j].deviation());
    }
    double sum = 0;
    for (int[] box : boxes) {
      double volume = 1;
      for (int j = 0; j < shortfalls.length; j++) {
        volume *= shortfalls[j][box[2 * j + 1]] - shortfalls[j][box[2 * j]];
      }
      sum += volume;
    }
    return sum;
  }

  /** By how much the objective is expected to stay below each level. */
  private double[] shortfalls(int j, double mean, double deviation) {
    double[] sums = new double[warped[j].length];
    double before = 0;
    for (int k = 1; k < sums.length; k++) {
      double here = deviation * Normal.shortfall((warped[j][k] - mean) / deviation);
      sums[k] = sums[k - 1] + stretches[j][k] * Math.max(0, here - before);
      before = here;
    }
    return sums;
  }
}
