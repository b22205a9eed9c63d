package dev.skerry.scenario.reader;

import dev.skerry.algorithm.repair.Repair;
import dev.skerry.archive.GpsArchive;
import dev.skerry.archive.PoolSize;
import dev.skerry.core.Constraint;
import dev.skerry.core.Key;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.migration.traffic.Route;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.scenario.ArchiveRules;
import dev.skerry.scenario.EvaluationRules;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.MetricRules;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.Scenario.ClockType;
import dev.skerry.scenario.SearchRules;
import dev.skerry.scenario.Source;
import dev.skerry.scenario.StopRules;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.problem.ProblemReader;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a scenario block by block. */
final class ScenarioReader {
  static final String NEEDS_VIRTUAL_CLOCK =
      "this needs the virtual clock. Remove the key, or set clock = virtual.";

  private ScenarioReader() {}

  static CheckedDraft read(Draft draft, Section root, @Nullable Problem given) {
    if (root.get(Keys.FORMAT, Keys.CURRENT_FORMAT) > Keys.CURRENT_FORMAT) {
      throw root.reject(
          Keys.FORMAT,
          "this scenario is from a newer Skerry; this one reads format "
              + Keys.CURRENT_FORMAT
              + ". Upgrade Skerry.");
    }
    root.allow(
        Keys.TOP,
        "problem",
        "islands",
        "migration",
        "archive",
        "metrics",
        "checkpoint",
        "stop",
        "outages",
        "study",
        Inputs.FOLDER);
    long ownSeed = root.get(Keys.SEED);
    ClockType clock = root.get(Keys.CLOCK);
    Problem problem =
        given != null
            ? ProblemReader.checked(given, root)
            : ProblemReader.read(root, draft.name(), ownSeed);
    // Format 1 had no such key, and a study's finished runs are found by their scenario's text.
    Repair.Mode repair =
        Constraint.of(problem).isEmpty() || draft.format() < 2
            ? root.find(Keys.REPAIR).orElse(Repair.Mode.EQUALITIES)
            : root.get(Keys.REPAIR);
    Section metrics = root.section("metrics").allow(Keys.METRICS);
    ReferenceSet referenceSet = referenceSet(metrics, problem);
    StopRules stop = stop(root.section("stop").allow(Keys.STOP), clock, problem, referenceSet);
    DefaultIslands mix = DefaultIslands.of(draft, problem, stop.evaluations(), clock);
    root.supply("islands", draft.islands(mix.islands()));
    List<Key<?>> topologyKeys =
        Registry.TOPOLOGIES.entries().stream().flatMap(entry -> entry.keys().stream()).toList();
    Section migration =
        root.section("migration")
            .allow(Stream.concat(Keys.MIGRATION.stream(), topologyKeys.stream()).toList());
    // A topology's keys may stand beside another topology, since a study may vary it. They are
    // still checked.
    topologyKeys.forEach(migration::find);
    if (!draft.namesIslands()) {
      mix.settings(draft.root())
          .forEach(
              (path, value) ->
                  (path.size() > 1 ? migration : root).supply(path.get(path.size() - 1), value));
    }
    List<IslandPlan> islands = IslandsReader.read(root, migration, problem, clock);
    LongFunction<Network> networks = NetworkReader.read(root, migration, islands, ownSeed, clock);
    Optional<Double> effortReserve = effortReserve(root, clock);
    Section archive = root.section("archive").allow(Keys.ARCHIVING);
    ArchiveRules.Type archiveType = archiveType(archive, problem);
    boolean feedback = archive.get(Keys.FEEDBACK);
    PoolSize pool = poolSize(draft, archive, archiveType, islands);
    long sampleEvery = metrics.find(Keys.SAMPLE_EVERY).orElse(0L);
    int lineageLimit =
        draft.format() < 2 ? metrics.get(Keys.LINEAGE, 512) : metrics.get(Keys.LINEAGE);
    Duration checkpointEvery =
        root.section("checkpoint").allow(List.of(Keys.CHECKPOINT_EVERY)).get(Keys.CHECKPOINT_EVERY);
    EvaluationRules evaluation = EvaluationReader.read(draft, root, metrics, problem, islands);
    Node.Block tree = root.resolved();
    Inputs inputs = root.inputs();
    LongFunction<Scenario> bySeed =
        seed -> {
          Network network = networks.apply(seed);
          List<Route> routes = NetworkReader.routes(islands, network, feedback);
          List<String> warnings = new ArrayList<>(inputs.warnings());
          warnings.addAll(Warnings.about(problem, islands, network, stop));
          Node.Block seeded = tree.with(Keys.SEED.name(), Node.of(seed, tree.place()));
          return new Scenario(
              new Source(
                  draft.name(), draft.runsCode(), seeded, inputs.kept(), List.copyOf(warnings)),
              seed,
              clock,
              problem,
              new SearchRules(new Repair.Rules(repair, draft.format() >= 3), effortReserve),
              evaluation,
              islands,
              network,
              new ArchiveRules(archiveType, feedback, pool),
              new MetricRules(referenceSet, sampleEvery),
              new Lineage(islands.size(), network.gossips(), routes, lineageLimit),
              checkpointEvery,
              stop);
        };
    return new CheckedDraft(draft, mix, bySeed, ownSeed);
  }

  /** The default is written out only where it counts, so that stored studies keep their names. */
  private static PoolSize poolSize(
      Draft draft, Section archive, ArchiveRules.Type type, List<IslandPlan> islands) {
    PoolSize given = archive.find(Keys.POOL).orElse(PoolSize.FULL);
    if (type != ArchiveRules.Type.GPS
        || islands.stream().noneMatch(island -> island.family().takesFeedback())) {
      return PoolSize.FULL;
    }
    return draft.format() < 2 ? given : archive.get(Keys.POOL);
  }

