package dev.skerry;

import dev.skerry.job.ResumableRun;
import dev.skerry.platform.Threads;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.Sample;
import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.folder.OutputFolder;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.runtime.engine.Run;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * Runs scenarios from Java.
 *
 * <pre>{@code
 * Result result = Skerry.run(Skerry.scenario().problem(new Beam()).evaluations(50_000));
 * result.front().forEach(point -> System.out.println(point.objectives()));
 * }</pre>
 *
 * A mistake in the scenario throws {@link BadInput} before any work starts, and a run that cannot
 * go on throws {@link RunFailure}.
 */
public final class Skerry {
  private Skerry() {}

  /** An empty scenario. It needs a problem. */
  public static ScenarioBuilder scenario() {
    return new ScenarioBuilder(Draft.parse("", "scenario"));
  }

  /** A scenario file, to be run as it is or changed. */
  public static ScenarioBuilder scenario(Path file) {
    return new ScenarioBuilder(Draft.load(file.toString()));
  }

  public static Result run(ScenarioBuilder scenario) {
    return run(scenario, progress -> {});
  }

  /**
   * Waits for the run's end. The listener is called at each sample, one call at a time, on one of
   * Skerry's threads. Interrupting the calling thread ends the run with the results so far.
   */
  public static Result run(ScenarioBuilder builder, Consumer<Progress> listener) {
    CheckedDraft checked = builder.draft().check();
    Scenario scenario = checked.scenario();
    scenario.source().warnings().forEach(LoggerFactory.getLogger("skerry")::warn);
    RunObserver observer =
        new RunObserver() {
          @Override
          public void sampled(Sample sample) {
            listener.accept(Progress.of(sample));
          }
        };
    try (Engine engine = new Engine(builder.machine())) {
      Optional<Path> out = builder.folder();
      if (out.isEmpty()) {
        Run run = engine.start(scenario, observer);
        return Result.of(await(run::await, run::interrupt));
      }
      try (FolderLock lock = OutputFolder.claim(out.get(), false)) {
        ResumableRun job = new ResumableRun(checked, lock.folder());
        return Result.of(await(() -> job.run(engine, observer, Placement.HERE), job::interrupt));
      }
    }
  }

  private static RunResult await(Supplier<RunResult> run, Runnable interrupt) {
    CompletableFuture<RunResult> result = CompletableFuture.supplyAsync(run, Threads.each("job"));
    try {
      return result.get();
    } catch (InterruptedException e) {
      interrupt.run();
      Thread.currentThread().interrupt();
      return Threads.join(result);
    } catch (ExecutionException e) {
      return Threads.join(result);
    }
  }
}
