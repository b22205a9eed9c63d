package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Sibling;
import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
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
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Owns migration: who sends to whom, what is lost, and all that is in transit. Each island's {@link
 * MigrationCountdown} says when an emigration is due, and its {@link Emigration} who leaves.
 */
public final class MigrationSupervisor {
  /** What leaves an island at the end of a leg. The emigrants are copies, for every link. */
  public record Departures(
      List<Solution> emigrants,
      List<Sibling.Handover> handovers,
      @Since(2) List<Emigration.Move> moves) {
    Departures(List<Solution> emigrants, List<Sibling.Handover> handovers) {
      this(emigrants, handovers, List.of());
    }
  }

  private final Scenario scenario;
  private final Network network;

  private final List<Queue<Transfer>> inboxes;

  public MigrationSupervisor(Scenario scenario) {
    this.scenario = scenario;
    network = scenario.network();
    int islands = scenario.islands().size();

    inboxes =
        Stream.<Queue<Transfer>>generate(() -> new PriorityQueue<>(Transfer.ORDER))
            .limit(islands)
            .toList();
  }

  /** Sends what leaves after the leg with the given sequence number. Losses go into the log. */
  public void send(
      int from, long sequence, Departures leaving, long now, long lag, MigrationLog log) {
    if (!leaving.emigrants.isEmpty()) {
      for (int to : network.targets(from, sequence)) {
        sendMigrants(new Link(from, to), sequence, now, leaving.emigrants, log);
      }
    }
    SortedMap<Integer, List<Solution>> moving = new TreeMap<>();
    leaving.moves.forEach(
        move -> moving.computeIfAbsent(move.to(), to -> new ArrayList<>()).add(move.emigrant()));
    moving.forEach((to, group) -> sendMigrants(new Link(from, to), sequence, now, group, log));
    int first = scenario.islands().get(from).firstSibling();
    for (Sibling.Handover handover : leaving.handovers) {
      Route route = new Route(Traffic.HANDOVER, new Link(from, first + handover.to()));
      if (!enqueue(new Transfer.Strays(route, now + lag, sequence, handover))) {
        log.add(route, TrafficCount.of(Fate.LOST, handover.strays().size()));
      }
    }
  }

  public void sendPool(long sequence, long arrives, List<Solution> pool) {
    for (IslandPlan island : scenario.islands()) {
      if (island.family().takesFeedback()) {
        Route route = new Route(Traffic.FEEDBACK, new Link(Traffic.ARCHIVE, island.index()));
        enqueue(new Transfer.Pool(route, arrives, sequence, pool));
      }
    }
  }

  /** Takes out, in order, what has reached the island by the given time. */
  public List<Transfer> collect(int island, long time) {
    Queue<Transfer> inbox = inboxes.get(island);
    List<Transfer> arrivals = new ArrayList<>();
    while (!inbox.isEmpty() && inbox.element().arrives() <= time) {
      arrivals.add(inbox.remove());
    }
    return arrivals;
  }

  /**
   * Empties the inboxes at the end of the run. Feedback is left out: the archive may still be
   * catching up, so how much of it is here is chance.
   *
   * @param returned what came with legs that were given up
   */
  public MigrationLog undelivered(List<Transfer> returned) {
    returned.forEach(this::enqueue);
    MigrationLog log = new MigrationLog();
    for (int island = 0; island < inboxes.size(); island++) {
      for (Transfer transfer : collect(island, Ticks.NEVER)) {
        if (transfer instanceof Transfer.Migrants group) {
          for (Solution migrant : group.solutions()) {
            log.add(group.record(migrant, Ticks.NEVER, Fate.IN_TRANSIT));
          }
        } else if (transfer instanceof Transfer.Strays) {
          log.add(transfer.route(), TrafficCount.of(Fate.IN_TRANSIT, transfer.solutions().size()));
        }
      }
    }
    return log;
  }

  public void save(StateWriter out) {
    out.values(Transfer.class, inboxes.stream().flatMap(Queue::stream).toList());
  }

  public void restore(StateReader in) {
    in.values(Transfer.class).forEach(this::enqueue);
  }

  private void sendMigrants(
      Link link, long sequence, long sent, List<Solution> emigrants, MigrationLog log) {
    Rng rng = Rng.of(scenario.seed(), "link", link.from(), link.to(), sent);
    long arrives = sent + network.latency();
    boolean cut = network.isDown(link, sent) || network.isDown(link.to(), arrives);
    List<Solution> delivered = new ArrayList<>();
    for (Solution emigrant : emigrants) {
      if (rng.chance(network.loss()) || cut) {
        log.add(MigrantRecord.of(link, sent, Ticks.NEVER, emigrant, Fate.LOST));
      } else {
        delivered.add(emigrant);
      }
    }
    if (!delivered.isEmpty()) {
      enqueue(
          new Transfer.Migrants(
              new Route(Traffic.MIGRATION, link), arrives, sequence, delivered, sent));
    }
  }

  /** Nothing reaches an island that is down. */
  private boolean enqueue(Transfer transfer) {
    int to = transfer.route().link().to();
    return !network.isDown(to, transfer.arrives()) && inboxes.get(to).add(transfer);
  }
}
