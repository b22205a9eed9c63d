package dev.skerry.runtime.stream;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.core.Bare;
import dev.skerry.core.Objective;
import dev.skerry.core.Property;
import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.Indicators;
import dev.skerry.indicator.PopulationProfile;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.indicator.Scores;
import dev.skerry.migration.traffic.Ledger;
import dev.skerry.numeric.Ticks;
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
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Completes the samples, keeps the ledger, and tells the observer. */
final class MetricsActor extends AbstractBehavior<Handle> implements Stateful {
  private final RunObserver observer;
  private final RunStore store;
  private final List<Objective> objectives;
  @Stored private final Ledger ledger;
  private final ReplyCache cache;
  @Stored @Bare private final long[] work;
  @Stored @Bare private final long[] reached;
  @Stored @Bare private final List<PopulationProfile> profiles;

  /** Without a reference point of its own, the reference set follows the front. */
  private final ReferenceSet given;

  private final Indicators indicators;
  private ReferenceSet referenceSet;
  private long evaluations;

  @Stored
  final Property<Optional<double[]>> referencePoint =
      new Property<>(
          () -> referenceSet.point(),
          point -> referenceSet = point.map(referenceSet::at).orElse(referenceSet));

  @Stored private long time;
  @Stored private long lastSampled = -1;

  @Stored
  @Since(2)
  private double leastViolation = Double.POSITIVE_INFINITY;

  @Stored
  @Since(2)
  private final Takeover takeover;

  @Stored
  @Since(2)
  private final EvaluationLog log;

  @Stored
  @Since(3)
  private final OpenSamples open;

  @Stored
  @Since(3)
  private final Workload workload;

  private MetricsActor(
      ActorContext<Handle> context, RunContext run, ReplyCache cache, Optional<StateReader> saved) {
    super(context);
    Scenario scenario = run.scenario();
    observer = run.observer();
    store = run.store();
    objectives = scenario.problem().objectives();
    ledger = new Ledger(scenario.network().links());
    work = new long[scenario.islands().size()];
    reached = new long[work.length];
    takeover = new Takeover(work.length);
    workload = new Workload(run);
    this.cache = cache;
    log = new EvaluationLog(observer, cache, work.length);
    profiles = new ArrayList<>(Collections.nCopies(work.length, PopulationProfile.UNKNOWN));
    given = scenario.metrics().referenceSet();
    referenceSet = given;
    open = new OpenSamples(scenario);
    indicators = scenario.metrics().indicators();
    saved.ifPresent(this::restore);
  }

  static Behavior<Handle> create(RunContext run, ReplyCache cache, Optional<StateReader> saved) {
    return Behaviors.setup(context -> new MetricsActor(context, run, cache, saved));
  }

  @Override
  public Receive<Handle> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::measure).build();
  }

  private Behavior<Handle> measure(Handle handle) {
    List<Event> out = new ArrayList<>();
    for (Event event : handle.events()) {
      if (event instanceof Event.Taken taken) {
        count(taken.batch());
        open.add(taken.batch());
        for (OpenSamples.Moment moment : open.passed(reached)) {
          out.add(new Event.Reading(taken.batch().leg().end(), sample(moment)));
        }
      } else if (event instanceof Event.Thinned thinned && thinned.at().opens()) {
        if (thinned.at().tick() >= time) {
          open.open(standing(thinned.at().tick()), evaluations, thinned.front());
        }
        continue;
      } else if (event instanceof Event.Cut cut) {
        log.flush(false);
        store.mark();
        cut.state().part(StateWriter.of(this::save));
      }
      out.add(
          event instanceof Event.Thinned thinned
              ? reading(thinned)
              : event instanceof Event.Closed closed ? outcome(closed) : event);
    }
    handle.replyTo().tell(out);
    return this;
  }

  private Event reading(Event.Thinned thinned) {
    // Only a run that was resumed with other stopping rules has any left.
    open.clear();
    Scores scores = thinned.scores().orElseGet(() -> scores(thinned.front()));
    return new Event.Reading(
        thinned.at().tick(), sample(thinned.at().evaluations(), thinned.front(), scores));
  }

  private Scores scores(List<Solution> front) {
    double[][] points = Solution.objectivesOf(front);
    referenceSet = given.point().isPresent() ? referenceSet : referenceSet.following(points);
    return referenceSet.measureQuickly(points);
  }

  private Event outcome(Event.Closed closed) {
    if (!closed.closing().workLeft()) {
      open.before(Ticks.NEVER).forEach(this::sample);
    }
    closed.closing().undelivered().addTo(ledger, observer);
    for (Evaluation uncharged : log.flush(cache.isOutage())) {
      work[uncharged.solution().island()]--;
      evaluations--;
    }
    double[][] points = Solution.objectivesOf(closed.front());
    referenceSet = given.completedBy(points);
    Scores exact = referenceSet.measure(points);
    // The curve's last volume is estimated like its others, or it would jump.
    Scores rough = new Scores(referenceSet.measureQuickly(points).hypervolume(), exact.distances());
    Sample last = sample(evaluations, closed.front(), rough);
    return new Event.Outcome(
        last.with(exact.with(last.scores().named())),
        closed.sampled(),
        referenceSet,
        IntStream.range(0, work.length).mapToObj(log::failuresOn).toList(),
        closed.closing().workLeft());
  }

  private void count(OffspringBatch batch) {
    Leg leg = batch.leg();
    log.add(batch.evaluations(), evaluations);
    evaluations += leg.evaluations();
    work[leg.island()] += leg.evaluations();
    workload.add(batch);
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

  private OpenSamples.Standing standing(long tick) {
    double[] distances = PopulationProfile.distances(profiles);
    List<Sample.IslandState> islands = new ArrayList<>();
    for (int i = 0; i < work.length; i++) {
      double diversity = profiles.get(i).diversity();
      double best = objectives.get(0).orient(takeover.bestOf(i));
      islands.add(new Sample.IslandState(work[i], reached[i], diversity, distances[i], best));
    }
    return new OpenSamples.Standing(
        tick, leastViolation, ledger.migration(), ledger.routes(), islands);
  }

  private Sample sample(OpenSamples.Moment moment) {
    List<Solution> front = moment.solutions();
    Sample sample = sample(moment.standing(), moment.evaluations(), front, scores(front));
    // A later tick gets its row even if no evaluation ends before it.
    lastSampled--;
    return sample;
  }

  private Sample sample(long count, List<Solution> front, Scores scores) {
    return sample(standing(time), count, front, scores);
  }

  private Sample sample(OpenSamples.Standing at, long count, List<Solution> front, Scores scores) {
    Sample sample =
        new Sample(
            count,
            at.tick(),
            front,
            scores.with(indicators.measure(front)),
            referenceSet.point().stream()
                .flatMap(point -> Arrays.stream(Objective.orient(objectives, point)).boxed())
                .toList(),
            front.isEmpty() ? at.leastViolation() : 0,
            front.stream()
                .limit(objectives.size() == 1 ? 1 : 0)
                .mapToDouble(best -> objectives.get(0).orient(best.objectives()[0]))
                .findFirst(),
            takeover.ticks(),
            at.migration(),
            new TreeMap<>(at.routes()),
            at.islands(),
            workload.after(time));
    if (count > lastSampled) {
      observer.sampled(sample);
    }
    lastSampled = count;
    return sample;
  }

  @Restored(before = 3)
  void forgetWorkload() {
    workload.forget();
  }

  @Restored
  void resume() {
    evaluations = Arrays.stream(work).sum();
    observer.resumed(evaluations, time, ledger.migration());
  }
}
