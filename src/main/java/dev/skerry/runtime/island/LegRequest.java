package dev.skerry.runtime.island;

import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.migration.Transfer;
import java.util.List;

/**
 * What an island is to do next.
 *
 * @param founders the first population of the whole family, with the first leg after it was built
 * @param known what others have evaluated since its last leg, if the run shares that
 */
public record LegRequest(
    Leg leg, List<Solution> founders, List<Transfer> arrivals, @Since(2) List<Evaluation> known) {
  LegRequest(Leg leg, List<Solution> founders, List<Transfer> arrivals) {
    this(leg, founders, arrivals, List.of());
  }
}
