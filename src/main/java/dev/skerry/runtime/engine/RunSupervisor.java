package dev.skerry.runtime.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import akka.stream.Materializer;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.runtime.migration.MigrationSupervisor;
import dev.skerry.runtime.migration.Transfer;
import dev.skerry.runtime.recovery.Checkpointer;
import dev.skerry.runtime.recovery.IslandSupervisor;
import dev.skerry.runtime.stream.ArchiveProgress;
import dev.skerry.runtime.stream.Event;
import dev.skerry.runtime.stream.Handle;
import dev.skerry.runtime.stream.OffspringStream;
import dev.skerry.runtime.termination.Termination;
import dev.skerry.runtime.termination.TerminationSupervisor;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The parent of a run's actors. It hands out legs as the clock allows, restarts islands, and takes
 * the run through its phases as the termination supervisor decides.
 */
final class RunSupervisor extends AbstractBehavior<RunSupervisor.Command> {
  sealed interface Command {}

  /** Ends the run with the legs that have begun, and keeps its results. */
  record Stop(StopReason reason) implements Command {}

  private record FromIsland(Event.Reported reported) implements Command {}

  private record FromMigration(MigrationSupervisor.Report report) implements Command {}

  private record FromTermination(TerminationSupervisor.Decision decision) implements Command {}

  private record Archived(ArchiveProgress progress) implements Command {}

  private record Written(Optional<Throwable> failure) implements Command {}

  private record Failed(RunFailure failure) implements Command {}

  private enum Timer implements Command {
    CHECKPOINT,
    GRACE
  }

  private enum Phase {
    WORKING,
    /** The clock has no more legs, and the termination supervisor may yet grant some. */
    DRAINING,
    /** The legs under way may still end. */
    HALTED,
    /** They are given up, once all that the clock has given out have begun. */
    OVERDUE,
    FINISHING,
    FINISHED,
    LAST_CHECKPOINT,
    /** Only the last measurement is awaited. */
    CLOSED
  }

  private final RunContext run;
  private final ReplyCache replies;
  private final TimerScheduler<Command> timers;
  private final CompletableFuture<RunResult> result;
  private final ActorRef<MigrationSupervisor.Command> migration;
  private final ActorRef<TerminationSupervisor.Command> termination;
  private final OffspringStream stream;
  private final Scheduler scheduler;
  private final IslandSupervisor islands;
  private final Checkpointer checkpointer;
  private Phase phase = Phase.WORKING;
  private boolean haltWanted;
  private Optional<RunFailure> failure = Optional.empty();

  /** The parts of a checkpoint lie in the order in which its cut passes the actors. */
  private RunSupervisor(
      ActorContext<Command> context,
      TimerScheduler<Command> timers,
      RunContext run,
      ReplyCache replies,
      CompletableFuture<RunResult> result) {
    super(context);
    this.run = run;
    this.replies = replies;
    this.timers = timers;
    this.result = result;
    Scenario scenario = run.scenario();
    Optional<StateReader> saved = run.store().saved();
    Termination rules = new Termination(scenario, run.store().extended());
    stream =
        new OffspringStream(
            run,
            replies,
            saved,
            (actor, name) -> spawn(actor, Handle.class, name),
            listener(),
            Materializer.createMaterializer(context));
    context.pipeToSelf(stream.ended(), (done, cause) -> new Failed(ofStream(cause)));
    saved.ifPresent(in -> in.section(rules::restore));
    termination =
        spawn(
            TerminationSupervisor.create(
                scenario.stop(),
                rules,
                context.messageAdapter(TerminationSupervisor.Decision.class, FromTermination::new)),
            TerminationSupervisor.Command.class,
            "termination");
    migration =
        spawn(
            MigrationSupervisor.create(
                scenario,
                context.messageAdapter(MigrationSupervisor.Report.class, FromMigration::new)),
            MigrationSupervisor.Command.class,
            "migration");
    scheduler = new Scheduler(scenario, migration);
    islands =
        new IslandSupervisor(run, replies, context::spawn, stream::offer, scheduler::filterOf);
    checkpointer = new Checkpointer(run.store());
    saved.ifPresent(this::restore);
    (saved.isPresent() ? islands.underWay() : scheduler.firstRequests()).forEach(islands::start);
    if (run.checkpoints()) {
      timers.startTimerWithFixedDelay(Timer.CHECKPOINT, scenario.checkpointEvery());
    }
    advance();
  }

