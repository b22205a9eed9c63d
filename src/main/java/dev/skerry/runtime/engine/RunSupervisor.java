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
import dev.skerry.results.CallCount;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.runtime.recovery.Checkpointer;
import dev.skerry.runtime.recovery.IslandSupervisor;
import dev.skerry.runtime.stream.ArchiveActor;
import dev.skerry.runtime.stream.Delivery;
import dev.skerry.runtime.stream.MetricsActor;
import dev.skerry.runtime.stream.OffspringStream;
import dev.skerry.runtime.termination.TerminationSupervisor;
import dev.skerry.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The actor that carries one run from its start to its result. It passes messages between the parts
 * that decide: termination, scheduling with migration, the islands' supervision and checkpoints.
 * They share this one mailbox, which keeps a leg's round trip short and lets a checkpoint see them
 * all at one moment.
 */
final class RunSupervisor extends AbstractBehavior<RunSupervisor.Command> {
  sealed interface Command {}

  /** Ends the run with the legs that have begun, and keeps its results. */
  record Stop(StopReason reason) implements Command {}

  private record FromIsland(IslandSupervisor.Message message) implements Command {}

  private record Archived(ArchiveActor.Absorbed absorbed) implements Command {}

  private record Measured(MetricsActor.Measured measured) implements Command {}

  private record Written(Optional<Throwable> failure) implements Command {}

  private record Failed(RunFailure failure) implements Command {}

  private enum Timer implements Command {
    CHECKPOINT,
    GRACE
  }

  private enum Phase {
    WORKING,
    FINISHING,
    FINISHED,
    LAST_CHECKPOINT,
    /** Only the last measurement is awaited. */
    CLOSED
  }

  private final RunContext run;
  private final TimerScheduler<Command> timers;
  private final CompletableFuture<RunResult> result;
  private final TerminationSupervisor termination;
  private final Scheduler scheduler;
  private final ReplyCache replies;
  private final IslandSupervisor islands;
  private final Checkpointer checkpointer;
  private final OffspringStream stream;
  private Phase phase = Phase.WORKING;

  /** Deliveries that the stream has not passed yet. */
  private long backlog;

  private RunSupervisor(
      ActorContext<Command> context,
      TimerScheduler<Command> timers,
      RunContext run,
      ReplyCache replies,
      CompletableFuture<RunResult> result) {
    super(context);
    this.run = run;
    this.timers = timers;
    this.result = result;
    Scenario scenario = run.scenario();
    ActorRef<Command> self = context.getSelf();
    termination = new TerminationSupervisor(scenario, run.store().extended());
    termination
        .timeLimit()
        .ifPresent(limit -> timers.startSingleTimer(new Stop(StopReason.TIME), limit));
    scheduler = new Scheduler(scenario, termination.budget());
    this.replies = replies;
    islands =
        new IslandSupervisor(
            run, replies, context::spawnAnonymous, message -> self.tell(new FromIsland(message)));
    checkpointer = new Checkpointer(run.store());
    Optional<StateReader> saved = run.store().saved();
    stream = startStream(saved, termination.watchesSamples());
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
        .onMessage(FromIsland.class, from -> after(() -> take(from.message)))
        .onMessage(Archived.class, archived -> after(() -> archived(archived.absorbed)))
        .onMessage(
            Measured.class,
            sample ->
                sample
                    .measured
                    .outcome()
                    .map(this::conclude)
                    .orElseGet(() -> after(() -> measured(sample.measured))))
        .onMessage(Stop.class, stop -> after(() -> halt(stop.reason)))
        .onMessage(Written.class, written -> after(() -> written(written.failure)))
        .onMessageEquals(Timer.CHECKPOINT, () -> after(this::checkpointIfWorking))
        .onMessageEquals(
            Timer.GRACE, () -> after(phase == Phase.WORKING ? this::finish : islands::finishStuck))
        .onMessage(Failed.class, failed -> abort(failed.failure))
        .onSignal(
            Terminated.class,
            child -> abort(new RunFailure("an actor stopped: " + child.getRef().path(), null)))
        .build();
  }

