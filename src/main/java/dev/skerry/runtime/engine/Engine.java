package dev.skerry.runtime.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.RunStore;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.ReplyAudit;
import dev.skerry.runtime.evaluation.ReplyCache;
import dev.skerry.runtime.evaluation.ShiftedReplies;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.island.IslandChannel;
import dev.skerry.scenario.Scenario;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** An actor system that carries any number of runs, side by side or in turn. Thread-safe. */
public final class Engine implements AutoCloseable {
  private final Machine machine;
  private final CompletableFuture<ActorSystem<Void>> system;
  private final AtomicLong names = new AtomicLong();
  private final Map<Long, CompletableFuture<RunResult>> unfinished = new ConcurrentHashMap<>();
  private final ExecutorService computing;
  private final ExecutorService waiting = Executors.newCachedThreadPool(Threads.named("leg"));

  public Engine(Machine machine) {
    this.machine = machine;
    // Otherwise SLF4J warns that it had to replay calls made while it was starting.
    LoggerFactory.getILoggerFactory();
    computing = Executors.newFixedThreadPool(machine.threads(), Threads.named("model"));
    // In the background, so that a command can read its scenario meanwhile.
    system =
        CompletableFuture.supplyAsync(
            () -> {
              ActorSystem<Void> started =
                  ActorSystem.create(Behaviors.empty(), "skerry", config(machine));
              var unused =
                  started.getWhenTerminated().whenComplete((done, cause) -> abandon(cause));
              return started;
            },
            Threads.each("start"));
  }

  /** Loads the libraries' settings, which the first engine would otherwise wait for. */
  public static void preload() {
    LoggerFactory.getILoggerFactory();
    var unused = ConfigFactory.defaultReference(Engine.class.getClassLoader());
  }

  /** Starts a run on this machine, without checkpoints, and returns at once. */
  public Run start(Scenario scenario, RunObserver observer) {
    return start(scenario, observer, RunStore.NONE, Placement.HERE);
  }

  /** Starts or resumes a run, and returns at once. */
  public Run start(Scenario scenario, RunObserver observer, RunStore store, Placement placement) {
    ReplyCache replies = new ReplyCache(scenario, store.replies());
    CompletableFuture<RunResult> result = new CompletableFuture<>();
    long number = names.incrementAndGet();
    unfinished.put(number, result);
    RunContext context =
        new RunContext(
            scenario,
            observer,
            store,
            placement,
            legsOf(scenario),
            machine.grace(),
            mostLegs(scenario, placement));
    return new Run(
        result.handleAsync(
            (value, cause) -> {
              unfinished.keySet().remove(number);
              try {
                return audited(replies.audit(), value, cause);
              } finally {
                ExternalProblem.release(scenario.problem());
              }
            },
            scenario.problem() instanceof ExternalProblem
                ? Threads.each("release")
                : Runnable::run),
        spawn(RunSupervisor.create(context, replies, result)));
  }

  /** Runs a scenario to its end. */
  public RunResult run(Scenario scenario) {
    return start(scenario, RunObserver.NONE).await();
  }

  /**
   * Carries one island of a run that is supervised elsewhere: the far end of a {@link
   * Placement.Site}.
   */
  public Channel host(Scenario scenario, int island, Channel back) {
    return host(scenario, island, back, IslandActor.BETWEEN_SNAPSHOTS);
  }

  /** The same, with snapshots at another rate. */
  public Channel host(Scenario scenario, int island, Channel back, Duration betweenSnapshots) {
    return IslandChannel.host(
        back,
        (replies, reports) ->
            spawn(
                    IslandActor.create(
                        scenario, island, legsOf(scenario), betweenSnapshots, replies, reports))
                ::tell);
  }

  /** The action runs when the actor system has stopped, for whatever reason. */
  public void whenStopped(Runnable action) {
    var unused =
        system
            .thenCompose(ActorSystem::getWhenTerminated)
            .whenComplete((done, cause) -> action.run());
  }

  @Override
  public void close() {
    abandon(null);
    var unused = system.thenAccept(ActorSystem::terminate);
    computing.shutdown();
    waiting.shutdown();
  }

  /** A shift of replies voids the result, and outranks any other failure. */
  private static RunResult audited(
      ReplyAudit audit, @Nullable RunResult result, @Nullable Throwable failure) {
    Optional<String> unchecked;
    try {
      unchecked = audit.finish(result == null || result.stopReason() == StopReason.INTERRUPTED);
    } catch (ShiftedReplies shifted) {
      throw new RunFailure(String.valueOf(shifted.getMessage()), shifted);
    }
    if (result == null) {
      throw new CompletionException(failure);
    }
    if (unchecked.isPresent()) {
      throw new RunFailure(unchecked.get(), null).with(result);
    }
    return result;
  }

  private <T> ActorRef<T> spawn(Behavior<T> actor) {
    return Threads.join(system)
        .systemActorOf(actor, "job-" + names.incrementAndGet(), Props.empty());
  }

  /**
   * Legs that only queue for a thread make offspring queue for the archive, where they age in the
   * heap.
   */
  private int mostLegs(Scenario scenario, Placement placement) {
    return placement.equals(Placement.HERE) && !(scenario.problem() instanceof ExternalProblem)
        ? 4 * machine.threads()
        : Integer.MAX_VALUE;
  }

  private Executor legsOf(Scenario scenario) {
    return scenario.problem() instanceof ExternalProblem
        ? waiting
        : scenario.hasOwnModel() ? computing : Runnable::run;
  }

  private void abandon(@Nullable Throwable cause) {
    RunFailure stopped = new RunFailure("the actor system stopped", cause);
    unfinished.values().forEach(result -> result.completeExceptionally(stopped));
  }

  /** A host application's own {@code application.conf} is not read. */
  private static Config config(Machine machine) {
    // One first-come queue for all actors. A fork-join pool left a core idle between legs, and a
    // second pool for the supervisors spent the gain on waking threads.
    // No extension is needed, and the one for serialising would load the cluster's classes.
    String dispatchers =
        "akka.library-extensions = [], akka.actor.typed.library-extensions = [], "
            + "akka.actor.default-dispatcher { executor = thread-pool-executor, throughput = 16, thread-pool-executor.fixed-pool-size = "
            + machine.threads()
            + " }";
    return machine
        .akka()
        .withFallback(ConfigFactory.parseString(dispatchers))
        .withFallback(ConfigFactory.defaultReference(Engine.class.getClassLoader()));
  }
}
