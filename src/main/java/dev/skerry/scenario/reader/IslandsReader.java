package dev.skerry.scenario.reader;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.core.Problem;
import dev.skerry.migration.MigrationRules;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.variation.Operators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Expands the {@code islands} list into families and copies. */
public final class IslandsReader {
  /**
   * A program is costly, so its legs are short: progress shows, and an interruption loses little.
   */
  private static final int LEG_OF_PROGRAM = 20;

  static final KeyTable KEYS = new KeyTable();
  static final Key<Entry<Method>> ALGORITHM =
      KEYS.add(Registry.METHODS.key(Method.NAME.name(), "", Method.NAME.help()));
  private static final Key<String> NAME =
      KEYS.add(
          Key.text("name", "the algorithm", "names the islands in files, and the entry in --set"));
  public static final Key<Integer> COUNT =
      KEYS.add(Key.integer("count", 1, Integer.MAX_VALUE, "1", "copies of the entry"));
  private static final Key<Double> SPEED =
      KEYS.add(
          Key.number(
              "speed", 0.001, 1000, "1", "evaluations per tick of each processor, at duration 1"));
  private static final Key<Double> JITTER =
      KEYS.add(
          Key.number("jitter", 0, 1, "0", "an evaluation's time varies uniformly by this share"));
  public static final Key<Integer> BATCH =
      KEYS.add(
          Key.integer(
              "batch",
              1,
              1_000_000,
              "1 if steady-state, else a generation; at least processors",
              "designs that wait for their evaluation at once"));
  static final Key<Integer> LEG =
      KEYS.add(
          Key.integer(
              "leg",
              1,
              1_000_000,
              "100 to 500, by algorithm; about 20 for a program",
              "the most evaluations before an island takes in migrants"));
  public static final Key<String> START =
      KEYS.addListOrFile(
          Key.text(
              "start",
              "",
              "a file of points, such as an earlier front.csv, for the first populations"));

  public static final Key<Integer> PROCESSORS =
      KEYS.add(
          Key.integer(
              "processors",
              1,
              1_000_000,
              "1",
              "simulated processors that evaluate for each island side by side"));
  private static final Key<IslandPlan.Dispatch> DISPATCH =
      KEYS.add(
          Key.choice(
              "dispatch",
              IslandPlan.Dispatch.class,
              "asynchronous",
              "whether a free processor gets a design at once, or the island waits for its batch"));

  /** Either makes a run a timed one. */
  static final List<Key<?>> OF_TIME = List.of(PROCESSORS, DISPATCH);

  private IslandsReader() {}

  static List<IslandPlan> read(
      Section root, Section migration, Problem problem, Scenario.ClockType clock) {
    List<Section> entries = root.sections("islands", entry -> "." + entry.entryName());
    if (entries.isEmpty()) {
      throw root.reject(
          "islands",
          "the list is empty. Add an entry such as { algorithm = nsga2 }, or leave the key out.");
    }
    List<IslandPlan> islands = new ArrayList<>();
    StartPoints starts = new StartPoints(problem);
    for (Section entry : entries) {
      int first = islands.size();
      expand(entry, migration, problem, clock, islands);
      starts.deal(entry, islands.subList(first, islands.size()));
    }
    starts.deal(root, islands);
    List<IslandPlan> named = completed(islands, starts);
    Set<String> names = new HashSet<>();
    for (IslandPlan island : named) {
      if (!names.add(island.name())) {
        throw root.reject(
            "islands", "two islands would be called '" + island.name() + "'. Rename one.");
      }
    }
    ExchangeReader.warnOfUnusedKeys(entries, migration, named);
    return named;
  }

  private static void expand(
      Section entry,
      Section migration,
      Problem problem,
      Scenario.ClockType clock,
      List<IslandPlan> islands) {
    IslandSettings settings = new IslandSettings(entry);
    boolean mates =
        entry.find(ALGORITHM).filter(named -> Operators.areAmong(named.keys())).isPresent();
    List<Key<?>> common =
        ScenarioReader.join(KEYS.all(), mates ? settings.operatorKeys() : List.of());
    Entry<Method> method = entry.choose(ALGORITHM, Registry.METHODS, common, "migration");
    entry.assume(NAME, method.name());
    entry.assumeDefaults(COUNT, SPEED, JITTER);
    String name = entry.writeUpTo(COUNT, KEYS).require(NAME);
    int count = entry.get(COUNT);
    Family family = method.value().plan(settings, problem);
    if (mates) {
      settings.checkOperatorKeys(ScenarioReader.join(KEYS.all(), method.keys()));
    }
    Limit.ISLANDS.check(
        islands.size() + (double) count * family.members().size(), why -> entry.reject(COUNT, why));
    entry.write(KEYS);
    double speed = clock.virtualOnly(entry, SPEED);
    double jitter = clock.virtualOnly(entry, JITTER);
    OF_TIME.stream()
        .map(Key::name)
        .filter(entry::has)
        .forEach(key -> clock.requireVirtual(entry, key));
    int processors = entry.get(PROCESSORS);
    Optional<Integer> batch = entry.find(BATCH);
    Optional<Integer> leg = entry.find(LEG);
    MigrationRules rules = ExchangeReader.read(entry.section("migration"), migration);
    for (int copy = 0; copy < count; copy++) {
      int first = islands.size();
      for (Family.Member member : family.members()) {
        int out = batch.orElse(Math.max(member.batch(), processors));
        islands.add(
            new IslandPlan(
                islands.size(),
                name,
                method.name(),
                family,
                first,
                speed,
                jitter,
                out,
                leg.orElse(
                    problem instanceof ExternalProblem
                        ? (LEG_OF_PROGRAM + out - 1) / out * out
                        : Math.max(out, member.leg())),
                rules,
                List.of(),
                processors,
                entry.get(DISPATCH)));
      }
    }
  }

  /** Adds the start points, and a number after each name that several islands share. */
  private static List<IslandPlan> completed(List<IslandPlan> islands, StartPoints starts) {
    Map<String, Long> counts =
        islands.stream().collect(Collectors.groupingBy(IslandPlan::name, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<IslandPlan> named = new ArrayList<>();
    for (IslandPlan island : islands) {
      int number = seen.merge(island.name(), 1, Integer::sum);
      String suffix = counts.getOrDefault(island.name(), 1L) == 1 ? "" : "-" + number;
      named.add(island.with(island.name() + suffix, starts.of(island)));
    }
    return List.copyOf(named);
  }
}
