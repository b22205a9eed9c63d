package dev.skerry.report;

import dev.skerry.numeric.Maths;
import dev.skerry.report.StudyFigures.Difference;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.format.ResultReader.Line;
import dev.skerry.table.Groups;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The figures of one problem of a study. The rows are that problem's, without those of knock-outs.
 *
 * @param suffix ends the names of the figures' files
 * @param timeCurves empty unless time sets the variants apart
 */
record ProblemFigures(
    Page page,
    String suffix,
    StudyMeasure quality,
    List<Line> runs,
    List<Line> effects,
    List<Line> curves,
    List<Line> timeCurves) {
  void draw(List<String> factors) {
    if (runs.isEmpty()) {
      return;
    }
    boxes("", "Final quality", quality);
    effects("", "Effect sizes", quality);
    CurveFigure.Range range =
        quality.sense() > 0 ? CurveFigure.Range.LATE : CurveFigure.Range.DECAY;
    curves("convergence", "Convergence", quality, range, curves, "evaluations");
    if (!timeCurves.isEmpty()) {
      curves("convergence-time", "Convergence over time", quality, range, timeCurves, "ticks");
      effects("-equal-time", "Effects at equal time", quality.in("quality_at_equal_time"));
      effects("-over-time", "Effects on the mean over time", quality.in("quality_over_time"));
      busy();
    }
    heatMap(factors);
    if (quality.column().equals("best") && !curves.isEmpty()) {
      boxes("-takeover", "Takeover time", StudyMeasure.TAKEOVER);
      effects("-takeover", "Effects on takeover", StudyMeasure.TAKEOVER);
    }
    boxes("-diversity", "Final diversity", StudyMeasure.DIVERSITY);
    effects("-diversity", "Effects on diversity", StudyMeasure.DIVERSITY);
    curves(
        "diversity",
        "Diversity",
        StudyMeasure.DIVERSITY,
        CurveFigure.Range.DECAY,
        curves,
        "evaluations");
    boxes("-sent", "Migrants sent", StudyMeasure.SENT);
  }

  /** Runs that older formats stored do not say. */
  private void busy() {
    Map<String, List<Line>> rows =
        byTreatment(runs.stream().filter(run -> !run.text("busy").isEmpty()).toList());
    if (!rows.isEmpty()) {
      page.figure(
          "busy" + suffix,
          BusyFigure.HEADING,
          "Medians over the seeds.",
          BusyFigure.draw(
              List.copyOf(rows.keySet()),
              rows.values().stream()
                  .mapToDouble(
                      own ->
                          Maths.median(
                              own.stream().mapToDouble(run -> run.number("busy")).toArray()))
                  .toArray()));
    }
  }

  private void boxes(String kind, String heading, StudyMeasure measure) {
    Map<String, double[]> samples = new LinkedHashMap<>();
    byTreatment(runs).forEach((treatment, rows) -> samples.put(treatment, measure.of(rows)));
    if (samples.values().stream().allMatch(values -> values.length > 0)) {
      boolean lacking =
          samples.values().stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite);
      page.figure(
          "box" + kind + suffix,
          heading,
          "A dot for each run; the box holds the middle half, and the line is the median."
              + (lacking ? " Runs marked “" + measure.missing() + "” lie at the edge." : ""),
          StudyFigures.boxes(measure, samples, Palette.of(List.copyOf(samples.keySet()))));
    }
  }

  private void effects(String kind, String heading, StudyMeasure measure) {
    List<Difference> differences =
        effects.stream()
            .filter(effect -> effect.text("indicator").equals(measure.column()))
            .map(
                effect ->
                    Difference.of(
                        effect.text(StudyFiles.TREATMENT) + " vs " + effect.text("baseline"),
                        effect))
            .toList();
    if (!differences.isEmpty()) {
      page.figure(
          "effects" + kind + suffix,
          heading,
          "Each variant minus its baseline."
              + (measure.equals(StudyMeasure.TAKEOVER)
                  ? " A run without a takeover counts as twice the longest run."
                  : ""),
          StudyFigures.effects(measure, differences));
    }
  }

  private void curves(
      String file,
      String heading,
      StudyMeasure measure,
      CurveFigure.Range range,
      List<Line> lines,
      String across) {
    if (lines.isEmpty() || !lines.get(0).header().contains(measure.column() + "_q1")) {
      return;
    }
    Map<String, List<Line>> rows = byTreatment(lines);
    List<List<CurveFigure.Step>> series =
        rows.values().stream()
            .map(own -> own.stream().map(row -> step(row, across, measure.column())).toList())
            .toList();
    page.figure(
        file + suffix,
        heading,
        "Medians, with bands between the quartiles."
            + (range == CurveFigure.Range.LATE
                ? " The axis fits the last two thirds of the runs."
                : ""),
        CurveFigure.draw(
            measure.noun(), across, series, Palette.of(List.copyOf(rows.keySet())), range));
  }

  /** Where a quartile is unknown, the band ends at the median. */
  private static CurveFigure.Step step(Line row, String across, String column) {
    double median = row.number(column);
    ToDoubleFunction<String> quartile =
        name -> row.text(name).isEmpty() ? median : row.number(name);
    return new CurveFigure.Step(
        row.number(across),
        quartile.applyAsDouble(column + "_q1"),
        median,
        quartile.applyAsDouble(column + "_q3"));
  }

  /** Of the first two factors that vary within the problem. */
  private void heatMap(List<String> all) {
    List<Line> cells = runs.stream().filter(run -> StudyReport.control(run).isEmpty()).toList();
    List<String> factors =
        all.stream()
            .filter(factor -> cells.stream().map(run -> run.text(factor)).distinct().count() > 1)
            .toList();
    if (factors.size() >= 2) {
      Map<List<String>, Double> medians = new LinkedHashMap<>();
      Groups.by(cells.stream(), run -> List.of(run.text(factors.get(0)), run.text(factors.get(1))))
          .forEach((levels, rows) -> medians.put(levels, Maths.median(quality.of(rows))));
      page.figure(
          "heat-map" + suffix,
          "Two factors",
          "Median final "
              + quality.noun()
              + (factors.size() > 2 ? ", over all levels of the other factors." : "."),
          StudyFigures.heatMap(quality, factors.get(0), factors.get(1), medians));
    }
  }

  private static Map<String, List<Line>> byTreatment(List<Line> lines) {
    return Groups.by(lines.stream(), line -> line.text(StudyFiles.TREATMENT));
  }
}
