package dev.skerry.runtime.migration;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.core.Solution;
import dev.skerry.scenario.Scenario;
import java.util.List;

/**
 * The actor that carries migrants, strays and feedback, and says what has reached an island by a
 * given tick. Whatever can arrive by then was sent to it earlier, so its answers repeat.
 */
public final class MigrationSupervisor extends AbstractBehavior<MigrationSupervisor.Command> {
  public sealed interface Command {}

  public record Send(List<Transfer> transfers) implements Command {}

  /** The archive's pool after the leg with this sequence number, for all who take feedback. */
  public record SendPool(long sequence, long arrives, List<Solution> pool) implements Command {}

  public record Deliver(int island, long tick) implements Command {}

  public record Save() implements Command {}

  /** Ends all journeys, also of what was delivered for legs that were given up. */
  public record Close(List<Transfer> returned) implements Command {}

  public sealed interface Report {}

  public record Delivered(List<Transfer> arrivals) implements Report {}

  public record Saved(List<Transfer> inTransit) implements Report {}

  public record Closed(MigrationLog undelivered) implements Report {}

  private final Transit transit;
  private final ActorRef<Report> replyTo;

  private MigrationSupervisor(
      ActorContext<Command> context, Scenario scenario, ActorRef<Report> replyTo) {
    super(context);
    transit = new Transit(scenario);
    this.replyTo = replyTo;
  }

  public static Behavior<Command> create(Scenario scenario, ActorRef<Report> replyTo) {
    return Behaviors.setup(context -> new MigrationSupervisor(context, scenario, replyTo));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::receive).build();
  }

  private Behavior<Command> receive(Command command) {
    if (command instanceof Deliver deliver) {
      replyTo.tell(new Delivered(transit.collect(deliver.island, deliver.tick)));
    } else if (command instanceof Send send) {
      send.transfers.forEach(transit::enqueue);
    } else if (command instanceof SendPool send) {
      transit.sendPool(send.sequence, send.arrives, send.pool);
    } else if (command instanceof Close close) {
      replyTo.tell(new Closed(transit.undelivered(close.returned)));
    } else {
      replyTo.tell(new Saved(transit.all()));
    }
    return this;
  }
}
