package dev.skerry.scenario;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The entries of a catalog that a block turns on by their names: {@code NAME = on}, or {@code NAME
 * { key = value }}.
 */
final class Switches {
  /**
   * @param settings its resolved keys, on one line
   */
  record On<T>(String name, String settings, T value) {}

  private Switches() {}

  /**
   * Refuses any key but the table's and the entries' names.
   *
   * @param taken names that mean something else where the entries' names appear
   */
  static Section allow(Section block, KeyTable keys, Catalog<?> kind, List<String> taken) {
    String[] names =
        block.inputs().catalog(kind).entries().stream().map(Entry::name).toArray(String[]::new);
    for (String name : names) {
      if (taken.contains(name) || keys.all().stream().anyMatch(key -> key.name().equals(name))) {
        throw block.reject(name, "a plugin has this name, which is taken. Choose another.");
      }
    }
    return block.declare(keys).allow(keys.all(), names);
  }

  /** In the catalog's order. */
  static <F, T> List<On<T>> read(Section block, Catalog<F> kind, BiFunction<F, Section, T> make) {
    List<On<T>> chosen = new ArrayList<>();
    for (Entry<F> entry : block.inputs().catalog(kind).entries()) {
      Key<Boolean> flag = Key.flag(entry.name(), "off", entry.summary());
      if (!block.switchOn(flag)) {
        continue;
      }
      Section own = block.section(entry.name()).allow(entry.keys());
      T value = make.apply(entry.value(), own);
      if (own.resolved().entries().isEmpty()) {
        block.note(flag, true);
      }
      chosen.add(new On<>(entry.name(), own.resolved().written(), value));
    }
    return List.copyOf(chosen);
  }
}
