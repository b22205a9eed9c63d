package dev.skerry.job;

import dev.skerry.core.BadInput;
import dev.skerry.numeric.Ticks;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Heap;
import dev.skerry.platform.Text;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.report.Report;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.RunStore;
import dev.skerry.results.StopReason;
import dev.skerry.results.folder.Checkpoint;
import dev.skerry.results.folder.EvaluationsFile;
import dev.skerry.results.folder.ReplyFile;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.runtime.engine.Run;
import dev.skerry.runtime.evaluation.ShiftedReplies;
import dev.skerry.runtime.evaluation.Withdrawal;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.stored.Changes;
import dev.skerry.scenario.stored.CompiledSources;
import dev.skerry.scenario.stored.ModelSources;
import dev.skerry.text.Numbers;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs or resumes a scenario into a folder. Whatever ends the run, the results so far are written.
 */
public final class ResumableRun {
  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  /** Where an attempt begins, and whether the stopping rules have changed since. */
  private record Start(Optional<Checkpoint> checkpoint, boolean extended) {}

  private final CheckedDraft checked;
  private final Scenario scenario;
  private final Path folder;
  private final Start first;
  private final CompletableFuture<StopReason> halt = new CompletableFuture<>();
  private Optional<String> refusal = Optional.empty();

  /** Writes the scenario into the folder, unless it does not suit the checkpoint there. */
  public ResumableRun(CheckedDraft checked, Path folder) {
    this.checked = checked;
    this.folder = folder;
    scenario = checked.scenario();
    first = readStart(LOG::warn);
    if (first.checkpoint.isPresent() || Files.exists(ofReplies())) {
      scenario.source().inputs().forEach(this::noteChange);
    }
    if (first.checkpoint.isEmpty() && Files.exists(folder.resolve(RunFolder.PROGRESS))) {
      LOG.warn(
          "the run wrote no checkpoint, so it starts again from the beginning{}",
          scenario.evaluation().cached() ? ", with the model's replies so far" : "");
    }
    RunFolder.keepScenario(folder, scenario.text(), scenario.source().inputs());
    CompiledSources.update(List.of(scenario), folder)
        .ifPresent(
            names ->
                LOG.warn(
                    "the code in {} has changed since the run began, so the results may mix two versions",
                    names));
    ModelSources.update(List.of(scenario), folder).ifPresent(LOG::warn);
    if (scenario.evaluation().cached()) {
      Disk.write(ofReplies(), scenario.text());
    }
  }

  /** Call it once. Throws {@link RunFailure} if a second attempt cannot finish the run either. */
  public RunResult run(Engine engine, RunObserver observer, Placement placement) {
    try {
      return recovering(engine, observer, placement);
    } catch (RunFailure failure) {
      throw failure.getCause() instanceof ShiftedReplies ? withdrawn(failure, engine) : failure;
    }
  }

  private RunResult recovering(Engine engine, RunObserver observer, Placement placement) {
    try {
      return attempt(scenario, first, engine, observer, placement, halt);
    } catch (RunFailure failure) {
      requireRecoverable(failure);
      LOG.warn("{}; the run goes on from its last checkpoint", failure.getMessage());
    }
    try {
      return retry(engine, observer, placement, halt);
    } catch (RunFailure failure) {
      requireRecoverable(failure);
      throw salvaged(failure, engine);
    }
  }

  public void interrupt() {
    halt.complete(StopReason.INTERRUPTED);
  }

  private static void requireRecoverable(RunFailure failure) {
    if (failure.soFar().isPresent()
        || failure.getCause() instanceof ShiftedReplies
        || failure.getCause() instanceof UncheckedIOException
        || Heap.caused(failure)) {
      throw failure;
    }
  }

  /**
   * Doubtful replies have bred on, so the checkpoints go with them. The results are written again
   * from the beginning, as far as the sound replies lead.
   */
  private RunFailure withdrawn(RunFailure failure, Engine engine) {
    Checkpoint.discard(folder);
    Stream.of(RunFolder.FRONT, EvaluationsFile.NAME, Report.FILE)
        .forEach(name -> Disk.delete(folder.resolve(name)));
    Scenario again = checked.newRun(scenario.seed());
    RunFailure told =
        new RunFailure(
            failure.getMessage()
                + ". The doubtful replies are withdrawn, and `skerry resume` goes on with the others.",
            null);
    try {
      ReplyFile.rewrite(
          folder, journal -> Withdrawal.sound(journal, (ExternalProblem) again.problem()));
      refusal = Optional.of("a reply was withdrawn");
      Start beginning = new Start(Optional.empty(), false);
      return told.with(attempt(again, beginning, engine, RunObserver.NONE, Placement.HERE, halt));
    } catch (RunFailure stopped) {
      return stopped.soFar().map(told::with).orElse(told);
    } finally {
      ExternalProblem.release(again.problem());
    }
  }

