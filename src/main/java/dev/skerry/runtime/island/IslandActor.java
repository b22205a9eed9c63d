package dev.skerry.runtime.island;

import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.results.IslandResult;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.Replies;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Works one leg for each request, here or on a worker. A user's own model may take any time, so its
 * legs run on other threads, one after the other, and the actor stays free to give them up.
 */
public final class IslandActor extends AbstractBehavior<IslandActor.Command> {
  /** A restart repeats at most this much finished work. No result depends on it. */
  public static final Duration BETWEEN_SNAPSHOTS = Duration.ofSeconds(1);

  public sealed interface Command {}

  /** Always the first command. The legs since the snapshot are worked again, unreported. */
  public record Restore(Snapshot snapshot, List<LegRequest> since) implements Command {}

  /** For the offspring of the legs that follow. */
  public record Filter(OffspringFilter filter) implements Command {}

  public record Work(LegRequest request) implements Command {}

  public record Finish(boolean withSnapshot) implements Command {}

  /**
   * Ends the leg under way, or takes the one that failed, and finishes with the part that was done.
   */
  public record GiveUp() implements Command {}

  public record Stop() implements Command {}

  public sealed interface Report {}

  /** The snapshot is mostly empty. */
  public record LegEnded(LegResult result, Snapshot snapshot) implements Report {}

  public record Finished(
      IslandResult result, MigrationLog log, Snapshot snapshot, Optional<OffspringBatch> remains)
      implements Report {}

  /** A restart cannot help if it is hopeless. */
  public record Failed(RunFailure failure, boolean hopeless) implements Report {}

  /**
   * What a step made of its command. Steps touch only the island, which is theirs while they run.
   */
  private record Stepped(Command command, Optional<Report> report, Optional<Throwable> failure)
      implements Command {}

  private enum Phase {
    IDLE,
    BUSY,
    /** Only {@link GiveUp} is still obeyed. */
    FAILED
  }

  private final Scenario scenario;
  private final int index;
  private final Executor executor;
  private final Duration betweenSnapshots;
  private final Replies replies;
  private final Consumer<Report> replyTo;
  private final Queue<Command> waiting = new ArrayDeque<>();
  private Phase phase = Phase.IDLE;
  private Optional<Island> island = Optional.empty();
  private OffspringFilter filter = OffspringFilter.NONE;
  private long lastSnapshot = System.nanoTime();

  private IslandActor(
      ActorContext<Command> context,
      Scenario scenario,
      int index,
      Executor executor,
      Duration betweenSnapshots,
      Replies replies,
      Consumer<Report> replyTo) {
    super(context);
    this.scenario = scenario;
    this.index = index;
    this.executor = executor;
    this.betweenSnapshots = betweenSnapshots;
    this.replies = replies;
    this.replyTo = replyTo;
  }

  public static Behavior<Command> create(
      Scenario scenario,
      int index,
      Executor executor,
      Duration betweenSnapshots,
      Replies replies,
      Consumer<Report> replyTo) {
    return Behaviors.setup(
        context ->
            new IslandActor(
                context, scenario, index, executor, betweenSnapshots, replies, replyTo));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Stop.class, stop -> Behaviors.stopped())
        .onAnyMessage(this::receive)
        .onSignal(
            PostStop.class,
            signal -> {
              island.ifPresent(Island::abandon);
              return this;
            })
        .build();
  }

  private Behavior<Command> receive(Command command) {
    if (command instanceof Stepped stepped) {
      end(stepped);
    } else if (command instanceof Filter renewed) {
      filter = renewed.filter;
    } else {
      waiting.add(command);
    }
    if (command instanceof GiveUp) {
      island.ifPresent(Island::abandon);
    }
    while (phase != Phase.BUSY && !waiting.isEmpty()) {
      Command next = waiting.remove();
      if (phase == Phase.IDLE || next instanceof GiveUp) {
        begin(next);
      }
    }
    return this;
  }

  /** Errors are caught too: a stack overflow in a model must not take the actor system down. */
  private void begin(Command command) {
    phase = Phase.BUSY;
    try {
      if (command instanceof Restore restore) {
        island = Optional.of(new Island(scenario, index, restore.snapshot, replies));
      }
      Island own = island.orElseThrow();
      OffspringFilter inForce = filter;
      long snapshotDue = lastSnapshot + betweenSnapshots.toNanos();
      // What calls no model must not queue behind one that hangs.
      boolean evaluates =
          command instanceof Work
              || scenario.problem() instanceof ExternalProblem
              || (command instanceof Restore restore && !restore.since.isEmpty());
      CompletableFuture<Stepped> step =
          CompletableFuture.supplyAsync(
                  () -> step(own, command, inForce, snapshotDue),
                  evaluates ? executor : Runnable::run)
              .handle(
                  (report, cause) ->
                      cause == null
                          ? new Stepped(command, report, Optional.empty())
                          : new Stepped(
                              command, Optional.empty(), Optional.ofNullable(cause.getCause())));
      if (step.isDone()) {
        end(step.join());
      } else {
        getContext().pipeToSelf(step, (stepped, never) -> stepped);
      }
    } catch (Throwable cause) {
      fail(command, cause);
    }
  }

  private Optional<Report> step(
      Island island, Command command, OffspringFilter inForce, long snapshotDue) {
    if (command instanceof Restore restore) {
      restore.since.forEach(island::work);
      return Optional.empty();
    }
    if (command instanceof Work work) {
      LegResult result = island.work(work.request);
      return Optional.of(
          new LegEnded(
              result.with(result.batch().filtered(inForce, scenario)),
              !island.replayable() || System.nanoTime() - snapshotDue >= 0
                  ? island.snapshot()
                  : Snapshot.NONE));
    }
    // Finishing ends the generation under way, so the snapshot comes first.
    Snapshot snapshot =
        command instanceof Finish finish && finish.withSnapshot ? island.snapshot() : Snapshot.NONE;
    MigrationLog log = new MigrationLog();
    Optional<OffspringBatch> remains = island.remains();
    return Optional.of(new Finished(island.finish(log), log, snapshot, remains));
  }

  private void end(Stepped stepped) {
    phase = Phase.IDLE;
    if (stepped.report.orElse(null) instanceof LegEnded ended && !ended.snapshot.isEmpty()) {
      lastSnapshot = System.nanoTime();
    }
    stepped.report.ifPresent(replyTo);
    stepped.failure.ifPresent(cause -> fail(stepped.command, cause));
  }

  /** A leg that throws because it is given up has not failed, and its finished part is kept. */
  private void fail(Command command, Throwable cause) {
    phase = Phase.FAILED;
    island = island.filter(kept -> command instanceof Work && !(cause instanceof OutOfMemoryError));
    if (island.isEmpty() || !waiting.contains(new GiveUp())) {
      String part =
          (cause instanceof ModelFault ? "the model on island " : "island ")
              + scenario.islands().get(index).name();
      replyTo.accept(
          new Failed(
              RunFailure.in(part, cause),
              cause instanceof ModelFault || cause instanceof OutOfMemoryError));
    }
  }
}
