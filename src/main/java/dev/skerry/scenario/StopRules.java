package dev.skerry.scenario;

import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.StopReason;
import dev.skerry.results.StopRule;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.text.Names;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * When a run ends: at the first rule that is met.
 *
 * @param evaluations {@link #UNLIMITED} if there is no budget
 * @param ticks {@link Ticks#NEVER} if there is no such rule
 * @param stagnation evaluations without a relative gain above {@code tolerance}
 */
public record StopRules(
    long evaluations,
    long ticks,
    Optional<Duration> time,
    Optional<Double> hypervolume,
    Optional<Double> igd,
    Optional<Double> best,
    Optional<Long> stagnation,
    double tolerance,
    List<Plugged> plugged) {
  /**
   * A plugin's rule that the scenario turns on.
   *
   * @param settings its keys and their values, on one line
   */
  public record Plugged(String name, String settings, Supplier<StopRule> rule) {}

  public static final KeyTable KEYS = new KeyTable();
  private static final Key<Long> EVALUATIONS =
      KEYS.add(
          Key.whole(
              "evaluations",
              1,
              KeyTable.MOST,
              "100000",
              "exact, over all islands; the default holds if no rule is given"));
  private static final Key<Double> TICKS =
      KEYS.add(Key.number("ticks", 0.001, 1e12, "", "virtual time"));
  private static final Key<Duration> TIME =
      KEYS.add(Hocon.durationKey("time", "wall time, such as 30s or 2h"));
  private static final Key<Double> HYPERVOLUME =
      KEYS.add(Key.number("hypervolume", 0, Double.MAX_VALUE, "", "a hypervolume to reach"));
  private static final Key<Double> IGD =
      KEYS.add(Key.number("igd", 0, Double.MAX_VALUE, "", "an IGD to get down to"));
  private static final Key<Double> BEST =
      KEYS.add(
          Key.number(
              "best",
              -Double.MAX_VALUE,
              Double.MAX_VALUE,
              "",
              "with one objective, a value to reach"));
  private static final Key<Long> STAGNATION =
      KEYS.add(
          Key.whole(
              "stagnation",
              1,
              KeyTable.MOST,
              "",
              "evaluations without a better front or a smaller violation"));
  private static final Key<Double> TOLERANCE =
      KEYS.add(
          Key.number(
              "tolerance", 0, 1, "0.0001", "the smallest relative gain that ends stagnation"));

  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Whether some rule looks at the front. */
  public boolean watchesQuality() {
    return hypervolume.isPresent()
        || igd.isPresent()
        || best.isPresent()
        || stagnation.isPresent()
        || !plugged.isEmpty();
  }

  /**
   * How many ticks the islands will work if none of them waits; infinite if no rule sets a length.
   */
  public double expectedTicks(List<IslandPlan> islands) {
    long founders = islands.stream().mapToLong(island -> island.member().population()).sum();
    double pace = islands.stream().mapToDouble(IslandPlan::speed).sum();
    return Math.min(
        ticks == Ticks.NEVER ? Double.POSITIVE_INFINITY : Ticks.value(ticks),
        evaluations == UNLIMITED
            ? Double.POSITIVE_INFINITY
            : (double) (evaluations - founders) / pace);
  }

  public static StopRules read(
      Section stop, Scenario.ClockType clock, Problem problem, ReferenceSet referenceSet) {
    Switches.allow(
        stop, KEYS, Registry.STOP_RULES, Stream.of(StopReason.values()).map(Names::of).toList());
    if (problem.objectives().size() == 1) {
      MetricRules.refuse(stop, "Use stop.best.", HYPERVOLUME, IGD);
    } else if (stop.has(BEST.name())) {
      throw stop.reject(BEST, "this needs a problem with one objective. Use stop.hypervolume.");
    }
    if (stop.has(TICKS.name())) {
      clock.requireVirtual(stop, TICKS.name());
    }
    if (referenceSet.frontSize() == 0 && stop.has(IGD.name())) {
      throw stop.reject(
          IGD, "this problem has no reference front. Give one in metrics.reference-front.");
    }
    if (referenceSet.point().isEmpty() && stop.has(HYPERVOLUME.name())) {
      throw stop.reject(
          HYPERVOLUME, "this problem has no reference point. Give one in metrics.reference-point.");
    }
    List<Plugged> plugged =
        Switches.read(stop, Registry.STOP_RULES, (factory, own) -> factory.plan(own, problem))
            .stream()
            .map(on -> new Plugged(on.name(), on.settings(), on.value()))
            .toList();
    if (plugged.isEmpty()
        && KEYS.all().stream().noneMatch(key -> !key.equals(TOLERANCE) && stop.has(key.name()))) {
      stop.assumeDefaults(EVALUATIONS);
    }
    stop.assumeDefaults(TOLERANCE);
    stop.write(KEYS);
    return new StopRules(
        stop.get(EVALUATIONS, UNLIMITED),
        stop.find(TICKS).map(Ticks::of).orElse(Ticks.NEVER),
        stop.find(TIME),
        stop.find(HYPERVOLUME),
        stop.find(IGD),
        stop.find(BEST),
        stop.find(STAGNATION),
        stop.get(TOLERANCE),
        plugged);
  }
}