  /** Writes the results that the last checkpoint holds, as far as that is possible. */
  private RunFailure salvaged(RunFailure failure, Engine engine) {
    try {
      var atOnce = CompletableFuture.completedFuture(StopReason.FAILED);
      retry(engine, RunObserver.NONE, Placement.HERE, atOnce);
    } catch (RunFailure again) {
      failure.addSuppressed(again);
    }
    return failure;
  }

  private RunResult retry(
      Engine engine,
      RunObserver observer,
      Placement placement,
      CompletableFuture<StopReason> stop) {
    Scenario again = checked.newRun(scenario.seed());
    return attempt(again, readStart(warning -> {}), engine, observer, placement, stop);
  }

  private RunResult attempt(
      Scenario run,
      Start start,
      Engine engine,
      RunObserver observer,
      Placement placement,
      CompletableFuture<StopReason> stop) {

    if (run.problem() instanceof ExternalProblem external) {
      external.keepFailuresIn(folder.resolve(RunFolder.FAILED_LAUNCHES));
    }
    try (RunFolder files =
        new RunFolder(
            folder,
            run.islandNames(),
            run.text(),
            measure(run),
            run.metrics().indicators(),
            Optional.of(run.problem()).filter(problem -> run.evaluation().recorded()),
            run.timed(),
            start.checkpoint,
            start.extended)) {
      refusal.ifPresent(files.replies()::refuseCalls);
      InterimResults interim = new InterimResults(run, files, folder);
      Run started = engine.start(run, files.and(interim).and(observer), files, placement);
      var unused = stop.thenAccept(started::halt);
      try {
        return finish(files, started.await());
      } catch (RunFailure failure) {
        try {
          failure.soFar().ifPresentOrElse(result -> finish(files, result), interim::saveFront);
        } catch (UncheckedIOException e) {
          failure.addSuppressed(e);
        }
        throw failure;
      }
    }
  }

  private RunResult finish(RunFolder files, RunResult result) {
    files.finish(result);
    Report.write(folder);
    return result;
  }

  private Start readStart(Consumer<String> warn) {
    Optional<Checkpoint> checkpoint = Checkpoint.read(folder, warn);
    String stored =
        checkpoint
            .map(Checkpoint::scenario)
            .orElseGet(() -> Files.exists(ofReplies()) ? Text.read(ofReplies()) : scenario.text());
    // A text that differs is resolved, so that keys which a later version adds are on both sides.
    Scenario before =
        stored.equals(scenario.text()) ? scenario : checked.draft().rewritten(stored).resolve();
    Changes.requireSameConstraints(stored, before);
    Changes changes = new Changes(before.source().tree(), scenario.source().tree());
    changes.requireHarmless();
    checkpoint.ifPresent(cut -> requireLongEnough(before, cut.planned()));
    if (checkpoint.filter(cut -> cut.format() < 3).isPresent()
        && scenario.evaluation().earlier().averaged() > 0) {
      warn.accept(
          "reuse: this run began with the first of each design's repeated rows, and its front keeps those values. For their means, start a new run that also reuses this one's evaluations.csv.");
    }
    return new Start(checkpoint, changes.touchStop());
  }

  private void requireLongEnough(Scenario before, RunStore.Planned planned) {
    if (scenario.stop().evaluations()
        < Math.min(planned.evaluations(), before.stop().evaluations())) {
      throw tooShort("stop.evaluations", Numbers.grouped(planned.evaluations()));
    }
    if (scenario.stop().ticks() < planned.time()) {
      throw tooShort("stop.ticks", Ticks.format(planned.time()));
    }
  }

  private static BadInput tooShort(String key, String least) {
    return new BadInput(
        key
            + ": a resumed run can be made longer, but not shorter than it has become. Give at least "
            + least
            + ".");
  }

  /** A mended model must be able to go on, so a changed file is not refused. */
  private void noteChange(String name, byte[] content) {
    Path copy = folder.resolve(name);
    if (Files.exists(copy) && !Arrays.equals(Disk.read(copy), content)) {
      Path old =
          Stream.iterate(1, n -> n + 1)
              .map(n -> folder.resolve(name + ".before-" + n))
              .filter(Files::notExists)
              .findFirst()
              .orElseThrow();
      Disk.move(copy, old);
      LOG.warn(
          "{} has changed since the run began, and the solutions so far are not evaluated again. The earlier file is kept as {}",
          copy.getFileName(),
          old);
    }
  }

  private static RunFolder.Measure measure(Scenario run) {
    return run.problem().objectives().size() == 1
        ? RunFolder.Measure.BEST
        : run.metrics().referenceSet().point().isPresent()
            ? RunFolder.Measure.VOLUME
            : RunFolder.Measure.VOLUME_TO_OWN_POINT;
  }

  /** The scenario to which the stored replies belong, for a run that has no checkpoint yet. */
  private Path ofReplies() {
    return folder.resolve(Checkpoint.FOLDER).resolve("scenario.bin");
  }
}
