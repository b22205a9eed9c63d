package dev.skerry.results.folder;

import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.Indicators;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.numeric.Ticks;
import dev.skerry.platform.Disk;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.RunStore;
import dev.skerry.results.Sample;
import dev.skerry.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a run's files: the histories and checkpoints as it goes, and the {@link ResultFiles} at
 * its end.
 */
public final class RunFolder implements RunObserver, RunStore, AutoCloseable {
  public static final String FRONT = "front.csv";
  public static final String INFEASIBLE = "infeasible.csv";
  public static final String PROGRESS = "progress.csv";
  public static final String MIGRATIONS = "migrations.csv";
  public static final String DIVERSITY = "diversity.csv";
  public static final String LINKS = "links.csv";
  public static final String REFERENCE = "reference-front.csv";
  public static final String SCENARIO = "scenario.conf";
  public static final String LOG = "run.log";
  public static final String FAILED_LAUNCHES = "failed-launches";
  static final String ISLANDS = "islands";

  static final List<String> PROGRESS_COLUMNS =
      List.of("evaluations", "ticks", "points", "hv", "hv_method", "igd", "sent", "accepted");

  /** What the run's progress is measured by. */
  public enum Measure {
    VOLUME,
    /** The reference point follows from the final front, so all fronts are kept. */
    VOLUME_TO_OWN_POINT,
    /** With one objective. The histories then end in a column {@code best}. */
    BEST
  }

  private final Path folder;
  private final Measure measure;
  private final List<String> islands;
  private final String scenario;
  private final Optional<Checkpoint> checkpoint;
  private final boolean extended;
  private final History progress;
  private final History migrations;
  private final History diversity;

  /** Empty if the scenario has a reference point. */
  private final Optional<FrontHistory> fronts;

  private final Optional<EvaluationsFile> layout;
  private final Optional<History> evaluations;
  private final ReplyFile replies;
  private final ResultFiles results;

  private volatile Map<String, Long> marked = Map.of();

  /**
   * Starts the histories anew, or cuts them back to the checkpoint. Evaluations are recorded if
   * their problem is given, with their times if the run is timed.
   */
  public RunFolder(
      Path folder,
      List<String> islands,
      String scenario,
      Measure measure,
      Indicators indicators,
      Optional<Problem> recorded,
      boolean timed,
      Optional<Checkpoint> checkpoint,
      boolean extended) {
    this.folder = folder;
    this.measure = measure;
    this.islands = islands;
    this.scenario = scenario;
    this.checkpoint = checkpoint;
    this.extended = extended;
    Disk.delete(folder.resolve(Summary.FILE));
    List<String> columns = new ArrayList<>(PROGRESS_COLUMNS);
    if (measure == Measure.BEST) {
      columns.add("best");
    }
    columns.addAll(indicators.columns());
    progress = history(PROGRESS, columns.toArray());
    migrations =
        history(MIGRATIONS, "from", "to", "sent", "arrived", "solution", "fate", "age", "children");
    diversity =
        history(
            DIVERSITY,
            withBest(
                "best",
                "evaluations",
                "ticks",
                "island",
                "island_evaluations",
                "island_ticks",
                "diversity",
                "distance"));
    layout = recorded.map(problem -> new EvaluationsFile(problem, this::name, timed));
    evaluations = layout.map(file -> history(EvaluationsFile.NAME, file.header().toArray()));
    replies = new ReplyFile(folder);
    fronts =
        measure != Measure.VOLUME_TO_OWN_POINT
            ? Optional.empty()
            : Optional.of(new FrontHistory(history(FrontHistory.FILE)));
    results = new ResultFiles(folder, islands, fronts.isPresent(), columns);
  }

  /** Writes a scenario and the files that it names, by their paths within the folder. */
  public static void keepScenario(Path folder, String scenario, Map<String, byte[]> inputs) {
    inputs.forEach((name, content) -> Disk.writeSafely(folder.resolve(name), content));
    Disk.write(folder.resolve(SCENARIO), scenario);
  }

