package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Handover;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * Turns what leaves an island after a leg into transfers, and logs what is lost on the way. That
 * follows from the seed and the tick alone, so the island can tell it in the same batch.
 */
public final class Links {
  private final long seed;
  private final Network network;
  private final IslandPlan island;
  private final long lag;

  public Links(Scenario scenario, int island, long lag) {
    seed = scenario.seed();
    network = scenario.network();
    this.island = scenario.islands().get(island);
    this.lag = lag;
  }

  /** The groups of emigrants are given by receiver. */
  List<Transfer> send(
      long sequence, long now, SortedMap<Integer, List<Solution>> groups, MigrationLog log) {
    List<Transfer> sent = new ArrayList<>();
    groups.forEach(
        (to, group) -> {
          Link link = new Link(island.index(), to);
          List<Solution> arriving = arriving(link, now, group, log);
          if (!arriving.isEmpty()) {
            Route route = new Route(Traffic.MIGRATION, link);
            sent.add(
                new Transfer.Migrants(route, now + network.latency(), sequence, arriving, now));
          }
        });
    return sent;
  }

  public List<Transfer> handOver(
      long sequence, long now, List<Handover> handovers, MigrationLog log) {
    List<Transfer> sent = new ArrayList<>();
    for (Handover handover : handovers) {
      Link link = new Link(island.index(), island.firstSibling() + handover.to());
      Route route = new Route(Traffic.HANDOVER, link);
      if (network.isDown(link.to(), now + lag)) {
        log.add(route, TrafficCount.of(Fate.LOST, handover.strays().size()));
      } else {
        sent.add(new Transfer.Strays(route, now + lag, sequence, handover));
      }
    }
    return sent;
  }

  private List<Solution> arriving(Link link, long sent, List<Solution> group, MigrationLog log) {
    Rng rng = Rng.of(seed, "link", link.from(), link.to(), sent);
    boolean cut = network.isDown(link, sent) || network.isDown(link.to(), sent + network.latency());
    List<Solution> arriving = new ArrayList<>();
    for (Solution emigrant : group) {
      if (rng.chance(network.loss()) || cut) {
        log.add(MigrantRecord.of(link, sent, Ticks.NEVER, emigrant, Fate.LOST));
      } else {
        arriving.add(emigrant);
      }
    }
    return arriving;
  }
}
