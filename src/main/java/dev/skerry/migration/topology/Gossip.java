package dev.skerry.migration.topology;

import dev.skerry.core.Rng;
import dev.skerry.migration.Link;
import dev.skerry.migration.Topology;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Fresh targets at every emigration. They follow from the seed and the leg alone, so the virtual
 * clock knows them ahead, and nothing is kept for a pair of islands.
 */
public record Gossip(int islands, int degree, long seed) implements Graph {
  /** Lineage numbers every pair of islands with an {@code int}. */
  public static final int MOST_ISLANDS = 40_000;

  /** Its entry among the topologies. */
  public record Choice(int degree) implements Topology {
    /** Distinct other islands, every set of them equally likely, by Floyd's sampling. */
    @Override
    public IntStream targets(int island, int islands, Rng rng) {
      SortedSet<Integer> drawn = new TreeSet<>();
      for (int last = Math.max(0, islands - 1 - degree); last < islands - 1; last++) {
        if (!drawn.add(rng.nextInt(last + 1))) {
          drawn.add(last);
        }
      }
      return drawn.stream().mapToInt(other -> other < island ? other : other + 1);
    }

    /** Those of one round. */
    @Override
    public long linkCount(int islands) {
      return CountedTopology.regular(islands, degree);
    }
  }

  @Override
  public List<Integer> targets(int from, long sequence) {
    return new Choice(degree)
        .targets(from, islands, Rng.of(seed, "gossip", from, sequence))
        .boxed()
        .toList();
  }

  @Override
  public List<Link> links() {
    return List.of();
  }

  @Override
  public boolean has(Link link) {
    return true;
  }
}
