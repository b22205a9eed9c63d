package dev.skerry.runtime.stream;

import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Solution;
import dev.skerry.core.StateWriter;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.indicator.Scores;
import dev.skerry.results.Sample;
import dev.skerry.runtime.clock.Effort;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.runtime.migration.MigrationLog;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What flows down the {@link OffspringStream}. Each stage takes its own kinds, and passes on the
 * rest.
 */
public sealed interface Event {
  /** What the termination supervisor must see even if no rule looks at the front. */
  sealed interface ForTermination extends Event {}

  /** From one incarnation of an island. Without a report, its machine is gone. */
  record Reported(int island, int incarnation, Optional<IslandActor.Report> report)
      implements Event {}

  /** In any order. */
  record Worked(OffspringBatch batch) implements Event {}

  /** The clock has no more legs. */
  record Drained(boolean budgetSpent) implements ForTermination {}

  /**
   * A checkpoint in the making, to which each part adds its state. Nothing follows it until it is
   * {@code released}, so that all parts belong to one moment.
   */
  record Cut(StateWriter state, CompletableFuture<Void> released) implements ForTermination {}

  /** The last event that enters. */
  record Closing(MigrationLog undelivered, boolean workLeft) implements Event {}

  /**
   * A leg in its turn. The batch has its offspring only for {@link Takeover} and {@link
   * OpenSamples}.
   */
  record Taken(OffspringBatch batch) implements Event {}

  /** So many evaluations met a design that another island had just taken. */
  record Repeated(long count) implements ForTermination {}

  record Decided(Effort.Decision effort) implements Event {}

  /** For the archive: the offspring from one position up to another. */
  record Offer(OffspringBatch batch, int from, int to) implements Event {}

  /** For the archive: the leg is over, and so many evaluations have not been told yet. */
  record Advance(Leg after, long evaluations) implements Event {}

  /**
   * For the archive: the front is wanted at this count, reached in a leg that ends at the tick.
   *
   * @param opens whether the sample is instead of that very tick, which the next leg is the first
   *     to cross
   */
  record SampleDue(long tick, long evaluations, boolean opens) implements Event {}

  /** For the archive: a cut, and what is stored after the archive's own state. */
  record Save(Cut cut, Consumer<StateWriter> feed) implements Event {}

  record PoolRenewed(Leg after, List<Solution> pool) implements Event {}

  record FilterRenewed(Leg after, OffspringFilter filter) implements Event {}

  /** The supplier thins the front, on any thread. */
  record Unthinned(SampleDue at, Supplier<List<Solution>> front) implements Event {}

  /** There are no scores yet if the reference point follows the front, or the sample only opens. */
  record Thinned(SampleDue at, List<Solution> front, Optional<Scores> scores) implements Event {}

  record Reading(long tick, Sample sample) implements Event {}

  /** A front that is {@code sampled} may lack non-dominated solutions that the run found. */
  record Closed(Closing closing, List<Solution> front, boolean sampled) implements Event {}

  /** The failures, by island, are those in the record of evaluations. */
  record Outcome(
      Sample last,
      boolean frontSampled,
      ReferenceSet referenceSet,
      List<Long> failures,
      boolean workLeft)
      implements ForTermination {}
}
