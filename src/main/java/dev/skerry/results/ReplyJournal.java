package dev.skerry.results;

import dev.skerry.core.evaluation.Replication;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.problem.ProcessEvent;
import java.util.Optional;
import java.util.function.Consumer;

/** Where a model's replies are kept from the moment that they arrive. */
public interface ReplyJournal {
  ReplyJournal NONE = new ReplyJournal() {};

  sealed interface Entry {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  record Replied(long key, double[] variables, Reply reply) implements Entry {}

  /**
   * A design that once worked was asked for again. If that failed, the failures before it were an
   * outage's.
   */
  record Probed(Reply reply) implements Entry {}

  /** All failures so far are part of a checkpoint, and stand. */
  record Committed() implements Entry {}

  /** The replication with the given number, from 0, of a design that has no reply yet. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  record Replicated(long key, double[] variables, int number, Replication replication)
      implements Entry {}

  record Noted(ProcessEvent event) implements Entry {}

  /** Why the model must not be called, if only the stored replies are to be used. */
  default Optional<String> refusal() {
    return Optional.empty();
  }

  /** Gives the entries of a run that is being resumed. It is called once, before any is added. */
  default void replay(Consumer<Entry> reader) {}

  default void add(Entry entry) {}
}