  static Behavior<Command> create(
      RunContext run, ReplyCache replies, CompletableFuture<RunResult> result) {
    return FailureInterceptor.around(
        Behaviors.withTimers(
            timers ->
                Behaviors.setup(
                    context -> new RunSupervisor(context, timers, run, replies, result))),
        Command.class,
        "the run supervisor",
        result::completeExceptionally);
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onAnyMessage(this::receive)
        .onSignal(
            Terminated.class,
            child ->
                receive(
                    new Failed(new RunFailure("an actor stopped: " + child.getRef().path(), null))))
        .build();
  }

  /** Takes a step, and then whatever it has made possible. */
  private Behavior<Command> receive(Command command) {
    if (command instanceof FromIsland from) {
      take(from.reported);
    } else if (command instanceof FromMigration from) {
      take(from.report);
    } else if (command instanceof Archived archived) {
      scheduler.archived(archived.progress);
    } else if (command instanceof FromTermination from) {
      take(from.decision);
    } else if (command instanceof Stop stop) {
      termination.tell(new TerminationSupervisor.Halt(stop.reason));
    } else if (command instanceof Written written) {
      checkpointer.written();
      written.failure.ifPresent(cause -> fail(RunFailure.in("the checkpoint", cause)));
    } else if (command instanceof Failed failed) {
      result.completeExceptionally(failed.failure);
    } else if (command == Timer.CHECKPOINT) {
      checkpointIfWorking();
    } else if (phase == Phase.HALTED) {
      phase = Phase.OVERDUE;
    } else if (phase == Phase.FINISHING) {
      islands.finishStuck();
    }
    if (result.isDone()) {
      return Behaviors.stopped();
    }
    advance();
    return this;
  }

  private void advance() {
    if (checkpointer.cutting()) {
      return;
    }
    if (phase == Phase.WORKING && scheduler.over()) {
      phase = Phase.DRAINING;
      stream.offer(new Event.Drained(scheduler.budgetSpent()));
    } else if (phase == Phase.WORKING && haltWanted) {
      phase = Phase.HALTED;
      timers.startSingleTimer(Timer.GRACE, run.grace());
    } else if (phase == Phase.WORKING) {
      scheduler.askForDue(run.mostLegs());
    }
    if (((phase == Phase.HALTED && islands.idle()) || phase == Phase.OVERDUE)
        && !scheduler.awaitsArrivals()) {
      finish();
    }
    // After an outage, a resume starts from the checkpoint before it, and finds the replies since
    // in the journal.
    if (phase == Phase.FINISHED
        && checkpointer.idle()
        && run.checkpoints()
        && replies.commit(true)) {
      phase = Phase.LAST_CHECKPOINT;
      stream.offer(checkpointer.cut());
    }
    if ((phase == Phase.FINISHED || phase == Phase.LAST_CHECKPOINT) && checkpointer.idle()) {
      phase = Phase.CLOSED;
      migration.tell(
          new MigrationSupervisor.Close(
              islands.untouched().stream()
                  .flatMap(request -> request.arrivals().stream())
                  .toList()));
    }
  }

  private void take(Event.Reported from) {
    int island = from.island();
    IslandActor.Report report = from.report().orElse(null);
    // The archive has this leg, whatever has become of the island since.
    if (report instanceof IslandActor.LegEnded ended) {
      islands.legEnded(island, ended.snapshot());
      scheduler.legEnded(ended.result());
    } else if (!islands.isCurrent(from)) {
      return;
    } else if (report instanceof IslandActor.Finished finished) {
      phase = islands.finished(island, finished) ? Phase.FINISHED : phase;
    } else if (!(report instanceof IslandActor.Failed failed)) {
      islands.restart(island);
    } else if (!islands.recover(island, failed)) {
      replies.giveUp();
      fail(failed.failure());
      if (phase == Phase.FINISHING) {
        result.completeExceptionally(failure.orElseThrow());
      }
    }
  }

  private void take(MigrationSupervisor.Report report) {
    if (report instanceof MigrationSupervisor.Delivered delivered) {
      islands.start(scheduler.request(delivered.arrivals()));
    } else if (report instanceof MigrationSupervisor.Saved saved) {
      ActorRef<Command> self = getContext().getSelf();
      checkpointer.write(
          out -> save(out, saved.inTransit()),
          scheduler.planned(),
          cause -> self.tell(new Written(cause)));
    } else if (report instanceof MigrationSupervisor.Closed closed) {
      close(closed.undelivered());
    }
  }

