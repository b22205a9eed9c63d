package dev.skerry.runtime.island;

import dev.skerry.core.Problem;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.core.evaluation.Replication;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.ProcessEvent;
import dev.skerry.results.ReplyJournal;
import dev.skerry.runtime.evaluation.Replies;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.Evaluations.Answered;
import dev.skerry.runtime.island.Evaluations.Design;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Calls a costly model through the run's {@link ReplyCache}. Any thread may use it. */
final class CachedCalls {
  private final Problem problem;
  private final Evaluator evaluator;
  private final long seed;
  private final Replies replies;
  private final Runnable requireWanted;
  private final BusyTime busy;

  CachedCalls(Problem problem, long seed, Replies replies, Runnable requireWanted, BusyTime busy) {
    this.problem = problem;
    this.evaluator = new Evaluator(problem);
    this.seed = seed;
    this.replies = replies;
    this.requireWanted = requireWanted;
    this.busy = busy;
  }

  Answered call(Design design) {
    requireWanted.run();
    Replies.Answer answer = Threads.join(replies.ask(new Replies.Claim(design.key())));
    if (answer instanceof Replies.Known known) {
      return new Answered(design.key(), design, known.reply());
    }
    if (answer instanceof Replies.Substitute paid) {
      return new Answered(
          design.key(), new Design(paid.key(), paid.variables(), List.of()), paid.reply());
    }
    if (followUp(answer)) {
      return call(design);
    }
    Replies.Continue begun =
        answer instanceof Replies.Continue earlier
            ? earlier
            : new Replies.Continue(design.key(), design.variables(), List.of());
    AtomicInteger number = new AtomicInteger(begun.done().size());
    Reply reply =
        callClaimed(
            begun,
            each ->
                tell(
                    new Replies.Replicated(
                        new ReplyJournal.Replicated(
                            begun.key(), begun.variables(), number.getAndIncrement(), each))));
    CompletableFuture<Replies.Answer> stored =
        replies.ask(new Replies.Called(begun.key(), begun.variables(), reply));
    // Only a failure can call for a probe, so a worker need not wait for the network otherwise.
    if (reply.failed()) {
      followUp(Threads.join(stored));
    }
    return new Answered(
        design.key(),
        begun.key() == design.key()
            ? design
            : new Design(begun.key(), begun.variables(), List.of()),
        reply);
  }

  /** Throws in an outage. Makes a probe if one is wanted, and tells whether it was. */
  private boolean followUp(Replies.Answer answer) {
    if (answer instanceof Replies.Outage outage) {
      throw new ModelFault(outage.message(), true);
    }
    if (answer instanceof Replies.Probe probe) {
      Reply reply =
          callClaimed(new Replies.Continue(probe.key(), probe.variables(), List.of()), each -> {});
      followUp(Threads.join(replies.ask(new Replies.Probed(reply))));
    }
    return answer instanceof Replies.Probe;
  }

  private Reply callClaimed(Replies.Continue design, Consumer<Replication> keep) {
    Supplier<Reply> call =
        () -> evaluator.call(design.variables(), seed + design.key(), design.done(), keep);
    long start = busy.start();
    try {
      return problem instanceof ExternalProblem program
          ? program.reporting(this::note, call)
          : call.get();
    } catch (RuntimeException | Error e) {
      tell(new Replies.Released(design.key()));
      throw e;
    } finally {
      busy.stop(start);
    }
  }

  /** A worker's processes outlive the run's result, so its islands end those that are in doubt. */
  void finish() {
    if (problem instanceof ExternalProblem program) {
      program.endUnconfirmed(this::note);
    }
  }

  private void note(ProcessEvent event) {
    tell(new Replies.Noted(event));
  }

  private void tell(Replies.Request request) {
    var unused = replies.ask(request);
  }
}
