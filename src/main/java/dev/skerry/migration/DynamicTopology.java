package dev.skerry.migration;

import java.util.stream.IntStream;

/**
 * A topology that is asked anew at every due emigration, where a {@link Topology} is asked once.
 */
public interface DynamicTopology extends Policy {
  /** The receivers' numbers, from 0. Repeats and the island itself are dropped. */
  IntStream targets(IslandContext sender);
}
