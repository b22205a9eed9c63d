package dev.skerry.results.folder;

import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Threads;
import dev.skerry.results.IslandResult;
import dev.skerry.results.RunResult;
import dev.skerry.results.format.CsvColumns;
import dev.skerry.results.format.CsvFile;
import dev.skerry.results.format.ResultReader;
import dev.skerry.text.FileNames;
import dev.skerry.text.Names;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of a run folder that are written whole, from a run's result. */
public final class ResultFiles {
  private final Path folder;
  private final List<String> islands;

  /** Whether the folder has a {@link FrontHistory}. */
  private final boolean keptFronts;

  private final List<String> progressColumns;

  ResultFiles(Path folder, List<String> islands, boolean keptFronts, List<String> progressColumns) {
    this.progressColumns = progressColumns;
    this.folder = folder;
    this.islands = islands;
    this.keptFronts = keptFronts;
  }

  /** The summary comes last. */
  void writeAll(RunResult run) {
    Threads.both(
        "results",
        () -> writeFront(folder, run.problem(), run.front()),
        () -> {
          writeIslands(run.problem(), run.islands());
          writeInfeasible(run);
          writeMeasures(folder, run);
        });
    writeSummary(folder, run);
  }

  private void writeInfeasible(RunResult run) {
    Disk.delete(folder.resolve(RunFolder.INFEASIBLE));
    if (!run.leastViolating().isEmpty()) {
      FrontColumns.withViolation(run.problem())
          .write(folder.resolve(RunFolder.INFEASIBLE), run.leastViolating());
    }
  }

  private void writeIslands(Problem problem, List<IslandResult> results) {
    Path parent = folder.resolve(RunFolder.ISLANDS);
    List<String> stems = FileNames.distinct(results.stream().map(IslandResult::name).toList());
    // Formats 1 and 2 spelt these files in ASCII, and an extended run must not keep an outdated
    // one.
    for (IslandResult island : results) {
      Disk.delete(parent.resolve(FileNames.shortened(FileNames.ascii(island.name())) + ".csv"));
    }
    for (int i = 0; i < results.size(); i++) {
      writeSolutions(parent.resolve(stems.get(i) + ".csv"), problem, results.get(i).population());
    }
  }

  void writeFront(Path target, Problem problem, List<Solution> front) {
    writeSolutions(target.resolve(RunFolder.FRONT), problem, front);
  }

  void writeMeasures(Path target, RunResult run) {
    if (run.referenceSet().frontSize() > 0) {
      FrontFile.write(
          target.resolve(RunFolder.REFERENCE),
          run.problem().objectives(),
          run.referenceSet().front());
    }
    writeLinks(target, run);
    if (keptFronts) {
      measureAgain(target, run);
    }
  }

  void writeSummary(Path target, RunResult run) {
    Disk.write(target.resolve(Summary.FILE), Summary.of(run));
  }

  /**
   * Puts the whole curve against the final reference point. Format 1 kept no fronts, so its rows
   * lose their value.
   */
  private void measureAgain(Path target, RunResult run) {
    Map<Long, Hypervolume> volumes =
        FrontHistory.measure(
            folder.resolve(FrontHistory.FILE),
            front -> run.referenceSet().measureQuickly(front).hypervolume());
    volumes.put(
        run.evaluations(),
        run.referenceSet().measureQuickly(Solution.objectivesOf(run.last().front())).hypervolume());
    List<ResultReader.Line> lines = ResultReader.lines(folder.resolve(RunFolder.PROGRESS));
    StringWriter text = new StringWriter();
    try (CsvFile csv = new CsvFile(text, progressColumns)) {
      for (ResultReader.Line line : lines) {
        Optional<Hypervolume> volume =
            Optional.ofNullable(volumes.get(Long.valueOf(line.text("evaluations"))));
        List<Object> cells = new ArrayList<>(progressColumns.stream().map(line::text).toList());
        cells.set(progressColumns.indexOf("hv"), volume.map(Hypervolume::value).orElse(Double.NaN));
        cells.set(progressColumns.indexOf("hv_method"), volume.map(Hypervolume::method).orElse(""));
        csv.row(cells);
      }
    }
    Disk.write(target.resolve(RunFolder.PROGRESS), text.toString());
  }

  private void writeLinks(Path target, RunResult run) {
    new CsvColumns<Map.Entry<Route, TrafficCount>>()
        .add("from", use -> name(use.getKey().link().from()))
        .add("to", use -> name(use.getKey().link().to()))
        .add("kind", use -> Names.of(use.getKey().kind()))
        .add("sent", use -> use.getValue().sent())
        .add("lost", use -> use.getValue().lost())
        .add("rejected", use -> use.getValue().rejected())
        .add("accepted", use -> use.getValue().accepted())
        .add("in_transit", use -> use.getValue().inTransit())
        .add("children", use -> use.getValue().children())
        .add("front_share", use -> run.lineage().share(run.front(), use.getKey()))
        .write(target.resolve(RunFolder.LINKS), run.routes().entrySet());
  }

  /** What {@code front.csv} holds, for a run that has no folder of its own. */
  public static String frontText(RunResult run) {
    List<IslandResult> islands = run.islands();
    CsvColumns<Solution> columns =
        FrontColumns.of(run.problem(), "island", solution -> islands.get(solution.island()).name());
    StringWriter text = new StringWriter();
    try (CsvFile csv = new CsvFile(text, columns.header())) {
      sorted(run.problem(), run.front()).forEach(solution -> csv.row(columns.row(solution)));
    }
    return text.toString();
  }

  private void writeSolutions(Path file, Problem problem, List<Solution> solutions) {
    FrontColumns.of(problem, "island", solution -> name(solution.island()))
        .write(file, sorted(problem, solutions));
  }

  private static List<Solution> sorted(Problem problem, List<Solution> solutions) {
    List<Solution> sorted = new ArrayList<>(solutions);
    sorted.sort(
        Comparator.comparing(
            solution -> Objective.orient(problem.objectives(), solution.objectives()),
            Arrays::compare));
    return sorted;
  }

  private String name(int island) {
    return Traffic.nameOf(island, islands);
  }
}
