package dev.skerry.runtime.island;

import dev.skerry.core.Bare;
import dev.skerry.core.Candidate;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.results.CallCount;
import dev.skerry.results.IslandResult;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.NewDesigns;
import dev.skerry.runtime.evaluation.Replies;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.scenario.EvaluationRules;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes and counts one island's evaluations. */
final class Evaluations implements Stateful {
  /** A candidate that has been settled on, with the key under which its reply is kept. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Design(long key, double[] variables, List<Solution> parents) {}

  /** A design with its reply. After a crash it may be another than was asked for. */
  record Answered(long askedKey, Design design, Reply reply) {}

  private final Problem problem;
  private final Evaluator evaluator;
  private final EvaluationRules rules;
  private final CachedCalls cached;
  private final BusyTime busy;

  /** Whether an evaluation is one call of the problem, and only its solution is kept. */
  private final boolean direct;

  private final int island;
  private final long seed;
  private final Pedigree founder;
  private final CompletableFuture<Void> abandoned = new CompletableFuture<>();

  /** What a batch that threw had made by then. */
  private List<Solution> untold = List.of();

  private List<Evaluation> ofLeg = List.of();
  @Stored private long count;
  @Stored private long failures;
  @Stored private int failuresInARow;
  @Stored private String lastFailure = "";

  @Stored
  @Since(value = 2, orElse = "count")
  private long asked;

  @Stored
  @Since(value = 2, orElse = "count")
  private long calls;

  @Stored
  @Since(2)
  private long retried;

  @Stored
  @Bare
  @Since(2)
  private final Optional<NewDesigns> newDesigns;

  private long legStart;
  private long countAtStart;
  private double pace;

  Evaluations(Scenario scenario, int island, Replies replies) {
    this.problem = scenario.problem();
    this.evaluator = new Evaluator(problem);
    this.rules = scenario.evaluation();
    this.island = island;
    newDesigns =
        rules.avoidsRepeats() ? Optional.of(new NewDesigns(scenario, island)) : Optional.empty();
    seed = Rng.of(scenario.seed(), "calls").nextLong();
    busy = new BusyTime(scenario.clock() == Scenario.ClockType.REAL);
    cached = new CachedCalls(problem, seed, replies, this::requireWanted, busy);
    direct = evaluator.callsOnce() && !rules.tracked() && !rules.avoidsRepeats();
    founder = scenario.lineage().founder(island);
  }

  /** Takes what other islands have evaluated. Births count as evenly spaced over the leg. */
  void begin(Leg leg, List<Evaluation> known) {
    newDesigns.ifPresent(designs -> known.forEach(designs::learn));
    legStart = leg.start();
    countAtStart = count;
    pace = (double) (leg.end() - leg.start()) / Math.max(1, leg.evaluations());
    ofLeg = new ArrayList<>();
  }

  /** Fills the first {@code size} results in breeding order. A failed evaluation leaves null. */
  void evaluate(Candidate[] candidates, int size, @Nullable Solution[] results) {
    Arrays.fill(results, null);
    try {
      if (!direct && problem instanceof ExternalProblem) {
        evaluateSideBySide(candidates, size, results);
      } else {
        for (int i = 0; i < size; i++) {
          results[i] = evaluate(candidates[i]);
        }
      }
    } catch (RuntimeException | Error e) {
      untold = Stream.of(results).filter(Objects::nonNull).toList();
      throw e;
    }
  }

  /** Gives null for a failure. */
  @Nullable Solution evaluate(Candidate candidate) {
    return direct ? evaluateDirectly(candidate) : count(call(settle(candidate)));
  }

  private @Nullable Solution evaluateDirectly(Candidate candidate) {
    requireWanted();
    double[] variables = candidate.variables();
    problem.repair(variables);
    Solution solution = null;
    String error = "";
    long start = busy.start();
    try {
      Pedigree pedigree = pedigree(candidate.parents(), count + 1);
      solution = evaluator.once(variables, seed + nextKey(), island, count + 1, pedigree);
      failuresInARow = 0;
    } catch (ModelFault fault) {
      if (fault.hopeless()) {
        throw fault;
      }
      error = String.valueOf(fault.getMessage());
    } finally {
      busy.stop(start);
    }
    count++;
    calls++;
    if (solution == null) {
      fail(variables, error);
    }
    return solution;
  }

  private void evaluateSideBySide(Candidate[] candidates, int size, @Nullable Solution[] results) {
    List<CompletableFuture<Answered>> pending =
        Stream.of(candidates).limit(size).map(candidate -> submit(settle(candidate))).toList();
    // Whatever is done is still taken when the leg is given up, or one call has thrown.
    await(
        CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
            .exceptionally(cause -> null));
    for (int i = 0; i < size; i++) {
      if (pending.get(i).isDone() && !pending.get(i).isCompletedExceptionally()) {
        results[i] = count(pending.get(i).join());
      }
    }
    requireWanted();
    pending.forEach(Threads::join);
  }

