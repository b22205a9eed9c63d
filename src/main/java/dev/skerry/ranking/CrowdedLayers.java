package dev.skerry.ranking;

import dev.skerry.numeric.Classes;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.density.Crowding;
import dev.skerry.ranking.dominance.Fronts;

/**
 * The survival of Deb, Pratap, Agarwal and Meyarivan, "A Fast and Elitist Multiobjective Genetic
 * Algorithm: NSGA-II": by non-dominated layer, then by crowding distance. Best first.
 */
public final class CrowdedLayers implements Survival {
  /** Only working memory: no result depends on what it held before. */
  private static final ThreadLocal<ObjectiveOrders> ORDERS =
      ThreadLocal.withInitial(ObjectiveOrders::new);

  @Override
  public Survivors select(double[][] points, int size) {
    Survivors chosen = new Survivors(new int[size], new double[size]);
    int taken = 0;
    if (points.length > 0 && points.length <= ObjectiveOrders.MOST_POINTS && points[0].length > 2) {
      ObjectiveOrders orders = ORDERS.get();
      orders.load(points);
      while (taken < size) {
        int[] layer = orders.nextLayer();
        taken = take(layer, orders.crowding(layer), chosen, taken);
      }
    } else {
      for (int[] layer : Classes.lowest(Fronts.layers(points, size), size)) {
        taken = take(layer, Crowding.distances(Maths.rows(points, layer)), chosen, taken);
      }
    }
    return chosen;
  }

  /** Fills in the layer's points from the place {@code first} on, and gives the next free place. */
  private static int take(int[] layer, double[] crowded, Survivors chosen, int first) {
    // The ends go just beyond the rest. Left infinite, they would spoil the buckets of the sort.
    double widest = 0;
    for (double distance : crowded) {
      widest = distance > widest && distance < Double.POSITIVE_INFINITY ? distance : widest;
    }
    double end = widest > 0 ? 1.01 * widest : 1;
    for (int i = 0; i < crowded.length; i++) {
      crowded[i] = crowded[i] < end ? (end - crowded[i]) * (0.5 / end) : 0;
    }
    int[] order = Sorting.ascending(crowded);
    int count = Math.min(order.length, chosen.positions().length - first);
    for (int i = 0; i < count; i++) {
      chosen.positions()[first + i] = layer[order[i]];
      chosen.fitness()[first + i] = first + crowded[order[i]];
    }
    return first + count;
  }
}
