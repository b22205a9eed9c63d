package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Rng;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.results.RunObserver;
import dev.skerry.results.Sample;
import dev.skerry.runtime.migration.MigrationSupervisor;
import dev.skerry.runtime.migration.Transfer;
import dev.skerry.runtime.stream.Event;
import dev.skerry.runtime.termination.Termination;
import dev.skerry.runtime.termination.TerminationSupervisor;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Each supervisor by its own protocol, and the stream's back-pressure. */
class SupervisorsTest {
  private static final ActorSystem<Void> SYSTEM = ActorSystem.create(Behaviors.empty(), "test");
  private static final AtomicInteger NAMES = new AtomicInteger();

  private final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();

  @AfterAll
  static void stop() {
    SYSTEM.terminate();
  }

  private static <T> ActorRef<T> spawn(Behavior<T> actor) {
    return SYSTEM.systemActorOf(actor, "a" + NAMES.incrementAndGet(), Props.empty());
  }

  private <T> ActorRef<T> listener() {
    return spawn(
        Behaviors.<T>receiveMessage(
            message -> {
              heard.add(message);
              return Behaviors.same();
            }));
  }

  private static Transfer migrant(long arrives) {
    Route route = new Route(Traffic.MIGRATION, new Link(0, 1));
    return new Transfer.Migrants(route, arrives, 0, List.of(Fixtures.solution(arrives, 1, 2)), 0);
  }

  @Test
  void migrantsAreDeliveredByTheirTickInOrderAndOnce() throws InterruptedException {
    Scenario scenario = Fixtures.draft("problem = zdt1, islands = [nsga2, de]").resolve();
    ActorRef<MigrationSupervisor.Command> migration =
        spawn(MigrationSupervisor.create(scenario, listener()));
    List<Transfer> sent = List.of(migrant(30), migrant(20), migrant(10));
    migration.tell(new MigrationSupervisor.Send(sent));
    migration.tell(new MigrationSupervisor.Deliver(0, 99));
    migration.tell(new MigrationSupervisor.Deliver(1, 20));
    migration.tell(new MigrationSupervisor.Save());
    assertThat(List.of(heard.take(), heard.take(), heard.take()))
        .containsExactly(
            new MigrationSupervisor.Delivered(List.of()),
            new MigrationSupervisor.Delivered(List.of(sent.get(2), sent.get(1))),
            new MigrationSupervisor.Saved(List.of(sent.get(0))));
  }

  private ActorRef<TerminationSupervisor.Command> termination(String rules) {
    Scenario scenario = Fixtures.draft("problem = zdt1, " + rules).resolve();
    return spawn(
        TerminationSupervisor.create(
            scenario.stop(), new Termination(scenario, false), listener()));
  }

  @Test
  void aMetRuleIsToldOnceWithItsTickBeforeItsLegsAreCleared() throws InterruptedException {
    Sample poor = Fixtures.run("problem = zdt1, islands = [nsga2], stop.evaluations = 100").last();
    Sample good = Fixtures.run("problem = zdt1, islands = [nsga2], stop.evaluations = 9000").last();
    termination("stop.igd = 0.5")
        .tell(
            new TerminationSupervisor.Judge(
                List.of(
                    new Event.Reading(10, poor),
                    new Event.Reading(20, good),
                    new Event.Reading(30, good))));
    assertThat(heard.take()).isEqualTo(new TerminationSupervisor.StopAfter(20));
    assertThat(heard.take()).isInstanceOf(TerminationSupervisor.Cleared.class);
  }

  @Test
  void repeatsAreRefundedUntilTheyBuyNothingNew() throws InterruptedException {
    ActorRef<TerminationSupervisor.Command> termination = termination("stop.evaluations = 100");
    for (long[] round : new long[][] {{5, 5}, {2, 2}, {2, 0}}) {
      termination.tell(
          new TerminationSupervisor.Judge(
              List.of(new Event.Repeated(round[0]), new Event.Drained(true))));
      assertThat(heard.take()).isEqualTo(new TerminationSupervisor.Refund(round[1]));
    }
  }

  /** The real clock has no lag, so only the stream can hold the islands back. */
  @Test
  void islandsStayWithinTheBuffersOfSlowMetrics() {
    AtomicLong made = new AtomicLong();
    AtomicLong lead = new AtomicLong();
    RunObserver slow =
        new RunObserver() {
          @Override
          public void advanced(long evaluations, long time, TrafficCount migration) {
            lead.accumulateAndGet(made.get() - evaluations, Math::max);
            // Work for some time, but no longer than the islands still make evaluations.
            for (long before = -1; evaluations < 100 && made.get() > before; ) {
              before = made.get();
              assertThat(Rng.of(before, "work").permutation(100_000)).hasSize(100_000);
            }
          }
        };
    Draft draft =
        Fixtures.draft(
            "islands = [{ algorithm = de, population = 5, leg = 1 }], clock = real, stop.evaluations = 15000");
    Fixtures.ENGINE
        .start(
            draft.withProblem(TestProblem.zdt1((x, f) -> made.incrementAndGet())).resolve(), slow)
        .await();
    assertThat(lead.get()).isLessThan(10_000);
  }
}
