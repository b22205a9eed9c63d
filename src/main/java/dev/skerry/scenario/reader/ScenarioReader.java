package dev.skerry.scenario.reader;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.StateWriter;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.migration.traffic.Route;
import dev.skerry.problem.formula.DurationFormula;
import dev.skerry.scenario.ArchiveRules;
import dev.skerry.scenario.EvaluationRules;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.MetricRules;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Plugin;
import dev.skerry.scenario.PluginSources;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.Scenario.ClockType;
import dev.skerry.scenario.ScenarioSource;
import dev.skerry.scenario.SearchRules;
import dev.skerry.scenario.StopRules;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.problem.DurationReader;
import dev.skerry.scenario.problem.ProblemKeys;
import dev.skerry.scenario.problem.ProblemReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a scenario block by block, in the order that its resolved text has. */
public final class ScenarioReader {
  private static final KeyTable KEYS = new KeyTable();
  static final Key<Integer> FORMAT =
      KEYS.add(
          Key.integer(
              "format",
              1,
              Integer.MAX_VALUE,
              "" + StateWriter.FORMAT,
              "version of the scenario format"));
  static final Key<Long> SEED =
      KEYS.add(
          Key.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, "1", "the source of all randomness"));
  private static final Key<ClockType> CLOCK =
      KEYS.add(Key.choice("clock", ClockType.class, "virtual", "what times the islands"));
  private static final Key<Duration> CHECKPOINT_EVERY =
      Hocon.durationKey("every", "wall time between checkpoints").withDefault("60s");

  private static final List<Key<?>> TOP =
      join(
          join(KEYS.all(), List.of(IslandsReader.START, EvaluationReader.REUSE, PluginSources.KEY)),
          SearchRules.KEYS.all());

  static final List<Key<?>> MIGRATION = join(NetworkReader.KEYS.all(), ExchangeReader.KEYS.all());

  /** The blocks of a scenario with their keys, for listing. The study block has its own. */
  public static final List<Entry<String>> BLOCKS =
      List.of(
          block("(top level)", "", TOP),
          block(
              "formulas",
              "problem { variables, objectives [{ name, minimize or maximize }], constraints, constants, helpers }",
              ProblemKeys.FORMULAS),
          block(
              "program",
              "problem { command, variables, objectives [{ name, goal }] }",
              ProblemKeys.PROGRAM),
          block("java", "problem { class }", ProblemKeys.JAVA),
          block("variables", "a list of entries in a problem of your own", ProblemKeys.VARIABLE),
          block(
              "islands",
              "a line-up's name, or a list of entries; each may also have migration { interval, size, emigrants, replace, trigger, patience, probability, move }",
              IslandsReader.KEYS.all()),
          block("migration", "", MIGRATION),
          block("migration.reset", "", ResetReader.KEYS.all()),
          block("outages", "a list of entries", NetworkReader.OUTAGE.all()),
          block("archive", "", ArchiveRules.KEYS.all()),
          block("checkpoint", "", List.of(CHECKPOINT_EVERY)),
          block("metrics", "", MetricRules.KEYS.all()),
          block("stop", "the first rule met ends the run", StopRules.KEYS.all()));

  private ScenarioReader() {}

  static CheckedDraft read(Draft draft, Section root, @Nullable Problem given) {
    int format = draft.format();
    if (format > StateWriter.FORMAT) {
      throw root.reject(
          FORMAT,
          "this scenario is from a newer Skerry; this one reads format "
              + StateWriter.FORMAT
              + ". Upgrade Skerry.");
    }
    root.allow(
        TOP,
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
    root.assumeDefaults(FORMAT, SEED, CLOCK);
    long ownSeed = root.write(KEYS).get(SEED);
    ClockType clock = root.get(CLOCK);
    List<Plugin> plugins = PluginSources.load(root);
    Problem problem =
        given != null
            ? ProblemReader.checked(given, root)
            : ProblemReader.read(root, draft.name(), ownSeed);
    DurationFormula duration = DurationReader.read(root, problem, clock);
    SearchRules.writeRepair(root, format, problem);
    Section measuring = root.section("metrics");
    MetricRules metrics = MetricRules.read(measuring, format, problem);
    StopRules stop = StopRules.read(root.section("stop"), clock, problem, metrics.referenceSet());
    Section migration = NetworkReader.open(root);
    ChosenLineUp lineUp =
        ChosenLineUp.of(draft, new LineUp.Situation(problem, stop.evaluations(), clock, format));
    lineUp.supply(root, migration);
    List<IslandPlan> islands = IslandsReader.read(root, migration, problem, clock);
    LongFunction<Network> networks = NetworkReader.read(root, migration, islands, ownSeed, clock);
    SearchRules search = SearchRules.read(root, format, clock, lineUp.timed());
    ArchiveRules archive = ArchiveRules.read(root.section("archive"), format, problem, islands);
    Duration checkpointEvery =
        root.section("checkpoint").allow(List.of(CHECKPOINT_EVERY)).get(CHECKPOINT_EVERY);
    EvaluationRules evaluation = EvaluationReader.read(draft, root, measuring, problem, islands);
    Node.Block tree = root.resolved();
    Inputs inputs = root.inputs();
    LongFunction<Scenario> bySeed =
        seed -> {
          Network network = networks.apply(seed);
          List<Route> routes = NetworkReader.routes(islands, network, archive.feedback());
          List<String> warnings = new ArrayList<>(inputs.warnings());
          warnings.addAll(Warnings.about(problem, islands, network, stop, lineUp.timed()));
          Node.Block seeded = tree.with(SEED.name(), Node.of(seed, tree.place()));
          ScenarioSource source =
              new ScenarioSource(
                  draft.name(),
                  draft.hasOwnModel(),
                  plugins,
                  seeded,
                  inputs.kept(),
                  List.copyOf(warnings));
          Lineage lineage =
              new Lineage(islands.size(), network.gossips(), routes, metrics.lineageLimit());
          return new Scenario(
              source,
              seed,
              clock,
              problem,
              search,
              evaluation,
              islands,
              network,
              archive,
              metrics,
              lineage,
              checkpointEvery,
              stop,
              lineUp.timed(),
              duration);
        };
    return new CheckedDraft(draft, lineUp, bySeed, ownSeed);
  }

  static List<Key<?>> join(List<Key<?>> first, List<Key<?>> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Entry<String> block(String name, String summary, List<Key<?>> keys) {
    return new Entry<>(name, summary, keys, name);
  }
}
