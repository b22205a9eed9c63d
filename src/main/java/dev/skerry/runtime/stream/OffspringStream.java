package dev.skerry.runtime.stream;

import akka.Done;
import akka.NotUsed;
import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.japi.Pair;
import akka.stream.BoundedSourceQueue;
import akka.stream.Materializer;
import akka.stream.QueueOfferResult;
import akka.stream.javadsl.Flow;
import akka.stream.javadsl.Keep;
import akka.stream.javadsl.Sink;
import akka.stream.javadsl.Source;
import akka.stream.typed.javadsl.ActorFlow;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.island.LegResult;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * The stream from all islands through the archive to the metrics. Each stage waits for the next.
 * The run's supervisor hears of a leg's end only when the stream takes it in, so an island gets no
 * further leg while the stream is behind.
 */
public final class OffspringStream {
  /** Who follows the stream. The calls come from its stages, so they may only send messages. */
  public interface Listener {
    /** A leg's report comes without its offspring, unless they are a first population. */
    void entered(Event.Reported reported);

    void archived(List<Event> events);

    void measured(List<Event> events);
  }

  private static final int LEGS_BEFORE_ARCHIVE = 8;

  /** Events are light after the archive, so many may wait while a front is measured. */
  private static final int EVENTS_AFTER_ARCHIVE = 2048;

  /** No deadline is needed: the stream fails at once if the actor that it asks stops. */
  private static final Duration PATIENCE = Duration.ofDays(200);

  private final Scenario scenario;
  private final Listener listener;
  private final Executor threads;
  private final Pair<BoundedSourceQueue<Event>, CompletionStage<Done>> ends;

  /** Done unless a cut is on its way. Only the stream touches it. */
  private CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

  /** {@code spawn} starts an actor under a name. The saved state's next two parts are read. */
  public OffspringStream(
      RunContext run,
      ReplyCache cache,
      Optional<StateReader> saved,
      BiFunction<Behavior<Handle>, String, ActorRef<Handle>> spawn,
      Listener listener,
      Materializer materializer) {
    scenario = run.scenario();
    this.listener = listener;
    threads = materializer.executionContext();
    Optional<StateReader> first = saved.map(StateReader::part);
    ActorRef<Handle> archive = spawn.apply(ArchiveActor.create(scenario, first), "archive");
    ArchiveFeed feed = new ArchiveFeed(run, cache, first);
    ActorRef<Handle> metrics =
        spawn.apply(MetricsActor.create(run, cache, saved.map(StateReader::part)), "metrics");
    // An island has one leg under way, and beside it may fail, finish and be lost.
    ends =
        Source.<Event>queue(4 * scenario.islands().size() + 8)
            .mapAsync(1, this::admit)
            .map(this::enter)
            .batch(
                LEGS_BEFORE_ARCHIVE,
                events -> join(new ArrayList<>(), events),
                OffspringStream::join)
            .map(events -> guarded(() -> feed.take(events)))
            .filter(events -> !events.isEmpty())
            .via(ask(archive))
            .map(
                events -> {
                  listener.archived(events);
                  return events;
                })
            .batchWeighted(
                EVENTS_AFTER_ARCHIVE,
                OffspringStream::weight,
                events -> events,
                OffspringStream::join)
            .mapAsync(2, this::measure)
            .via(ask(metrics))
            .toMat(Sink.foreach(listener::measured), Keep.both())
            .run(materializer);
  }

  /** From any thread. A stream that has failed refuses the offer, and reports its own cause. */
  public void offer(Event event) {
    if (ends.first().offer(event).equals(QueueOfferResult.dropped())) {
      ends.first().fail(new IllegalStateException("it overflowed"));
    }
  }

  /** Completes only if the stream fails. */
  public CompletionStage<Done> ended() {
    return ends.second();
  }

  private CompletionStage<Event> admit(Event event) {
    CompletableFuture<Void> open = gate;
    if (event instanceof Event.Cut cut) {
      gate = cut.released();
    }
    return open.thenApply(done -> event);
  }

  private List<Event> enter(Event event) {
    if (!(event instanceof Event.Reported from)) {
      return List.of(event);
    }
    if (!(from.report().orElse(null) instanceof IslandActor.LegEnded ended)) {
      listener.entered(from);
      return List.of();
    }
    OffspringBatch batch = ended.result().batch();
    boolean founders = batch.leg().sequence() < scenario.islands().size();
    LegResult rest = ended.result().with(founders ? batch : batch.withoutOffspring());
    listener.entered(
        new Event.Reported(
            from.island(),
            from.incarnation(),
            Optional.of(new IslandActor.LegEnded(rest, ended.snapshot()))));
    return List.of(new Event.Worked(batch));
  }

  /** Thins and measures the fronts beside the actors, since that needs none of their state. */
  private CompletionStage<List<Event>> measure(List<Event> events) {
    return fronts(events) == 0
        ? CompletableFuture.completedFuture(events)
        : CompletableFuture.supplyAsync(
            () -> guarded(() -> events.stream().map(this::thinned).toList()), threads);
  }

  private Event thinned(Event event) {
    if (!(event instanceof Event.Unthinned due)) {
      return event;
    }
    List<Solution> front = due.front().get();
    ReferenceSet reference = scenario.metrics().referenceSet();
    return new Event.Thinned(
        due.at(),
        front,
        reference
            .point()
            .filter(fixed -> !due.at().opens())
            .map(fixed -> reference.measureQuickly(Solution.objectivesOf(front))));
  }

  private static long weight(List<Event> events) {
    return events.size() + fronts(events) * EVENTS_AFTER_ARCHIVE / 3;
  }

  private static long fronts(List<Event> events) {
    long count = 0;
    for (Event event : events) {
      count += event instanceof Event.Unthinned ? 1 : 0;
    }
    return count;
  }

  private static List<Event> join(List<Event> earlier, List<Event> later) {
    earlier.addAll(later);
    return earlier;
  }

  private static Flow<List<Event>, List<Event>, NotUsed> ask(ActorRef<Handle> actor) {
    return ActorFlow.ask(1, actor, PATIENCE, Handle::new);
  }

  /** An {@link Error} in a stage would shut the actor system down, and lose the cause. */
  private static List<Event> guarded(Supplier<List<Event>> stage) {
    try {
      return stage.get();
    } catch (Error error) {
      throw RunFailure.in("the archive", error);
    }
  }
}
