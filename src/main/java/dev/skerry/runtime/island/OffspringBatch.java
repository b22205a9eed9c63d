package dev.skerry.runtime.island;

import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.PopulationProfile;
import dev.skerry.numeric.Ticks;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.DesignSet;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One leg's offspring, for the archive and the metrics. Every leg sends a batch, even an empty one.
 *
 * @param before the island's evaluations before this leg
 * @param refused the positions of the offspring that the island's replica of GPS turned away
 * @param evaluations all of the leg's, if the run keeps track of them
 * @param filteredOut the positions of those that the archive's filter turned away
 * @param leastViolation among the island's members after the leg
 * @param busy the time that its processors spent evaluating since its last batch, added up
 */
public record OffspringBatch(
    Leg leg,
    long before,
    List<Solution> offspring,
    MigrationLog log,
    PopulationProfile profile,
    @Since(2) BitSet refused,
    @Since(value = 2, orElse = "Infinity") double leastViolation,
    @Since(2) Optional<BestMember> best,
    @Since(2) List<Evaluation> evaluations,
    @Since(3) BitSet filteredOut,
    @Since(3) long busy) {
  OffspringBatch(
      Leg leg, long before, List<Solution> offspring, MigrationLog log, PopulationProfile profile) {
    this(
        leg,
        before,
        offspring,
        log,
        profile,
        new BitSet(),
        Double.POSITIVE_INFINITY,
        Optional.empty(),
        List.of(),
        new BitSet(),
        0);
  }

  public OffspringBatch withBusy(long time) {
    return new OffspringBatch(
        leg,
        before,
        offspring,
        log,
        profile,
        refused,
        leastViolation,
        best,
        evaluations,
        filteredOut,
        time);
  }

  /** While its leg is under way. */
  void add(Solution child, boolean accepted) {
    if (!accepted) {
      refused.set(offspring.size());
    }
    offspring.add(child);
  }

  /** For those who only count. Offspring that wait in a queue are copied by every collection. */
  public OffspringBatch withoutOffspring() {
    return keeping(new BitSet(), leg, evaluations);
  }

  /**
   * What does not pass stays on its island, unless the pool, effort, takeover or the count at a
   * sampled tick needs it.
   */
  OffspringBatch filtered(OffspringFilter filter, Scenario scenario) {
    BitSet passed = filter.passed(offspring);
    if (passed.cardinality() == offspring.size()) {
      return this;
    }
    boolean allNeeded =
        scenario.feedsBack()
            || (scenario.timed() && scenario.stop().ticks() != Ticks.NEVER)
            || scenario.search().effortReserve().isPresent()
            || scenario.problem().objectives().size() == 1;
    if (!allNeeded) {
      return keeping(passed, leg, evaluations);
    }
    filteredOut.set(0, offspring.size());
    filteredOut.andNot(passed);
    return this;
  }

  /** Without the evaluations of designs that are known already. */
  public OffspringBatch distinct(DesignSet known) {
    List<Evaluation> fresh = evaluations.stream().filter(each -> known.add(each.key())).toList();
    if (fresh.size() == evaluations.size()) {
      return this;
    }
    Set<Long> serials =
        fresh.stream().map(each -> each.solution().serial()).collect(Collectors.toSet());
    BitSet kept = new BitSet();
    for (int i = 0; i < offspring.size(); i++) {
      kept.set(i, serials.contains(offspring.get(i).serial()));
    }
    return keeping(kept, leg.with(fresh.size()), fresh);
  }

  private OffspringBatch keeping(BitSet positions, Leg counted, List<Evaluation> recorded) {
    List<Solution> kept = new ArrayList<>(positions.cardinality());
    BitSet stillRefused = new BitSet();
    BitSet stillOut = new BitSet();
    for (int i = positions.nextSetBit(0); i >= 0; i = positions.nextSetBit(i + 1)) {
      stillRefused.set(kept.size(), refused.get(i));
      stillOut.set(kept.size(), filteredOut.get(i));
      kept.add(offspring.get(i));
    }
    return new OffspringBatch(
        counted,
        before,
        kept,
        log,
        profile,
        stillRefused,
        leastViolation,
        best,
        recorded,
        stillOut,
        busy);
  }
}
