package dev.skerry.runtime.stream;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.core.Objective;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.PopulationProfile;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.indicator.Scores;
import dev.skerry.migration.traffic.Ledger;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunStore;
import dev.skerry.results.Sample;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the archive's snapshots, keeps the ledger, and tells the observer. */
public final class MetricsActor extends AbstractBehavior<MetricsActor.Measure> {
  public record Measure(ArchiveActor.Absorbed absorbed, ActorRef<Measured> replyTo) {}

  /** The outcome is there once the stream has closed. */
  public record Measured(
      ArchiveActor.Absorbed absorbed,
      List<Reading> readings,
      Optional<StateWriter> cut,
      Optional<Outcome> outcome) {}

  public record Reading(Leg during, Sample sample) {}

  /** The failures, by island, are those in the record of evaluations. */
  public record Outcome(
      Sample last, boolean frontSampled, ReferenceSet referenceSet, List<Long> failures) {

    /** Without the repeats and an outage's failures, which the islands counted as they came. */
    public List<IslandResult> charged(List<IslandResult> islands) {
      return IntStream.range(0, islands.size()).mapToObj(i -> charged(islands.get(i), i)).toList();
    }

    private IslandResult charged(IslandResult island, int index) {
      long uncharged = island.evaluations() - last.islands().get(index).evaluations();
      return uncharged <= 0
          ? island
          : island.less(
              uncharged, Math.min(uncharged, island.failedEvaluations() - failures.get(index)));
    }
  }

  private final RunObserver observer;
  private final RunStore store;
  private final List<Objective> objectives;
  private final Ledger ledger;
  private final ReplyCache cache;
  private final EvaluationLog log;
  private final Takeover takeover;
  private final long[] work;
  private final long[] reached;
  private final List<PopulationProfile> profiles;

  /** Without a reference point of its own, the reference set follows the front. */
  private final ReferenceSet given;

  private ReferenceSet referenceSet;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private long evaluations;
  private long time;
  private long lastSampled = -1;

  private MetricsActor(
      ActorContext<Measure> context,
      RunContext run,
      ReplyCache cache,
      Optional<StateReader> saved) {
    super(context);
    Scenario scenario = run.scenario();
    observer = run.observer();
    store = run.store();
    objectives = scenario.problem().objectives();
    ledger = new Ledger(scenario.network().links());
    work = new long[scenario.islands().size()];
    reached = new long[work.length];
    takeover = new Takeover(work.length);
    this.cache = cache;
    log = new EvaluationLog(observer, cache, work.length);
    profiles = new ArrayList<>(Collections.nCopies(work.length, PopulationProfile.UNKNOWN));
    given = scenario.metrics().referenceSet();
    referenceSet = given;
    saved.ifPresent(this::restore);
  }

  public static Behavior<Measure> create(
      RunContext run, ReplyCache cache, Optional<StateReader> saved) {
    return Behaviors.setup(context -> new MetricsActor(context, run, cache, saved));
  }

