package dev.skerry.migration.topology;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.migration.DynamicTopology;
import dev.skerry.migration.IslandContext;
import dev.skerry.migration.LinkOutcome;
import dev.skerry.migration.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws receivers in proportion to the surviving children that a migrant has had there. */
public record Adaptive(int degree) implements DynamicTopology {
  private static final Key<Integer> DEGREE =
      Topologies.degree("2", "islands drawn for each emigration");

  public static final Entry<Policy.Factory<DynamicTopology>> ENTRY =
      new Entry<>(
          "adaptive",
          "to others drawn by how earlier migrants fared there",
          List.of(DEGREE),
          settings -> new Adaptive(settings.get(DEGREE)));

  @Override
  public IntStream targets(IslandContext sender) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, sender.islands()).boxed().toList());
    left.remove(sender.island());
    IntStream.Builder drawn = IntStream.builder();
    for (int n = 0; n < degree && !left.isEmpty(); n++) {
      double[] weights = left.stream().mapToDouble(to -> weight(sender.outcomeAt(to))).toArray();
      drawn.add(left.remove(sender.rng().roulette(weights)));
    }
    return drawn.build();
  }

  /** As if one more migrant had had one survivor, so that every link is tried now and then. */
  private static double weight(LinkOutcome outcome) {
    return (outcome.survivors() + 1.0) / (outcome.arrived() + 1.0);
  }
}
