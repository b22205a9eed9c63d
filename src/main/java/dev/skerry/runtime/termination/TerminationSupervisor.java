package dev.skerry.runtime.termination;

import dev.skerry.core.Objective;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.indicator.Distance;
import dev.skerry.results.IslandResult;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.RunFailure;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Owns every stopping rule: the budget, wall time, the rules on the front, interruptions and
 * failures. It says whether and why a run ends.
 */
public final class TerminationSupervisor {
  private final long startedAt = System.nanoTime();
  private final StopRules rules;
  private final Objective objective;
  private final Budget budget;
  private final Stagnation stagnation;
  private final boolean extended;
  private double earlierSeconds;

  /**
   * Evaluations that met a design which another island had just taken, and that the budget has not
   * got back yet.
   */
  private long repeats;

  private long lastRefund;

  private Optional<StopReason> met = Optional.empty();
  private Optional<StopReason> halted = Optional.empty();
  private Optional<RunFailure> failure = Optional.empty();

  /** If the run is extended, a rule that was met counts anew. */
  public TerminationSupervisor(Scenario scenario, boolean extended) {
    this.rules = scenario.stop();
    this.extended = extended;
    objective = scenario.problem().objectives().get(0);
    budget =
        new Budget(
            Math.min(rules.evaluations(), scenario.evaluation().newDesigns()), rules.ticks());
    stagnation = new Stagnation(rules.tolerance(), scenario.metrics().referenceSet());
  }

  public Budget budget() {
    return budget;
  }

  /** When the run must be {@linkplain #halt halted} for {@link StopReason#TIME}. */
  public Optional<Duration> timeLimit() {
    return rules.time();
  }

  /** Whether a sample can end the run, so that islands must wait for the metrics. */
  public boolean watchesSamples() {
    return rules.watchesQuality();
  }

  /** Tells whether this is the first sample that meets a rule. */
  public boolean endsAt(Sample sample) {
    if (met.isPresent() || !watchesSamples()) {
      return false;
    }
    met = ruleMetBy(sample);
    return met.isPresent();
  }

  public void repeated(long count) {
    repeats += count;
  }

  /**
   * Gives the repeats back to a budget that is spent, and tells whether the run goes on. If the
   * last refund bought nothing new, no design is left.
   */
  public boolean refund() {
    if (repeats == 0 || met.isPresent() || halted.isPresent() || budget.left() > 0) {
      return false;
    }
    if (repeats == lastRefund) {
      met = Optional.of(StopReason.EXHAUSTED);
      return false;
    }
    budget.spend(-repeats);
    lastRefund = repeats;
    repeats = 0;
    return true;
  }

  /** No further leg may begin. Tells whether this is the first reason. */
  public boolean halt(StopReason reason) {
    boolean first = halted.isEmpty();
    halted = halted.or(() -> Optional.of(reason));
    return first;
  }

  public boolean halted() {
    return halted.isPresent();
  }

  /** The first cause is kept. */
  public void fail(RunFailure cause) {
    failure = failure.or(() -> Optional.of(cause));
  }

  public Optional<RunFailure> failure() {
    return failure;
  }

  /** Why the run has ended. A halt counts only if it left work undone. */
  public StopReason conclude(long evaluations, List<IslandResult> islands, boolean workLeft) {
    if (islands.stream().mapToLong(IslandResult::failedEvaluations).sum() == evaluations) {
      islands.stream()
          .filter(island -> island.failedEvaluations() > 0)
          .findFirst()
          .ifPresent(
              island ->
                  fail(
                      new RunFailure(
                          "every evaluation failed; the last: " + island.lastFailure(), null)));
    }
    return failure.isPresent()
        ? StopReason.FAILED
        : halted
            .filter(reason -> workLeft)
            .or(() -> met)
            .orElse(
                evaluations < rules.evaluations() && budget.isAll(evaluations)
                    ? StopReason.EXHAUSTED
                    : budget.exhaustedAt(evaluations));
  }

  /** Wall time, with that before a resume. */
  public double seconds() {
    return earlierSeconds + (System.nanoTime() - startedAt) / 1e9;
  }

  public void save(StateWriter out) {
    out.number(seconds());
    out.section(stagnation::save);
    out.optional(met, out::constant);
    out.whole(repeats);
    out.whole(lastRefund);
  }

  public void restore(StateReader in) {
    earlierSeconds = in.number();
    in.section(stagnation::restore);
    met = in.optional(() -> in.constant(StopReason.class)).filter(rule -> !extended);
    if (in.hasMore()) {
      repeats = in.whole();
      long refund = in.whole();
      lastRefund = extended ? 0 : refund;
    }
  }

  private Optional<StopReason> ruleMetBy(Sample sample) {
    long withoutGain = stagnation.after(sample);
    if (rules
        .hypervolume()
        .filter(target -> sample.scores().hypervolume().value() >= target)
        .isPresent()) {
      return Optional.of(StopReason.HYPERVOLUME);
    }
    if (rules.igd().filter(target -> sample.scores().get(Distance.IGD) <= target).isPresent()) {
      return Optional.of(StopReason.IGD);
    }
    if (rules
        .best()
        .filter(
            target ->
                sample.front().stream()
                    .anyMatch(best -> best.objectives()[0] <= objective.orient(target)))
        .isPresent()) {
      return Optional.of(StopReason.BEST);
    }
    return rules
        .stagnation()
        .filter(patience -> withoutGain >= patience)
        .map(patience -> StopReason.STAGNATION);
  }
}