  @Override
  public void sampled(Sample sample) {
    Hypervolume volume = sample.scores().hypervolume();
    String ticks = Ticks.format(sample.time());
    fronts.ifPresent(kept -> kept.add(sample.evaluations(), Solution.objectivesOf(sample.front())));
    Object[] usual =
        withBest(
            sample.best().orElse(Double.NaN),
            sample.evaluations(),
            ticks,
            sample.points(),
            volume.value(),
            volume.method(),
            sample.scores().get(Distance.IGD),
            sample.migration().sent(),
            sample.migration().accepted());
    Stream<Double> named = sample.scores().named().stream().map(Indicators.Reading::value);
    progress.row(Stream.concat(Stream.of(usual), named).toArray());
    for (int i = 0; i < islands.size(); i++) {
      Sample.IslandState island = sample.islands().get(i);
      diversity.row(
          withBest(
              island.best(),
              sample.evaluations(),
              ticks,
              name(i),
              island.evaluations(),
              Ticks.format(island.time()),
              island.diversity(),
              island.distance()));
    }
    histories().forEach(History::flush);
  }

  @Override
  public void evaluated(long number, Evaluation evaluation) {
    evaluations.ifPresent(file -> file.row(layout.orElseThrow().row(number, evaluation).toArray()));
  }

  @Override
  public void advanced(long count, long time, TrafficCount migration) {
    evaluations.ifPresent(History::flush);
  }

  @Override
  public ReplyFile replies() {
    return replies;
  }

  @Override
  public void migrated(MigrantRecord journey) {
    boolean arrived = journey.fate() == Fate.ACCEPTED || journey.fate() == Fate.REJECTED;
    migrations.row(
        name(journey.link().from()),
        name(journey.link().to()),
        Ticks.format(journey.sent()),
        arrived ? Ticks.format(journey.arrived()) : "",
        name(journey.origin()) + "#" + journey.serial(),
        Names.of(journey.fate()),
        arrived ? Ticks.format(journey.arrived() - journey.born()) : "",
        journey.children());
  }

  @Override
  public Optional<StateReader> saved() {
    return checkpoint.map(Checkpoint::state);
  }

  @Override
  public boolean extended() {
    return extended;
  }

  @Override
  public void mark() {
    Map<String, Long> lengths =
        new TreeMap<>(histories().collect(Collectors.toMap(History::name, History::flush)));
    lengths.put(PROGRESS, (long) History.lineEnds(folder.resolve(PROGRESS)).length);
    marked = lengths;
  }

  @Override
  public void save(StateWriter state, Planned planned) {
    histories().forEach(History::sync);
    Checkpoint.write(folder, scenario, marked, planned, state);
  }

  /** The summary comes last, so a folder that has one is complete. */
  public void finish(RunResult run) {
    close();
    results.writeAll(run);
  }

  public void writeFront(Problem problem, List<Solution> front) {
    results.writeFront(folder, problem, front);
  }

  /**
   * Replaces the front with that of a run under way, and fills a scratch folder with all that a
   * report is drawn from. It must be called in turn with the observer's methods.
   */
  public void refresh(RunResult soFar, Path scratch) {
    results.writeFront(scratch, soFar.problem(), soFar.front());
    for (String name : List.of(PROGRESS, MIGRATIONS, DIVERSITY)) {
      Disk.copy(folder.resolve(name), scratch.resolve(name));
    }
    results.writeMeasures(scratch, soFar);
    results.writeSummary(scratch, soFar);
    Disk.writeSafely(folder.resolve(FRONT), Disk.read(scratch.resolve(FRONT)));
  }

  @Override
  public void close() {
    // One that cannot be written must not keep the others open.
    try (progress;
        migrations;
        diversity;
        replies) {
      evaluations.ifPresent(History::close);
    } finally {
      fronts.ifPresent(kept -> kept.file().close());
    }
  }

  private Object[] withBest(Object best, Object... cells) {
    return measure == Measure.BEST
        ? Stream.concat(Stream.of(cells), Stream.of(best)).toArray()
        : cells;
  }

  private History history(String name, Object... header) {
    return new History(folder, name, checkpoint.map(cut -> cut.length(name)).orElse(0L), header);
  }

  private Stream<History> histories() {
    return Stream.concat(
        Stream.of(progress, migrations, diversity),
        Stream.concat(evaluations.stream(), fronts.stream().map(FrontHistory::file)));
  }

  private String name(int island) {
    return Traffic.nameOf(island, islands);
  }
}
