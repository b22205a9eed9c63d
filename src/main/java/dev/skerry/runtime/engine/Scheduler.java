package dev.skerry.runtime.engine;

import akka.actor.typed.ActorRef;
import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Since;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.results.RunStore;
import dev.skerry.runtime.clock.Budget;
import dev.skerry.runtime.clock.Clock;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.EvaluationExchange;
import dev.skerry.runtime.island.Initialization;
import dev.skerry.runtime.island.LegRequest;
import dev.skerry.runtime.island.LegResult;
import dev.skerry.runtime.migration.MigrationSupervisor;
import dev.skerry.runtime.migration.Transfer;
import dev.skerry.runtime.stream.ArchiveProgress;
import dev.skerry.runtime.stream.Event;
import dev.skerry.scenario.Scenario;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * Says which legs may begin: first those that evaluate the first populations, then those that the
 * clock allows, each once the migration supervisor has said what has reached its island.
 */
final class Scheduler implements Stateful {
  private final ActorRef<MigrationSupervisor.Command> migration;
  private final Budget budget;
  private final long lag;
  @Stored private final Initialization initialization;
  @Stored private final Clock clock;

  @Stored
  @Since(2)
  private final EvaluationExchange evaluations;

  @Stored
  @Since(3)
  private final FilterHistory filters;

  /** The legs whose arrivals have been asked for, in that order. */
  private final Queue<Leg> asked = new ArrayDeque<>();

  Scheduler(Scenario scenario, ActorRef<MigrationSupervisor.Command> migration) {
    this.migration = migration;
    budget = Budget.of(scenario);
    lag = Clock.lag(scenario);
    initialization = new Initialization(scenario, budget);
    clock = Clock.of(scenario, budget);
    evaluations = new EvaluationExchange(scenario);
    filters = new FilterHistory(scenario);
  }

  List<LegRequest> firstRequests() {
    return initialization.legs().stream()
        .map(leg -> new LegRequest(leg, List.of(), List.of(), evaluations.collect(leg.island(), 0)))
        .toList();
  }

  /** Asks for the arrivals of the legs that are due. */
  void askForDue(int most) {
    for (Leg leg : initialization.complete() ? clock.due(most) : List.<Leg>of()) {
      asked.add(leg);
      migration.tell(new MigrationSupervisor.Deliver(leg.island(), leg.start()));
    }
  }

  boolean awaitsArrivals() {
    return !asked.isEmpty();
  }

  /** The request of the leg that has waited longest for its arrivals. */
  LegRequest request(List<Transfer> arrivals) {
    Leg leg = asked.remove();
    return new LegRequest(
        leg,
        initialization.takeFor(leg.island()),
        arrivals,
        evaluations.collect(leg.island(), leg.start()));
  }

  OffspringFilter filterOf(Leg leg) {
    return filters.at(leg.start());
  }

  void legEnded(LegResult result) {
    Leg leg = result.batch().leg();
    evaluations.send(
        leg.island(),
        leg.sequence(),
        initialization.complete() ? afterLag(leg) : 0,
        result.batch().evaluations());
    if (!result.sent().isEmpty()) {
      migration.tell(new MigrationSupervisor.Send(result.sent()));
    }
    if (initialization.complete()) {
      filters.finished(leg);
      clock.finished(leg, result.workload());
    } else {
      initialization.add(leg.island(), result.batch().offspring());
    }
  }

  void archived(ArchiveProgress progress) {
    for (Event.PoolRenewed renewed : progress.pools()) {
      Leg leg = renewed.after();
      migration.tell(
          new MigrationSupervisor.SendPool(leg.sequence(), afterLag(leg), renewed.pool()));
    }
    progress.filters().forEach(renewed -> filters.add(afterLag(renewed.after()), renewed.filter()));
    clock.archived(progress.legs(), progress.decisions());
  }

  /** Goes on after it was over. All islands then know all evaluations. */
  void refund(long count) {
    budget.spend(-count);
    evaluations.deliverAll();
    clock.extend();
  }

  void stopAfter(long tick) {
    clock.stopAfter(tick);
  }

  /** Whether no leg is under way, and none will be. */
  boolean over() {
    return initialization.complete() && clock.over();
  }

  boolean budgetSpent() {
    return budget.left() <= 0;
  }

  RunStore.Planned planned() {
    return clock.planned();
  }

  private long afterLag(Leg leg) {
    return clock.endOf(leg) + lag;
  }

  void save(StateWriter out, List<Transfer> inTransit) {
    out.section(part -> part.values(Transfer.class, inTransit));
    save(out);
  }

  void restore(StateReader in, boolean extended) {
    in.section(part -> migration.tell(new MigrationSupervisor.Send(part.values(Transfer.class))));
    restore(in);
    if (extended) {
      clock.reopen();
    }
  }
}
