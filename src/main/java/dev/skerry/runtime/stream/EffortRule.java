package dev.skerry.runtime.stream;

import dev.skerry.algorithm.ProbabilityMatching;
import dev.skerry.archive.FrontGain;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.runtime.clock.Effort;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Gives more of the budget to the islands whose offspring improve the front. It decides after every
 * round, which is as many legs as there are islands, in the timetable's order.
 */
final class EffortRule implements Stateful {
  /**
   * Every leg counts as gaining this much. So when the front hardly moves, effort evens out, and
   * islands that restart get their turn.
   */
  private static final double NEGLIGIBLE = 7.5e-6;

  private final double[] speeds;
  @Stored private final FrontGain gain;
  @Stored private final ProbabilityMatching matching;
  private final double[] usualLegs;

  EffortRule(Scenario scenario, double reserve) {
    List<IslandPlan> islands = scenario.islands();
    speeds = islands.stream().mapToDouble(IslandPlan::speed).toArray();
    usualLegs = islands.stream().mapToDouble(island -> (double) island.longestLeg()).toArray();
    gain = new FrontGain(scenario.problem().objectives().size());
    matching = new ProbabilityMatching(speeds.length, reserve);
  }

  /** Gives a decision if the batch ends a round. */
  Optional<Effort.Decision> take(OffspringBatch batch) {
    Leg leg = batch.leg();
    double gained = gain.of(batch.offspring());
    // The first populations only show where the front begins.
    if (leg.sequence() >= speeds.length) {
      double negligible =
          gain.spread() ? NEGLIGIBLE * leg.evaluations() / usualLegs[leg.island()] : 0;
      matching.reward(leg.island(), gained + negligible, leg.evaluations());
    }
    if ((leg.sequence() + 1) % speeds.length != 0) {
      return Optional.empty();
    }
    gain.advance();
    matching.endPeriod();
    double[] shares = matching.shares();
    // All islands together keep their pace.
    double mean = Maths.dot(shares, speeds) / Maths.sum(speeds);
    return Optional.of(
        new Effort.Decision(Arrays.stream(shares).map(share -> share / mean).toArray()));
  }
}
