package dev.skerry.runtime.island;

import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.PopulationProfile;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.DesignSet;
import dev.skerry.runtime.migration.MigrationLog;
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
 * @param leastViolation among the island's members after the leg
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
    @Since(2) List<Evaluation> evaluations) {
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
        List.of());
  }

  /** For those who only count. Offspring that wait in a queue are copied by every collection. */
  public OffspringBatch withoutOffspring() {
    return new OffspringBatch(
        leg, before, List.of(), log, profile, new BitSet(), leastViolation, best, evaluations);
  }

  /** Without the evaluations of designs that are known already. */
  public OffspringBatch distinct(DesignSet known) {
    List<Evaluation> fresh = evaluations.stream().filter(each -> known.add(each.key())).toList();
    if (fresh.size() == evaluations.size()) {
      return this;
    }
    Set<Long> serials =
        fresh.stream().map(each -> each.solution().serial()).collect(Collectors.toSet());
    List<Solution> kept = new ArrayList<>();
    BitSet stillRefused = new BitSet();
    for (int i = 0; i < offspring.size(); i++) {
      if (serials.contains(offspring.get(i).serial())) {
        stillRefused.set(kept.size(), refused.get(i));
        kept.add(offspring.get(i));
      }
    }
    return new OffspringBatch(
        leg.with(fresh.size()),
        before,
        kept,
        log,
        profile,
        stillRefused,
        leastViolation,
        best,
        fresh);
  }
}
