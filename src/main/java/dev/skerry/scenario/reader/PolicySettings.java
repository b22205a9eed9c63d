package dev.skerry.scenario.reader;

import dev.skerry.core.BadInput;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Settings;
import dev.skerry.migration.Configured;
import dev.skerry.migration.Policy;
import dev.skerry.scenario.hocon.Section;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A policy's keys: an island's own, or else the common ones. The first instance is made while the
 * scenario is checked, which writes its keys and keeps its files. Islands make theirs later, on any
 * thread, and get the same answers from memory.
 */
final class PolicySettings implements Settings {
  private final Section own;
  private final Section common;
  private final Map<String, List<?>> contents = new HashMap<>();
  private boolean checked;

  private PolicySettings(Section own, Section common) {
    this.own = own;
    this.common = common;
  }

  static <T extends Policy> Configured<T> configure(
      Entry<?> entry, Policy.Factory<T> factory, Section own, Section common) {
    PolicySettings settings = new PolicySettings(own, common);
    // A policy may put off reading a key, which must still be checked and written.
    entry.keys().stream()
        .filter(key -> !settings.holder(key).hasList(key.name()))
        .forEach(settings::find);
    T first = factory.create(settings);
    settings.checked = true;
    return new Configured<>(entry.name(), first.usesNews(), () -> factory.create(settings));
  }

  private Section holder(Key<?> key) {
    return own.has(key.name()) ? own : common;
  }

  @Override
  public <T> Optional<T> find(Key<T> key) {
    return checked ? holder(key).peek(key) : holder(key).find(key);
  }

  @Override
  public <T> T get(Key<T> key, T fallback) {
    return checked ? find(key).orElse(fallback) : holder(key).get(key, fallback);
  }

  @Override
  public <T> Optional<T> file(Key<String> key, Function<Path, T> reader) {
    return remembered(key, () -> holder(key).file(key, reader).stream().toList()).stream()
        .findFirst();
  }

  @Override
  public <T> List<T> files(Key<String> key, Function<Path, T> reader) {
    return remembered(key, () -> holder(key).files(key, reader));
  }

  @SuppressWarnings("unchecked") // A factory reads a key in the same way every time.
  private <T> List<T> remembered(Key<String> key, Supplier<List<T>> read) {
    if (!checked) {
      contents.put(key.name(), read.get());
    }
    List<?> known = contents.get(key.name());
    if (known == null) {
      throw reject(key, "a policy must read its files when it is created.");
    }
    return (List<T>) known;
  }

  @Override
  public BadInput reject(Key<?> key, String causeAndFix) {
    return holder(key).reject(key, causeAndFix);
  }
}