  Design settle(Candidate candidate) {
    problem.repair(candidate.variables());
    long own = nextKey();
    // Where repeats are allowed, each evaluation is a call of its own.
    long key =
        newDesigns.isPresent()
            ? newDesigns.get().makeNew(candidate.variables())
            : (rules.cached() ? Evaluation.keyOf(candidate.variables()) : 0) + own;
    return new Design(key, candidate.variables(), candidate.parents());
  }

  private long nextKey() {
    return ((long) island << 44) + ++asked;
  }

  private Pedigree pedigree(List<Solution> parents, long serial) {
    return founder.child(parents, legStart + (long) (pace * (double) (serial - countAtStart)));
  }

  /** For a program. */
  CompletableFuture<Answered> submit(Design design) {
    return CompletableFuture.supplyAsync(() -> call(design), ((ExternalProblem) problem).lanes());
  }

  /** A program's call goes on meanwhile; any other problem's is made at once. */
  CompletableFuture<Answered> begin(Candidate candidate) {
    Design design = settle(candidate);
    return problem instanceof ExternalProblem
        ? submit(design)
        : CompletableFuture.completedFuture(call(design));
  }

  Answered answer(CompletableFuture<Answered> call) {
    if (!call.isDone()) {
      await(call);
      requireWanted();
    }
    return Threads.join(call);
  }

  /** For an evaluation that took from one tick to another, and that the island gets {@code now}. */
  @Nullable Solution count(Answered answered, long start, long end, long now) {
    legStart = now;
    pace = 0;
    Solution solution = count(answered);
    if (rules.tracked()) {
      ofLeg.add(ofLeg.remove(ofLeg.size() - 1).during(start, end));
    }
    return solution;
  }

  /** Returns when the work is done, or the leg is given up. */
  void await(CompletableFuture<?> work) {
    Threads.join(CompletableFuture.anyOf(work, abandoned));
  }

  /** Gives null for a failure. */
  @Nullable Solution count(Answered answered) {
    Design design = answered.design;
    Reply reply = answered.reply;
    count++;
    calls += reply.calls();
    retried += reply.retried();
    Pedigree pedigree = pedigree(design.parents, count);
    Solution solution = null;
    if (rules.tracked()) {
      Evaluation evaluation =
          Evaluation.of(design.key, reply, design.variables, island, count, pedigree);
      ofLeg.add(evaluation);
      newDesigns.ifPresent(designs -> designs.answered(answered.askedKey, evaluation));
      solution = evaluation.solution();
    }
    if (reply.failed()) {
      fail(design.variables, reply.error());
      return null;
    }
    failuresInARow = 0;
    return solution != null ? solution : reply.solution(design.variables, island, count, pedigree);
  }

  /** Empty unless the run keeps track of its evaluations. */
  List<Evaluation> ofLeg() {
    return ofLeg;
  }

  List<Solution> untold() {
    return untold;
  }

  /** Makes the leg under way throw at its next evaluation. Any thread may call this. */
  void abandon() {
    abandoned.complete(null);
  }

  void requireWanted() {
    if (abandoned.isDone()) {
      throw new ModelFault("the leg was given up", true);
    }
  }

  long count() {
    return count;
  }

  /** Under the real clock: the time spent in the model since this was last called. */
  long takeBusyTime() {
    return busy.take();
  }

  IslandResult result(IslandPlan plan, List<Solution> population) {
    return new IslandResult(
        plan.name(),
        plan.algorithm(),
        count,
        failures,
        lastFailure,
        population,
        new CallCount(calls, retried));
  }

  void finish() {
    cached.finish();
  }

  /** This runs on any thread, and touches no state of the island. */
  private Answered call(Design design) {
    if (rules.cached()) {
      return cached.call(design);
    }
    requireWanted();
    long start = busy.start();
    Reply reply = evaluator.call(design.variables, seed + design.key);
    busy.stop(start);
    return new Answered(design.key, design, reply);
  }

  /** Where replies are cached, the cache judges a streak for the whole run. */
  private void fail(double[] variables, String error) {
    failures++;
    lastFailure = error + " [at " + DesignText.of(problem.variables(), variables) + "]";
    if (++failuresInARow == ReplyCache.HOPELESS && !rules.cached()) {
      throw new ModelFault(
          failuresInARow + " evaluations in a row failed; the last: " + lastFailure, true);
    }
  }
}
