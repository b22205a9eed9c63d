package dev.skerry.scenario.reader;

import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.repair.Repair;
import dev.skerry.archive.PoolSize;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.StateWriter;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.migration.Topology;
import dev.skerry.migration.Trigger;
import dev.skerry.scenario.ArchiveRules;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.problem.ProblemKeys;
import java.time.Duration;
import java.util.List;

/** The keys that belong to no single problem, method or topology. */
public final class Keys {
  /** The version of the scenario format that this code writes, and the newest that it reads. */
  static final int CURRENT_FORMAT = StateWriter.FORMAT;

  private static final double ANY = Double.MAX_VALUE;
  private static final long MOST = 1_000_000_000_000_000L;

  static final Key<Integer> FORMAT =
      Key.integer(
          "format", 1, Integer.MAX_VALUE, "" + CURRENT_FORMAT, "version of the scenario format");
  static final Key<Long> SEED =
      Key.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, "1", "the source of all randomness");
  static final Key<Scenario.ClockType> CLOCK =
      Key.choice("clock", Scenario.ClockType.class, "virtual", "what times the islands");

  static final Key<Repair.Mode> REPAIR =
      Key.choice(
          "repair",
          Repair.Mode.class,
          "auto",
          "when infeasible children are moved onto their constraints");

  enum Effort {
    FIXED,
    SUCCESS
  }

  static final Key<Effort> EFFORT =
      Key.choice(
          "effort",
          Effort.class,
          "fixed",
          "whether islands that improve the front get more of the budget");
  static final Key<Double> EFFORT_RESERVE =
      Key.number(
          "effort-reserve",
          0,
          1,
          "0.25",
          "with effort = success, the part of the budget that is shared evenly");

  static final Key<Entry<Method>> ALGORITHM =
      Registry.METHODS.key(Method.NAME.name(), "", Method.NAME.help());
  static final Key<String> NAME =
      Key.text("name", "the algorithm", "names the islands in files, and the entry in --set");
  public static final Key<Integer> COUNT =
      Key.integer("count", 1, Integer.MAX_VALUE, "1", "copies of the entry");
  static final Key<Double> SPEED =
      Key.number("speed", 0.001, 1000, "1", "evaluations per tick of each island");
  static final Key<Double> JITTER =
      Key.number("jitter", 0, 1, "0", "an evaluation's time varies uniformly by this share");
  static final Key<Integer> BATCH =
      Key.integer(
          "batch",
          1,
          1_000_000,
          "1 if steady-state, else a generation",
          "designs that wait for their evaluation at once");
  static final Key<Integer> LEG =
      Key.integer(
          "leg",
          1,
          1_000_000,
          "100 to 500, by algorithm; about 20 for a program",
          "the most evaluations before an island takes in migrants");

  static final Key<Entry<Topology.Factory>> TOPOLOGY =
      Registry.TOPOLOGIES.key("topology", "ring", "who sends to whom");
  static final Key<Integer> LINKS =
      Key.integer(
          "links",
          0,
          Integer.MAX_VALUE,
          "",
          "directed pairs such as [[1,2],[2,3]], or a file of them, in place of a topology");
  static final Key<String> LINKS_FILE = Key.text(LINKS.name(), "", LINKS.help());
  static final Key<Integer> COUNT_FROM =
      Key.integer("count-from", 0, 1, "", "the first island's number in a file of links");
  static final Key<Boolean> BOTH_WAYS =
      Key.flag("both-ways", "off", "whether every link also runs backwards");
  public static final Key<Integer> CUT_LINKS =
      Key.integer(
          "cut-links",
          0,
          Integer.MAX_VALUE,
          "",
          "directed pairs such as [[1,2]] to take out of the graph");
  public static final Key<Integer> CUT_ISLANDS =
      Key.integer(
          "cut-islands",
          0,
          Integer.MAX_VALUE,
          "",
          "islands such as [3] that neither send nor receive migrants");
  public static final Key<Long> TOPOLOGY_SEED =
      Key.whole(
          "topology-seed",
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          "the run's seed",
          "draws a random topology");
  static final Key<Long> INTERVAL =
      Key.whole(
          "interval",
          1,
          MOST,
          "1000",
          "the sender's evaluations between emigrations; the default islands choose their own");
  static final Key<Integer> SIZE =
      Key.integer("size", 0, 100_000, "5", "migrants per link each time");
  static final Key<Entry<EmigrantPolicy>> EMIGRANTS =
      Registry.EMIGRANTS.key("emigrants", "best", "who leaves");
  static final Key<Entry<ReplacementPolicy>> REPLACE =
      Registry.REPLACEMENTS.key("replace", "worst", "who makes room");
  static final Key<Trigger.Kind> TRIGGER =
      Key.choice("trigger", Trigger.Kind.class, "interval", "which due emigrations take place");
  static final Key<Integer> PATIENCE =
      Key.integer(
          "patience",
          1,
          Integer.MAX_VALUE,
          "3",
          "intervals without improvement before the stagnation trigger sends");
  static final Key<Double> PROBABILITY =
      Key.number("probability", 0, 1, "1", "chance that a due emigration takes place");
  static final Key<Boolean> MOVE =
      Key.flag("move", "off", "whether emigrants leave their island, in place of copies");
  static final Key<Network.Mode> MODE =
      Key.choice(
          "mode", Network.Mode.class, "asynchronous", "whether all islands meet at every interval");
  static final Key<Double> LATENCY =
      Key.number("latency", 0, 1e9, "0", "ticks that a migrant travels");
  static final Key<Double> LOSS = Key.number("loss", 0, 1, "0", "chance that a migrant is lost");

  static final Key<ArchiveRules.Type> ARCHIVE =
      Key.choice(
          "type",
          ArchiveRules.Type.class,
          "gps",
          "the front up to about 4,000 points, the DGPS paper's cells alone, or the whole front");
  static final Key<Boolean> FEEDBACK =
      Key.flag("feedback", "on", "whether the archive's pool goes to DGPS groups");
  static final Key<PoolSize> POOL =
      Key.choice(
          "pool",
          PoolSize.class,
          "compact",
          "with type gps, whether DGPS has up to 256 mates or 4,096");

  static final Key<Double> REFERENCE_POINT =
      Key.number(
          "reference-point",
          -ANY,
          ANY,
          "10% beyond the reference front, else beyond the run's own",
          "the corner for hypervolume, as a list");
  static final Key<String> REFERENCE_FRONT =
      Key.text(
          "reference-front", "the problem's own", "a file of points for GD, IGD, IGD+ and epsilon");
  static final Key<Long> SAMPLE_EVERY =
      Key.whole(
          "every",
          1,
          MOST,
          "about a fiftieth of the budget",
          "evaluations between rows of progress.csv");

  static final Key<Boolean> RECORD =
      Key.flag("evaluations", "on for a program, else off", "whether evaluations.csv is written");
  static final Key<String> REUSE =
      Key.text(
          "reuse", "", "a list of earlier evaluations.csv files, whose results cost no budget");
  static final Key<Duration> CHECKPOINT_EVERY =
      Hocon.durationKey("every", "wall time between checkpoints").withDefault("60s");
  static final Key<Integer> LINEAGE =
      Key.integer(
          "lineage",
          0,
          1_000_000,
          "4096",
          "the most islands plus links whose share of the front is followed");
  public static final Key<String> START =
      Key.text(
          "start", "", "a file of points, such as an earlier front.csv, for the first populations");

  static final Key<String> DOWN =
      Key.text("island", "", "its name or number, or the name of its entry");
  static final Key<Integer> LINK =
      Key.integer(
          "link",
          0,
          Integer.MAX_VALUE,
          "",
          "in place of an island: one directed pair, such as [1, 2]");
  static final Key<Double> FROM =
      Key.number("from", 0, 1e12, "0", "the tick at which it goes down");
  static final Key<Double> UNTIL =
      Key.number("until", 0, 1e12, "never", "the tick at which it comes back");

  static final Key<Long> EVALUATIONS =
      Key.whole(
          "evaluations",
          1,
          MOST,
          "100000",
          "exact, over all islands; the default holds if no rule is given");
  static final Key<Duration> TIME = Hocon.durationKey("time", "wall time, such as 30s or 2h");
  static final Key<Double> TICKS = Key.number("ticks", 0.001, 1e12, "", "virtual time");
  static final Key<Double> HYPERVOLUME =
      Key.number("hypervolume", 0, ANY, "", "a hypervolume to reach");
  static final Key<Double> IGD = Key.number("igd", 0, ANY, "", "an IGD to get down to");
  static final Key<Double> BEST =
      Key.number("best", -ANY, ANY, "", "with one objective, a value to reach");
  static final Key<Long> STAGNATION =
      Key.whole(
          "stagnation", 1, MOST, "", "evaluations without a better front or a smaller violation");
  static final Key<Double> TOLERANCE =
      Key.number("tolerance", 0, 1, "0.0001", "the smallest relative gain that ends stagnation");

  static final List<Key<?>> TOP =
      List.of(FORMAT, SEED, CLOCK, START, REUSE, REPAIR, EFFORT, EFFORT_RESERVE);
  static final List<Key<?>> OUTAGE = List.of(DOWN, LINK, FROM, UNTIL);
  static final List<Key<?>> ISLAND =
      List.of(ALGORITHM, NAME, COUNT, SPEED, JITTER, BATCH, LEG, START);
  static final List<Key<?>> EXCHANGE =
      List.of(INTERVAL, SIZE, EMIGRANTS, REPLACE, TRIGGER, PATIENCE, PROBABILITY, MOVE);
  static final List<Key<?>> MIGRATION =
      List.of(
          TOPOLOGY,
          LINKS,
          COUNT_FROM,
          BOTH_WAYS,
          TOPOLOGY_SEED,
          CUT_LINKS,
          CUT_ISLANDS,
          INTERVAL,
          SIZE,
          EMIGRANTS,
          REPLACE,
          TRIGGER,
          PATIENCE,
          PROBABILITY,
          MOVE,
          MODE,
          LATENCY,
          LOSS);
  static final List<Key<?>> ARCHIVING = List.of(ARCHIVE, FEEDBACK, POOL);
  static final List<Key<?>> METRICS =
      List.of(REFERENCE_POINT, REFERENCE_FRONT, SAMPLE_EVERY, LINEAGE, RECORD);
  static final List<Key<?>> STOP =
      List.of(EVALUATIONS, TIME, TICKS, HYPERVOLUME, IGD, BEST, STAGNATION, TOLERANCE);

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
              "a list of entries; each may also have migration { interval, size, emigrants, replace, trigger, patience, probability, move }",
              ISLAND),
          block("migration", "", MIGRATION),
          block("outages", "a list of entries", OUTAGE),
          block("archive", "", ARCHIVING),
          block("checkpoint", "", List.of(CHECKPOINT_EVERY)),
          block("metrics", "", METRICS),
          block("stop", "the first rule met ends the run", STOP));

  private Keys() {}

  private static Entry<String> block(String name, String summary, List<Key<?>> keys) {
    return new Entry<>(name, summary, keys, name);
  }
}
