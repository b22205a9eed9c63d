package dev.skerry.scenario.reader;

import dev.skerry.core.BadInput;
import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.variation.Crossover;
import dev.skerry.variation.Mutator;
import dev.skerry.variation.Operators;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An entry of {@code islands} as its method sees it, with the operators that it may name. */
record IslandSettings(Section entry) implements Operators.Source {
  /** The keys of all operators, so that a study can vary the operator and keep its keys. */
  List<Key<?>> operatorKeys() {
    return operators().flatMap(operator -> operator.keys().stream()).toList();
  }

  /**
   * Once the method has read its keys: refuses an operator's key that also means something else,
   * and warns of one that has no effect.
   */
  void checkOperatorKeys(List<Key<?>> others) {
    List<String> taken = others.stream().map(Key::name).toList();
    check("crossover", crossovers(), taken);
    check("mutation", mutations(), taken);
    for (Key<?> key : operatorKeys()) {
      if (entry.has(key.name())
          && !taken.contains(key.name())
          && entry.resolved().get(key.name()).isEmpty()) {
        String why = "this has no effect, since the island has no operator that reads it.";
        entry.inputs().warn(String.valueOf(entry.reject(key, why).getMessage()));
      }
    }
  }

  private void check(String kind, Catalog<?> catalog, List<String> taken) {
    Optional<String> chosen = entry.resolved().get(kind).map(node -> node.written());
    for (Entry<?> operator : catalog.entries()) {
      for (Key<?> key : operator.keys()) {
        if (chosen.equals(Optional.of(operator.name())) && taken.contains(key.name())) {
          throw entry.reject(
              kind,
              "%s has a key '%s', and so has the island. Rename it in the plugin."
                  .formatted(operator.name(), key.name()));
        }
      }
    }
  }

  private Stream<Entry<?>> operators() {
    return Stream.concat(crossovers().entries().stream(), mutations().entries().stream());
  }

  @Override
  public Catalog<Crossover.Factory> crossovers() {
    return entry.inputs().catalog(Registry.CROSSOVERS);
  }

  @Override
  public Catalog<Mutator.Factory> mutations() {
    return entry.inputs().catalog(Registry.MUTATIONS);
  }

  @Override
  public <T> Optional<T> find(Key<T> key) {
    return entry.find(key);
  }

  @Override
  public <T> T get(Key<T> key, T fallback) {
    return entry.get(key, fallback);
  }

  @Override
  public <T> Optional<T> file(Key<String> key, Function<Path, T> reader) {
    return entry.file(key, reader);
  }

  @Override
  public <T> List<T> files(Key<String> key, Function<Path, T> reader) {
    return entry.files(key, reader);
  }

  @Override
  public BadInput reject(Key<?> key, String causeAndFix) {
    return entry.reject(key, causeAndFix);
  }
}
