package dev.skerry.runtime.island;

import dev.skerry.runtime.clock.Workload;
import dev.skerry.runtime.migration.Transfer;
import java.util.List;

/** What a leg has produced: a batch for the archive, and what leaves for other islands. */
public record LegResult(OffspringBatch batch, List<Transfer> sent, Workload workload) {
  public LegResult with(OffspringBatch other) {
    return new LegResult(other, sent, workload);
  }
}
