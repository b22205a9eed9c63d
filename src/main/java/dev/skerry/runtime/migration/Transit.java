package dev.skerry.runtime.migration;

import dev.skerry.core.Solution;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Fate;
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
import java.util.stream.Stream;

/** All that is on its way to the islands. */
public final class Transit {
  private final Scenario scenario;
  private final Network network;

  private final List<Queue<Transfer>> inboxes;

  public Transit(Scenario scenario) {
    this.scenario = scenario;
    network = scenario.network();
    int islands = scenario.islands().size();

    inboxes =
        Stream.<Queue<Transfer>>generate(() -> new PriorityQueue<>(Transfer.ORDER))
            .limit(islands)
            .toList();
  }

  void sendPool(long sequence, long arrives, List<Solution> pool) {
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
  MigrationLog undelivered(List<Transfer> returned) {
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

  List<Transfer> all() {
    return inboxes.stream().flatMap(Queue::stream).toList();
  }

  /** Nothing reaches an island that is down. */
  public void enqueue(Transfer transfer) {
    int to = transfer.route().link().to();
    if (!network.isDown(to, transfer.arrives())) {
      inboxes.get(to).add(transfer);
    }
  }
}
