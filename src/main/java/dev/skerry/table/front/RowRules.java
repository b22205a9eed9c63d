package dev.skerry.table.front;

import dev.skerry.table.CellText;
import dev.skerry.table.ColumnNames;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns by which Skerry and other tools mark a row as failed or as infeasible. */
final class RowRules {
  record Rule(int column, Predicate<Row> admits) {}

  /** pymoo's tolerance for an equality. Dakota's tables state none. */
  private static final double EQUAL = 1e-4;

  private static final Pattern TRIAL_STATE =
      Pattern.compile("(?i)(TrialState\\.)?(COMPLETE|FAIL|PRUNED|RUNNING|WAITING)");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan(\\(ind\\))?|inf(inity)?)");
  private static final Pattern LIST_MARKS = Pattern.compile("np\\.float\\d+|[\\[\\](),]");

  private final Table table;
  private final List<Integer> objectives;

  RowRules(Table table, List<Integer> objectives) {
    this.table = table;
    this.objectives = objectives;
  }

  /** A pruned trial has a value too, but only the last that it reported. */
  List<Rule> completion() {
    List<Rule> rules = new ArrayList<>();
    for (int c : named("state")) {
      if (cells(c).anyMatch(cell -> cell.endsWith("COMPLETE") && isComplete(cell))
          || cells(c).allMatch(TRIAL_STATE.asMatchPredicate())) {
        rules.add(new Rule(c, row -> isComplete(row.cell(c))));
      }
    }
    for (int c : named("status")) {
      if (cells(c).allMatch(cell -> cell.matches("(?i)ok|failed"))) {
        rules.add(new Rule(c, row -> row.cell(c).equalsIgnoreCase("ok")));
      }
    }
    if (Tool.of(table).equals(Optional.of(Tool.DAKOTA))) {
      for (int c : Stream.concat(objectives.stream(), named("nln_.*").stream()).toList()) {
        rules.add(new Rule(c, row -> !NOT_FINITE.matcher(row.cell(c)).matches()));
      }
    }
    return rules;
  }

  List<Rule> constraints() {
    List<Rule> rules = new ArrayList<>();
    table.column("violation").ifPresent(c -> rules.add(rule(c, value -> value <= 0)));
    if (!table.isOwn()) {
      addMoeaFramework(rules);
      addPymoo(rules);
      named("nln_ineq_con(_\\d+)?").forEach(c -> rules.add(rule(c, value -> value <= 0)));
      named("nln_eq_con(_\\d+)?").forEach(c -> rules.add(equality(c)));
      named("system_attrs(_.*)?").stream()
          .filter(this::holdsTrialConstraints)
          .forEach(c -> rules.add(new Rule(c, row -> meetsAll(row, c))));
    }
    rules.removeIf(rule -> objectives.contains(rule.column));
    return rules;
  }

  private void addMoeaFramework(List<Rule> rules) {
    for (int c = 0; c < table.header().size(); c++) {
      int column = c;
      String name = table.header().get(c);
      table
          .declared()
          .constraint(name, table.name())
          .or(
              () ->
                  Optional.<DoublePredicate>of(value -> value == 0)
                      .filter(any -> ColumnNames.CONSTRAINT.matches(name)))
          .ifPresent(test -> rules.add(rule(column, test)));
    }
  }

  /**
   * These names have other uses: CV is a coefficient of variation too, and H1 a height. So they
   * count only in the company that pymoo's columns keep.
   */
  private void addPymoo(List<Rule> rules) {
    int lastNumbered =
        IntStream.range(0, table.header().size())
            .filter(
                c ->
                    ColumnNames.OBJECTIVE.matches(table.header().get(c))
                        || table.header().get(c).equals("F"))
            .max()
            .orElse(table.width());
    List<Integer> totals =
        named("cv(_?[01])?|constraint_?violation").stream()
            .filter(table::hasValues)
            .filter(
                c ->
                    c > lastNumbered
                        || cells(c).anyMatch(cell -> cell.matches("-?0([.,]0*)?([eE].*)?")))
            .filter(c -> !objectives.contains(c))
            .toList();
    totals.forEach(c -> rules.add(rule(c, value -> value <= 0)));
    for (int c : named("feas(ible)?")) {
      if (cells(c).allMatch(cell -> cell.matches("(?i)true|false|yes|no|[01]([.,]0*)?"))) {
        rules.add(new Rule(c, row -> row.cell(c).matches("(?i)true|yes|1.*")));
      }
    }
    for (int c : named("(?-i:[GH])|[gh]_?\\d+|[gh]\\[\\d+]")) {
      if (!totals.isEmpty()) {
        // The total has them in it, with the tolerances that the run used.
        if (c > lastNumbered || Character.isUpperCase(table.header().get(c).charAt(0))) {
          rules.add(new Rule(c, row -> true));
        }
      } else if (c > lastNumbered) {
        boolean inequality = CellText.key(table.header().get(c)).startsWith("g");
        rules.add(inequality ? rule(c, value -> value <= 0) : equality(c));
      }
    }
  }

  /** With {@code multi_index}, the second half of the name stands in a row of its own. */
  private boolean holdsTrialConstraints(int column) {
    return Stream.concat(
            Stream.of(table.header().get(column)),
            table.layout().unused().stream().map(row -> row.cell(column)))
        .anyMatch(name -> name.matches("(?i)(system_attrs_)?constraints(:.*)?"));
  }

  /** Optuna has a trial's constraints in one cell, and takes one without any for infeasible. */
  private boolean meetsAll(Row row, int column) {
    String cell = row.cell(column);
    if (!cell.matches("[\\[(].*")) {
      return !cell.isEmpty() && table.number(row, column) <= 0;
    }
    try {
      return Stream.of(
              LIST_MARKS.matcher(cell).replaceAll(" ").replace("inf", "Infinity").split(" "))
          .filter(part -> !part.isEmpty())
          .allMatch(part -> Double.parseDouble(part) <= 0);
    } catch (NumberFormatException e) {
      throw table.error(
          row, table.label(column) + ": '" + cell + "' is no list of numbers. Correct it.");
    }
  }

  private static boolean isComplete(String cell) {
    return cell.equalsIgnoreCase("COMPLETE") || cell.equalsIgnoreCase("TrialState.COMPLETE");
  }

  private Rule equality(int column) {
    return rule(column, value -> Math.abs(value) <= EQUAL);
  }

  private Rule rule(int column, DoublePredicate test) {
    return new Rule(column, row -> test.test(table.number(row, column)));
  }

  private List<Integer> named(String regex) {
    return Tool.columns(table, regex);
  }

  private Stream<String> cells(int column) {
    return table.rows().stream().map(row -> row.cell(column));
  }
}
