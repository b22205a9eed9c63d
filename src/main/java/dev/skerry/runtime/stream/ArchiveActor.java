package dev.skerry.runtime.stream;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.archive.Archive;
import dev.skerry.archive.BoundedArchive;
import dev.skerry.archive.ExactArchive;
import dev.skerry.archive.GpsArchive;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.runtime.clock.Effort;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.DesignSet;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Keeps the run's front. Under the virtual clock it takes batches in the timetable's order, because
 * what GPS keeps depends on order. Early ones wait in a buffer, which the lag bounds.
 */
public final class ArchiveActor extends AbstractBehavior<ArchiveActor.Absorb> {
  /**
   * A pool that nobody mates with only moves the frame, so a fiftieth of the run may lie between
   * two.
   */
  private static final int RENEWALS_WITHOUT_FEEDBACK = 50;

  public record Absorb(List<Delivery> deliveries, ActorRef<Absorbed> replyTo) {}

  /**
   * What happened to so many deliveries, in order, how many legs have been taken so far, and how
   * many of these evaluations were repeats.
   */
  public record Absorbed(
      int deliveries,
      long legs,
      long repeats,
      List<Event> events,
      List<Renewal> renewals,
      List<Effort.Decision> decisions) {}

  public record Renewal(Leg after, List<Solution> pool) {}

  sealed interface Event {}

  /** The batch has its offspring only if there is one objective, for {@link Takeover}. */
  record Taken(OffspringBatch batch) implements Event {}

  /**
   * The front at a fixed count, which was reached during the given leg's batch. The metrics finish
   * it, since islands wait for the archive.
   */
  record Sampled(Leg during, long evaluations, Supplier<List<Solution>> front) implements Event {}

  record Saved(StateWriter state) implements Event {}

  /** A front that is {@code sampled} may lack non-dominated solutions that the run found. */
  record Closed(List<Solution> front, boolean sampled, MigrationLog undelivered) implements Event {}

  private final Archive archive;
  private final boolean ordered;
  private final boolean oneObjective;
  private final boolean avoidsRepeats;
  private final DesignSet designs = new DesignSet();
  private final Semaphore unthinned = new Semaphore(2);
  private final boolean feedsBack;
  private final Sampling sampling;
  private final Optional<EffortRule> effort;
  private final Queue<OffspringBatch> early =
      new PriorityQueue<>(Comparator.comparingLong(batch -> batch.leg().sequence()));
  private long legs;
  private long evaluations;
  private long nextSample;
  private long unreported;

  private ArchiveActor(
      ActorContext<Absorb> context,
      Scenario scenario,
      ReplyCache cache,
      Optional<StateReader> saved,
      boolean extended) {
    super(context);
    int objectives = scenario.problem().objectives().size();
    archive =
        switch (scenario.archive().type()) {
          case GPS ->
              new BoundedArchive(objectives, scenario.feedsBack(), scenario.archive().pool());
          case PLAIN_GPS -> new GpsArchive(objectives);
          case EXACT -> new ExactArchive();
        };
    ordered = scenario.clock() == Scenario.ClockType.VIRTUAL;
    feedsBack = scenario.feedsBack();
    oneObjective = objectives == 1;
    sampling = new Sampling(scenario);
    effort = scenario.search().effortReserve().map(reserve -> new EffortRule(scenario, reserve));
    avoidsRepeats = scenario.evaluation().avoidsRepeats();
    saved.ifPresentOrElse(this::restore, () -> reuse(scenario.reused()));
    if (avoidsRepeats && !ordered) {
      cache.substituteAllBut(designs);
    }
    if (saved.isEmpty() || extended) {
      nextSample = sampling.after(evaluations);
    }
  }

  public static Behavior<Absorb> create(
      Scenario scenario, ReplyCache cache, Optional<StateReader> saved, boolean extended) {
    return Behaviors.setup(context -> new ArchiveActor(context, scenario, cache, saved, extended));
  }

