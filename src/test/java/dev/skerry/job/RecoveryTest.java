package dev.skerry.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.platform.Disk;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever happens on the way, a run's CSV files are those of an undisturbed one. */
class RecoveryTest {
  private static final String MIXED =
      "islands = [{ algorithm = dgps, population = 30 }, { algorithm = polar, population = 40, divisions = 2 }, { algorithm = nsga2, population = 20, speed = 0.5, jitter = 0.3 }, { algorithm = dmoea, population = 20 }], "
          + "migration { interval = 150, latency = 30, loss = 0.1 }, outages = [{ island = dgps-2, from = 200, until = 450 }], metrics.every = 1000, stop.evaluations = 6000";
  private static final Problem SOUND = TestProblem.zdt1((x, f) -> {});

  @TempDir Path folder;

  private RunResult run(Draft draft, String out, RunObserver observer, Placement placement) {
    return new ResumableRun(draft.check(), folder.resolve(out))
        .run(Fixtures.ENGINE, observer, placement);
  }

  private Map<String, String> unbroken(Draft draft) throws IOException {
    run(draft, "unbroken", RunObserver.NONE, Placement.HERE);
    return Fixtures.csvFiles(folder.resolve("unbroken"));
  }

  private static RunObserver at(long count, Runnable action) {
    return new RunObserver() {
      @Override
      public void advanced(long evaluations, long time, TrafficCount migration) {
        if (evaluations >= count) {
          action.run();
        }
      }
    };
  }

  /** Ends the run on the spot, with no last checkpoint. */
  private static void die() {
    throw new UncheckedIOException("killed", new IOException());
  }

  /** Interrupts and kills the run in turn at random counts, and then lets it finish. */
  private RunResult broken(Draft draft, long budget) {
    Rng rng = Rng.of(1, "test");
    for (int attempt = 0; attempt < 6; attempt++) {
      ResumableRun job =
          new ResumableRun(draft.set("checkpoint.every", "1ms").check(), folder.resolve("broken"));
      long count = budget * attempt / 8 + rng.nextInt((int) budget / 8);
      try {
        job.run(
            Fixtures.ENGINE,
            at(count, attempt % 2 == 0 ? job::interrupt : RecoveryTest::die),
            Placement.HERE);
      } catch (RunFailure failure) {
        assertThat(failure).hasMessageContaining("killed");
      }
    }
    return run(draft, "broken", RunObserver.NONE, Placement.HERE);
  }

