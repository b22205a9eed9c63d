package dev.skerry.runtime.stream;

import dev.skerry.core.Bare;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.DesignSet;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.ArchiveRules;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The stage before the archive. It puts legs in the timetable's order, because what the archive
 * keeps depends on order, and early ones wait in a buffer that the lag bounds. Then it drops
 * repeated designs, has effort decided, and cuts each batch at the counts where a sample is due, or
 * opens the samples whose ticks it crosses.
 */
final class ArchiveFeed implements Stateful {
  /**
   * Without feedback, renewing plain GPS only rescales its grid, so wait for 2% more evaluations.
   */
  private static final int RENEWALS_WITHOUT_FEEDBACK = 50;

  /** What the samples go by. Beside other stopping rules, the first sampled tick decides. */
  private enum Scale {
    UNDECIDED,
    EVALUATIONS,
    TICKS
  }

  private final boolean ordered;
  private final boolean oneObjective;
  private final boolean avoidsRepeats;
  private final boolean renewsRarely;
  private final Sampling sampling;

  @Stored
  private final Queue<OffspringBatch> early =
      new PriorityQueue<>(Comparator.comparingLong(batch -> batch.leg().sequence()));

  @Stored private long legs;
  @Stored private long evaluations;
  @Stored private long nextSample;
  @Stored private long unreported;

  @Stored
  @Since(2)
  private final DesignSet designs = new DesignSet();

  @Stored
  @Bare
  @Since(2)
  private final Optional<EffortRule> effort;

  @Stored
  @Since(3)
  private Scale scale = Scale.UNDECIDED;

  /** The latest end of a leg. Older state lacks it, so the metrics pass over ticks gone by. */
  @Stored
  @Since(3)
  private long latest;

  ArchiveFeed(RunContext run, ReplyCache cache, Optional<StateReader> saved) {
    Scenario scenario = run.scenario();
    ordered = scenario.clock() == Scenario.ClockType.VIRTUAL;
    oneObjective = scenario.problem().objectives().size() == 1;
    avoidsRepeats = scenario.evaluation().avoidsRepeats();
    renewsRarely =
        !scenario.feedsBack() && scenario.archive().type() == ArchiveRules.Type.PLAIN_GPS;
    sampling = new Sampling(scenario);
    effort = scenario.search().effortReserve().map(reserve -> new EffortRule(scenario, reserve));
    saved.ifPresentOrElse(
        this::restore, () -> scenario.reused().forEach(each -> designs.add(each.key())));
    if (avoidsRepeats && !ordered) {
      cache.substituteAllBut(designs);
    }
    if (saved.isEmpty() || run.store().extended()) {
      nextSample = sampling.after(evaluations);
      scale = Scale.UNDECIDED;
    }
    if (sampling.onlyTicks()) {
      goByTicks();
    }
  }

  List<Event> take(List<Event> events) {
    List<Event> out = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.Worked worked) {
        early.add(worked.batch());
      }
      // A run that stops early leaves gaps in the sequence, which closing passes over.
      boolean closing = event instanceof Event.Closing;
      while (!early.isEmpty()
          && (!ordered || closing || early.element().leg().sequence() == legs)) {
        OffspringBatch batch = distinct(early.remove(), out);
        if (!closing) {
          effort.flatMap(rule -> rule.take(batch)).map(Event.Decided::new).ifPresent(out::add);
          openSamples(batch, out);
        }
        cutAtSamples(batch, out);
      }
      if (!(event instanceof Event.Worked)) {
        out.add(event instanceof Event.Cut cut ? new Event.Save(cut, this::save) : event);
      }
    }
    return out;
  }

  private OffspringBatch distinct(OffspringBatch whole, List<Event> out) {
    OffspringBatch batch = avoidsRepeats ? whole.distinct(designs) : whole;
    if (batch.evaluations().size() < whole.evaluations().size()) {
      out.add(new Event.Repeated(whole.evaluations().size() - batch.evaluations().size()));
    }
    return batch;
  }

  private void openSamples(OffspringBatch batch, List<Event> out) {
    long end = batch.leg().end();
    long tick = scale == Scale.EVALUATIONS ? Ticks.NEVER : sampling.tickFrom(latest);
    latest = Math.max(latest, end);
    if (tick < end && scale == Scale.UNDECIDED) {
      scale = Scale.EVALUATIONS;
      if (sampling.prefersTicks(batch)) {
        goByTicks();
      }
    }
    for (; scale == Scale.TICKS && tick < end; tick = sampling.tickFrom(tick + 1)) {
      out.add(new Event.SampleDue(tick, evaluations, true));
    }
  }

  private void goByTicks() {
    scale = Scale.TICKS;
    nextSample = Long.MAX_VALUE;
  }

  private void cutAtSamples(OffspringBatch batch, List<Event> out) {
    Leg leg = batch.leg();
    out.add(
        new Event.Taken(oneObjective || sampling.allowsTicks() ? batch : batch.withoutOffspring()));
    List<Solution> offspring = batch.offspring();
    int taken = 0;
    for (; nextSample <= evaluations + leg.evaluations(); nextSample = sampling.after(nextSample)) {
      long lastSerial = batch.before() + nextSample - evaluations;
      int due =
          (int) offspring.stream().takeWhile(solution -> solution.serial() <= lastSerial).count();
      out.add(new Event.Offer(batch, taken, due));
      out.add(new Event.SampleDue(leg.end(), nextSample, false));
      taken = due;
    }
    out.add(new Event.Offer(batch, taken, offspring.size()));
    evaluations += leg.evaluations();
    legs++;
    unreported += leg.evaluations();
    if (!renewsRarely || unreported * RENEWALS_WITHOUT_FEEDBACK >= evaluations) {
      out.add(new Event.Advance(leg, unreported));
      unreported = 0;
    }
  }
}
