package dev.skerry.table.front;

import dev.skerry.core.BadInput;
import dev.skerry.table.CellText;
import dev.skerry.table.ColumnNames;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import dev.skerry.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the objectives among a table's columns, by a user's word or by custom. */
final class ObjectiveColumns {
  private ObjectiveColumns() {}

  /** The columns of a table without a header are called f1, f2 and so on. */
  static String name(Table table, int column) {
    return table.header().isEmpty() ? "f" + (column + 1) : table.label(column);
  }

  /** The one of these columns that has the given name, or that number among them from 1. */
  static int find(Table table, String given, List<Integer> among) {
    List<String> names = among.stream().map(c -> name(table, c)).toList();
    List<Integer> exact = among.stream().filter(c -> name(table, c).equals(given)).toList();
    List<Integer> found =
        !exact.isEmpty()
            ? exact
            : among.stream()
                .filter(c -> CellText.key(name(table, c)).equals(CellText.key(given)))
                .toList();
    if (found.size() > 1 && found.get(1) < table.closingColumn()) {
      throw new BadInput(
          table.name()
              + ": two columns are named '"
              + given
              + "'. Rename one, or give its number.");
    }
    return Stream.of(
            found.stream(),
            among.stream().filter(c -> isAlias(table, c, given)),
            IntStream.range(0, among.size())
                .filter(i -> given.strip().equals(String.valueOf(i + 1)))
                .mapToObj(among::get))
        .flatMap(columns -> columns)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    table.name()
                        + ": there is no objective column '"
                        + given
                        + "'. "
                        + Names.suggest(given, names)));
  }

  /** The name that the user gave to Optuna or MOEA Framework, whose column has another. */
  private static boolean isAlias(Table table, int column, String given) {
    String name = name(table, column);
    String alias =
        table.declared().isPresent() && ColumnNames.OBJECTIVE.matches(name)
            ? table.declared().objectiveName(Integer.parseInt(name.replaceAll("\\D", "")))
            : name.replaceFirst("^(values?|user_attrs)_(?=\\D)", "");
    return !alias.isEmpty() && CellText.key(alias).equals(CellText.key(given));
  }

  /**
   * A known tool's, or the columns f1.. or Obj1.., or else all with numbers whose names do not say
   * otherwise.
   */
  static List<Integer> customary(Table table) {
    List<String> header = table.header();
    int end = table.closingColumn();
    if (header.isEmpty()) {
      refuseLostNames(table);
      Row first = table.rows().get(0);
      // What follows a # is a comment on the row.
      return numeric(table, IntStream.range(0, end).takeWhile(c -> !first.cell(c).equals("#")));
    }
    Optional<Tool> tool = Tool.of(table);
    if (tool.isPresent()) {
      List<Integer> columns = tool.get().objectives(table);
      if (columns.isEmpty() && tool.get() == Tool.DAKOTA) {
        throw new BadInput(
            table.name()
                + ": under these names, Dakota's variables, objectives and constraints look alike. Name the objectives with --objectives, and remove any infeasible rows.");
      }
      return columns;
    }
    table
        .layout()
        .header()
        .filter(found -> !found.certain() && header.stream().noneMatch(ColumnNames::isCustomary))
        .ifPresent(
            found ->
                table.warn(
                    "line "
                        + found.row().line()
                        + " is taken for the header: "
                        + found.row().excerpt()
                        + "."));
    List<Integer> numbered =
        IntStream.range(0, end)
            .filter(c -> ColumnNames.OBJECTIVE.matches(header.get(c)) && !table.isHidden(c))
            .boxed()
            .sorted(
                Comparator.comparing(
                    c -> Integer.parseInt(CellText.key(header.get(c)).replaceAll("\\D", ""))))
            .toList();
    if (numbered.stream().map(c -> CellText.key(header.get(c))).distinct().count()
        < numbered.size()) {
      throw new BadInput(
          table.name()
              + ": two objective columns have the same name. Rename one, or give their numbers with --objectives.");
    }
    if (!numbered.isEmpty() && (end == table.width() || numbered.contains(end - 1))) {
      return numbered;
    }
    if (header.stream().anyMatch(ColumnNames.CLOSING::matches)) {
      throw new BadInput(
          table.name()
              + ": without its run's summary.json beside it, variables and objectives look alike. Name the objectives with --objectives, and any to maximise with --maximize.");
    }
    List<Integer> marks = new Feasibility(table, List.of()).columns();
    List<Integer> columns =
        numeric(
            table,
            IntStream.range(0, end)
                .filter(c -> !marks.contains(c))
                .filter(
                    c ->
                        Stream.of(ColumnNames.values())
                            .noneMatch(kind -> kind.matches(header.get(c)))));
    Tool.columns(table, "(?-i:CV|[GH]_?\\d+)").stream()
        .filter(columns::contains)
        .forEach(
            c ->
                table.warn(
                    table.label(c)
                        + " is named as pymoo names a constraint, yet is taken for an objective. If it is none, name the objectives f1, f2 and so on."));
    return columns;
  }

  /** A line that names variables shows that not all columns are objectives. */
  private static void refuseLostNames(Table table) {
    for (Row row : table.layout().unused()) {
      if (table.width() > 2
          && !row.text().contains("=")
          && row.cells().stream().anyMatch(ColumnNames.VARIABLE::matches)) {
        throw table.error(
            row,
            row.excerpt()
                + " may be a header, but has not one name for each of the "
                + table.width()
                + " columns. Correct it, or give the objectives' numbers with --objectives.");
      }
    }
  }

  private static List<Integer> numeric(Table table, IntStream candidates) {
    // Digits with separators among them are numbers that were split wrongly, and are refused later.
    List<Integer> columns =
        candidates
            .filter(c -> !table.isHidden(c))
            .filter(
                c ->
                    table.hasValues(c)
                        || table.rows().get(0).cell(c).matches("[-\\d.]+[,;][-\\d.,;eE]+"))
            .boxed()
            .toList();
    List<Row> rows = table.rows();
    for (int column : columns) {
      for (int start = 0; start <= 1 && rows.size() > 2 && columns.size() > 2; start++) {
        int from = start;
        if (IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(column).equals(String.valueOf(from + i)))) {
          table.warn(
              table.label(column)
                  + " counts the rows, yet is taken for an objective. If it is none, use --objectives.");
        }
      }
    }
    return columns;
  }
}
