package dev.skerry.scenario.reader;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.migration.Configured;
import dev.skerry.migration.EmigrantSelector;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.Policy;
import dev.skerry.migration.ReplacementSelector;
import dev.skerry.migration.Trigger;
import dev.skerry.migration.policy.Triggers;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the keys of {@code migration} that an entry of {@code islands} may set for itself. */
final class ExchangeReader {
  static final KeyTable KEYS = new KeyTable();
  static final Key<Long> INTERVAL =
      KEYS.add(
          Key.whole(
              "interval",
              1,
              KeyTable.MOST,
              "1000",
              "the sender's evaluations between emigrations; the default islands choose their own"));
  static final Key<Integer> SIZE =
      KEYS.add(Key.integer("size", 0, 100_000, "5", "migrants per link each time"));
  private static final Key<Entry<Policy.Factory<EmigrantSelector>>> EMIGRANTS =
      KEYS.add(Registry.EMIGRANTS.key("emigrants", "best", "who leaves"));
  private static final Key<Entry<Policy.Factory<ReplacementSelector>>> REPLACE =
      KEYS.add(Registry.REPLACEMENTS.key("replace", "worst", "who makes room"));
  private static final Key<Entry<Policy.Factory<Trigger>>> TRIGGER =
      KEYS.add(
          Registry.TRIGGERS.key(
              "trigger",
              "interval",
              "which due emigrations take place: interval, improvement, stagnation, adaptive"));
  private static final Key<Integer> PATIENCE = KEYS.add(Triggers.PATIENCE);
  private static final Key<Double> PROBABILITY =
      KEYS.add(Key.number("probability", 0, 1, "1", "chance that a due emigration takes place"));
  private static final Key<Boolean> MOVE =
      KEYS.add(Key.flag("move", "off", "whether emigrants leave their island, in place of copies"));

  private ExchangeReader() {}

  static MigrationRules read(Section own, Section common) {
    own.allow(ScenarioReader.join(KEYS.all(), ofPolicies(own))).write(KEYS);
    common.assumeDefaults(INTERVAL, SIZE, EMIGRANTS, REPLACE);
    if (either(TRIGGER, own, common).keys().contains(PATIENCE) && !own.has(PATIENCE.name())) {
      common.assumeDefaults(PATIENCE);
    }
    common.write(KEYS);
    return new MigrationRules(
        either(INTERVAL, own, common),
        either(SIZE, own, common),
        policy(EMIGRANTS, own, common),
        policy(REPLACE, own, common),
        policy(TRIGGER, own, common),
        either(PROBABILITY, own, common),
        either(MOVE, own, common));
  }

  private static <T> T either(Key<T> key, Section own, Section common) {
    return own.find(key).orElseGet(() -> common.get(key));
  }

  private static <T extends Policy> Configured<T> policy(
      Key<Entry<Policy.Factory<T>>> key, Section own, Section common) {
    Entry<Policy.Factory<T>> entry = either(key, own, common);
    return PolicySettings.configure(entry, entry.value(), own, common);
  }

  /** A kind of policy, and the name of the one that an island has. */
  private record Part(Key<?> key, Catalog<?> catalog, Function<MigrationRules, Configured<?>> of) {
    List<? extends Entry<?>> entries(Section block) {
      return block.inputs().catalog(catalog).entries();
    }
  }

  private static final List<Part> PARTS =
      List.of(
          new Part(EMIGRANTS, Registry.EMIGRANTS, MigrationRules::emigrants),
          new Part(REPLACE, Registry.REPLACEMENTS, MigrationRules::replacement),
          new Part(TRIGGER, Registry.TRIGGERS, MigrationRules::trigger));

  /**
   * The keys of all policies. Each may stand beside another policy, since a study may vary that.
   */
  static List<Key<?>> ofPolicies(Section block) {
    List<Key<?>> keys = new ArrayList<>();
    PARTS.forEach(part -> part.entries(block).forEach(entry -> keys.addAll(entry.keys())));
    return keys;
  }

  static void warnOfUnusedKeys(List<Section> entries, Section migration, List<IslandPlan> islands) {
    List<Section> blocks =
        Stream.concat(
                Stream.of(migration), entries.stream().map(entry -> entry.section("migration")))
            .toList();
    Set<String> used = new HashSet<>();
    NetworkReader.ofTopologies(migration).forEach(key -> used.add(key.name()));
    Map<String, String> unused = new LinkedHashMap<>();
    for (Part part : PARTS) {
      for (Entry<?> entry : part.entries(migration)) {
        for (Key<?> key : entry.keys()) {
          if (islands.stream()
              .anyMatch(island -> part.of.apply(island.migration()).name().equals(entry.name()))) {
            used.add(key.name());
          } else if (blocks.stream().anyMatch(block -> block.has(key.name()))) {
            unused.putIfAbsent(key.name(), part.key.name() + " = " + entry.name());
          }
        }
      }
    }
    unused.keySet().removeAll(used);
    unused.forEach(
        (key, owner) ->
            migration.inputs().warn("migration." + key + " has no effect without " + owner + "."));
  }
}
