package dev.skerry.ranking.density;

import dev.skerry.numeric.Maths;
import java.util.Arrays;

/** Thins a front by keeping one member of each cluster. */
public enum ClusterPruning {
  /** SPEA's choice: the member with the least mean distance to the rest. */
  CENTRAL,
  /**
   * The lowest sum, over objectives, of deviations from the front's mean in standard deviations.
   */
  SUMMED_DEVIATION,
  /** The lowest such deviation in any one objective: the most literal reading of the paper. */
  LOWEST_DEVIATION;

  /** The positions of at most {@code size} points. */
  public int[] keep(double[][] front, int size) {
    if (front.length <= size) {
      return Maths.identity(front.length);
    }
    double[][] deviations = deviations(front);
    return Clusters.of(front, size).stream()
        .mapToInt(
            cluster ->
                cluster[
                    Maths.argMin(
                        Arrays.stream(cluster)
                            .mapToDouble(
                                i -> cost(front[i], deviations[i], Maths.rows(front, cluster)))
                            .toArray())])
        .toArray();
  }

  private double cost(double[] point, double[] deviations, double[][] cluster) {
    return switch (this) {
      case CENTRAL ->
          Arrays.stream(cluster)
              .mapToDouble(other -> Math.sqrt(Maths.squaredDistance(point, other)))
              .reduce(0, Double::sum);
      case SUMMED_DEVIATION -> Maths.sum(deviations);
      case LOWEST_DEVIATION -> deviations[Maths.argMin(deviations)];
    };
  }

  private static double[][] deviations(double[][] front) {
    double[][] deviations = new double[front.length][front[0].length];
    for (int j = 0; j < front[0].length; j++) {
      double[] values = Maths.column(front, j);
      double mean = Maths.mean(values);
      Arrays.setAll(values, i -> values[i] - mean);
      double standard = Maths.norm(values) / Math.sqrt(values.length);
      for (int i = 0; i < values.length; i++) {
        deviations[i][j] = standard > 0 ? values[i] / standard : 0;
      }
    }
    return deviations;
  }
}
