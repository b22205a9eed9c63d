package dev.skerry.table.front;

import dev.skerry.table.Ranges;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a table row by row, where a fault may be one row's alone. */
public final class UsableRows {
  private static final int MOST_EXPLAINED = 3;
  private static final int MOST_LISTED = 20;

  /** A fault that casts no doubt on the other rows. Its message gives the cause and the fix. */
  public static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    public Unusable(String message) {
      super(message, null, false, false);
    }
  }

  public interface Reader<T> {
    T read(Row row) throws Unusable;
  }

  private UsableRows() {}

  public static Unusable noNumber(Table table, Row row, int column) {
    String cell = row.cell(column);
    return new Unusable(
        table.label(column)
            + (cell.isEmpty() ? " is empty." : ": '" + cell + "' is not a finite number."));
  }

  /** Leaves out the unusable rows, and says which. */
  public static <T> List<T> of(Table table, Reader<T> reader, Consumer<String> warn) {
    List<T> usable = new ArrayList<>();
    List<Integer> lost = new ArrayList<>();
    for (Row row : table.rows()) {
      try {
        usable.add(reader.read(row));
      } catch (Unusable fault) {
        lost.add(row.line());
        if (lost.size() <= MOST_EXPLAINED) {
          warn.accept(table.error(row, "the row is left out: " + fault.getMessage()).getMessage());
        }
      }
    }
    if (lost.size() > MOST_EXPLAINED || usable.isEmpty()) {
      table.warn(
          Numbers.grouped(lost.size())
              + " of "
              + Numbers.count(table.rows().size(), "row")
              + " left out. Lines: "
              + Ranges.ofNumbers(lost.stream().limit(MOST_LISTED).toList())
              + (lost.size() > MOST_LISTED ? " and more." : "."));
    }
    return usable;
  }

  /** Refuses the table at its first unusable row. */
  static <T> List<T> all(Table table, Reader<T> reader) {
    List<T> all = new ArrayList<>();
    for (Row row : table.rows()) {
      try {
        all.add(reader.read(row));
      } catch (Unusable fault) {
        throw table.error(row, String.valueOf(fault.getMessage()));
      }
    }
    return all;
  }
}
