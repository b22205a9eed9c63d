package dev.skerry.table.front;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.skerry.core.BadInput;
import dev.skerry.table.Csv;
import dev.skerry.table.Goals;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes some rows of a front as CSV that reads again as the same points, wherever it is saved. */
public final class Excerpt {

  private Excerpt() {}

  /**
   * Cells stay as they were written. A last column states the objectives, if they could not be
   * found without it.
   */
  public static String of(Front front, List<Row> rows) {
    Table table = front.table();
    Function<Row, List<?>> written = row -> row.cells(0, table.width());
    String plain = csv(front, rows, written, Goals.column(table).isPresent());
    if (readsBack(plain, front, rows)) {
      return plain;
    }
    String stated = csv(front, rows, written, true);
    if (readsBack(stated, front, rows)) {
      return stated;
    }
    table.warn(
        "numbers are printed in plain form, since these rows alone would leave their decimal mark in doubt.");
    List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
    return csv(front, rows, row -> table.values(row, all), true);
  }

  private static String csv(
      Front front, List<Row> rows, Function<Row, List<?>> cells, boolean stated) {
    Table table = front.table();
    OptionalInt old = Goals.column(table);
    List<String> header = new ArrayList<>(table.header());
    if (stated && old.isEmpty() && !header.isEmpty()) {
      header.add(Goals.COLUMN + (header.contains(Goals.COLUMN) ? " and senses" : ""));
    }
    String statement = Goals.statement(table, front.goals());
    StringWriter text = new StringWriter();
    try (CsvWriter csv = Csv.writer(text)) {
      if (!header.isEmpty()) {
        csv.writeRecord(Csv.cells(header));
      }
      for (Row row : rows) {
        List<Object> line = new ArrayList<>(cells.apply(row));
        if (old.isPresent()) {
          line.set(old.getAsInt(), statement);
        } else if (stated) {
          line.add(statement);
        }
        csv.writeRecord(Csv.cells(line));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static boolean readsBack(String text, Front front, List<Row> rows) {
    try {
      Front again =
          Front.of(
              Table.parse("", text, List.of(), warning -> {}), List.of(), List.of(), List.of());
      return again.goals().equals(front.goals())
          && Arrays.deepEquals(again.points(again.rows()), front.points(rows));
    } catch (BadInput refused) {
      return false;
    }
  }
}
