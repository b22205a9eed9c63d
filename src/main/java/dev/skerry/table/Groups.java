package dev.skerry.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups rows without hash order, so that what is written from them repeats. */
public final class Groups {
  private Groups() {}

  /** The groups come in the order of their first rows. */
  public static <T, K> Map<K, List<T>> by(Stream<T> rows, Function<T, K> key) {
    return rows.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
