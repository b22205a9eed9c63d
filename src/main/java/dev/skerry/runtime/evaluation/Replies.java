package dev.skerry.runtime.evaluation;

import dev.skerry.core.evaluation.Replication;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.problem.ProcessEvent;
import dev.skerry.results.ReplyJournal;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** An island's way to the run's {@link ReplyCache}, here or across the network. Thread-safe. */
@SuppressWarnings(
    "ArrayRecordComponent") // These messages are never compared, and never written to.
public interface Replies {
  /** For a model that is simply called. */
  Replies NONE = request -> CompletableFuture.completedFuture(new Call());

  sealed interface Request {}

  record Claim(long key) implements Request {}

  /** Follows a {@link Call}. */
  record Called(long key, double[] variables, Reply reply) implements Request {}

  /** Follows a {@link Probe}. */
  record Probed(Reply reply) implements Request {}

  /** Follows either, if the call has thrown. */
  record Released(long key) implements Request {}

  /** Comes between a {@link Call} and its reply, and needs no answer. */
  record Replicated(ReplyJournal.Replicated entry) implements Request {}

  /** Needs no answer. */
  record Noted(ProcessEvent event) implements Request {}

  sealed interface Answer {}

  /** Nobody has asked the model for this design, and now nobody else will. */
  record Call() implements Answer {}

  /**
   * Like a {@link Call}, for a design whose first replications are stored. After a crash it may
   * take the place of the claimed one.
   */
  record Continue(long key, double[] variables, List<Replication> done) implements Answer {}

  record Known(Reply reply) implements Answer {}

  /** A design that was paid for before a crash takes the place of the claimed one. */
  record Substitute(long key, double[] variables, Reply reply) implements Answer {}

  /** Ask the model for this design, which once worked. A claim must then be made again. */
  record Probe(long key, double[] variables) implements Answer {}

  record Outage(String message) implements Answer {}

  /**
   * Any other request than a claim is answered when its reply is stored: by a probe or an outage,
   * or else by a call that means nothing.
   */
  CompletableFuture<Answer> ask(Request request);
}
