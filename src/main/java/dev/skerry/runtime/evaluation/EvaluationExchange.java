package dev.skerry.runtime.evaluation;

import dev.skerry.core.Bare;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Takes each island's evaluations to all others, whatever the topology. They arrive a lag after
 * their leg, so what an island knows never depends on wall time.
 */
public final class EvaluationExchange implements Stateful {
  private record News(long arrives, long sequence, List<Evaluation> evaluations) {}

  private final boolean shared;
  @Stored @Bare private final List<Queue<News>> inboxes;

  public EvaluationExchange(Scenario scenario) {
    shared = scenario.evaluation().shared();
    inboxes =
        Stream.<Queue<News>>generate(
                () ->
                    new PriorityQueue<>(
                        Comparator.comparingLong(News::arrives).thenComparingLong(News::sequence)))
            .limit(shared ? scenario.islands().size() : 0)
            .toList();
    List<Evaluation> reused = scenario.reused();
    inboxes.forEach(inbox -> inbox.add(new News(0, -1, reused)));
  }

  public void send(int from, long sequence, long arrives, List<Evaluation> evaluations) {
    for (int to = 0; to < inboxes.size(); to++) {
      if (to != from) {
        inboxes.get(to).add(new News(arrives, sequence, evaluations));
      }
    }
  }

  /** Takes out, in order, what has reached the island by the given time. */
  public List<Evaluation> collect(int island, long time) {
    List<Evaluation> arrived = new ArrayList<>();
    while (shared
        && !inboxes.get(island).isEmpty()
        && inboxes.get(island).element().arrives <= time) {
      arrived.addAll(inboxes.get(island).remove().evaluations);
    }
    return arrived;
  }

  /** When no leg is under way, nothing need wait. */
  public void deliverAll() {
    for (int island = 0; island < inboxes.size(); island++) {
      inboxes.get(island).add(new News(0, -1, collect(island, Ticks.NEVER)));
    }
  }
}
