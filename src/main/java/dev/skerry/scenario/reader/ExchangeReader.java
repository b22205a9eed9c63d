package dev.skerry.scenario.reader;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.migration.Trigger;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import java.util.List;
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
  private static final Key<Entry<EmigrantPolicy>> EMIGRANTS =
      KEYS.add(Registry.EMIGRANTS.key("emigrants", "best", "who leaves"));
  private static final Key<Entry<ReplacementPolicy>> REPLACE =
      KEYS.add(Registry.REPLACEMENTS.key("replace", "worst", "who makes room"));
  private static final Key<Trigger.Kind> TRIGGER =
      KEYS.add(
          Key.choice(
              "trigger", Trigger.Kind.class, "interval", "which due emigrations take place"));
  private static final Key<Integer> PATIENCE =
      KEYS.add(
          Key.integer(
              "patience",
              1,
              Integer.MAX_VALUE,
              "3",
              "intervals without improvement before the stagnation trigger sends"));
  private static final Key<Double> PROBABILITY =
      KEYS.add(Key.number("probability", 0, 1, "1", "chance that a due emigration takes place"));
  private static final Key<Boolean> MOVE =
      KEYS.add(Key.flag("move", "off", "whether emigrants leave their island, in place of copies"));

  private ExchangeReader() {}

  static MigrationRules read(Section own, Section common) {
    own.allow(KEYS).write(KEYS);
    common.assumeDefaults(INTERVAL, SIZE, EMIGRANTS, REPLACE);
    Trigger.Kind kind = either(TRIGGER, own, common);
    if (kind == Trigger.Kind.STAGNATION && !own.has(PATIENCE.name())) {
      common.assumeDefaults(PATIENCE);
    }
    common.write(KEYS);
    return new MigrationRules(
        either(INTERVAL, own, common),
        either(SIZE, own, common),
        either(EMIGRANTS, own, common).value(),
        either(REPLACE, own, common).value(),
        new Trigger(kind, either(PATIENCE, own, common), either(PROBABILITY, own, common)),
        either(MOVE, own, common));
  }

  private static <T> T either(Key<T> key, Section own, Section common) {
    return own.find(key).orElseGet(() -> common.get(key));
  }

  static void warnOfUnusedPatience(
      List<Section> entries, Section migration, List<IslandPlan> islands) {
    boolean given =
        Stream.concat(
                Stream.of(migration), entries.stream().map(entry -> entry.section("migration")))
            .anyMatch(block -> block.has(PATIENCE.name()));
    if (given
        && islands.stream()
            .noneMatch(island -> island.migration().trigger().kind() == Trigger.Kind.STAGNATION)) {
      migration.inputs().warn("migration.patience has no effect without trigger = stagnation.");
    }
  }
}
