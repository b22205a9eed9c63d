package dev.skerry.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.numeric.Classes;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Crowding;
import dev.skerry.ranking.dominance.Fronts;
import org.junit.jupiter.api.Test;

class ObjectiveOrdersTest {
  @Test
  void layersAndCrowdingAreThoseOfThePlainMethodsBitForBit() {
    Rng rng = Rng.of(1, "test");
    ObjectiveOrders orders = new ObjectiveOrders();
    for (int trial = 0; trial < 300; trial++) {
      double[][] points =
          Fixtures.cloud(
              rng,
              1 + rng.nextInt(ObjectiveOrders.MOST_POINTS),
              3 + rng.nextInt(4),
              1 << (1 + rng.nextInt(10)));
      orders.load(points);
      for (int[] layer : Classes.lowest(Fronts.layers(points), points.length)) {
        assertThat(orders.nextLayer()).isEqualTo(layer);
        assertThat(orders.crowding(layer)).isEqualTo(Crowding.distances(Maths.rows(points, layer)));
      }
    }
  }
}