  /** A key that the real clock can honour only at its default. */
  static double virtualOnly(Section block, Key<Double> key, ClockType clock) {
    double value = block.get(key);
    if (clock == ClockType.REAL && value != key.parser().apply(key.byDefault())) {
      throw block.reject(key, NEEDS_VIRTUAL_CLOCK);
    }
    return value;
  }

  /** Neither key is written out unless it counts, since a scenario's text names a study's runs. */
  private static Optional<Double> effortReserve(Section root, ClockType clock) {
    Keys.Effort effort = root.find(Keys.EFFORT).orElse(Keys.Effort.FIXED);
    root.find(Keys.EFFORT_RESERVE);
    if (effort == Keys.Effort.FIXED) {
      return Optional.empty();
    }
    if (clock == ClockType.REAL) {
      throw root.reject(Keys.EFFORT, NEEDS_VIRTUAL_CLOCK);
    }
    return Optional.of(root.get(Keys.EFFORT_RESERVE));
  }

  private static void refuse(Section block, String fix, Key<?>... ofFronts) {
    for (Key<?> key : ofFronts) {
      if (block.has(key.name())) {
        throw block.reject(key, "this needs at least 2 objectives, and the problem has 1. " + fix);
      }
    }
  }

  private static ArchiveRules.Type archiveType(Section archive, Problem problem) {
    // Among so many objectives, no sample stands for the front.
    boolean many = problem.objectives().size() > GpsArchive.MAX_OBJECTIVES;
    ArchiveRules.Type type =
        archive.get(Keys.ARCHIVE, many ? ArchiveRules.Type.EXACT : ArchiveRules.Type.GPS);
    if (type == ArchiveRules.Type.PLAIN_GPS && (many || problem.objectives().size() == 1)) {
      throw archive.reject(
          Keys.ARCHIVE,
          "plain-gps handles 2 to " + GpsArchive.MAX_OBJECTIVES + " objectives. Use gps.");
    }
    return type;
  }

  private static ReferenceSet referenceSet(Section metrics, Problem problem) {
    List<Objective> objectives = problem.objectives();
    if (objectives.size() == 1) {
      refuse(metrics, "Remove the key.", Keys.REFERENCE_POINT, Keys.REFERENCE_FRONT);
      return ReferenceSet.NONE;
    }
    Optional<double[]> given =
        metrics
            .list(Keys.REFERENCE_POINT)
            .map(values -> values.stream().mapToDouble(value -> value).toArray());
    if (given.isPresent() && given.get().length != objectives.size()) {
      throw metrics.reject(
          Keys.REFERENCE_POINT,
          "it has "
              + Numbers.count(given.get().length, "value")
              + " for "
              + objectives.size()
              + " objectives. Give one for each, with decimal points: [0.5, 1.5].");
    }
    double[] point =
        given
            .or(problem::referencePoint)
            .map(values -> Objective.orient(objectives, values))
            .orElse(null);
    Inputs inputs = metrics.inputs();
    Function<Path, ReferenceSet> ofFile =
        file -> {
          double[][] front = FrontFile.reference(file, objectives, inputs::warn);
          return new ReferenceSet(point, inputs.shared(front), String.valueOf(file.getFileName()));
        };
    Optional<ReferenceSet> named = metrics.file(Keys.REFERENCE_FRONT, ofFile);
    if (named.isPresent()) {
      return named.get();
    }
    double[][] own = Objective.orient(objectives, problem.referenceFront().orElse(new double[0][]));
    return new ReferenceSet(point, inputs.shared(own), "generated " + problem.name() + " front");
  }

  private static StopRules stop(
      Section stop, ClockType clock, Problem problem, ReferenceSet referenceSet) {
    if (problem.objectives().size() == 1) {
      refuse(stop, "Use stop.best.", Keys.HYPERVOLUME, Keys.IGD);
    } else if (stop.has(Keys.BEST.name())) {
      throw stop.reject(
          Keys.BEST, "this needs a problem with one objective. Use stop.hypervolume.");
    }
    if (clock == ClockType.REAL && stop.has(Keys.TICKS.name())) {
      throw stop.reject(Keys.TICKS, NEEDS_VIRTUAL_CLOCK);
    }
    if (referenceSet.frontSize() == 0 && stop.has(Keys.IGD.name())) {
      throw stop.reject(
          Keys.IGD, "this problem has no reference front. Give one in metrics.reference-front.");
    }
    if (referenceSet.point().isEmpty() && stop.has(Keys.HYPERVOLUME.name())) {
      throw stop.reject(
          Keys.HYPERVOLUME,
          "this problem has no reference point. Give one in metrics.reference-point.");
    }
    boolean anyRule =
        Stream.of(Keys.TIME, Keys.TICKS, Keys.HYPERVOLUME, Keys.IGD, Keys.BEST, Keys.STAGNATION)
            .anyMatch(key -> stop.has(key.name()));
    return new StopRules(
        anyRule
            ? stop.find(Keys.EVALUATIONS).orElse(StopRules.UNLIMITED)
            : stop.get(Keys.EVALUATIONS),
        stop.find(Keys.TICKS).map(Ticks::of).orElse(Ticks.NEVER),
        stop.find(Keys.TIME),
        stop.find(Keys.HYPERVOLUME),
        stop.find(Keys.IGD),
        stop.find(Keys.BEST),
        stop.find(Keys.STAGNATION),
        stop.get(Keys.TOLERANCE));
  }
}
