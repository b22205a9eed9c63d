package dev.skerry.report;

import dev.skerry.core.Objective;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.JsonValue;
import dev.skerry.results.format.ResultReader.Line;
import java.util.List;

/**
 * A column of a study's runs, as its figures speak of it.
 *
 * @param sense 1 if higher is better, -1 if lower is, and 0 if neither is
 * @param missing what is said of runs that lack it, which are drawn at the far end; empty if they
 *     are left out
 */
record StudyMeasure(String column, String noun, int sense, String missing) {
  static final StudyMeasure DIVERSITY = new StudyMeasure("diversity", "diversity", 0, "");
  static final StudyMeasure TAKEOVER =
      new StudyMeasure("takeover_ticks", "ticks to takeover", 0, "never");
  static final StudyMeasure SENT = new StudyMeasure("sent", "migrants sent", 0, "");

  /** Of a problem in {@code study.json}. Format 1 names no objectives, and had several. */
  static StudyMeasure quality(JsonValue problem) {
    List<Objective> objectives =
        problem.has("objectives") ? Summary.objectives(problem) : List.of();
    return objectives.size() == 1
        ? new StudyMeasure(
            "best",
            "best " + objectives.get(0).name(),
            objectives.get(0).maximized() ? 1 : -1,
            "infeasible")
        : new StudyMeasure("hv", "hypervolume", 1, "");
  }

  /** The same quality, as another column has it. */
  StudyMeasure in(String other) {
    return new StudyMeasure(other, noun, sense, missing);
  }

  String axis() {
    return noun + (sense == 0 ? "" : sense > 0 ? " (higher is better)" : " (lower is better)");
  }

  /** A run that lacks it has the infinity of the far end, or is left out. */
  double[] of(List<Line> runs) {
    double far = sense > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return runs.stream()
        .mapToDouble(run -> run.number(column))
        .filter(value -> !Double.isNaN(value) || !missing.isEmpty())
        .map(value -> Double.isNaN(value) ? far : value)
        .toArray();
  }
}
