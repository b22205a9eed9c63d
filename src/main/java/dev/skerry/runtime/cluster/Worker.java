package dev.skerry.runtime.cluster;

import dev.skerry.platform.Threads;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Scenario;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lends this machine to a coordinator, and joins again whenever they have lost touch. */
public final class Worker {
  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  /**
   * What a worker is started with.
   *
   * @param own where the coordinator reaches this worker; by default found from the route to it
   * @param remoteRun runs one scenario of a study, and gives the answer
   */
  public record Terms(
      Endpoint coordinator,
      Optional<Endpoint> own,
      Optional<ClusterKeys> keys,
      boolean allowCode,
      BiFunction<Scenario, Engine, byte[]> remoteRun) {}

  private final Machine machine;
  private final Terms terms;
  private final String version;

  /** Completes when the worker is to leave, or with the failure that ends it. */
  private final CompletableFuture<Void> leaving = new CompletableFuture<>();

  private boolean hasJoined;

  public Worker(Machine machine, Terms terms) {
    this(machine, terms, ClusterNode.VERSION);
  }

  Worker(Machine machine, Terms terms, String version) {
    this.machine = machine;
    this.terms = terms;
    this.version = version;
    terms.coordinator.requireSafe("--join", terms.keys);
    terms.own.ifPresent(own -> own.requireSafe("--bind", terms.keys));
    terms.keys.ifPresent(ClusterKeys::open);
  }

  /**
   * Returns when the job is over, and throws if the coordinator refuses this worker or vanishes.
   */
  public void serve() {
    LOG.info("waiting for the coordinator at {}", terms.coordinator);
    try (Engine engine = new Engine(machine)) {
      engine.whenStopped(
          () ->
              leaving.completeExceptionally(
                  new RunFailure("the actor system of this worker's islands has stopped.", null)));
      while (join(engine) == Membership.End.LOST) {
        hasJoined = true;
        LOG.warn("this worker has lost touch with the coordinator, and joins again");
      }
    }
  }

  /** Tells the coordinator, and makes {@link #serve} return. */
  public void leave() {
    leaving.complete(null);
  }

  /** Tries until it is let in, and then serves until that membership ends. */
  private Membership.End join(Engine engine) {
    long start = System.nanoTime();
    long lastNotRefused = start;
    boolean suspected = false;
    while (!Threads.join(
        leaving.thenApply(left -> true).completeOnTimeout(false, 200, TimeUnit.MILLISECONDS))) {
      Endpoint.Reach reach = terms.coordinator.reach();
      Optional<Endpoint> own = terms.own.or(terms.coordinator::ownSide);
      if (reach == Endpoint.Reach.ACCEPTED && own.isPresent()) {
        Optional<String> mismatch =
            hasJoined ? Optional.empty() : TlsProbe.mismatch(terms.coordinator, terms.keys);
        // A coordinator that is just starting or ending may also drop a connection, but only once.
        if (mismatch.isPresent() && suspected) {
          throw failure(mismatch.get());
        }
        suspected = mismatch.isPresent();
        Membership.End end = suspected ? Membership.End.NOT_LET_IN : membership(own.get(), engine);
        if (end != Membership.End.NOT_LET_IN) {
          return end;
        }
      }
      long now = System.nanoTime();
      lastNotRefused = reach == Endpoint.Reach.REFUSED ? lastNotRefused : now;
      if (hasJoined && now - lastNotRefused > machine.silenceTimeout().toNanos()) {
        throw failure(
            "is gone: nothing listens there any more. `skerry resume` goes on with its job.");
      }
      if (now - start > machine.joinTimeout().toNanos()) {
        throw timedOut(reach);
      }
    }
    return Membership.End.DONE;
  }

  private Membership.End membership(Endpoint own, Engine engine) {
    try (ClusterNode node = new ClusterNode(machine, own, terms.keys);
        Membership membership = new Membership(machine, terms, version, node, engine)) {
      return membership.serve(leaving);
    }
  }

  private RunFailure timedOut(Endpoint.Reach last) {
    String within =
        " within " + machine.joinTimeout().toSeconds() + " s (skerry.cluster.join-timeout). ";
    return switch (last) {
      case REFUSED ->
          new RunFailure(
              "no coordinator came up at "
                  + terms.coordinator
                  + within
                  + "Start one with --listen.",
              null);
      case NO_ANSWER -> failure("could not be reached" + within + "Its machine does not answer.");
      case ACCEPTED ->
          failure(
              "did not let this worker in"
                  + within
                  + "It takes connections. Check that it is running, and that it can connect back to this machine (--bind).");
    };
  }

  private RunFailure failure(String what) {
    return new RunFailure("the coordinator at " + terms.coordinator + " " + what, null);
  }
}
