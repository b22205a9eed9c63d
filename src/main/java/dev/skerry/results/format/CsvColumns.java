package dev.skerry.results.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** The columns of a CSV file, each with its name and the way to its cell from a row's item. */
public final class CsvColumns<T> {
  private final List<String> names = new ArrayList<>();
  private final List<Function<T, Object>> cells = new ArrayList<>();

  public CsvColumns<T> add(String name, Function<T, Object> cell) {
    names.add(name);
    cells.add(cell);
    return this;
  }

  public List<String> header() {
    return List.copyOf(names);
  }

  public List<Object> row(T item) {
    return cells.stream().map(cell -> cell.apply(item)).toList();
  }

  public void write(Path file, Collection<T> items) {
    CsvFile.write(file, names, csv -> items.forEach(item -> csv.row(row(item))));
  }
}
