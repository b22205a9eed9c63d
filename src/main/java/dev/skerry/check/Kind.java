package dev.skerry.check;

import dev.skerry.core.Catalog;
import dev.skerry.scenario.Registry;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One kind of plugin, and how a scenario puts it to work.
 *
 * @param block where its keys stand; {@code %s} is its name
 * @param key the key in that block that names it, or none if the block itself does
 * @param watch gives one that acts the same, and reports the promises that its methods break
 */
record Kind<T>(
    String name, Catalog<T> catalog, String block, String key, BiFunction<T, Faults, T> watch) {

  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>("algorithm", Registry.METHODS, "islands.trial", "algorithm", Kind::plain),
          new Kind<>("topology", Registry.TOPOLOGIES, "migration", "topology", Kind::plain),
          new Kind<>(
              "emigrant policy", Registry.EMIGRANTS, "migration", "emigrants", Promises::policy),
          new Kind<>(
              "replacement policy",
              Registry.REPLACEMENTS,
              "migration",
              "replace",
              Promises::policy),
          new Kind<>("trigger", Registry.TRIGGERS, "migration", "trigger", Promises::policy),
          new Kind<>(
              "reset policy", Registry.RESETS, "migration.reset", "policy", Promises::policy),
          new Kind<>(
              "crossover", Registry.CROSSOVERS, "islands.trial", "crossover", Promises::crossover),
          new Kind<>("mutation", Registry.MUTATIONS, "islands.trial", "mutation", Kind::plain),
          new Kind<>("stopping rule", Registry.STOP_RULES, "stop.%s", "", Promises::stopRule),
          new Kind<>("indicator", Registry.INDICATORS, "metrics.%s", "", Promises::indicator));

  /** The run itself shows all that such a plugin can do wrong. */
  private static <T> T plain(T value, Faults faults) {
    return value;
  }
}
