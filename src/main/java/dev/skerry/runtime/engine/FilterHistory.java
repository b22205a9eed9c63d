package dev.skerry.runtime.engine;

import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The archive's filters by the tick from which they hold. A leg gets the one in force at its start,
 * so wall time has no say in what the archive is offered.
 */
final class FilterHistory implements Stateful {
  private final Network network;
  @Stored private final NavigableMap<Long, OffspringFilter> filters = new TreeMap<>();

  /** No later leg of an island starts before this. */
  private final long[] reached;

  FilterHistory(Scenario scenario) {
    network = scenario.network();
    reached = new long[scenario.islands().size()];
  }

  OffspringFilter at(long tick) {
    Map.Entry<Long, OffspringFilter> entry = filters.floorEntry(tick);
    return entry == null ? OffspringFilter.NONE : entry.getValue();
  }

  void finished(Leg leg) {
    reached[leg.island()] = leg.end();
  }

  void add(long tick, OffspringFilter filter) {
    filters.put(tick, filter);
    long earliest =
        IntStream.range(0, reached.length)
            .mapToLong(island -> network.upFrom(island, reached[island]))
            .min()
            .orElseThrow();
    Optional.ofNullable(filters.floorKey(earliest)).ifPresent(key -> filters.headMap(key).clear());
  }
}
