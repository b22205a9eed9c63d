package dev.skerry.scenario.reader;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.core.Problem;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.Trigger;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands the {@code islands} list into families and copies. */
final class IslandsReader {
  /**
   * A program is costly, so its legs are short: progress shows, and an interruption loses little.
   */
  private static final int LEG_OF_PROGRAM = 20;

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
    warnOfUnusedPatience(entries, migration, named);
    return named;
  }

  private static void warnOfUnusedPatience(
      List<Section> entries, Section migration, List<IslandPlan> islands) {
    boolean given =
        Stream.concat(
                Stream.of(migration), entries.stream().map(entry -> entry.section("migration")))
            .anyMatch(block -> block.has(Keys.PATIENCE.name()));
    if (given
        && islands.stream()
            .noneMatch(island -> island.migration().trigger().kind() == Trigger.Kind.STAGNATION)) {
      migration.inputs().warn("migration.patience has no effect without trigger = stagnation.");
    }
  }

  private static void expand(
      Section entry,
      Section migration,
      Problem problem,
      Scenario.ClockType clock,
      List<IslandPlan> islands) {
    Entry<Method> method = entry.choose(Keys.ALGORITHM, Registry.METHODS, Keys.ISLAND, "migration");
    String name = entry.get(Keys.NAME, method.name());
    int count = entry.get(Keys.COUNT);
    Family family = method.value().plan(entry, problem);
    Limit.ISLANDS.check(
        islands.size() + (double) count * family.members().size(),
        why -> entry.reject(Keys.COUNT, why));
    double speed = ScenarioReader.virtualOnly(entry, Keys.SPEED, clock);
    double jitter = ScenarioReader.virtualOnly(entry, Keys.JITTER, clock);
    Optional<Integer> batch = entry.find(Keys.BATCH);
    Optional<Integer> leg = entry.find(Keys.LEG);
    MigrationRules rules = rules(entry.section("migration").allow(Keys.EXCHANGE), migration);
    for (int copy = 0; copy < count; copy++) {
      int first = islands.size();
      for (Family.Member member : family.members()) {
        int out = batch.orElse(member.batch());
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
                List.of()));
      }
    }
  }

  private static MigrationRules rules(Section own, Section common) {
    return new MigrationRules(
        own.find(Keys.INTERVAL).orElse(common.get(Keys.INTERVAL)),
        own.find(Keys.SIZE).orElse(common.get(Keys.SIZE)),
        own.find(Keys.EMIGRANTS).orElse(common.get(Keys.EMIGRANTS)).value(),
        own.find(Keys.REPLACE).orElse(common.get(Keys.REPLACE)).value(),
        trigger(own, common),
        given(Keys.MOVE, own, common).orElse(false));
  }

  private static Trigger trigger(Section own, Section common) {
    Trigger.Kind kind = given(Keys.TRIGGER, own, common).orElse(Trigger.Kind.INTERVAL);
    int patience =
        given(Keys.PATIENCE, own, common)
            .orElseGet(() -> kind == Trigger.Kind.STAGNATION ? common.get(Keys.PATIENCE) : 1);
    return new Trigger(kind, patience, given(Keys.PROBABILITY, own, common).orElse(1.0));
  }

  /**
   * Checks both blocks, and adds no default to the resolved scenario, whose text names a study's
   * runs.
   */
  private static <T> Optional<T> given(Key<T> key, Section own, Section common) {
    Optional<T> shared = common.find(key);
    return own.find(key).or(() -> shared);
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
