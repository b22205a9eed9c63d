package dev.skerry.study;

import dev.skerry.core.Objective;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.Workers;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.study.Design;
import dev.skerry.study.StoredRuns.Task;
import dev.skerry.study.findings.Findings;
import dev.skerry.study.findings.MeasuredRun;
import dev.skerry.study.findings.Plan;
import dev.skerry.study.findings.ProblemResults;
import dev.skerry.study.findings.Subject;
import dev.skerry.study.findings.Trace;
import dev.skerry.study.statistics.Statistics;
import dev.skerry.study.tables.StudyFolder;
import dev.skerry.table.Groups;
import dev.skerry.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a design's grid on paired seeds. A run whose trace is in the folder is not repeated. */
public final class Study {
  /** The most runs that are out with workers at once. */
  private static final int MOST_REMOTE_RUNS = 1024;

  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  /**
   * A run has ended.
   *
   * @param quality as in a {@link Trace.Moment}; NaN if the run failed
   */
  public record Finish(
      Design.Label variant, List<Objective> objectives, long seed, double quality) {}

  private final Design design;
  private final Path folder;
  private final StoredRuns stored;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<Path, String> failures = new ConcurrentHashMap<>();

  public Study(Design design, Path folder) {
    this.design = design;
    this.folder = folder;
    stored = new StoredRuns(design, folder);
    List<Design.Variant> variants = design.all();
    // Seed by seed, so that a study that is cut short still has whole pairs.
    design.seeds().forEach(seed -> variants.forEach(variant -> tasks.add(new Task(variant, seed))));
  }

  public int runs() {
    return tasks.size();
  }

  /** What is allowed in the design but probably not meant. */
  public static List<String> warnings(Design design) {
    List<String> warnings = new ArrayList<>(design.warnings());
    design.variants().stream()
        .flatMap(variant -> variant.scenario().source().warnings().stream())
        .distinct()
        .forEach(warnings::add);
    int comparisons = design.comparisons().size();
    int needed = Statistics.seedsNeeded(comparisons);
    if (comparisons == 0) {
      warnings.add(
          "this study compares nothing. Add study.vary, study.variants or study.controls.");
    } else if (design.seeds().size() < needed) {
      warnings.add(
          "too few seeds: with "
              + Numbers.count(design.seeds().size(), "seed")
              + " and "
              + Numbers.count(comparisons, "comparison")
              + ", no result can be significant. Use at least "
              + needed
              + ".");
    }
    return warnings;
  }

  /** How many runs were finished before the study was resumed. */
  public int finished() {
    return (int) tasks.stream().filter(task -> Files.exists(stored.traceFile(task))).count();
  }

  /** Does the missing runs, here or with workers. A failed run is logged, and the rest go on. */
  public void run(RunPool pool, int threads, Optional<Workers> workers, Consumer<Finish> listener) {
    stored.describeVariants();
    // A program's `processes` already says how much may run at once.
    boolean pooled =
        design.variants().stream()
            .anyMatch(variant -> variant.scenario().problem() instanceof ExternalProblem);
    int width = pooled ? 1 : threads;
    Semaphore here = new Semaphore(width);
    Map<Path, Object> claims = new ConcurrentHashMap<>();
    Function<Scenario, Optional<Outcome>> runner =
        scenario -> {
          // A worker may join while this waits for its turn here.
          while (!pool.interrupted()) {
            Optional<byte[]> answer =
                workers.flatMap(
                    cluster -> cluster.remoteRun(() -> RemoteRun.request(scenario), pooled));
            if (answer.isPresent()) {
              return answer.map(RemoteRun::answer);
            }
            if (awaitSlot(here)) {
              try {
                return pool.interrupted() ? Optional.empty() : Outcome.of(scenario, pool);
              } finally {
                here.release();
              }
            }
          }
          return Optional.empty();
        };
    pool.map(
        tasks,
        workers.isPresent() ? MOST_REMOTE_RUNS : width,
        task -> {
          // Two variants may be the very same scenario, and then share their runs.
          synchronized (claims.computeIfAbsent(stored.traceFile(task), file -> new Object())) {
            Optional<Finish> finish = complete(task, runner);
            finish.ifPresent(listener);
            return finish;
          }
        });
  }

  /** Measures and compares the runs that are done, and writes the study's tables. */
  public Findings conclude(RunPool pool, int threads) {
    Map<String, List<Task>> byProblem =
        Groups.by(tasks.stream(), task -> task.variant().label().problem());
    Plan plan =
        new Plan(
            design.name(),
            design.factors(),
            OptionalInt.of(design.seeds().size()),
            runs(),
            design.comparisons(),
            design.variants().stream()
                .collect(
                    Collectors.toMap(Design.Variant::label, cell -> cell.scenario().islandNames())),
            warnings(design));
    Findings findings =
        new Findings(
            plan, byProblem.values().stream().map(group -> measure(group, pool, threads)).toList());
    new StudyFolder(folder, findings).write();
    return findings;
  }

  /** Traces are read one at a time, so that memory does not grow with their fronts. */
  private ProblemResults measure(List<Task> group, RunPool pool, int threads) {
    Design.Variant first = group.get(0).variant();
    Subject subject =
        Subject.of(
            first.label().problem(),
            first.scenario().problem().objectives(),
            first.scenario().metrics().referenceSet(),
            () ->
                group.stream()
                    .flatMap(task -> stored.trace(task).stream())
                    .map(trace -> trace.last().points()));
    return new ProblemResults(
        subject, pool.map(group, threads, task -> row(task, subject)), design.target());
  }

  private Optional<MeasuredRun> row(Task task, Subject subject) {
    MeasuredRun.Origin origin = stored.origin(task);
    return Optional.ofNullable(failures.get(stored.traceFile(task)))
        .map(why -> MeasuredRun.failed(origin, why))
        .or(() -> stored.trace(task).map(trace -> MeasuredRun.of(origin, trace, subject)));
  }

  private Optional<Finish> complete(Task task, Function<Scenario, Optional<Outcome>> runner) {
    Design.Variant variant = task.variant();
    DoubleFunction<Finish> finish =
        quality ->
            new Finish(
                variant.label(), variant.scenario().problem().objectives(), task.seed(), quality);
    try {
      Optional<Trace> earlier = stored.trace(task);
      earlier.ifPresent(trace -> stored.supplyFront(task, trace));
      return earlier
          .or(
              () ->
                  runner
                      .apply(variant.withSeed(task.seed()))
                      .map(fresh -> stored.store(task, fresh)))
          .map(trace -> finish.apply(trace.last().quality()));
    } catch (RunFailure failure) {
      failures.put(stored.traceFile(task), String.valueOf(failure.getMessage()));
      LOG.warn("{}, seed {}: {}", variant.name(), task.seed(), failure.getMessage());
      return Optional.of(finish.apply(Double.NaN));
    }
  }

  private static boolean awaitSlot(Semaphore slots) {
    try {
      return slots.tryAcquire(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("the study was abandoned", e);
    }
  }
}
