package dev.skerry.runtime.termination;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.stream.ArchiveProgress;
import dev.skerry.runtime.stream.Event;
import dev.skerry.scenario.StopRules;
import java.util.List;

/**
 * The actor that says whether and why a run ends. It sits at the end of the stream, so it decides
 * on the legs in the timetable's order, and each decision carries its tick.
 */
public final class TerminationSupervisor extends AbstractBehavior<TerminationSupervisor.Command> {
  public sealed interface Command {}

  public record Judge(List<Event> events) implements Command {}

  /** For a reason from outside the search: wall time, an interruption or a failure. */
  public record Halt(StopReason reason) implements Command {}

  public sealed interface Decision {}

  /** A rule was met at this tick. */
  public record StopAfter(long tick) implements Decision {}

  /** No further leg may begin. */
  public record Halted() implements Decision {}

  /** No rule was met in these legs, but for what has been told. */
  public record Cleared(ArchiveProgress progress) implements Decision {}

  /** All work is done, and the budget gets so many evaluations back. With none, the run ends. */
  public record Refund(long evaluations) implements Decision {}

  /** The cut has come down the whole stream. */
  public record Saved() implements Decision {}

  public record Concluded(Event.Outcome outcome, StopReason reason, String rule, double seconds)
      implements Decision {}

  private final Termination termination;
  private final boolean watchesSamples;
  private final ActorRef<Decision> replyTo;

  private TerminationSupervisor(
      ActorContext<Command> context,
      StopRules rules,
      Termination termination,
      ActorRef<Decision> replyTo) {
    super(context);
    this.termination = termination;
    this.replyTo = replyTo;
    watchesSamples = rules.watchesQuality();
  }

  public static Behavior<Command> create(
      StopRules rules, Termination termination, ActorRef<Decision> replyTo) {
    return Behaviors.withTimers(
        timers -> {
          rules
              .time()
              .ifPresent(limit -> timers.startSingleTimer(new Halt(StopReason.TIME), limit));
          return Behaviors.setup(
              context -> new TerminationSupervisor(context, rules, termination, replyTo));
        });
  }

  /** Whether it needs to hear of these events. Most runs have few that it does. */
  public static boolean concerns(StopRules rules, List<Event> events) {
    return rules.watchesQuality()
        || events.stream().anyMatch(Event.ForTermination.class::isInstance);
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Judge.class, this::judge)
        .onMessage(Halt.class, this::halt)
        .build();
  }

  private Behavior<Command> halt(Halt halt) {
    termination.halt(halt.reason);
    replyTo.tell(new Halted());
    return this;
  }

  private Behavior<Command> judge(Judge judge) {
    for (Event event : judge.events) {
      if (event instanceof Event.Reading reading && termination.endsAt(reading.sample())) {
        replyTo.tell(new StopAfter(reading.tick()));
      }
    }
    if (watchesSamples) {
      replyTo.tell(new Cleared(ArchiveProgress.of(judge.events)));
    }
    for (Event event : judge.events) {
      if (event instanceof Event.Repeated repeated) {
        termination.repeated(repeated.count());
      } else if (event instanceof Event.Drained drained) {
        replyTo.tell(new Refund(drained.budgetSpent() ? termination.refund() : 0));
      } else if (event instanceof Event.Cut cut) {
        cut.state().section(termination::save);
        replyTo.tell(new Saved());
      } else if (event instanceof Event.Outcome outcome) {
        StopReason reason = termination.conclude(outcome.last().evaluations(), outcome.workLeft());
        replyTo.tell(
            new Concluded(outcome, reason, termination.pluginMet(), termination.seconds()));
      }
    }
    return this;
  }
}
