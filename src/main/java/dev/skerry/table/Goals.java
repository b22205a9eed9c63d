package dev.skerry.table;

import dev.skerry.core.BadInput;
import dev.skerry.table.front.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The ways in which a table itself says what its objectives are: a column whose cells read {@code
 * min(cost) max(yield)}, or a row of {@code min} and {@code max} beside the header.
 */
public final class Goals {
  /** An objective's column, from 0, and its sense. */
  public record Goal(int column, boolean maximized) {}

  /** The name that {@link Excerpt} gives to the column of statements. */
  public static final String COLUMN = "objectives";

  private static final Pattern SENSE = Pattern.compile("(?i)(min|max)(imi[sz]ed?)?");
  private static final Pattern STATEMENT = Pattern.compile("(?s)(min|max)\\(.+\\)");
  private static final Pattern BETWEEN = Pattern.compile("(?<=\\)) (?=(min|max)\\()");

  private Goals() {}

  public static boolean isSense(String cell) {
    return SENSE.matcher(cell).matches();
  }

  /** Beside other units, {@code min} means minutes. */
  public static boolean isSenses(Row row) {
    return row.cells().stream().filter(Goals::isSense).count() > 1
        && !row.isMarked()
        && row.cells().stream()
            .noneMatch(cell -> CellText.isUnit(cell) && !isSense(cell) && !cell.equals("-"));
  }

  /** The column of statements, if there is one. */
  public static OptionalInt column(Table table) {
    return IntStream.range(0, table.width())
        .filter(c -> STATEMENT.matcher(table.rows().get(0).cell(c)).matches())
        // A single max(a) may as well be a choice or a label.
        .filter(
            c ->
                BETWEEN.matcher(table.rows().get(0).cell(c)).find()
                    || table.header().isEmpty()
                    || table.header().get(c).startsWith(COLUMN))
        .max();
  }

  /** The statement for a cell. A column goes by its number if its name would not find it again. */
  public static String statement(Table table, List<Goal> goals) {
    return goals.stream()
        .map(
            goal -> {
              String name = table.header().isEmpty() ? "" : table.header().get(goal.column);
              boolean usable =
                  name.matches("[^\n]*\\D[^\n]*")
                      && !BETWEEN.matcher(name).find()
                      && table.header().indexOf(name) == goal.column;
              return (goal.maximized ? "max(" : "min(") + (usable ? name : goal.column + 1) + ")";
            })
        .collect(Collectors.joining(" "));
  }

  /** What the table states, or nothing. */
  public static List<Goal> statedIn(Table table) {
    OptionalInt column = column(table);
    if (column.isPresent()) {
      return parse(table, column.getAsInt());
    }
    Optional<Row> senses = table.layout().unused().stream().filter(Goals::isSenses).findFirst();
    return senses
        .map(
            row ->
                IntStream.range(0, table.width())
                    .filter(c -> isSense(row.cell(c)))
                    .mapToObj(
                        c -> new Goal(c, row.cell(c).toLowerCase(Locale.ROOT).startsWith("max")))
                    .toList())
        .orElse(List.of());
  }

  private static List<Goal> parse(Table table, int column) {
    String statement = table.rows().get(0).cell(column);
    for (Row row : table.rows()) {
      if (!row.cell(column).equals(statement) && !row.cell(column).isEmpty()) {
        throw table.error(
            row,
            "'"
                + row.cell(column)
                + "' names other objectives than the first row does. Make them agree.");
      }
    }
    List<Goal> goals = new ArrayList<>();
    for (String part : BETWEEN.split(statement, -1)) {
      String name = part.substring("min(".length(), part.length() - 1);
      int found =
          name.matches("\\d{1,9}") ? Integer.parseInt(name) - 1 : table.header().indexOf(name);
      if (found < 0 || found >= table.width()) {
        throw new BadInput(
            table.name()
                + ": there is no column for '"
                + part
                + "'. Correct or remove "
                + table.label(column)
                + ".");
      }
      goals.add(new Goal(found, part.startsWith("max")));
    }
    return goals;
  }
}
