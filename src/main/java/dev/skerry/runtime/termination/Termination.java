package dev.skerry.runtime.termination;

import dev.skerry.core.Objective;
import dev.skerry.core.Property;
import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import dev.skerry.results.StopRule;
import dev.skerry.runtime.clock.Budget;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stopping rules, and which of them a run has met. */
public final class Termination implements Stateful {
  private final long startedAt = System.nanoTime();
  private final StopRules rules;
  private final Map<StopReason, StopRule> builtIn = new EnumMap<>(StopReason.class);
  private final Budget budget;

  @Stored
  final Property<Double> seconds =
      new Property<>(this::seconds, earlier -> earlierSeconds = earlier);

  @Stored private final Stagnation stagnation;
  private final boolean extended;
  private double earlierSeconds;

  @Stored private Optional<StopReason> met = Optional.empty();

  /**
   * Evaluations that met a design which another island had just taken, and that the budget has not
   * got back yet.
   */
  @Stored
  @Since(2)
  private long repeats;

  @Stored
  @Since(2)
  private long lastRefund;

  @Stored
  @Since(3)
  private final PluginRules plugins;

  /** The name of the plugin's rule, if that is what was met. */
  @Stored
  @Since(3)
  private String pluginMet = "";

  private Optional<StopReason> halted = Optional.empty();

  /** If the run is extended, a rule that was met counts anew. */
  public Termination(Scenario scenario, boolean extended) {
    this.rules = scenario.stop();
    this.extended = extended;
    Objective objective = scenario.problem().objectives().get(0);
    budget = Budget.of(scenario);
    long patience = rules.stagnation().orElse(Long.MAX_VALUE);
    stagnation = new Stagnation(patience, rules.tolerance(), scenario.metrics().referenceSet());
    rules
        .hypervolume()
        .ifPresent(goal -> builtIn.put(StopReason.HYPERVOLUME, at -> at.hypervolume() >= goal));
    rules.igd().ifPresent(goal -> builtIn.put(StopReason.IGD, at -> at.igd() <= goal));
    rules.best().ifPresent(goal -> builtIn.put(StopReason.BEST, reaching(objective.orient(goal))));
    // It follows the run even without its key, which a resume may add.
    builtIn.put(StopReason.STAGNATION, stagnation);
    plugins = new PluginRules(rules.plugged());
  }

  /** Tells whether this is the first sample that meets a rule. */
  boolean endsAt(Sample sample) {
    if (met.isPresent() || !rules.watchesQuality()) {
      return false;
    }
    met = ruleMetBy(sample);
    return met.isPresent();
  }

  void repeated(long count) {
    repeats += count;
  }

  /**
   * The repeats that a spent budget gets back, or 0 if the run ends. If the last refund bought
   * nothing new, no design is left.
   */
  long refund() {
    if (repeats == 0 || met.isPresent() || halted.isPresent()) {
      return 0;
    }
    if (repeats == lastRefund) {
      met = Optional.of(StopReason.EXHAUSTED);
      return 0;
    }
    lastRefund = repeats;
    repeats = 0;
    return lastRefund;
  }

  /** The first reason is kept. */
  void halt(StopReason reason) {
    halted = halted.or(() -> Optional.of(reason));
  }

  /** Why the run has ended. A halt counts only if it left work undone. */
  StopReason conclude(long evaluations, boolean workLeft) {
    return halted
        .filter(reason -> workLeft)
        .or(() -> met)
        .orElse(
            evaluations < rules.evaluations() && budget.isAll(evaluations)
                ? StopReason.EXHAUSTED
                : budget.exhaustedAt(evaluations));
  }

  /** Wall time, with that before a resume. */
  double seconds() {
    return earlierSeconds + (System.nanoTime() - startedAt) / 1e9;
  }

  /** Empty unless a plugin's rule was met. */
  String pluginMet() {
    return pluginMet;
  }

  private static StopRule reaching(double minimised) {
    return sample -> sample.front().stream().anyMatch(best -> best.objectives()[0] <= minimised);
  }

  /** Every rule sees the sample, since a run may be extended past the one that is met. */
  private Optional<StopReason> ruleMetBy(Sample sample) {
    List<StopReason> reasons =
        builtIn.entrySet().stream()
            .filter(rule -> rule.getValue().isMet(sample))
            .map(Map.Entry::getKey)
            .toList();
    Optional<String> plugin = plugins.metBy(sample);
    pluginMet = plugin.orElse("");
    return reasons.stream().findFirst().or(() -> plugin.map(name -> StopReason.PLUGIN));
  }

  @Restored
  void resume() {
    if (extended) {
      met = Optional.empty();
      lastRefund = 0;
    }
  }
}