  private void take(TerminationSupervisor.Decision decision) {
    if (decision instanceof TerminationSupervisor.Cleared cleared) {
      scheduler.archived(cleared.progress());
    } else if (decision instanceof TerminationSupervisor.StopAfter stop) {
      scheduler.stopAfter(stop.tick());
    } else if (decision instanceof TerminationSupervisor.Halted) {
      haltWanted = true;
    } else if (decision instanceof TerminationSupervisor.Refund refund) {
      if (refund.evaluations() > 0) {
        scheduler.refund(refund.evaluations());
      }
      phase = refund.evaluations() > 0 ? Phase.WORKING : Phase.OVERDUE;
    } else if (decision instanceof TerminationSupervisor.Saved) {
      migration.tell(new MigrationSupervisor.Save());
    } else if (decision instanceof TerminationSupervisor.Concluded end) {
      try {
        result.complete(new Conclusion(run.scenario(), replies, islands).of(end, failure));
      } catch (RunFailure withResult) {
        result.completeExceptionally(withResult);
      }
    }
  }

  private void checkpointIfWorking() {
    if (phase == Phase.WORKING
        && checkpointer.idle()
        && failure.isEmpty()
        && replies.commit(false)) {
      stream.offer(checkpointer.cut());
    }
  }

  /** The first cause is kept. */
  private void fail(RunFailure cause) {
    failure = failure.or(() -> Optional.of(cause));
    haltWanted = true;
    termination.tell(new TerminationSupervisor.Halt(StopReason.FAILED));
  }

  private void finish() {
    phase = Phase.FINISHING;
    if (!haltWanted) {
      replies
          .neverWorked()
          .ifPresent(
              error -> {
                replies.giveUp();
                fail(Conclusion.everyEvaluationFailed(error));
              });
    }
    islands.finish();
    // An island that does not answer even now is stuck in its model.
    timers.startSingleTimer(Timer.GRACE, run.grace().plusSeconds(2));
  }

  /**
   * Parts of legs that were given up come after the last checkpoint, so they show in the results
   * and do not disturb a resume.
   */
  private void close(MigrationLog undelivered) {
    MigrationLog log = new MigrationLog();
    for (IslandActor.Finished island : islands.results()) {
      log.addAll(island.log());
      island.remains().map(Event.Worked::new).ifPresent(stream::offer);
    }
    log.addAll(undelivered);
    stream.offer(new Event.Closing(log, !scheduler.over()));
  }

  /** Where a sample can end the run, legs count as archived only once it has been judged. */
  private OffspringStream.Listener listener() {
    ActorRef<Command> self = getContext().getSelf();
    StopRules rules = run.scenario().stop();
    return new OffspringStream.Listener() {
      @Override
      public void entered(Event.Reported reported) {
        self.tell(new FromIsland(reported));
      }

      @Override
      public void archived(List<Event> events) {
        if (!rules.watchesQuality()) {
          self.tell(new Archived(ArchiveProgress.of(events)));
        }
      }

      @Override
      public void measured(List<Event> events) {
        if (TerminationSupervisor.concerns(rules, events)) {
          termination.tell(new TerminationSupervisor.Judge(events));
        }
      }
    };
  }

  private static RunFailure ofStream(@Nullable Throwable cause) {
    return cause == null
        ? new RunFailure("the stream of offspring ended early", null)
        : RunFailure.in("the stream of offspring", cause);
  }

  /**
   * A failing child completes the result with its own cause before it stops; that stop then ends
   * the rest.
   */
  private <T> ActorRef<T> spawn(Behavior<T> actor, Class<T> messages, String name) {
    ActorRef<T> child =
        getContext()
            .spawn(
                FailureInterceptor.around(
                    actor, messages, "the " + name, result::completeExceptionally),
                name);
    getContext().watch(child);
    return child;
  }

  private void save(StateWriter out, List<Transfer> inTransit) {
    out.section(part -> scheduler.save(part, inTransit));
    out.section(islands::save);
  }

  private void restore(StateReader in) {
    in.section(state -> scheduler.restore(state, run.store().extended()));
    in.section(islands::restore);
  }
}
