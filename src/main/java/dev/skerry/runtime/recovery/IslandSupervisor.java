package dev.skerry.runtime.recovery;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Bare;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.island.LegRequest;
import dev.skerry.runtime.island.Snapshot;
import dev.skerry.runtime.stream.Event;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts, restarts and finishes the islands of a run. */
public final class IslandSupervisor implements Stateful {

  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  private enum Phase {
    WORKING,
    FINISHING
  }

  private final RunContext context;
  private final Function<Leg, OffspringFilter> filters;
  private final RestartPolicy policy = new RestartPolicy();
  private final SortedMap<Integer, IslandActor.Finished> finished = new TreeMap<>();
  private Phase phase = Phase.WORKING;
  private int working;
  @Stored private long restarts;
  @Stored @Bare private final List<IslandJournal> journals = new ArrayList<>();

  public IslandSupervisor(
      RunContext context,
      ReplyCache cache,
      BiFunction<Behavior<IslandActor.Command>, String, ActorRef<IslandActor.Command>> spawn,
      Consumer<Event> stream,
      Function<Leg, OffspringFilter> filters) {
    this.context = context;
    this.filters = filters;
    Incarnation.Launcher launcher = new Incarnation.Launcher(context, cache, spawn, stream);
    while (journals.size() < context.scenario().islands().size()) {
      journals.add(new IslandJournal(journals.size(), launcher));
    }
  }

  public void start(LegRequest request) {
    working++;
    journals.get(request.leg().island()).start(request, filters.apply(request.leg()));
  }

  public boolean idle() {
    return working == 0;
  }

  public boolean isCurrent(Event.Reported from) {
    return journals.get(from.island()).isCurrent(from.incarnation());
  }

  public void legEnded(int island, Snapshot snapshot) {
    working--;
    journals.get(island).legEnded(snapshot);
    policy.legEnded(island);
  }

  /** Restarts a failed island and tells true, or tells that this is in vain. */
  public boolean recover(int island, IslandActor.Failed failed) {
    IslandJournal journal = journals.get(island);
    if (phase == Phase.FINISHING) {
      return journal.finishFromSnapshot();
    }
    if (!policy.restarts(island, failed)) {
      working--;
      return false;
    }
    LOG.warn("{}; it restarts from its last snapshot", failed.failure().getMessage());
    restart(island);
    return true;
  }

  public void restart(int island) {
    IslandJournal journal = journals.get(island);
    journal.stop();
    restarts++;
    if (phase == Phase.WORKING) {
      journal.underWay().ifPresent(request -> journal.start(request, filters.apply(request.leg())));
    } else if (!finished.containsKey(island)) {
      journal.tell(new IslandActor.Finish(context.checkpoints()));
    }
  }

  /** Asks for the results. A leg that is still under way is given up, and stays for a resume. */
  public void finish() {
    phase = Phase.FINISHING;
    for (IslandJournal journal : journals) {
      journal.tell(
          journal.underWay().isPresent()
              ? new IslandActor.GiveUp()
              : new IslandActor.Finish(context.checkpoints()));
    }
  }

  /** Stops waiting for the islands whose model never returns. */
  public void finishStuck() {
    for (int island = 0; island < journals.size(); island++) {
      if (!finished.containsKey(island) && journals.get(island).underWay().isPresent()) {
        journals.get(island).finishFromSnapshot();
      }
    }
  }

  /** Tells whether all islands have now finished. */
  public boolean finished(int island, IslandActor.Finished report) {
    finished.put(island, journals.get(island).finished(report));
    return finished.size() == journals.size();
  }

  public Collection<IslandActor.Finished> results() {
    return finished.values();
  }

  public List<LegRequest> underWay() {
    return journals.stream().flatMap(journal -> journal.underWay().stream()).toList();
  }

  /** The requests under way of which no part was done. */
  public List<LegRequest> untouched() {
    return underWay().stream()
        .filter(request -> requireNonNull(finished.get(request.leg().island())).remains().isEmpty())
        .toList();
  }

  public long restarts() {
    return restarts;
  }
}