  /** The parts of a checkpoint lie in the order in which its cut passes the actors. */
  private OffspringStream startStream(Optional<StateReader> saved, boolean awaitsSamples) {
    ActorRef<Command> self = getContext().getSelf();
    OffspringStream started =
        OffspringStream.start(
            run.scenario().islands().size(),
            spawn(
                ArchiveActor.create(
                    run.scenario(), replies, saved.map(StateReader::part), run.store().extended()),
                ArchiveActor.Absorb.class,
                "the archive"),
            absorbed -> {
              if (!awaitsSamples) {
                self.tell(new Archived(absorbed));
              }
            },
            spawn(
                MetricsActor.create(run, replies, saved.map(StateReader::part)),
                MetricsActor.Measure.class,
                "the metrics"),
            measured -> {
              if (awaitsSamples || measured.cut().isPresent() || measured.outcome().isPresent()) {
                self.tell(new Measured(measured));
              }
            },
            Materializer.createMaterializer(getContext()));
    getContext()
        .pipeToSelf(
            started.ended(),
            (done, cause) ->
                new Failed(
                    cause == null
                        ? new RunFailure("the stream of offspring ended early", null)
                        : RunFailure.in("the stream of offspring", cause)));
    return started;
  }

  /**
   * A failing child completes the result with its own cause before it stops; that stop then ends
   * the rest.
   */
  private <T> ActorRef<T> spawn(Behavior<T> actor, Class<T> messages, String part) {
    ActorRef<T> child =
        getContext()
            .spawnAnonymous(
                FailureInterceptor.around(actor, messages, part, result::completeExceptionally));
    getContext().watch(child);
    return child;
  }

  /** Takes a step, and then whatever it has made possible. */
  private Behavior<Command> after(Runnable step) {
    if (phase != Phase.CLOSED) {
      step.run();
      advance();
    }
    return this;
  }

  private void advance() {
    if (phase == Phase.WORKING && !checkpointer.cutting()) {
      // Repeats are known only when the archive has taken every leg.
      boolean settled = backlog == 0 || !run.scenario().evaluation().avoidsRepeats();
      if (scheduler.over() && settled && termination.refund()) {
        scheduler.extend();
      }
      // Back-pressure: while the stream is behind, no leg begins.
      if (!termination.halted() && backlog < OffspringStream.BACKLOG) {
        scheduler.due(run.mostLegs()).forEach(islands::start);
      }
      if ((scheduler.over() && settled) || (termination.halted() && islands.idle())) {
        finish();
      }
    }
    // After an outage, a resume starts from the checkpoint before it, and finds the replies since
    // in the journal.
    if (phase == Phase.FINISHED
        && checkpointer.idle()
        && run.checkpoints()
        && replies.commit(true)) {
      phase = Phase.LAST_CHECKPOINT;
      offer(checkpointer.cut());
    }
    if ((phase == Phase.FINISHED || phase == Phase.LAST_CHECKPOINT) && checkpointer.idle()) {
      close();
    }
  }

  private void take(IslandSupervisor.Message message) {
    if (checkpointer.holds(message) || !islands.isCurrent(message)) {
      return;
    }
    int island = message.island();
    IslandActor.Report report = message.report().orElse(null);
    if (report instanceof IslandActor.LegEnded ended) {
      islands.legEnded(island, ended.snapshot());
      offer(new Delivery.Offspring(scheduler.legEnded(ended.result())));
    } else if (report instanceof IslandActor.Finished finished) {
      phase = islands.finished(island, finished) ? Phase.FINISHED : phase;
    } else if (!(report instanceof IslandActor.Failed failed)) {
      islands.restart(island);
    } else if (!islands.recover(island, failed)) {
      replies.giveUp();
      fail(failed.failure());
      if (phase != Phase.WORKING) {
        getContext().getSelf().tell(new Failed(termination.failure().orElseThrow()));
      }
    }
  }

