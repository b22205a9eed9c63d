package dev.skerry.scenario.hocon;

import dev.skerry.core.Key;
import java.util.ArrayList;
import java.util.List;

/**
 * Keys of one block, which are allowed, checked, listed and written because they are declared here.
 * A resolved scenario has them in this order, and its text names a study's runs: add at the end.
 */
public final class KeyTable {
  /** The largest count of evaluations. */
  public static final long MOST = 1_000_000_000_000_000L;

  private final List<Key<?>> all = new ArrayList<>();
  final List<Key<?>> single = new ArrayList<>();

  public <T> Key<T> add(Key<T> key) {
    single.add(key);
    return addListOrFile(key);
  }

  /** Only its reader can check such a value, so that also writes it. */
  public <T> Key<T> addListOrFile(Key<T> key) {
    all.add(key);
    return key;
  }

  public List<Key<?>> all() {
    return List.copyOf(all);
  }
}
