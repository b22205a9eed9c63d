package dev.skerry.migration;

import dev.skerry.core.BadInput;
import dev.skerry.core.Limit;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides, once for a whole run, where an island sends its emigrants. Repeats and the island itself
 * are dropped. Links that change need a {@link DynamicTopology}.
 */
public interface Topology {
  IntStream targets(int island, int islands, Rng rng);

  /** Builds a topology from the {@code migration} block. */
  interface Factory {
    Topology create(Settings settings);
  }

  /** The number of links, by which a graph is refused before it is built. 0 if it is not known. */
  default long linkCount(int islands) {
    return 0;
  }

  /** All links, sorted. */
  default List<Link> links(int islands, long seed) {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < islands; i++) {
      int from = i;
      targets(from, islands, Rng.of(seed, "topology", from))
          .filter(to -> to != from)
          .sorted()
          .distinct()
          .forEach(to -> links.add(new Link(from, to)));
      Limit.LINKS.check(links.size(), why -> new BadInput("migration.topology: " + why));
    }
    return links;
  }
}
