package dev.skerry.runtime.recovery;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import dev.skerry.archive.OffspringFilter;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.island.IslandChannel;
import dev.skerry.runtime.stream.Event;
import dev.skerry.scenario.Scenario;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * One life of an island, here or on a worker. Its reports go straight into the stream, and none
 * follows its end.
 */
final class Incarnation {
  private final int island;
  private final int number;
  private final Optional<Placement.Site> site;
  private final ReplyCache.Session replies;
  private final Consumer<Event> stream;
  private final Consumer<IslandActor.Command> actor;
  private OffspringFilter filter = OffspringFilter.NONE;
  private boolean over;

  /** What all incarnations of a run are started with. */
  record Launcher(
      RunContext run,
      ReplyCache cache,
      BiFunction<Behavior<IslandActor.Command>, String, ActorRef<IslandActor.Command>> spawn,
      Consumer<Event> stream) {}

  Incarnation(int island, int number, Optional<Placement.Site> site, Launcher launcher) {
    this.island = island;
    this.number = number;
    this.site = site;
    replies = launcher.cache.new Session();
    stream = launcher.stream;
    Scenario scenario = launcher.run.scenario();
    Consumer<IslandActor.Report> reports = report -> report(Optional.of(report));
    actor =
        site.isEmpty()
            ? launcher.spawn.apply(
                    IslandActor.create(
                        scenario,
                        island,
                        launcher.run.legs(),
                        IslandActor.BETWEEN_SNAPSHOTS,
                        replies,
                        reports),
                    "island-" + island + "-" + number)
                ::tell
            : IslandChannel.open(
                back -> site.get().open(scenario, island, back),
                replies,
                reports,
                () -> report(Optional.empty()));
  }

  boolean isAt(Optional<Placement.Site> place) {
    return site.equals(place);
  }

  void tell(IslandActor.Command command) {
    actor.accept(command);
  }

  /** A filter is large, so it is sent once. */
  @SuppressWarnings("ReferenceEquality")
  void use(OffspringFilter inForce) {
    if (inForce != filter) {
      filter = inForce;
      tell(new IslandActor.Filter(inForce));
    }
  }

  void stop() {
    synchronized (this) {
      over = true;
    }
    tell(new IslandActor.Stop());
    replies.close();
  }

  private synchronized void report(Optional<IslandActor.Report> report) {
    if (!over) {
      over = report.isEmpty();
      if (report.orElse(null) instanceof IslandActor.LegEnded) {
        replies.legEnded();
      }
      stream.accept(new Event.Reported(island, number, report));
    }
  }
}