  static Stream<String> scenarios() {
    return Stream.concat(
        Registry.METHODS.entries().stream()
            .map(
                method ->
                    "islands = [{ "
                        + Fixtures.quick(method.name())
                        + ", population = 40, count = 2, leg = 45 }], migration { interval = 130, latency = 200 }"),
        Stream.of(
            "islands = [dgps, polar, nsga2], archive.type = exact, migration.mode = synchronous, migration.interval = 200",
            "islands = [dgps, polar, nsga2], migration { topology = gossip, interval = 70, move = on, trigger = adaptive, probability = 0.8 }",
            "islands = [{ algorithm = nsga2, population = 20, count = 5, jitter = 0.4 }], migration { topology = gossip, interval = 30, trigger = stagnation, patience = 2 }",
            "effort = success",
            "effort = success, stop.igd = 0.3, outages = [{ island = 2, from = 100, until = 900 }]",
            "islands = [dgps, nsga2], stop.igd = 0.6, outages = [{ island = 2, from = 300, until = 900 }]"));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  @Tag("slow")
  void aRunThatIsKilledAgainAndAgainEndsWithTheSameBytes(String keys) throws IOException {
    Draft draft =
        Fixtures.draft("problem = srn, metrics.every = 900, stop.evaluations = 9000, " + keys);
    Map<String, String> want = unbroken(draft);
    broken(draft, 9000);
    assertThat(Fixtures.csvFiles(folder.resolve("broken"))).isEqualTo(want);
  }

  @Test
  void underTheRealClockItStillMeetsItsBudgetExactly() throws IOException {
    RunResult run =
        broken(
            Fixtures.draft(
                "problem = zdt1, clock = real, islands = [dgps, polar, nsga2], stop.evaluations = 40001"),
            40_001);
    assertThat(run.islands().stream().mapToLong(IslandResult::evaluations).sum())
        .isEqualTo(40_001)
        .isEqualTo(run.evaluations());
    assertThat(Files.readAllLines(folder.resolve("broken/migrations.csv")))
        .hasSize(1 + (int) run.last().migration().sent());
  }

  @Test
  void injectedFaultsLeaveTheBytesUnchanged() throws IOException {
    injectFaults(12);
  }

  @Tag("slow")
  @Test
  void injectedFaultsLeaveTheBytesUnchangedTwoHundredTimes() throws IOException {
    injectFaults(200);
  }

  /**
   * One evaluation throws an error, and every other island's messages are held up at random on
   * their way.
   */
  private void injectFaults(int trials) throws IOException {
    Map<String, String> want = unbroken(Fixtures.draft(MIXED).withProblem(SOUND));
    for (int trial = 0; trial < trials; trial++) {
      Rng rng = Rng.of(trial, "test");
      AtomicInteger calls = new AtomicInteger(1 + rng.nextInt(6000));
      Problem faulty =
          TestProblem.zdt1(
              (x, f) -> {
                if (calls.decrementAndGet() == 0) {
                  throw new StackOverflowError("injected");
                }
              });
      Placement.Site far =
          (scenario, island, back) ->
              delayed(
                  Fixtures.ENGINE.host(
                      scenario, island, delayed(back, Rng.of(rng.nextLong(), "back"))),
                  Rng.of(rng.nextLong(), "forth"));
      int parity = trial % 2;
      RunResult run =
          run(
              Fixtures.draft(MIXED).withProblem(faulty),
              "trial",
              RunObserver.NONE,
              island -> Optional.of(far).filter(site -> island % 2 == parity));
      assertThat(run.restarts()).isEqualTo(1);
      assertThat(Fixtures.csvFiles(folder.resolve("trial"))).as("trial " + trial).isEqualTo(want);
      Disk.discard(folder.resolve("trial"));
    }
  }

  /** Keeps the order of messages. No outcome depends on how long they really take. */
  private static Channel delayed(Channel channel, Rng rng) {
    AtomicReference<CompletableFuture<Void>> last =
        new AtomicReference<>(CompletableFuture.completedFuture(null));
    Consumer<Runnable> later =
        step ->
            last.set(
                last.get()
                    .thenRunAsync(
                        step,
                        CompletableFuture.delayedExecutor(
                            rng.nextInt(3000), TimeUnit.MICROSECONDS, Runnable::run)));
    return Channel.of(
        message -> later.accept(() -> channel.send(message)), () -> later.accept(channel::close));
  }

  @Test
  void anIslandThatKeepsFailingEndsTheRunWithItsCauseAndTheResultsSoFar() throws IOException {
    Problem cursed =
        TestProblem.zdt1(
            (x, f) -> {
              if (x[1] + x[2] + x[3] < 0.001) {
                throw new AssertionError("cursed corner");
              }
            });
    Draft draft = Fixtures.draft("islands = [nsga2, dmoea], stop.evaluations = 50000");
    assertThatThrownBy(
            () -> run(draft.withProblem(cursed), "broken", RunObserver.NONE, Placement.HERE))
        .isInstanceOf(RunFailure.class)
        .hasMessageContaining("cursed corner");
    assertThat(folder.resolve("broken/summary.json"))
        .content()
        .contains("\"stopReason\": \"failed\"")
        .containsPattern("\"restarts\": [3-6],");
    assertThat(Fixtures.points(folder.resolve("broken/front.csv"))).isNotEmpty();

    run(draft.withProblem(SOUND), "broken", RunObserver.NONE, Placement.HERE);
    assertThat(Fixtures.csvFiles(folder.resolve("broken")))
        .as("once the model is mended")
        .isEqualTo(unbroken(draft.withProblem(SOUND)));
  }

  @Test
  void aFailureOfTheMetricsIsRecoveredFromOnceAndThenEndsTheRunWithResults() throws IOException {
    Draft draft = Fixtures.draft(MIXED).withProblem(SOUND);
    AtomicInteger faults = new AtomicInteger(1);
    RunObserver flaky =
        at(
            3000,
            () -> {
              if (faults.getAndDecrement() > 0) {
                throw new IllegalStateException("injected");
              }
            });
    run(draft, "once", flaky, Placement.HERE);
    assertThat(Fixtures.csvFiles(folder.resolve("once"))).isEqualTo(unbroken(draft));

    faults.set(2);
    assertThatThrownBy(() -> run(draft, "twice", flaky, Placement.HERE))
        .hasMessageContainingAll("the metrics failed", "injected");
    assertThat(Fixtures.points(folder.resolve("twice/front.csv"))).isNotEmpty();
  }

  @Test
  @Tag("slow")
  void aModelThatHangsOnTheOnlyThreadIsGivenUpAndRepeatedOnResume() throws IOException {
    Draft draft = Fixtures.draft(MIXED);
    AtomicInteger calls = new AtomicInteger();
    AtomicReference<ResumableRun> job = new AtomicReference<>();
    CompletableFuture<Void> released = new CompletableFuture<>();
    job.set(
        new ResumableRun(
            draft
                .withProblem(
                    TestProblem.zdt1(
                        (x, f) -> {
                          if (calls.incrementAndGet() == 2500) {
                            job.get().interrupt();
                            released.join();
                          }
                        }))
                .check(),
            folder.resolve("broken")));
    Machine usual = Machine.defaults();
    try (Engine hasty =
        new Engine(
            new Machine(
                1, usual.progressEvery(), Duration.ofMillis(1), usual.cluster(), usual.akka()))) {
      RunResult run = job.get().run(hasty, RunObserver.NONE, Placement.HERE);
      assertThat(run.stopReason()).isEqualTo(StopReason.INTERRUPTED);
      assertThat(run.islands().stream().mapToLong(IslandResult::evaluations).sum())
          .isEqualTo(run.evaluations());
    } finally {
      released.complete(null);
    }
    run(draft.withProblem(SOUND), "broken", RunObserver.NONE, Placement.HERE);
    assertThat(Fixtures.csvFiles(folder.resolve("broken")))
        .isEqualTo(unbroken(draft.withProblem(SOUND)));
  }

  @Test
  void aModelThatBreaksForGoodLeavesEverythingFoundUntilThen() {
    AtomicInteger calls = new AtomicInteger();
    Problem dying =
        TestProblem.zdt1((x, f) -> f[0] = calls.incrementAndGet() > 6000 ? Double.NaN : f[0]);
    assertThatThrownBy(
            () ->
                run(
                    Fixtures.draft("stop.evaluations = 50000").withProblem(dying),
                    "out",
                    RunObserver.NONE,
                    Placement.HERE))
        .isInstanceOfSatisfying(
            RunFailure.class,
            failure -> {
              RunResult run = failure.soFar().orElseThrow();
              assertThat(run.evaluations()).isEqualTo(calls.get());
              assertThat(run.evaluations() - run.failedEvaluations()).isEqualTo(6000);
              assertThat(run.front()).hasSizeGreaterThan(100);
            });
  }

  /** The front is thinned after some 30,000 evaluations, and the islands filter from then on. */
  @Test
  @Tag("slow")
  void filteredOffspringStayOnTheirWorkerAndChangeNothingThatRepeats() throws IOException {
    Draft draft =
        Fixtures.draft(
            "problem = dtlz2, islands = [{ algorithm = nsga2, count = 2 }, { algorithm = nsga2, name = slow, speed = 0.3 }], stop.evaluations = 800000");
    Map<String, String> want = unbroken(draft);
    broken(draft, 800_000);
    assertThat(Fixtures.csvFiles(folder.resolve("broken"))).isEqualTo(want);
    Map<String, AtomicLong> bytes = Map.of("gps", new AtomicLong(), "exact", new AtomicLong());
    bytes.forEach(
        (type, count) -> {
          Placement.Site far =
              (scenario, island, back) ->
                  Fixtures.ENGINE.host(
                      scenario,
                      island,
                      Channel.of(
                          message -> {
                            count.addAndGet(message.length);
                            back.send(message);
                          },
                          back::close));
          run(draft.set("archive.type", type), type, RunObserver.NONE, island -> Optional.of(far));
        });
    assertThat(Fixtures.csvFiles(folder.resolve("gps"))).isEqualTo(want);
    assertThat(bytes.get("gps").get()).isLessThan(bytes.get("exact").get() / 2);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("skerry.trials", 20));
  }

