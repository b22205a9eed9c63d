package dev.skerry.runtime.island;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.algorithm.repair.Repair;
import dev.skerry.core.Bare;
import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.PopulationProfile;
import dev.skerry.results.IslandResult;
import dev.skerry.runtime.clock.Clock;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.clock.Workload;
import dev.skerry.runtime.evaluation.Replies;
import dev.skerry.runtime.migration.Emigration;
import dev.skerry.runtime.migration.ImmigrantTracker;
import dev.skerry.runtime.migration.Immigration;
import dev.skerry.runtime.migration.Links;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.runtime.migration.News;
import dev.skerry.runtime.migration.Transfer;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An island without its actor: what it does follows from its requests and the seed alone. */
final class Island implements Stateful {
  private final IslandPlan plan;
  private final List<Variable> space;
  @Stored private final Rng search;
  @Stored private final Rng choices;
  private final Algorithm method;

  @Stored private final Evaluations evaluations;
  @Stored private final ImmigrantTracker immigrants;
  private final Links links;
  private final boolean realTime;

  /** Its own first points, until the algorithm has started. */
  @Stored private List<Solution> sampled = new ArrayList<>();

  @Stored private boolean started;

  /** The method, or the repair around it. */
  @Stored(when = "started")
  private final Algorithm algorithm;

  @Stored
  @Since(2)
  private final Emigration emigration;

  /** What an algorithm that learns has not been told yet. */
  @Stored
  @Since(2)
  private List<Evaluation> unlearnt = new ArrayList<>();

  @Stored
  @Bare
  @Since(2)
  private final Optional<OverlappingCalls> overlapping;

  @Stored
  @Bare
  @Since(3)
  private final Optional<Processors> processors;

  @Stored
  @Since(3)
  private final News news;

  @Stored
  @Since(3)
  private final Immigration immigration;

  private final int islands;
  private Optional<BestMember> bestAtStart = Optional.empty();

  /** The batch of the leg under way, as far as it has come. */
  private @Nullable OffspringBatch growing;

  Island(Scenario scenario, int index, Snapshot snapshot, Replies replies) {
    plan = scenario.islands().get(index);
    space = scenario.problem().variables();
    search = Rng.of(scenario.seed(), "search", index);
    choices = Rng.of(scenario.seed(), "migration", index);
    method = plan.member().algorithm().apply(search);
    algorithm =
        Repair.around(
            method,
            scenario.problem(),
            scenario.search().repair(),
            plan.batch(),
            Rng.of(scenario.seed(), "repair", index));
    evaluations = new Evaluations(scenario, index, replies);
    overlapping =
        scenario.overlapsCalls() && plan.batch() > 1
            ? Optional.of(new OverlappingCalls(method, algorithm, evaluations))
            : Optional.empty();
    news = new News(scenario, index, Clock.lag(scenario));
    immigrants = new ImmigrantTracker(scenario.lineage(), news);
    immigration = new Immigration(scenario, index, method, algorithm, immigrants, news);
    links = new Links(scenario, index, Clock.lag(scenario));
    emigration = new Emigration(scenario, index, links, news, choices);
    realTime = scenario.clock() == Scenario.ClockType.REAL;
    method.expectPool(scenario.archive().pool());
    islands = scenario.islands().size();
    processors =
        scenario.timed()
            ? Optional.of(new Processors(scenario, index, evaluations))
            : Optional.empty();
    double expected = scenario.expectedEvaluations(plan);
    if (Double.isFinite(expected)) {
      algorithm.expect(Math.round(expected));
    }
    if (!snapshot.isEmpty()) {
      restore(snapshot.reader());
    }
  }

