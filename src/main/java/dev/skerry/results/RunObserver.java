package dev.skerry.results;

import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.TrafficCount;

/**
 * Follows a run. Calls come one at a time from the metrics actor, under the virtual clock always in
 * the same order. An exception ends the run.
 */
public interface RunObserver {
  RunObserver NONE = new RunObserver() {};

  /** Before anything else, if the run goes on from a checkpoint. */
  default void resumed(long evaluations, long time, TrafficCount migration) {}

  /** After every batch of offspring. */
  default void advanced(long evaluations, long time, TrafficCount migration) {}

  default void sampled(Sample sample) {}

  /** For each evaluation, numbered from 1, if the run keeps track of them. */
  default void evaluated(long number, Evaluation evaluation) {}

  /** When a migrant's story is complete: for an accepted one, when it is no longer a member. */
  default void migrated(MigrantRecord journey) {}

  default RunObserver and(RunObserver other) {
    RunObserver first = this;
    return new RunObserver() {
      @Override
      public void resumed(long evaluations, long time, TrafficCount migration) {
        first.resumed(evaluations, time, migration);
        other.resumed(evaluations, time, migration);
      }

      @Override
      public void advanced(long evaluations, long time, TrafficCount migration) {
        first.advanced(evaluations, time, migration);
        other.advanced(evaluations, time, migration);
      }

      @Override
      public void evaluated(long number, Evaluation evaluation) {
        first.evaluated(number, evaluation);
        other.evaluated(number, evaluation);
      }

      @Override
      public void sampled(Sample sample) {
        first.sampled(sample);
        other.sampled(sample);
      }

      @Override
      public void migrated(MigrantRecord journey) {
        first.migrated(journey);
        other.migrated(journey);
      }
    };
  }
}
