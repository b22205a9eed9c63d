package dev.skerry.scenario;

import dev.skerry.numeric.Ticks;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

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
    double tolerance) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Whether some rule looks at the front. */
  public boolean watchesQuality() {
    return hypervolume.isPresent() || igd.isPresent() || best.isPresent() || stagnation.isPresent();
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
}