  LegResult work(LegRequest request) {
    Leg leg = request.leg();
    long began = System.nanoTime();
    if (!started) {
      start(request.founders().isEmpty() ? sampled : request.founders());
    }
    MigrationLog log = immigration.takeIn(request.arrivals(), leg.start(), started, choices);
    bestAtStart = BestMember.among(population());
    long before = evaluations.count();
    evaluations.begin(leg, request.known());
    teach(request.known(), each -> true);
    List<Solution> offspring = new ArrayList<>(leg.evaluations());
    OffspringBatch batch =
        new OffspringBatch(leg, before, offspring, log, PopulationProfile.UNKNOWN);
    growing = batch;
    List<Transfer> sent = new ArrayList<>();
    // The first populations come before tick 0.
    Optional<Processors.Reached> timed =
        processors
            .filter(own -> leg.sequence() >= islands)
            .map(own -> own.work(leg, new TimedSearch(batch, sent)));
    if (timed.isPresent()) {
      algorithm.endLeg();
    } else if (started) {
      evolve(leg.evaluations(), batch);
    } else {
      offspring.addAll(sample(leg.evaluations()));
    }
    growing = null;
    teach(evaluations.ofLeg(), Evaluation::failed);
    long end =
        timed
            .map(Processors.Reached::tick)
            .orElse(leg.end() + (realTime ? (System.nanoTime() - began) / 1000 : 0));
    sent.addAll(news.report(leg.sequence(), end, population(), offspring));
    MigrationLog losses = new MigrationLog();
    if (started && leg.emigrates()) {
      sent.addAll(emigration.emigrate(leg.sequence(), end, algorithm, losses));
    }
    immigrants.logDeparted(population(), log);
    log.addAll(losses);
    if (started && plan.family().handsOver()) {
      sent.addAll(links.handOver(leg.sequence(), end, method.handOver(), log));
    }
    boolean emigrates = timed.map(Processors.Reached::meets).orElse(leg.emigrates());
    Leg done =
        new Leg(
            leg.sequence(),
            leg.island(),
            leg.start(),
            end,
            (int) (evaluations.count() - before),
            emigrates);
    OffspringBatch whole = measured(done, batch, started ? population() : sampled);
    return new LegResult(
        timed.map(reached -> whole.withBusy(reached.busy())).orElse(whole),
        sent,
        timed.map(Processors.Reached::workload).orElse(Workload.NONE));
  }

  /**
   * What has been evaluated and not reported: the part of a leg that has thrown, or replies since
   * the last leg.
   */
  Optional<OffspringBatch> remains() {
    Leg none = new Leg(Long.MAX_VALUE - plan.index(), plan.index(), 0, 0, 0, false);
    OffspringBatch batch = growing;
    if (batch == null) {
      if (overlapping.map(OverlappingCalls::idle).orElse(true)) {
        return Optional.empty();
      }
      evaluations.begin(none, List.of());
      batch =
          new OffspringBatch(
              none,
              evaluations.count(),
              new ArrayList<>(),
              new MigrationLog(),
              PopulationProfile.UNKNOWN);
    }
    batch.offspring().addAll(evaluations.untold());
    batch.offspring().addAll(overlapping.map(OverlappingCalls::answered).orElse(List.of()));
    Leg leg = batch.leg();
    int done = (int) (evaluations.count() - batch.before());
    return Optional.of(
        measured(
            new Leg(leg.sequence(), leg.island(), leg.start(), leg.start(), done, false),
            batch,
            population()));
  }

  /**
   * A leg with calls that overlap cannot be worked again with the same outcome, so each needs a
   * snapshot.
   */
  boolean replayable() {
    return overlapping.isEmpty();
  }

  private OffspringBatch measured(Leg leg, OffspringBatch batch, List<Solution> members) {
    PopulationProfile profile = PopulationProfile.of(members, space);
    Optional<BestMember> best =
        BestMember.among(members).map(member -> member.given(bestAtStart, leg.start()));
    return new OffspringBatch(
        leg,
        batch.before(),
        batch.offspring(),
        batch.log(),
        profile,
        batch.refused(),
        leastViolation(members),
        best,
        evaluations.ofLeg(),
        new BitSet(),
        realTime ? evaluations.takeBusyTime() : Math.max(0, leg.end() - leg.start()));
  }