  @Override
  public Receive<Measure> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::measure).build();
  }

  private Behavior<Measure> measure(Measure measure) {
    List<Reading> readings = new ArrayList<>();
    Optional<StateWriter> cut = Optional.empty();
    Optional<Outcome> outcome = Optional.empty();
    for (ArchiveActor.Event event : measure.absorbed.events()) {
      if (event instanceof ArchiveActor.Taken taken) {
        count(taken.batch());
      } else if (event instanceof ArchiveActor.Sampled sampled) {
        List<Solution> front = sampled.front().get();
        if (given.point().isEmpty()) {
          referenceSet = referenceSet.following(Solution.objectivesOf(front));
        }
        Sample at =
            sample(
                sampled.evaluations(),
                front,
                referenceSet.measureQuickly(Solution.objectivesOf(front)));
        readings.add(new Reading(sampled.during(), at));
      } else if (event instanceof ArchiveActor.Saved saved) {
        log.flush(false);
        store.mark();
        saved.state().part(StateWriter.of(this::save));
        cut = Optional.of(saved.state());
      } else if (event instanceof ArchiveActor.Closed closed) {
        closed.undelivered().addTo(ledger, observer);
        for (Evaluation uncharged : log.flush(cache.isOutage())) {
          work[uncharged.solution().island()]--;
          evaluations--;
        }
        referenceSet = given.completedBy(Solution.objectivesOf(closed.front()));
        double[][] points = Solution.objectivesOf(closed.front());
        Scores exact = referenceSet.measure(points);
        // The curve's last volume is estimated like its others, or it would jump.
        Scores rough =
            new Scores(referenceSet.measureQuickly(points).hypervolume(), exact.distances());
        Sample last = sample(evaluations, closed.front(), rough).with(exact);
        outcome =
            Optional.of(
                new Outcome(
                    last,
                    closed.sampled(),
                    referenceSet,
                    IntStream.range(0, work.length).mapToObj(log::failuresOn).toList()));
      }
    }
    measure.replyTo.tell(new Measured(measure.absorbed, readings, cut, outcome));
    return this;
  }

  private void count(OffspringBatch batch) {
    Leg leg = batch.leg();
    log.add(batch.evaluations(), evaluations);
    evaluations += leg.evaluations();
    work[leg.island()] += leg.evaluations();
    reached[leg.island()] = leg.end();
    profiles.set(leg.island(), batch.profile());
    time = Math.max(time, leg.end());
    batch.log().addTo(ledger, observer);
    leastViolation = Math.min(leastViolation, batch.leastViolation());
    if (objectives.size() == 1) {
      takeover.add(batch);
    }
    observer.advanced(evaluations, time, ledger.migration());
  }

  private Sample sample(long count, List<Solution> front, Scores scores) {
    double[] distances = PopulationProfile.distances(profiles);
    List<Sample.IslandState> islands = new ArrayList<>();
    for (int i = 0; i < work.length; i++) {
      double diversity = profiles.get(i).diversity();
      double best = objectives.get(0).orient(takeover.bestOf(i));
      islands.add(new Sample.IslandState(work[i], reached[i], diversity, distances[i], best));
    }
    Sample sample =
        new Sample(
            count,
            time,
            front,
            scores,
            referenceSet.point().stream()
                .flatMap(point -> Arrays.stream(Objective.orient(objectives, point)).boxed())
                .toList(),
            leastViolation,
            front.stream()
                .limit(objectives.size() == 1 ? 1 : 0)
                .mapToDouble(best -> objectives.get(0).orient(best.objectives()[0]))
                .findFirst(),
            takeover.ticks(),
            ledger.migration(),
            ledger.routes(),
            islands);
    if (count > lastSampled) {
      observer.sampled(sample);
    }
    lastSampled = count;
    return sample;
  }

  private void save(StateWriter out) {
    out.map(
        ledger.routes(),
        route -> out.value(Route.class, route),
        count -> out.value(TrafficCount.class, count));
    Stream.of(work, reached).flatMapToLong(Arrays::stream).forEach(out::whole);
    profiles.forEach(profile -> out.value(PopulationProfile.class, profile));
    out.optional(referenceSet.point(), out::numbers);
    out.whole(time);
    out.whole(lastSampled);
    out.number(leastViolation);
    out.section(takeover::save);
    out.section(log::save);
  }

  private void restore(StateReader in) {
    in.map(() -> in.value(Route.class), () -> in.value(TrafficCount.class)).forEach(ledger::add);
    Arrays.setAll(work, i -> in.whole());
    Arrays.setAll(reached, i -> in.whole());
    profiles.replaceAll(unknown -> in.value(PopulationProfile.class));
    referenceSet = in.optional(in::numbers).map(referenceSet::at).orElse(referenceSet);
    time = in.whole();
    lastSampled = in.whole();
    if (in.hasMore()) {
      leastViolation = in.number();
      in.section(takeover::restore);
      in.section(log::restore);
    }
    evaluations = Arrays.stream(work).sum();
    observer.resumed(evaluations, time, ledger.migration());
  }
}
