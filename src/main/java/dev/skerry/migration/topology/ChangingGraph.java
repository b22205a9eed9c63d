package dev.skerry.migration.topology;

import dev.skerry.core.Settings;
import dev.skerry.migration.Configured;
import dev.skerry.migration.DynamicTopology;
import dev.skerry.migration.Link;
import dev.skerry.migration.Policy;
import dev.skerry.migration.Topology;
import java.util.List;
import java.util.stream.IntStream;

/** The graph of a {@link DynamicTopology}: nothing is known ahead, so any island may be reached. */
public record ChangingGraph(int islands, Configured<DynamicTopology> topology) implements Graph {
  /** Stands for a dynamic topology in the catalog of all topologies. */
  public record Choice(Policy.Factory<DynamicTopology> factory) implements Topology.Factory {
    @Override
    public Topology create(Settings settings) {
      return (island, islands, rng) -> IntStream.range(0, islands);
    }
  }

  @Override
  public List<Integer> targets(int from, long sequence) {
    return IntStream.range(0, islands).filter(to -> to != from).boxed().toList();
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
