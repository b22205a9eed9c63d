package dev.skerry.table.front;

import dev.skerry.core.BadInput;
import dev.skerry.core.Permutation;
import dev.skerry.core.Variable;
import dev.skerry.table.CellText;
import dev.skerry.table.Decimals;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of variable values, checked against a problem. */
public final class PointsFile {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+");

  /** A value within this share of a step of a grid point means that point. */
  private static final double ROUNDING = 1e-5;

  private static final Pattern BIT = Pattern.compile("(?i)(true|yes|on)|false|no|off");

  private final Table table;
  private final List<Variable> variables;
  private final List<Permutation> permutations;
  private final List<Integer> columns;

  /** Columns are matched by name; a file without a header is read by position. */
  public PointsFile(Table table, List<Variable> variables) {
    this.table = table;
    this.variables = variables;
    permutations = Permutation.in(variables);
    columns = columns(table, variables.stream().map(Variable::name).toList());
  }

  /** Every row, or else a refusal. */
  public static List<double[]> read(Path file, List<Variable> variables, Consumer<String> warn) {
    PointsFile points = open(file, variables, warn);
    return UsableRows.all(points.table, points::point);
  }

  /** The rows that are designs of the problem. The others cost a warning. */
  public static List<double[]> readUsable(
      Path file, List<Variable> variables, Consumer<String> warn) {
    PointsFile points = open(file, variables, warn);
    return UsableRows.of(points.table, points::point, warn);
  }

  private static PointsFile open(Path file, List<Variable> variables, Consumer<String> warn) {
    Table table = Table.read(file, variables.stream().map(Variable::name).toList(), warn);
    PointsFile points = new PointsFile(table, variables);
    table.reportUnusedColumns(points.columns, "variables");
    return points;
  }

  public double[] point(Row row) throws UsableRows.Unusable {
    double[] point = new double[columns.size()];
    for (int i = 0; i < point.length; i++) {
      point[i] = value(row, columns.get(i), variables.get(i));
    }
    for (Permutation each : permutations) {
      OptionalInt missing = each.missing(point);
      if (missing.isPresent()) {
        throw new UsableRows.Unusable(
            variables.get(each.from()).name()
                + " to "
                + variables.get(each.to() - 1).name()
                + " are no permutation: "
                + missing.getAsInt()
                + " is missing. Give each of 1 to "
                + each.size()
                + " once.");
      }
    }
    return point;
  }

  private static List<Integer> columns(Table table, List<String> names) {
    List<OptionalInt> found = names.stream().map(table::column).toList();
    if (found.stream().noneMatch(OptionalInt::isPresent)) {
      // Optuna's names for them.
      found = names.stream().map(name -> table.column("params_" + name)).toList();
    }
    if (found.stream().noneMatch(OptionalInt::isPresent)) {
      List<OptionalInt> numbered =
          IntStream.rangeClosed(1, names.size() + 1)
              .mapToObj(i -> table.column("Var" + i))
              .takeWhile(OptionalInt::isPresent)
              .toList();
      if (numbered.size() == names.size()) {
        return numbered.stream().map(OptionalInt::getAsInt).toList();
      }
      if (table.header().isEmpty()
          || table.layout().header().filter(header -> !header.certain()).isPresent()) {
        return byPosition(table, names);
      }
    }
    List<Integer> columns = new ArrayList<>();
    for (OptionalInt column : found) {
      if (column.isEmpty() || Collections.frequency(found, column) > 1) {
        throw new BadInput(
            table.name()
                + ": the header has no column for the variable '"
                + names.get(columns.size())
                + "'. Add one, or remove the header to go by position.");
      }
      columns.add(column.getAsInt());
    }
    return columns;
  }

  private static List<Integer> byPosition(Table table, List<String> names) {
    List<Integer> shown =
        IntStream.range(0, table.width()).filter(c -> !table.isHidden(c)).boxed().toList();
    if (shown.size() != names.size()) {
      throw table.error(
          table.rows().get(0),
          "this row has "
              + Numbers.count(shown.size(), "value")
              + ", but the problem has "
              + Numbers.count(names.size(), "variable")
              + ". Give one for each, or add a header with their names.");
    }
    List<String> keys = names.stream().map(CellText::key).toList();
    for (Row row : table.layout().unused()) {
      List<Integer> order =
          WORD.matcher(String.join(" ", row.cells()))
              .results()
              .map(word -> keys.indexOf(CellText.key(word.group())))
              .filter(i -> i >= 0)
              .distinct()
              .toList();
      if (!order.equals(order.stream().sorted().toList())) {
        throw table.error(
            row,
            row.excerpt()
                + " names variables in another order than the problem's, but is no header. Give one name for each column.");
      }
    }
    table
        .layout()
        .header()
        .ifPresent(
            header ->
                table.warn(
                    "line "
                        + header.row().line()
                        + " names no variable, so the columns go by position: "
                        + header.row().excerpt()
                        + "."));
    return shown;
  }

  /** A spreadsheet saves the choice 1.50 as 1.5, and true as TRUE. */
  private static boolean isSpelling(String cell, String choice) {
    return CellText.trim(choice).equalsIgnoreCase(cell)
        || (Decimals.POINT.fits(cell)
            && Decimals.POINT.fits(choice)
            && !cell.contains(",")
            && Decimals.POINT.parse(cell) == Decimals.POINT.parse(choice));
  }

  private double value(Row row, int column, Variable variable) throws UsableRows.Unusable {
    String cell = row.cell(column);
    if (variable.type() == Variable.Type.CHOICE) {
      List<String> choices = variable.choices();
      return choices.contains(cell)
          ? choices.indexOf(cell)
          : IntStream.range(0, choices.size())
              .filter(c -> isSpelling(cell, choices.get(c)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UsableRows.Unusable(
                          variable.name()
                              + " cannot be '"
                              + cell
                              + "'. "
                              + Names.suggest(cell, choices)));
    }
    if (variable.type() == Variable.Type.BINARY) {
      Matcher word = BIT.matcher(cell);
      if (word.matches()) {
        return word.group(1) == null ? 0 : 1;
      }
    }
    if (table.lacksNumber(row, column)) {
      throw UsableRows.noNumber(table, row, column);
    }
    double value = table.number(row, column);
    if (variable.step() > 0 && Double.isFinite(value)) {
      double nearest = variable.clamp(value);
      if (Math.abs(value - nearest) <= ROUNDING * variable.step() + 4 * Math.ulp(nearest)) {
        return nearest;
      }
    }
    if (!variable.admits(value)) {
      String kind = variable.type() == Variable.Type.REAL ? "a number" : "a whole number";
      throw new UsableRows.Unusable(
          variable.name()
              + " cannot be "
              + cell
              + ". Give "
              + kind
              + " from "
              + Numbers.exact(variable.min())
              + " to "
              + Numbers.exact(variable.highest())
              + (variable.step() > 0 ? " in steps of " + Numbers.exact(variable.step()) : "")
              + ".");
    }
    return value;
  }
}