  @Override
  public Receive<Absorb> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::absorb).build();
  }

  private Behavior<Absorb> absorb(Absorb absorb) {
    List<Event> events = new ArrayList<>();
    List<Renewal> renewals = new ArrayList<>();
    List<Effort.Decision> decisions = new ArrayList<>();
    long repeats = 0;
    for (Delivery delivery : absorb.deliveries) {
      if (delivery instanceof Delivery.Offspring offspring) {
        early.add(offspring.batch());
      }
      // A run that stops early leaves gaps in the sequence, which closing passes over.
      boolean closing = delivery instanceof Delivery.Closing;
      while (!early.isEmpty()
          && (!ordered || closing || early.element().leg().sequence() == legs)) {
        OffspringBatch whole = early.remove();
        OffspringBatch batch = avoidsRepeats ? whole.distinct(designs) : whole;
        repeats += whole.evaluations().size() - batch.evaluations().size();
        take(batch, events, renewals);
        if (!closing) {
          effort.flatMap(rule -> rule.take(batch)).ifPresent(decisions::add);
        }
      }
      if (delivery instanceof Delivery.Closing end) {
        events.add(new Closed(archive.front(), archive.sampled(), end.undelivered()));
      } else if (delivery instanceof Delivery.Cut cut) {
        cut.state().part(StateWriter.of(this::save));
        events.add(new Saved(cut.state()));
      }
    }
    absorb.replyTo.tell(
        new Absorbed(absorb.deliveries.size(), legs, repeats, events, renewals, decisions));
    return this;
  }

  private void take(OffspringBatch batch, List<Event> events, List<Renewal> renewals) {
    Leg leg = batch.leg();
    events.add(new Taken(oneObjective ? batch : batch.withoutOffspring()));
    List<Solution> offspring = batch.offspring();
    int taken = 0;
    for (; nextSample <= evaluations + leg.evaluations(); nextSample = sampling.after(nextSample)) {
      long lastSerial = batch.before() + nextSample - evaluations;
      int due =
          (int) offspring.stream().takeWhile(solution -> solution.serial() <= lastSerial).count();
      offer(batch, taken, due);
      taken = due;
      events.add(new Sampled(leg, nextSample, sampleFront()));
    }
    offer(batch, taken, offspring.size());
    evaluations += leg.evaluations();
    legs++;
    unreported += leg.evaluations();
    if (feedsBack
        || !(archive instanceof GpsArchive)
        || unreported * RENEWALS_WITHOUT_FEEDBACK >= evaluations) {
      if (archive.advance(unreported) && feedsBack) {
        renewals.add(new Renewal(leg, archive.pool()));
      }
      unreported = 0;
    }
  }

  /** An unthinned front is large, so only a few may wait for the metrics. */
  private Supplier<List<Solution>> sampleFront() {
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

  private void reuse(List<Evaluation> reused) {
    reused.forEach(each -> designs.add(each.key()));
    archive.addAll(
        reused.stream().filter(each -> !each.failed()).map(Evaluation::solution).toList());
  }

  private void offer(OffspringBatch batch, int from, int to) {
    archive.addAll(batch.offspring().subList(from, to), i -> batch.refused().get(from + i));
  }

  private void save(StateWriter out) {
    out.section(archive::save);
    out.values(OffspringBatch.class, early);
    LongStream.of(legs, evaluations, nextSample, unreported).forEach(out::whole);
    out.section(designs::save);
    effort.ifPresent(rule -> out.section(rule::save));
  }

  private void restore(StateReader in) {
    in.section(archive::restore);
    early.addAll(in.values(OffspringBatch.class));
    legs = in.whole();
    evaluations = in.whole();
    nextSample = in.whole();
    unreported = in.whole();
    if (in.hasMore()) {
      in.section(designs::restore);
      effort.ifPresent(rule -> in.section(rule::restore));
    }
  }
}
