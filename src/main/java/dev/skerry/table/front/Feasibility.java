package dev.skerry.table.front;

import dev.skerry.core.BadInput;
import dev.skerry.table.Ranges;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import dev.skerry.table.front.RowRules.Rule;
import dev.skerry.text.Numbers;
import java.util.List;
import java.util.stream.Stream;

/** Which rows of a table count: those that neither failed nor break a constraint. */
final class Feasibility {
  private final Table table;
  private final List<Rule> completion;
  private final List<Rule> constraints;

  Feasibility(Table table, List<Integer> objectives) {
    this.table = table;
    RowRules rules = new RowRules(table, objectives);
    completion = rules.completion();
    constraints = rules.constraints();
  }

  List<Integer> columns() {
    return Stream.concat(completion.stream(), constraints.stream()).map(Rule::column).toList();
  }

  boolean admits(Row row) {
    return meets(row, completion) && meets(row, constraints);
  }

  /** Names the rows that are left out, and refuses a table that has no others. */
  void report() {
    List<Row> done = table.rows().stream().filter(row -> meets(row, completion)).toList();
    report(table.rows(), completion, "failed or unfinished", "is failed or unfinished");
    report(done, constraints, "infeasible", "has a violation");
  }

  private void report(List<Row> rows, List<Rule> rules, String verdict, String fault) {
    List<Row> out = rows.stream().filter(row -> !meets(row, rules)).toList();
    if (out.isEmpty()) {
      return;
    }
    String names =
        Ranges.of(
            out.stream()
                .flatMap(row -> rules.stream().filter(rule -> !rule.admits().test(row)).limit(1))
                .map(Rule::column)
                .distinct()
                .sorted()
                .map(table::label)
                .toList());
    if (out.size() == rows.size()) {
      throw new BadInput(
          "%s: every row %s, so there is no front. To use them anyway, remove or rename: %s."
              .formatted(table.name(), fault, names));
    }
    table.warn(
        "left out %s that %s marks as %s, on line%s %s."
            .formatted(
                Numbers.count(out.size(), "row"),
                names,
                verdict,
                out.size() > 1 ? "s" : "",
                Ranges.ofNumbers(out.stream().map(Row::line).toList())));
  }

  private static boolean meets(Row row, List<Rule> rules) {
    return rules.stream().allMatch(rule -> rule.admits().test(row));
  }
}
