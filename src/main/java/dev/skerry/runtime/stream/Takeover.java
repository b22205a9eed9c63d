package dev.skerry.runtime.stream;

import dev.skerry.core.Bare;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.runtime.island.BestMember;
import dev.skerry.runtime.island.OffspringBatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * With one objective: the time from the birth of the best value until every island holds it at
 * once.
 */
final class Takeover implements Stateful {
  @Stored @Bare private final List<Optional<BestMember>> islands;
  @Stored private double best = Double.POSITIVE_INFINITY;
  @Stored private long born;
  @Stored private long everywhere = Ticks.NEVER;

  Takeover(int count) {
    islands = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
  }

  /** Batches come by the ends of their legs, so an earlier birth may still follow. */
  void add(OffspringBatch batch) {
    for (Solution child : batch.offspring()) {
      double value = child.objectives()[0];
      if (child.feasible() && value <= best) {
        born = value < best ? child.pedigree().born() : Math.min(born, child.pedigree().born());
        everywhere = value < best ? Ticks.NEVER : everywhere;
        best = value;
      }
    }
    Optional<BestMember> before = islands.get(batch.leg().island());
    islands.set(
        batch.leg().island(),
        batch
            .best()
            .map(now -> before.filter(earlier -> earlier.value() == now.value()).orElse(now)));
    if (everywhere == Ticks.NEVER
        && islands.stream()
            .allMatch(held -> held.filter(member -> member.value() == best).isPresent())) {
      everywhere =
          islands.stream()
              .flatMap(Optional::stream)
              .mapToLong(BestMember::since)
              .max()
              .orElseThrow();
    }
  }

  /** Empty until it has happened. */
  OptionalDouble ticks() {
    return everywhere == Ticks.NEVER
        ? OptionalDouble.empty()
        : OptionalDouble.of(Ticks.value(Math.max(0, everywhere - born)));
  }

  /** The island's best minimised value, or NaN. */
  double bestOf(int island) {
    return islands.get(island).map(BestMember::value).orElse(Double.NaN);
  }
}
