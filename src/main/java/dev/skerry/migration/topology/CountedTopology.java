package dev.skerry.migration.topology;

import dev.skerry.core.Rng;
import dev.skerry.migration.Link;
import dev.skerry.migration.Topology;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A topology that can be dense, with its number of links for any number of islands. */
record CountedTopology(Topology topology, IntToLongFunction count) implements Topology {
  /** Where each island sends to {@code degree} others, or to all if they are fewer. */
  static long regular(int islands, int degree) {
    return (long) islands * Math.min(degree, islands - 1);
  }

  @Override
  public IntStream targets(int island, int islands, Rng rng) {
    return topology.targets(island, islands, rng);
  }

  @Override
  public long linkCount(int islands) {
    return count.applyAsLong(islands);
  }

  @Override
  public List<Link> links(int islands, long seed) {
    return topology.links(islands, seed);
  }
}
