package dev.skerry.table.front;

import dev.skerry.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The optimisers whose tables of all evaluations are known by their headers. */
enum Tool {
  /** The data frame of a study's trials. */
  OPTUNA("params(_.+)?|datetime_start|values_0", "values?(_.+)?"),
  /** The tabular data file. */
  DAKOTA("%?eval_id|obj_fn(_\\d+)?", "(obj_fn|response_fn|least_sq_term)(_\\d+)?");

  private final String mark;
  private final String objective;

  Tool(String mark, String objective) {
    this.mark = mark;
    this.objective = objective;
  }

  /** Only Dakota starts a name with a percent sign, so that alone is enough. */
  static Optional<Tool> of(Table table) {
    return Stream.of(values())
        .filter(tool -> !table.isOwn() && !columns(table, tool.mark).isEmpty())
        .filter(
            tool ->
                !columns(table, tool.objective).isEmpty()
                    || (tool == DAKOTA && !columns(table, "%eval_id").isEmpty()))
        .findFirst();
  }

  /** None, if the user gave Dakota other names for them. */
  List<Integer> objectives(Table table) {
    return columns(table, objective).stream()
        .filter(c -> table.hasValues(c) && !table.isHidden(c))
        .toList();
  }

  boolean isVariable(Table table, int column, int firstObjective) {
    return switch (this) {
      case OPTUNA -> columns(table, "params(_.+)?").contains(column);
      case DAKOTA ->
          column < firstObjective && !columns(table, "|%?eval_id|interface").contains(column);
    };
  }

  /** Those whose names match, in any letter case, and with spaces for underscores. */
  static List<Integer> columns(Table table, String regex) {
    Pattern name = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return IntStream.range(0, table.header().size())
        .filter(c -> name.matcher(table.header().get(c).replace(' ', '_')).matches())
        .boxed()
        .toList();
  }
}
