package dev.skerry.runtime.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import akka.util.ByteString;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.skerry.core.BadInput;
import dev.skerry.core.StateWriter;
import dev.skerry.runtime.Machine;
import dev.skerry.scenario.Bundled;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * A coordinator or a worker on the network. Workers talk only to their coordinator. A node has an
 * actor system of its own, so that busy islands never delay its heartbeats.
 */
final class ClusterNode implements AutoCloseable {
  /** Two nodes work together only if this is the same for both. */
  static final String VERSION = Bundled.version() + " (wire format " + StateWriter.FORMAT + ")";

  private static final String SYSTEM = "skerry";
  static final Duration TICK = Duration.ofMillis(500);

  interface Handler {
    /** Frames and ticks come one at a time, in order. */
    void frame(Frame frame);

    void tick();

    /**
     * As often as a tick, but on another thread, so that a slow frame does not silence this node.
     */
    void beat();
  }

  sealed interface Message permits Frame, Tick {}

  private record Tick() implements Message {}

  private volatile Optional<Handler> handler = Optional.empty();
  private final ActorSystem<Message> system;
  private final String address;

  ClusterNode(Machine machine, Endpoint own, Optional<ClusterKeys> keys) {
    LoggerFactory.getILoggerFactory();
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(own.host(), own.port()));
    } catch (IOException e) {
      throw new BadInput(
          "cannot listen on "
              + own
              + ": "
              + e.getMessage()
              + ". Choose a free port on an address of this machine.",
          e);
    }
    Config place =
        ConfigFactory.parseMap(
                Map.of("canonical.hostname", own.hostText(), "canonical.port", own.port()))
            .withFallback(ConfigFactory.parseMap(keys.map(ClusterKeys::settings).orElse(Map.of())))
            .atPath("akka.remote.artery");
    ClassLoader loader = ClusterNode.class.getClassLoader();
    Config config =
        place
            .withFallback(machine.cluster())
            .withFallback(ConfigFactory.parseResources(loader, "dev/skerry/cluster.conf"))
            .withFallback(machine.akka())
            .withFallback(ConfigFactory.defaultReference(loader));
    system = ActorSystem.create(Behaviors.receiveMessage(this::receive), SYSTEM, config);
    address = system.address().toString();
  }

  static String addressOf(Endpoint endpoint) {
    return "akka://" + SYSTEM + "@" + endpoint;
  }

  /** {@code HOST:PORT}, for messages. */
  static String nameOf(String address) {
    return address.substring(address.indexOf('@') + 1);
  }

  /** Frames that came before this are dropped. */
  void start(Handler listener) {
    handler = Optional.of(listener);
    var unused =
        system
            .scheduler()
            .scheduleWithFixedDelay(
                Duration.ZERO,
                TICK,
                () -> {
                  listener.beat();
                  system.tell(new Tick());
                },
                system.executionContext());
  }

  String address() {
    return address;
  }

  Connection lineTo(String address) {
    return new Connection(address(), receiverAt(address)::tell);
  }

  /** A message outside any line. */
  void tell(String address, Frame.Kind kind, Consumer<StateWriter> content) {
    receiverAt(address)
        .tell(
            new Frame(
                address(), 0, kind, 0, ByteString.fromArrayUnsafe(StateWriter.bytesOf(content))));
  }

  /** The action runs when this node has stopped. */
  void whenStopped(Runnable action) {
    var unused = system.getWhenTerminated().thenRun(action);
  }

  /** Waits a little, so that the last frames get out. */
  @Override
  public void close() {
    system.terminate();
    system
        .getWhenTerminated()
        .toCompletableFuture()
        .completeOnTimeout(akka.Done.done(), 3, TimeUnit.SECONDS)
        .join();
  }

  private ActorRef<Message> receiverAt(String address) {
    return ActorRefResolver.get(system).resolveActorRef(address + "/user");
  }

  private Behavior<Message> receive(Message message) {
    handler.ifPresent(
        listener -> {
          if (message instanceof Frame frame) {
            listener.frame(frame);
          } else {
            listener.tick();
          }
        });
    return Behaviors.same();
  }
}
