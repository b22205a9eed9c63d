package dev.skerry.runtime.clock;

import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.scenario.Scenario;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/**
 * How many times its usual evaluations each island makes in a leg. A decision is made when a round
 * of legs has been archived, and holds from a fixed number of rounds later, so wall time has no
 * say.
 */
public final class Effort implements Stateful {
  /** Rounds that may be under way before the timetable has to wait for the archive. */
  private static final int DELAY = 2;

  /** A factor for each island. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Decision(double[] factors) {}

  private final int islands;
  private final boolean varies;
  @Stored private final Queue<Decision> coming = new ArrayDeque<>();
  @Stored private Optional<Decision> inForce = Optional.empty();
  @Stored private long used;

  Effort(Scenario scenario) {
    islands = scenario.islands().size();
    varies = scenario.search().effortReserve().isPresent();
  }

  void add(List<Decision> decisions) {
    coming.addAll(decisions);
  }

  /** Whether the decision is in that holds when the leg with this sequence number ends. */
  boolean decided(long sequence) {
    return !varies || used + coming.size() >= sequence / islands - DELAY;
  }

  /** Puts that decision in force. */
  void advance(long sequence) {
    for (; varies && used < sequence / islands - DELAY; used++) {
      inForce = Optional.of(coming.remove());
    }
  }

  double factor(int island) {
    return inForce.map(decision -> decision.factors[island]).orElse(1.0);
  }
}
