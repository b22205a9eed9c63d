package dev.skerry.runtime.island;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.Candidate;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Property;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.numeric.Ticks;
import dev.skerry.problem.formula.DurationFormula;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.clock.Workload;
import dev.skerry.runtime.island.Evaluations.Answered;
import dev.skerry.runtime.migration.MigrationCountdown;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * An island's simulated processors. A design is really evaluated when a processor takes it, since
 * its time may depend on the result. The island gets that result only when the time has passed.
 */
final class Processors implements Stateful {
  /** The island's side. */
  interface Search {
    /** How many candidates belong together, at most. */
    int ready();

    Candidate breed();

    /** Whether the algorithm breeds yet, or designs are still drawn at random. */
    boolean started();

    void found(Solution result);

    /** Gives the result to the algorithm. */
    void tell(Candidate candidate, @Nullable Solution result);

    void emigrate(long number, long tick);
  }

  /** How far a leg has come, and whether the island now waits for the others' migrants. */
  record Reached(long tick, boolean meets, long busy, Workload workload) {}

  private record Task(long number, long start, long end, Candidate candidate, boolean bred) {}

  private record Answer(long number, Answered answered) {}

  private record Ended(long number, Candidate candidate, Optional<Solution> result) {}

  private static final int RECENT = 100;

  /** Far enough below the largest tick that adding two never overflows. */
  private static final double LONGEST = Ticks.value(Ticks.NEVER / 4);

  private final IslandPlan plan;
  private final List<Variable> space;
  private final DurationFormula duration;
  private final Evaluations evaluations;
  private final boolean inBatches;
  private final boolean meetsOthers;
  private final long lastTick;

  /** By task. A program's calls go on side by side until their answers are needed. */
  private final SortedMap<Long, CompletableFuture<Answered>> answers = new TreeMap<>();

  @Stored private final Rng timing;
  @Stored private final MigrationCountdown countdown;

  @Stored
  private final Queue<Task> running =
      new PriorityQueue<>(Comparator.comparingLong(Task::end).thenComparingLong(Task::number));

  @Stored
  final Property<List<Answer>> answered =
      new Property<>(
          () -> answers.keySet().stream().map(n -> new Answer(n, answer(n))).toList(),
          all ->
              all.forEach(
                  each ->
                      answers.put(each.number, CompletableFuture.completedFuture(each.answered))));

  /** Under synchronous dispatch, the batch's results so far and the designs that it still lacks. */
  @Stored private final List<Ended> ended = new ArrayList<>();

  @Stored private int unstarted;
  @Stored private long tasks;
  @Stored private long emigrations;
  @Stored private long now;
  @Stored private double meanTime;
  private long busy;
  private boolean meets;

  Processors(Scenario scenario, int island, Evaluations evaluations) {
    this.evaluations = evaluations;
    plan = scenario.islands().get(island);
    space = scenario.problem().variables();
    duration = scenario.duration();
    inBatches = plan.dispatch() == IslandPlan.Dispatch.SYNCHRONOUS;
    meetsOthers = scenario.network().mode() == Network.Mode.SYNCHRONOUS;
    lastTick = scenario.stop().ticks();
    timing = Rng.of(scenario.seed(), "timing", island);
    countdown = new MigrationCountdown(plan);
  }

  /** Goes on to the leg's end, unless its lease is used up or the island must wait for others. */
  Reached work(Leg leg, Search search) {
    busy = 0;
    meets = false;
    long before = tasks;
    advanceTo(leg.start());
    long next;
    do {
      boolean starts = leg.evaluations() > 0 && now < lastTick;
      takeEnded(search, leg.evaluations() == 0);
      if (meets || (starts && !fill(search, before + leg.evaluations()))) {
        next = now;
        break;
      }
      next = running.isEmpty() ? Ticks.NEVER : running.element().end;
      advanceTo(next == Ticks.NEVER ? now : Math.min(next, leg.end()));
    } while (next <= leg.end());
    // A snapshot holds the answers, and a failure belongs to this leg.
    answers.keySet().forEach(this::answer);
    return new Reached(
        now, meets, busy, new Workload((int) (tasks - before), running.size(), next, meanTime));
  }

