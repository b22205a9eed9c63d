package dev.skerry.runtime.stream;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.archive.Archive;
import dev.skerry.archive.BoundedArchive;
import dev.skerry.archive.ExactArchive;
import dev.skerry.archive.GpsArchive;
import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps the run's front, and tells when its pool or its filter is renewed. */
final class ArchiveActor extends AbstractBehavior<Handle> {
  /** An unthinned front is large, so only so many may wait for a thread. */
  private static final int MOST_UNTHINNED = 3;

  private final Archive archive;
  private final boolean feedsBack;
  private final Semaphore unthinned = new Semaphore(MOST_UNTHINNED);
  private OffspringFilter filter;

  private ArchiveActor(ActorContext<Handle> context, Archive archive, boolean feedsBack) {
    super(context);
    this.archive = archive;
    this.feedsBack = feedsBack;
    filter = archive.filter();
  }

  /** The saved state is read at once, since the feed's follows it. */
  static Behavior<Handle> create(Scenario scenario, Optional<StateReader> saved) {
    int objectives = scenario.problem().objectives().size();
    Archive archive =
        switch (scenario.archive().type()) {
          case GPS ->
              new BoundedArchive(objectives, scenario.feedsBack(), scenario.archive().pool());
          case PLAIN_GPS -> new GpsArchive(objectives);
          case EXACT -> new ExactArchive();
        };
    saved.ifPresentOrElse(
        in -> in.section(archive::restore),
        () ->
            archive.addAll(
                scenario.reused().stream()
                    .filter(each -> !each.failed())
                    .map(Evaluation::solution)
                    .toList()));
    return Behaviors.setup(context -> new ArchiveActor(context, archive, scenario.feedsBack()));
  }

  @Override
  public Receive<Handle> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::handle).build();
  }

  private Behavior<Handle> handle(Handle handle) {
    List<Event> out = new ArrayList<>();
    for (Event event : handle.events()) {
      if (event instanceof Event.Offer offer) {
        add(offer.batch(), offer.from(), offer.to());
      } else if (event instanceof Event.Advance advance) {
        advance(advance.after(), advance.evaluations(), out);
      } else if (event instanceof Event.SampleDue due) {
        out.add(new Event.Unthinned(due, front()));
      } else if (event instanceof Event.Save save) {
        save.cut().state().part(StateWriter.of(state -> save(state, save.feed())));
        out.add(save.cut());
      } else if (event instanceof Event.Closing closing) {
        out.add(new Event.Closed(closing, archive.front(), archive.sampled()));
      } else {
        out.add(event);
      }
    }
    handle.replyTo().tell(out);
    return this;
  }

  private void add(OffspringBatch batch, int from, int to) {
    archive.addAll(
        batch.offspring().subList(from, to),
        i -> batch.refused().get(from + i),
        i -> !batch.filteredOut().get(from + i));
  }

  @SuppressWarnings("ReferenceEquality") // A filter stays the same instance until it is renewed.
  private void advance(Leg after, long evaluations, List<Event> out) {
    if (archive.advance(evaluations) && feedsBack) {
      out.add(new Event.PoolRenewed(after, archive.pool()));
    }
    if (archive.filter() != filter) {
      filter = archive.filter();
      out.add(new Event.FilterRenewed(after, filter));
    }
  }

  private Supplier<List<Solution>> front() {
    Supplier<List<Solution>> later = archive.frontLater();
    if (!unthinned.tryAcquire()) {
      List<Solution> front = later.get();
      return () -> front;
    }
    return () -> {
      unthinned.release();
      return later.get();
    };
  }

  private void save(StateWriter out, Consumer<StateWriter> feed) {
    out.section(archive::save);
    feed.accept(out);
  }
}
