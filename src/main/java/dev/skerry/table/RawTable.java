package dev.skerry.table;

import dev.skerry.core.BadInput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file that are not empty, before any is known as a title, a header or data.
 *
 * @param name the file, for messages
 * @param separator null for a sheet of a workbook
 * @param hidden the columns that a sheet does not show
 */
record RawTable(String name, List<Row> rows, @Nullable Separator separator, Set<Integer> hidden) {
  RawTable(String name, List<Row> rows, Separator separator) {
    this(name, rows, separator, Set.of());
  }

  BadInput error(Row row, String causeAndFix) {
    return new BadInput(at(row, causeAndFix));
  }

  String at(Row row, String message) {
    return name + ":" + row.line() + ": " + message;
  }

  /** The most frequent size among some rows; of equals, the later one, since titles come first. */
  static int usual(List<Row> rows, ToIntFunction<Row> size) {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    for (int i = rows.size() - 1; i >= 0; i--) {
      counts.merge(size.applyAsInt(rows.get(i)), 1, Integer::sum);
    }
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
