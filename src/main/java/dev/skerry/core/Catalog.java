package dev.skerry.core;

import java.util.List;
import java.util.function.Function;

/** The named things of one kind from which a scenario chooses: problems, methods, policies. */
public record Catalog<T>(List<Entry<T>> entries) {
  /** One registration, with the scenario keys that come with it. */
  public record Entry<T>(String name, String summary, List<Key<?>> keys, T value) {
    public Entry(String name, String summary, T value) {
      this(name, summary, List.of(), value);
    }
  }

  public Catalog {
    entries = List.copyOf(entries);
  }

  /** Throws {@link IllegalArgumentException}, with a suggestion, if there is no such entry. */
  public Entry<T> named(String name) {
    return Key.choose(name, entries, Entry::name);
  }

  /** A key whose value names an entry. */
  public Key<Entry<T>> key(String name, String byDefault, String help) {
    return new Key<>(name, byDefault, help, new Choice<>(this));
  }

  /** The parser of such a key, by which a scenario that adds to the catalog knows the key. */
  public static final class Choice<T> implements Function<String, Entry<T>> {
    private final Catalog<T> catalog;

    private Choice(Catalog<T> catalog) {
      this.catalog = catalog;
    }

    public Catalog<T> catalog() {
      return catalog;
    }

    @Override
    public Entry<T> apply(String name) {
      return catalog.named(name);
    }
  }
}
