package dev.skerry.migration.topology;

import dev.skerry.migration.Link;
import java.util.List;

/** Who sends to whom in one run. */
public sealed interface Graph permits FixedGraph, Gossip, ChangingGraph {
  /** Where the emigration after the leg with this sequence number may go, in ascending order. */
  List<Integer> targets(int from, long sequence);

  /** The links that last for the whole run, sorted. */
  List<Link> links();

  /** Whether migrants may ever go this way. */
  boolean has(Link link);
}