  /** Keys of time and of migration, mixed at random. */
  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void anyMixOfKeysGivesTheSameBytesOnAnyThreadsAfterAKillAndOnAWorker(int seed)
      throws IOException {
    Rng rng = Rng.of(seed, "mix");
    Function<String, String> any =
        options -> {
          String[] all = options.split("\\|", -1);
          return all[rng.nextInt(all.length)];
        };
    boolean timed = seed % 4 > 0;
    String islands =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    "{ name = i%d, population = 12, leg = %s, algorithm = %s %s %s }"
                        .formatted(
                            i,
                            any.apply("9|40"),
                            any.apply(
                                "nsga2|dgps|polar, divisions = 2|dmoea|de|moead|moead-de|cmaes|coordinate|spea2"),
                            any.apply("|, speed = 0.4|, jitter = 0.5"),
                            timed
                                ? ", processors = "
                                    + any.apply("1|3|16")
                                    + any.apply("|, dispatch = synchronous")
                                : ""))
            .collect(Collectors.joining(", "));
    String text =
        "seed = %d, problem { name = srn %s %s }, islands = [%s], migration { interval = 35 %s %s %s %s }, %s, stop { evaluations = 2500 %s }"
            .formatted(
                seed,
                timed
                    ? ", duration = \""
                        + any.apply("1|exponential(2)|1 + abs(x1)|lognormal(0, 1) * abs(f2) / 50")
                        + "\""
                    : "",
                any.apply("||, repeats = avoid"),
                islands,
                any.apply("|, topology = gossip|, topology = full|, topology = adaptive"),
                any.apply("|, mode = synchronous|, latency = 7, loss = 0.2"),
                any.apply("|, trigger = improvement|, move = on|, emigrants = unlike"),
                any.apply("||, reset { every = 60, share = 0.3 }"),
                any.apply(
                    "metrics.evaluations = on|outages = [{ island = 2, from = 40, until = 150 }]|outages = [{ island = 1, from = 90 }]"),
                any.apply("|, ticks = 400|, stagnation = 1000"));
    Draft draft = Fixtures.draft(text);
    Map<String, String> want = unbroken(draft);
    for (int threads : new int[] {1, 3}) {
      try (Engine engine = new Engine(Machine.defaults().withThreads(threads))) {
        Placement.Site far = engine::host;
        new ResumableRun(draft.check(), folder.resolve("on" + threads))
            .run(
                engine,
                RunObserver.NONE,
                island -> Optional.of(far).filter(site -> threads == 3 && island != 1));
      }
      assertThat(Fixtures.csvFiles(folder.resolve("on" + threads))).as(text).isEqualTo(want);
    }
    broken(draft, 2500);
    assertThat(Fixtures.csvFiles(folder.resolve("broken"))).as(text).isEqualTo(want);
  }
}