  private static double leastViolation(List<Solution> members) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < members.size() && least > 0; i++) {
      least = Math.min(least, members.get(i).violation());
    }
    return least;
  }

  /** Adds the records of the migrants that are still here to the log. */
  IslandResult finish(MigrationLog log) {
    evaluations.finish();
    immigrants.logDeparted(List.of(), log);
    List<Solution> last =
        List.copyOf(
            !started ? sampled : growing == null ? algorithm.finish() : algorithm.population());
    return evaluations.result(plan, last);
  }

  /** Any thread may call this. The leg under way throws, and so would any later one. */
  void abandon() {
    evaluations.abandon();
  }

  Snapshot snapshot() {
    return new Snapshot(StateWriter.bytesOf(this::save));
  }

  private List<Solution> population() {
    return started ? algorithm.population() : List.of();
  }

  /**
   * Copies fill the gaps that failed evaluations left. With no founder at all, sampling goes on.
   */
  private void start(List<Solution> founders) {
    if (!founders.isEmpty()) {
      algorithm.start(
          IntStream.range(0, plan.family().population())
              .mapToObj(i -> founders.get(i % founders.size()))
              .toList());
      started = true;
      emigration.start(algorithm.population());
      sampled = new ArrayList<>();
    }
  }

  private List<Solution> sample(int count) {
    Candidate[] out = new Candidate[count];
    for (int i = 0; i < count; i++) {
      long number = evaluations.count() + i;
      out[i] =
          number < plan.starts().size()
              ? new Candidate(plan.starts().get((int) number).clone(), List.of())
              : Candidate.random(space, search);
    }
    @Nullable Solution[] results = new Solution[count];
    evaluations.evaluate(out, count, results);
    Stream.of(results).filter(Objects::nonNull).forEach(sampled::add);
    return List.copyOf(sampled);
  }

  private void teach(List<Evaluation> told, Predicate<Evaluation> isNews) {
    if (method.learns()) {
      told.stream().filter(isNews).forEach(unlearnt::add);
      if (started && !unlearnt.isEmpty()) {
        method.learn(
            unlearnt.stream().filter(each -> !each.failed()).map(Evaluation::solution).toList(),
            unlearnt.stream()
                .filter(Evaluation::failed)
                .map(each -> each.solution().variables())
                .toList());
        unlearnt = new ArrayList<>();
      }
    }
  }

  private void evolve(int count, OffspringBatch batch) {
    overlapping.ifPresentOrElse(
        calls -> calls.work(count, plan.batch(), immigrants::bred, batch::add),
        () ->
            new OrderedCalls(algorithm, evaluations, immigrants).work(count, plan.batch(), batch));
    algorithm.endLeg();
  }

  /** One leg's work on simulated processors. Until a founder has worked, sampling goes on. */
  private final class TimedSearch implements Processors.Search {
    private final OffspringBatch batch;
    private final List<Transfer> sent;

    TimedSearch(OffspringBatch batch, List<Transfer> sent) {
      this.batch = batch;
      this.sent = sent;
    }

    @Override
    public int ready() {
      return started ? algorithm.ready() : 1;
    }

    @Override
    public Candidate breed() {
      if (!started) {
        return Candidate.random(space, search);
      }
      Candidate child = algorithm.askAhead();
      immigrants.bred(child);
      return child;
    }

    @Override
    public boolean started() {
      return started;
    }

    @Override
    public void found(Solution result) {
      batch.offspring().add(result);
      if (!started) {
        sampled.add(result);
      }
    }

    @Override
    public void tell(Candidate candidate, @Nullable Solution result) {
      algorithm.tellLate(candidate, result);
    }

    @Override
    public void emigrate(long number, long tick) {
      sent.addAll(emigration.emigrate(number, tick, algorithm, batch.log()));
    }
  }
}
