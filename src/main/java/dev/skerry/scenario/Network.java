package dev.skerry.scenario;

import dev.skerry.migration.Configured;
import dev.skerry.migration.Link;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.migration.topology.ChangingGraph;
import dev.skerry.migration.topology.Cuts;
import dev.skerry.migration.topology.FixedGraph;
import dev.skerry.migration.topology.Graph;
import dev.skerry.numeric.Ticks;
import java.util.List;
import java.util.Optional;

/**
 * The links between islands and how they behave.
 *
 * @param graph before the cuts
 * @param latency in {@link Ticks}
 * @param loss the chance that a migrant never arrives
 */
public record Network(
    Graph graph,
    Cuts cuts,
    Mode mode,
    long latency,
    double loss,
    List<Outage> outages,
    Optional<Reset> reset) {
  /** Islands may start again at every multiple of {@code every}, which is in {@link Ticks}. */
  public record Reset(long every, Configured<ResetPolicy> policy) {}

  public enum Mode {
    ASYNCHRONOUS,
    SYNCHRONOUS
  }

  /** The lasting links that are not cut, sorted. Gossip has none. */
  public List<Link> links() {
    return graph.links().stream().filter(cuts::spare).toList();
  }

  /** Where the emigration after the leg with this sequence number may go, but for what is cut. */
  public List<Integer> targets(int from, long sequence) {
    return graph.targets(from, sequence).stream()
        .filter(to -> cuts.spare(new Link(from, to)))
        .toList();
  }

  /** Whether islands must send each other news. */
  public boolean carriesNews(List<IslandPlan> islands) {
    return reset.isPresent()
        || (graph instanceof ChangingGraph changing && changing.topology().usesNews())
        || islands.stream().anyMatch(island -> island.migration().usesNews());
  }

  /** Whether receivers are chosen at each emigration, so that any pair may become a link. */
  public boolean gossips() {
    return !(graph instanceof FixedGraph);
  }

  public boolean isDown(Link link, long time) {
    return !outages.isEmpty()
        && outages.stream().anyMatch(outage -> outage.holds(link.from(), link.to(), time));
  }

  public boolean isDown(int island, long time) {
    return upFrom(island, time) > time;
  }

  /** The first moment from {@code time} on at which the island is up, or {@link Ticks#NEVER}. */
  public long upFrom(int island, long time) {
    for (Outage outage : outages) {
      if (outage.holds(island, island, time)) {
        return upFrom(island, outage.until());
      }
    }
    return time;
  }

  /** When the island next goes down, or {@link Ticks#NEVER}. */
  public long upUntil(int island, long time) {
    long next = Ticks.NEVER;
    for (Outage outage : outages) {
      if (outage.from() > time && outage.holds(island, island, outage.from())) {
        next = Math.min(next, outage.from());
      }
    }
    return next;
  }
}
