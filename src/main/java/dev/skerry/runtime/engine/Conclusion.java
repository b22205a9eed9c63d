package dev.skerry.runtime.engine;

import dev.skerry.results.CallCount;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.recovery.IslandSupervisor;
import dev.skerry.runtime.stream.Event;
import dev.skerry.runtime.termination.TerminationSupervisor;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a run's result together from what its parts have left. */
record Conclusion(Scenario scenario, ReplyCache replies, IslandSupervisor islands) {
  /** Throws a {@link RunFailure} that holds the result, if the run has failed. */
  RunResult of(TerminationSupervisor.Concluded end, Optional<RunFailure> failure) {
    Event.Outcome outcome = end.outcome();
    List<IslandResult> results = new ArrayList<>();
    for (IslandActor.Finished island : islands.results()) {
      results.add(charged(island.result(), results.size(), outcome));
    }
    Optional<RunFailure> cause = failure.or(() -> allFailed(results, outcome.last().evaluations()));
    RunResult whole =
        new RunResult(
            scenario.seed(),
            scenario.clock() == Scenario.ClockType.REAL,
            scenario.problem(),
            cause.isPresent() ? StopReason.FAILED : end.reason(),
            end.rule(),
            end.seconds(),
            islands.restarts(),
            scenario.evaluation().cached()
                ? replies.calls()
                : results.stream().map(IslandResult::calls).reduce(CallCount.NONE, CallCount::plus),
            outcome.last(),
            outcome.frontSampled(),
            outcome.referenceSet(),
            scenario.lineage(),
            results);
    if (cause.isPresent()) {
      throw cause.get().with(whole);
    }
    return whole;
  }

  static RunFailure everyEvaluationFailed(String lastError) {
    return new RunFailure("every evaluation failed; the last: " + lastError, null);
  }

  /** Without the repeats and an outage's failures, which the island counted as they came. */
  private static IslandResult charged(IslandResult island, int index, Event.Outcome outcome) {
    long uncharged = island.evaluations() - outcome.last().islands().get(index).evaluations();
    return uncharged <= 0
        ? island
        : island.less(
            uncharged,
            Math.min(uncharged, island.failedEvaluations() - outcome.failures().get(index)));
  }

  private static Optional<RunFailure> allFailed(List<IslandResult> results, long evaluations) {
    long failed = results.stream().mapToLong(IslandResult::failedEvaluations).sum();
    return results.stream()
        .filter(island -> failed == evaluations && island.failedEvaluations() > 0)
        .findFirst()
        .map(island -> everyEvaluationFailed(island.lastFailure()));
  }
}
