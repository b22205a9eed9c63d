package dev.skerry.ranking;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import java.util.Arrays;

/**
 * The survival of Zitzler and Künzli, "Indicator-Based Selection in Multiobjective Search":
 * adaptive IBEA with the additive epsilon indicator.
 */
public record EpsilonFitness(double kappa) implements Survival {
  @Override
  public Survivors select(double[][] points, int size) {
    // After scaling by range, the largest indicator value is 1, and exp(-epsilon / kappa) is the
    // smallest ratio of two exponentials: n M of them serve for all n^2 pairs.
    double[][] rising = Bounds.normalize(points);
    double[][] falling = new double[points.length][points[0].length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < rising[i].length; j++) {
        rising[i][j] = StrictMath.exp(rising[i][j] / kappa);
        falling[i][j] = 1 / rising[i][j];
      }
    }
    double[][] pressure = new double[points.length][points.length];
    double[] fitness = new double[points.length];
    for (int by = 0; by < points.length; by++) {
      for (int on = 0; on < points.length; on++) {
        double least = by == on ? 0 : Double.POSITIVE_INFINITY;
        for (int j = 0; j < rising[on].length; j++) {
          least = Math.min(least, rising[on][j] * falling[by][j]);
        }
        pressure[by][on] = least;
        fitness[on] += least;
      }
    }
    int[] alive = Maths.identity(points.length);
    for (int count = alive.length; count > size; ) {
      int worst = 0;
      for (int at = 1; at < count; at++) {
        worst = fitness[alive[at]] > fitness[alive[worst]] ? at : worst;
      }
      double[] lifted = pressure[alive[worst]];
      alive[worst] = alive[--count];
      for (int on = 0; on < fitness.length; on++) {
        fitness[on] -= lifted[on];
      }
    }
    return Survivors.of(Arrays.copyOf(alive, size), fitness);
  }
}
