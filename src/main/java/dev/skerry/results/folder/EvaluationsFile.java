package dev.skerry.results.folder;

import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.format.CsvColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The file {@code evaluations.csv}: a row for each evaluation, in the order in which the archive
 * took them.
 */
public final class EvaluationsFile {
  public static final String NAME = "evaluations.csv";

  private final CsvColumns<Solution> values;
  private final int island;
  private final boolean totalOnly;
  private final boolean timed;

  EvaluationsFile(Problem problem, IntFunction<String> islandName, boolean timed) {
    this.timed = timed;
    values = FrontColumns.of(problem, "island", solution -> islandName.apply(solution.island()));
    island = problem.variables().size() + problem.objectives().size();
    totalOnly = !(problem instanceof ConstrainedProblem);
  }

  List<Object> header() {
    return arranged(
        own("number"),
        values.header(),
        own("status"),
        own("error"),
        "violation",
        List.of(own("start"), own("end")));
  }

  List<Object> row(long number, Evaluation evaluation) {
    boolean failed = evaluation.failed();
    return arranged(
        number,
        values.row(evaluation.solution()),
        failed ? "failed" : "ok",
        evaluation.error().replaceAll("\\p{Cntrl}+", " "),
        failed ? Double.NaN : evaluation.solution().violation(),
        timed
            ? List.of(Ticks.format(evaluation.start()), Ticks.format(evaluation.end()))
            : List.of());
  }

  /** The problem's own columns keep their names, so one of ours may have to give way. */
  String own(String name) {
    return values.header().stream().anyMatch(name::equalsIgnoreCase) ? own(name + "_") : name;
  }

  private List<Object> arranged(
      Object number,
      List<?> cells,
      Object status,
      Object error,
      Object violation,
      List<String> times) {
    List<Object> row = new ArrayList<>(cells);
    row.addAll(0, List.of(number, row.remove(island)));
    row.addAll(totalOnly ? List.of(status, error, violation) : List.of(status, error));
    if (timed) {
      row.addAll(times);
    }
    return row;
  }
}
