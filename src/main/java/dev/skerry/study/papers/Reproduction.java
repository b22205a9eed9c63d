package dev.skerry.study.papers;

import dev.skerry.core.Problem;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import dev.skerry.study.RunPool;
import dev.skerry.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An experiment made ready to run. */
public final class Reproduction {
  public static final List<Experiment> EXPERIMENTS =
      Stream.of(
              DgpsPaper.EXPERIMENTS,
              DmoeaPaper.EXPERIMENTS,
              MdmoeaPaper.EXPERIMENTS,
              PolarPaper.EXPERIMENTS,
              DePaper.EXPERIMENTS,
              ComplementPaper.EXPERIMENTS)
          .flatMap(List::stream)
          .toList();

  private record Task(Design.Variant variant, Trials.Key key) {}

  private final Experiment experiment;
  private final List<Task> tasks = new ArrayList<>();
  private final int seeds;
  private final String conditions;

  /**
   * With a folder of Zitzler and Thiele's files, knapsack runs use those in place of generated
   * instances.
   */
  public Reproduction(Experiment experiment, boolean quick, @Nullable Path knapsacks) {
    this.experiment = experiment;
    Draft draft = Draft.bundled("papers/" + experiment.scenario());
    List<String> notes = new ArrayList<>();
    if (quick) {
      notes.add("shortened by --quick");
      for (String change : experiment.quick()) {
        draft = draft.set(change);
      }
    }
    if (experiment.paper().equals("polar")) {
      notes.add(knapsacks == null ? "generated instances" : "original instances");
    }
    conditions = String.join(", ", notes);
    Design design = DesignReader.read(draft);
    seeds = design.seeds().size();
    for (Design.Variant cell : design.variants()) {
      Design.Variant variant = knapsacks == null ? cell : withOriginal(cell, knapsacks);
      Problem problem = variant.scenario().problem();
      Results.Case on =
          new Results.Case(problem.name(), problem.objectives().size(), problem.variables().size());
      for (long seed : design.seeds()) {
        tasks.add(
            new Task(
                variant,
                new Trials.Key(
                    experiment.scenario(), conditions, on, variant.level("islands"), seed)));
      }
    }
    // Methods take turns, so that warm-up and other load weigh on all their times alike.
    tasks.sort(Comparator.comparingLong(task -> task.key.seed()));
  }

  public Experiment experiment() {
    return experiment;
  }

  /** How many runs are still to be made. */
  public int runs(Trials done) {
    return missing(done).size();
  }

  public int seeds() {
    return seeds;
  }

  public String heading() {
    return "papers/"
        + experiment.scenario()
        + ", "
        + Numbers.count(seeds, "seed")
        + (conditions.isEmpty() ? "" : ", " + conditions);
  }

  /** Adds the runs that are missing. No claims if the work was interrupted. */
  public List<Claim> run(RunPool pool, int threads, Trials done) {
    pool.map(
            missing(done),
            experiment.timed() ? 1 : threads,
            task -> trial(pool, task).map(trial -> Map.entry(task.key, trial)))
        .forEach(entry -> done.put(entry.getKey(), entry.getValue()));
    return pool.interrupted()
        ? List.of()
        : experiment.claims().apply(new Results(done, experiment.scenario(), conditions));
  }

  private List<Task> missing(Trials done) {
    return tasks.stream().filter(task -> !done.keys().contains(task.key)).toList();
  }

  private Optional<Trial> trial(RunPool pool, Task task) {
    Scenario scenario = task.variant.withSeed(task.key.seed());
    // The papers have their own measures, so the archive's front goes unmeasured.
    Scenario unmeasured =
        scenario.measuredBy(scenario.metrics().referenceSet().idle(), Long.MAX_VALUE / 2);
    double start = processorSeconds();
    Optional<RunResult> run = pool.run(unmeasured, RunObserver.NONE);
    double seconds = processorSeconds() - start;
    return run.map(experiment.measure())
        .map(trial -> experiment.timed() ? trial.with("seconds", seconds) : trial);
  }

  /** The published times are from one processor, so a second core must not count as speed. */
  private static double processorSeconds() {
    return ProcessHandle.current()
            .info()
            .totalCpuDuration()
            .map(Duration::toNanos)
            .orElseGet(System::nanoTime)
        / 1e9;
  }

  private static Design.Variant withOriginal(Design.Variant cell, Path folder) {
    Problem problem = cell.scenario().problem();
    if (!problem.name().equals("knapsack")) {
      return cell;
    }
    Path file =
        folder.resolve(
            "knapsack." + problem.variables().size() + "." + problem.objectives().size());
    Draft draft =
        cell.checked().draft().set("problem", "knapsack").setText("problem.file", file.toString());
    if (Files.exists(Path.of(file + ".pareto"))) {
      draft = draft.setText("metrics.reference-front", file + ".pareto");
    }
    return new Design.Variant(cell.label(), cell.problemLevels(), draft.check(), List.of());
  }
}
