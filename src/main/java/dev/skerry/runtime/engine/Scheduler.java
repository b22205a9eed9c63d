package dev.skerry.runtime.engine;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.results.RunStore;
import dev.skerry.runtime.clock.Clock;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.EvaluationExchange;
import dev.skerry.runtime.island.Initialization;
import dev.skerry.runtime.island.LegRequest;
import dev.skerry.runtime.island.LegResult;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.runtime.migration.MigrationLog;
import dev.skerry.runtime.migration.MigrationSupervisor;
import dev.skerry.runtime.stream.ArchiveActor;
import dev.skerry.runtime.termination.Budget;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/**
 * Says which legs may begin: first those that evaluate the first populations, then those that the
 * clock allows, each with what has reached its island.
 */
final class Scheduler {
  private final MigrationSupervisor migration;
  private final Initialization initialization;
  private final Clock clock;
  private final EvaluationExchange evaluations;

  Scheduler(Scenario scenario, Budget budget) {
    migration = new MigrationSupervisor(scenario);
    initialization = new Initialization(scenario, budget);
    clock = Clock.of(scenario, budget);
    evaluations = new EvaluationExchange(scenario);
  }

  List<LegRequest> firstRequests() {
    return initialization.legs().stream()
        .map(leg -> new LegRequest(leg, List.of(), List.of(), evaluations.collect(leg.island(), 0)))
        .toList();
  }

  /** The requests that may go out now. Each is given once. */
  List<LegRequest> due(int most) {
    List<LegRequest> requests = new ArrayList<>();
    for (Leg leg : initialization.complete() ? clock.due(most) : List.<Leg>of()) {
      requests.add(
          new LegRequest(
              leg,
              initialization.takeFor(leg.island()),
              migration.collect(leg.island(), leg.start()),
              evaluations.collect(leg.island(), leg.start())));
    }
    return requests;
  }

  /** Gives the batch for the archive. */
  OffspringBatch legEnded(LegResult result) {
    Leg leg = result.batch().leg();
    evaluations.send(
        leg.island(),
        leg.sequence(),
        initialization.complete() ? clock.endOf(leg) + clock.lag() : 0,
        result.batch().evaluations());
    if (initialization.complete()) {
      migration.send(
          leg.island(),
          leg.sequence(),
          result.departures(),
          clock.endOf(leg),
          clock.lag(),
          result.batch().log());
      clock.finished(leg);
    } else {
      initialization.add(leg.island(), result.batch().offspring());
    }
    return result.batch();
  }

  void archived(ArchiveActor.Absorbed absorbed) {
    for (ArchiveActor.Renewal renewal : absorbed.renewals()) {
      migration.sendPool(
          renewal.after().sequence(), clock.endOf(renewal.after()) + clock.lag(), renewal.pool());
    }
    clock.archived(absorbed.legs(), absorbed.decisions());
  }

  /** Goes on after it was over. All islands then know all evaluations. */
  void extend() {
    evaluations.deliverAll();
    clock.extend();
  }

  void stopAfter(Leg leg) {
    clock.stopAfter(leg);
  }

  /** Whether no leg is under way, and none will be. */
  boolean over() {
    return initialization.complete() && clock.over();
  }

  MigrationLog undelivered(List<LegRequest> givenUp) {
    return migration.undelivered(
        givenUp.stream().flatMap(request -> request.arrivals().stream()).toList());
  }

  RunStore.Planned planned() {
    return clock.planned();
  }

  void save(StateWriter out) {
    out.section(migration::save);
    out.section(initialization::save);
    out.section(clock::save);
    out.section(evaluations::save);
  }

  void restore(StateReader in, boolean extended) {
    in.section(migration::restore);
    in.section(initialization::restore);
    in.section(state -> clock.restore(state, extended));
    if (in.hasMore()) {
      in.section(evaluations::restore);
    }
  }
}
