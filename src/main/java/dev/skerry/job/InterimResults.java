package dev.skerry.job;

import dev.skerry.core.Objective;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.platform.Disk;
import dev.skerry.report.Report;
import dev.skerry.results.CallCount;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.scenario.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Refreshes {@code front.csv} and the report at the samples of a long run. */
final class InterimResults implements RunObserver {
  /** Refreshing takes one part in so many of the time at most. */
  private static final int SLACK = 50;

  private final long startedAt = System.nanoTime();
  private final Scenario scenario;
  private final RunFolder files;
  private final Path folder;
  private final long pause;
  private final long[] failures;
  private long due;
  private volatile List<Solution> latest = List.of();

  InterimResults(Scenario scenario, RunFolder files, Path folder) {
    this.scenario = scenario;
    this.files = files;
    this.folder = folder;
    // A user's model leaves Skerry idle. Otherwise the time is taken from the islands.
    pause =
        scenario.hasOwnModel()
            ? Math.min(scenario.checkpointEvery().toNanos(), Duration.ofSeconds(5).toNanos())
            : Duration.ofSeconds(30).toNanos();
    due = startedAt + pause;
    failures = new long[scenario.islands().size()];
  }

  @Override
  public void evaluated(long number, Evaluation evaluation) {
    failures[evaluation.solution().island()] += evaluation.failed() ? 1 : 0;
  }

  @Override
  public void sampled(Sample sample) {
    latest = sample.front();
    long now = System.nanoTime();
    if (now - due >= 0 && sample.evaluations() < scenario.stop().evaluations()) {
      Path scratch = Disk.scratch();
      try {
        files.refresh(soFar(sample, (now - startedAt) / 1e9), scratch);
        Disk.writeSafely(folder.resolve(Report.FILE), Disk.read(Report.write(scratch)));
      } finally {
        Disk.discard(scratch);
      }
      due = now + Math.max(pause, SLACK * (System.nanoTime() - now));
    }
  }

  /** For a run that has lost its archive: the front of the last sample, if there was one. */
  void saveFront() {
    if (!latest.isEmpty()) {
      files.writeFront(scenario.problem(), latest);
    }
  }

  private RunResult soFar(Sample sample, double seconds) {
    List<IslandResult> islands =
        scenario.islands().stream()
            .map(
                plan ->
                    new IslandResult(
                        plan.name(),
                        plan.algorithm(),
                        sample.islands().get(plan.index()).evaluations(),
                        failures[plan.index()],
                        "",
                        List.of(),
                        CallCount.NONE))
            .toList();
    double[] point =
        Objective.orient(
            scenario.problem().objectives(),
            sample.referencePoint().stream().mapToDouble(value -> value).toArray());
    return new RunResult(
        scenario.seed(),
        scenario.clock() == Scenario.ClockType.REAL,
        scenario.problem(),
        StopReason.RUNNING,
        "",
        seconds,
        0,
        CallCount.NONE,
        sample,
        false,
        point.length == 0
            ? scenario.metrics().referenceSet()
            : scenario.metrics().referenceSet().at(point),
        scenario.lineage(),
        islands);
  }
}
