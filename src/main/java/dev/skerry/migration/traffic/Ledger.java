package dev.skerry.migration.traffic;

import dev.skerry.core.Bare;
import dev.skerry.core.Property;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.Link;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The running account of all traffic. Its size depends on the links, not on the length of the run.
 */
@Bare
public final class Ledger implements Stateful {
  private final SortedMap<Route, TrafficCount> routes = new TreeMap<>();
  private TrafficCount migration = TrafficCount.NONE;

  @Stored
  final Property<Map<Route, TrafficCount>> accounts =
      new Property<>(this::routes, read -> read.forEach(this::add));

  /** Links of the topology have an account even if nothing travels on them. */
  public Ledger(List<Link> links) {
    links.forEach(link -> routes.put(new Route(Traffic.MIGRATION, link), TrafficCount.NONE));
  }

  public void add(Route route, TrafficCount tally) {
    routes.merge(route, tally, TrafficCount::plus);
    if (route.kind() == Traffic.MIGRATION) {
      migration = migration.plus(tally);
    }
  }

  /** Over all links of the topology. */
  public TrafficCount migration() {
    return migration;
  }

  /** A copy. */
  public SortedMap<Route, TrafficCount> routes() {
    return new TreeMap<>(routes);
  }
}
