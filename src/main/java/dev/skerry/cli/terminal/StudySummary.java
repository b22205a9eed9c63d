package dev.skerry.cli.terminal;

import dev.skerry.report.Report;
import dev.skerry.scenario.study.Design;
import dev.skerry.study.findings.Findings;
import dev.skerry.study.findings.Measure;
import dev.skerry.study.findings.ProblemResults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a study or a comparison prints at its end: medians, what they were measured against, and the
 * verdicts.
 */
public final class StudySummary {
  /**
   * @param digits 0 for a whole number
   */
  private record Column(Measure measure, String heading, int digits) {
    String cell(double median) {
      return Double.isFinite(median)
          ? Report.figure(digits == 0 ? Math.rint(median) : median, Math.max(1, digits))
          : "-";
    }
  }

  private static final List<Column> COLUMNS =
      List.of(
          new Column(Measure.HV, "hv", 6),
          new Column(Measure.IGD_SCALED, "scaled igd", 3),
          new Column(Measure.ANYTIME_HV, "anytime hv", 4),
          new Column(Measure.BEST, "best", 6),
          new Column(Measure.ANYTIME_BEST, "anytime best", 4),
          new Column(Measure.EVALUATIONS_TO_TARGET, "evaluations to target", 0),
          new Column(Measure.TICKS_TO_TARGET, "ticks to target", 0),
          new Column(Measure.TAKEOVER_TICKS, "takeover ticks", 0),
          new Column(Measure.DIVERSITY, "diversity", 2),
          new Column(Measure.SENT, "sent", 0));

  /** Shown where time sets the variants apart. */
  private static final List<Column> OF_TIME =
      List.of(
          new Column(Measure.EVALUATIONS, "evaluations", 0),
          new Column(Measure.TICKS, "ticks", 4),
          new Column(Measure.BUSY, "busy", 2));

  private StudySummary() {}

  public static List<String> lines(Findings findings, Path report) {
    List<String> lines = new ArrayList<>(standings(findings));
    lines.add("");
    findings.problems().forEach(results -> lines.add(results.statement()));
    lines.add("");
    lines.addAll(findings.verdicts());
    lines.add("");
    lines.add("Tables and figures: " + report);
    return lines;
  }

  /** Knock-outs are too many to list, and so are columns that no run has. */
  private static List<String> standings(Findings findings) {
    boolean timeMatters = findings.problems().stream().anyMatch(ProblemResults::timeMatters);
    List<Column> shown =
        Stream.concat(COLUMNS.stream(), OF_TIME.stream().filter(column -> timeMatters))
            .filter(
                column -> findings.rows().anyMatch(row -> !Double.isNaN(row.get(column.measure))))
            .toList();
    Columns table = new Columns("llr" + "r".repeat(shown.size()));
    table.add(
        Stream.concat(
                Stream.of("problem", "variant (medians)", "runs"),
                shown.stream().map(Column::heading))
            .toArray());
    for (ProblemResults results : findings.problems()) {
      for (Design.Label variant : results.variants()) {
        if (variant.knockout().isEmpty()) {
          Stream<String> names =
              Stream.of(
                  variant.problem(), variant.treatment(), "" + results.succeeded(variant).size());
          Stream<String> medians =
              shown.stream().map(column -> column.cell(results.median(variant, column.measure)));
          table.add(Stream.concat(names, medians).toArray());
        }
      }
    }
    return table.lines();
  }
}
