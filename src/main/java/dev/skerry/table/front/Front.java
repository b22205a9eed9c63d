package dev.skerry.table.front;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.table.ColumnNames;
import dev.skerry.table.Goals;
import dev.skerry.table.Goals.Goal;
import dev.skerry.table.Row;
import dev.skerry.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A table read as a front: which columns are objectives, in which sense, and which rows count. */
public final class Front {
  private final Table table;
  private final List<Goal> goals;
  private final Feasibility feasibility;

  /**
   * One objective is taken only where the user, the table or its run says so, since it is more
   * often a misread.
   */
  private Front(Table table, List<Goal> goals, List<Objective> ofRun, int fewest) {
    this.table = table;
    this.goals = goals;
    List<Integer> used = new ArrayList<>(columns(goals));
    if (used.size() < fewest) {
      throw new BadInput(
          table.name()
              + ": a front needs at least 2 objective columns, and this has "
              + used.size()
              + ". Name them with --objectives, even if there is only one.");
    }
    feasibility = new Feasibility(table, used);
    used.addAll(feasibility.columns());
    Goals.column(table).ifPresent(used::add);
    if (!isReadAsItsRunWroteIt(table, goals, ofRun)) {
      table.reportUnusedColumns(used, "objectives");
    }
    feasibility.report();
  }

  /**
   * Then the other columns are known to be no objectives. A user's table may lie in the folder too.
   */
  private static boolean isReadAsItsRunWroteIt(
      Table table, List<Goal> goals, List<Objective> ofRun) {
    return table.header().stream().anyMatch(ColumnNames.CLOSING::matches)
        && Set.copyOf(columns(goals)).equals(Set.copyOf(columns(byName(table, ofRun))));
  }

  /**
   * The objectives are those that the user names, else those that the table states, else those of
   * its run, else the customary ones.
   *
   * @param ofRun the objectives of the run in whose folder the table lies; or none
   * @param wanted the objective columns, by name or by number from 1; or none
   * @param maximized the objectives to maximise, by name or by number among the objectives; or none
   */
  public static Front of(
      Table table, List<Objective> ofRun, List<String> wanted, List<String> maximized) {
    List<Goal> stated = stated(table, ofRun);
    List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
    List<Integer> columns =
        !wanted.isEmpty()
            ? wanted.stream()
                .map(name -> ObjectiveColumns.find(table, name, all))
                .distinct()
                .toList()
            : stated.isEmpty() ? ObjectiveColumns.customary(table) : columns(stated);
    List<Integer> flipped =
        maximized.stream().map(name -> ObjectiveColumns.find(table, name, columns)).toList();
    boolean known = table.isOwn() || Tool.of(table).isPresent();
    if (stated.isEmpty() && flipped.isEmpty() && known) {
      table.warn(
          (table.isOwn() ? "no summary.json beside it gives" : "nothing in it gives")
              + " the senses, so all objectives are minimised. If some are not, use --maximize.");
    }
    return new Front(
        table,
        columns.stream()
            .map(c -> new Goal(c, flipped.contains(c) || stated.contains(new Goal(c, true))))
            .toList(),
        ofRun,
        known || !stated.isEmpty() || !wanted.isEmpty() ? 1 : 2);
  }

  /** A reference front for the given objectives, whose columns go by name or else by position. */
  public static Front reference(Table table, List<Objective> ofRun, List<Objective> objectives) {
    List<Goal> stated = stated(table, ofRun);
    List<Integer> named = columns(byName(table, objectives));
    boolean whole =
        !named.isEmpty()
            && (stated.isEmpty()
                ? table.column("f" + (named.size() + 1)).isEmpty()
                    || !ColumnNames.OBJECTIVE.matches(objectives.get(0).name())
                : stated.size() <= named.size());
    List<Integer> columns =
        whole ? named : stated.isEmpty() ? ObjectiveColumns.customary(table) : columns(stated);
    if (columns.size() != objectives.size()) {
      throw new BadInput(
          table.name()
              + ": this reference front has "
              + columns.size()
              + " objectives, where "
              + objectives.size()
              + " are needed.");
    }
    List<Goal> goals = new ArrayList<>();
    for (Objective objective : objectives) {
      int column = columns.get(goals.size());
      OptionalInt namesake = table.column(objective.name());
      if (namesake.isPresent() && namesake.getAsInt() != column) {
        throw new BadInput(
            table.name()
                + ": '"
                + objective.name()
                + "' is out of place, and not all objectives are named. Name the columns "
                + objectives.stream().map(Objective::name).toList()
                + ".");
      }
      if (stated.contains(new Goal(column, !objective.maximized()))) {
        table.warn(
            table.label(column)
                + " has the other sense there, but is "
                + (objective.maximized() ? "maximised" : "minimised")
                + " here.");
      }
      goals.add(new Goal(column, objective.maximized()));
    }
    return new Front(table, goals, ofRun, 2);
  }

  private static List<Goal> stated(Table table, List<Objective> ofRun) {
    List<Goal> own = Goals.statedIn(table);
    if (!own.isEmpty()) {
      return own;
    }
    if (!table.declared().isPresent()) {
      return byName(table, ofRun);
    }
    List<Integer> columns = ObjectiveColumns.customary(table);
    return IntStream.range(0, columns.size())
        .mapToObj(j -> new Goal(columns.get(j), table.declared().maximizes(j + 1)))
        .toList();
  }

  /** Nothing unless all have a column of their own. */
  private static List<Goal> byName(Table table, List<Objective> objectives) {
    List<Goal> goals =
        objectives.stream()
            .flatMap(o -> table.column(o.name()).stream().mapToObj(c -> new Goal(c, o.maximized())))
            .toList();
    return columns(goals).stream().distinct().count() == objectives.size() ? goals : List.of();
  }

  private static List<Integer> columns(List<Goal> goals) {
    return goals.stream().map(Goal::column).toList();
  }

  public Table table() {
    return table;
  }

  List<Goal> goals() {
    return goals;
  }

  public List<Objective> objectives() {
    return goals.stream()
        .map(goal -> new Objective(ObjectiveColumns.name(table, goal.column()), goal.maximized()))
        .toList();
  }

  /** The columns of variables, which in most tables are those before the objectives. */
  public List<Integer> variables() {
    int first = goals.stream().mapToInt(Goal::column).min().orElseThrow();
    Optional<Tool> tool = Tool.of(table);
    return IntStream.range(0, table.width())
        .filter(c -> tool.map(known -> known.isVariable(table, c, first)).orElse(c < first))
        .filter(c -> !table.isHidden(c))
        .boxed()
        .toList();
  }

  /** The feasible rows of all sets. */
  public List<Row> rows() {
    return feasible(table.rows());
  }

  public List<Row> feasible(List<Row> rows) {
    return rows.stream().filter(feasibility::admits).toList();
  }

  /** The rows' objective vectors, minimised. */
  public double[][] points(List<Row> rows) {
    List<Objective> objectives = objectives();
    double[][] points = new double[rows.size()][goals.size()];
    for (int i = 0; i < points.length; i++) {
      Row row = rows.get(i);
      Arrays.setAll(
          points[i], j -> objectives.get(j).orient(table.number(row, goals.get(j).column())));
    }
    return points;
  }
}