  private void advanceTo(long tick) {
    if (tick <= now) {
      return;
    }
    if (running.isEmpty() || running.element().end >= tick) {
      busy += running.size() * (tick - now);
    } else {
      running.forEach(task -> busy += Math.max(0, Math.min(task.end, tick) - now));
    }
    now = tick;
  }

  private void takeEnded(Search search, boolean budgetSpent) {
    while (!running.isEmpty() && running.element().end <= now) {
      Task task = running.remove();
      Solution result = evaluations.count(answer(task.number), task.start, task.end, now);
      answers.keySet().remove(task.number);
      if (result != null) {
        search.found(result);
      }
      if (!task.bred) {
        continue;
      }
      if (inBatches) {
        ended.add(new Ended(task.number, task.candidate, Optional.ofNullable(result)));
      } else {
        tell(search, task.candidate, result);
      }
    }
    if (running.isEmpty() && (unstarted == 0 || budgetSpent)) {
      ended.sort(Comparator.comparingLong(Ended::number));
      ended.forEach(each -> tell(search, each.candidate, each.result.orElse(null)));
      ended.clear();
      unstarted = 0;
    }
  }

  private void tell(Search search, Candidate candidate, @Nullable Solution result) {
    search.tell(candidate, result);
    if (countdown.take(1)) {
      search.emigrate(++emigrations, now);
      meets = meetsOthers;
    }
  }

  /** Gives each free processor a design. False if one is left waiting for a further lease. */
  private boolean fill(Search search, long lastTask) {
    if (inBatches && running.isEmpty() && unstarted == 0) {
      unstarted = Math.max(1, Math.min(plan.batch(), search.ready()));
    }
    int free = plan.processors() - running.size();
    int wanted = inBatches ? Math.min(free, unstarted) : free;
    int count = (int) Math.min(wanted, lastTask - tasks);
    List<Candidate> bred = new ArrayList<>(count);
    while (bred.size() < count) {
      Candidate candidate = search.breed();
      answers.put(tasks + bred.size(), evaluations.begin(candidate));
      bred.add(candidate);
    }
    for (Candidate candidate : bred) {
      long time = timeOf(tasks, candidate);
      running.add(new Task(tasks++, now, now + time, candidate, search.started()));
      meanTime += ((double) time - meanTime) / (double) Math.min(tasks, RECENT);
    }
    unstarted -= inBatches ? count : 0;
    return count == wanted;
  }

  private long timeOf(long task, Candidate candidate) {
    double ticks;
    if (duration.needsResults()) {
      Reply reply = answer(task).reply();
      Solution result =
          reply.failed()
              ? null
              : reply.solution(candidate.variables(), plan.index(), 0, Pedigree.NONE);
      if (result == null || !result.hasObjectives()) {
        return meanTime > 0 ? Math.round(meanTime) : Math.max(1, Ticks.of(1 / plan.speed()));
      }
      ticks = duration.ticks(result, timing);
    } else {
      ticks = duration.ticks(candidate.variables(), timing);
    }
    double jitter = plan.jitter() > 0 ? plan.jitter() * (2 * timing.nextDouble() - 1) : 0;
    double own = ticks * (1 + jitter) / plan.speed();
    if (!(ticks >= 0 && Ticks.value(now) + own < LONGEST)) {
      throw new ModelFault(
          "problem.duration is "
              + Numbers.rounded(ticks, 6)
              + " at "
              + DesignText.of(space, candidate.variables())
              + ". It must be 0 or more, and a run can last "
              + Numbers.rounded(LONGEST, 2)
              + " ticks at most.",
          true);
    }
    return Math.max(1, Ticks.of(own));
  }

  private Answered answer(long task) {
    return evaluations.answer(requireNonNull(answers.get(task)));
  }
}