  private void archived(ArchiveActor.Absorbed absorbed) {
    backlog -= absorbed.deliveries();
    termination.repeated(absorbed.repeats());
    scheduler.archived(absorbed);
  }

  private void measured(MetricsActor.Measured measured) {
    if (termination.watchesSamples()) {
      for (MetricsActor.Reading reading : measured.readings()) {
        if (termination.endsAt(reading.sample())) {
          scheduler.stopAfter(reading.during());
        }
      }
      archived(measured.absorbed());
    }
    ActorRef<Command> self = getContext().getSelf();
    measured
        .cut()
        .ifPresent(
            state -> {
              save(state);
              checkpointer
                  .write(state, scheduler.planned(), cause -> self.tell(new Written(cause)))
                  .forEach(this::take);
            });
  }

  private void checkpointIfWorking() {
    if (phase == Phase.WORKING
        && checkpointer.idle()
        && termination.failure().isEmpty()
        && replies.commit(false)) {
      offer(checkpointer.cut());
    }
  }

  private void written(Optional<Throwable> cause) {
    checkpointer.written();
    cause.ifPresent(why -> fail(RunFailure.in("the checkpoint", why)));
  }

  private void fail(RunFailure cause) {
    termination.fail(cause);
    halt(StopReason.FAILED);
  }

  private void halt(StopReason reason) {
    if (phase == Phase.WORKING && termination.halt(reason)) {
      timers.startSingleTimer(Timer.GRACE, run.grace());
    }
  }

  private void finish() {
    phase = Phase.FINISHING;
    if (!termination.halted()) {
      replies
          .neverWorked()
          .ifPresent(
              error -> {
                replies.giveUp();
                termination.fail(
                    new RunFailure("every evaluation failed; the last: " + error, null));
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
  private void close() {
    phase = Phase.CLOSED;
    MigrationLog log = new MigrationLog();
    for (IslandActor.Finished island : islands.results()) {
      log.addAll(island.log());
      island.remains().map(Delivery.Offspring::new).ifPresent(this::offer);
    }
    log.addAll(scheduler.undelivered(islands.untouched()));
    offer(new Delivery.Closing(log));
  }

  private void offer(Delivery delivery) {
    backlog++;
    stream.offer(delivery);
  }

  private Behavior<Command> conclude(MetricsActor.Outcome outcome) {
    Scenario scenario = run.scenario();
    List<IslandResult> results =
        outcome.charged(islands.results().stream().map(IslandActor.Finished::result).toList());
    CallCount calls =
        scenario.evaluation().cached()
            ? replies.calls()
            : results.stream().map(IslandResult::calls).reduce(CallCount.NONE, CallCount::plus);
    RunResult whole =
        new RunResult(
            scenario.seed(),
            scenario.clock() == Scenario.ClockType.REAL,
            scenario.problem(),
            termination.conclude(outcome.last().evaluations(), results, !scheduler.over()),
            termination.seconds(),
            islands.restarts(),
            calls,
            outcome.last(),
            outcome.frontSampled(),
            outcome.referenceSet(),
            scenario.lineage(),
            results);
    termination
        .failure()
        .ifPresentOrElse(
            cause -> result.completeExceptionally(cause.with(whole)), () -> result.complete(whole));
    return Behaviors.stopped();
  }

  private Behavior<Command> abort(RunFailure failure) {
    result.completeExceptionally(failure);
    return Behaviors.stopped();
  }

  private void save(StateWriter out) {
    out.section(termination::save);
    out.section(scheduler::save);
    out.section(islands::save);
  }

  private void restore(StateReader in) {
    in.section(termination::restore);
    in.section(state -> scheduler.restore(state, run.store().extended()));
    in.section(islands::restore);
  }
}
