package dev.skerry.report;

import dev.skerry.migration.traffic.Traffic;
import dev.skerry.platform.Disk;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.format.JsonValue;
import dev.skerry.results.format.ResultReader;
import dev.skerry.results.format.ResultReader.Line;
import dev.skerry.scenario.study.Design;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The report of a study or a comparison: verdicts first, then each problem's figures, then the
 * tables.
 */
final class StudyReport {
  private static final String LATEX = "effects.tex";
  private static final int MOST_LINK_ROWS = 400;

  private final Path folder;
  private final JsonValue summary;
  private final List<Line> runs;
  private final List<Line> effects;
  private final List<Line> curves;
  private final List<Line> timeCurves;
  private final List<Line> knockouts;
  private final Page page;

  /** A comparison of files has no seeds, curves or links. */
  private final boolean paired;

  /** The treatments that are knock-outs. They are many, and have figures of their own. */
  private final Set<String> cuts;

  StudyReport(Path folder, JsonValue summary) {
    this.folder = folder;
    this.summary = summary;
    paired = summary.has("seeds");
    runs = ResultReader.lines(folder.resolve(StudyFiles.RUNS));
    effects = ResultReader.lines(folder.resolve(StudyFiles.EFFECTS));
    curves = paired ? ResultReader.lines(folder.resolve(StudyFiles.CURVES)) : List.of();
    timeCurves = linesIfAny(folder.resolve(StudyFiles.TIME_CURVES));
    knockouts = linesIfAny(folder.resolve(StudyFiles.KNOCKOUTS));
    cuts =
        runs.stream()
            .filter(run -> control(run).startsWith("each-"))
            .map(run -> run.text(StudyFiles.TREATMENT))
            .collect(Collectors.toSet());
    page = new Page(folder, summary.text("name"), extent());
  }

  private static List<Line> linesIfAny(Path file) {
    return Files.exists(file) ? ResultReader.lines(file) : List.of();
  }

  /** The control that a run belongs to, or nothing. Format 1 has no column for it. */
  static String control(Line run) {
    if (run.header().contains(StudyFiles.CONTROL)) {
      return run.text(StudyFiles.CONTROL);
    }
    return Design.Control.isNamed(run.text("variant")) ? run.text("variant") : "";
  }

  private String extent() {
    return paired
        ? "%s of %s · %s · %s failed"
            .formatted(
                Numbers.grouped(summary.whole("runs")),
                Numbers.count(summary.whole("plannedRuns"), "run"),
                Numbers.count(summary.whole("seeds"), "paired seed"),
                summary.whole("failedRuns"))
        : Numbers.count(summary.whole("runs"), "independent run");
  }

  Page draw() {
    Markup body = page.body().text("h2", "Verdicts").open("ul", "class", "verdicts");
    summary.texts("verdicts").forEach(verdict -> body.text("li", verdict));
    summary
        .texts("warnings")
        .forEach(warning -> body.text("li", "Warning: " + warning, "class", "warning"));
    String test =
        paired
            ? "A difference is the median over paired seeds. Each p is that of an exact Wilcoxon signed-rank test"
            : "A difference is that of the medians. Each p is that of a Mann-Whitney test";
    body.close()
        .text(
            "p",
            test
                + ", after Holm's correction. Intervals are not corrected, and too few runs give none.");
    List<JsonValue> problems = summary.list("problems");
    for (int p = 0; p < problems.size(); p++) {
      body.text("h2", problems.get(p).text("name"))
          .text("p", problems.get(p).text("statement"))
          .open("section", "class", "figures");
      figures(problems.get(p), problems.size() == 1 ? "" : "-" + (p + 1));
      body.close();
    }
    effectsTable();
    if (paired) {
      links();
    }
    return page;
  }

  private void figures(JsonValue problem, String suffix) {
    String name = problem.text("name");
    StudyMeasure quality = StudyMeasure.quality(problem);
    List<JsonValue> graphs = problem.has("knockouts") ? problem.list("knockouts") : List.of();
    for (int g = 0; g < graphs.size(); g++) {
      String treatment = graphs.get(g).text("treatment");
      Predicate<Line> own =
          line ->
              line.text(StudyFiles.PROBLEM).equals(name)
                  && line.text(StudyFiles.TREATMENT).equals(treatment);
      new KnockoutFigures(
              quality, graphs.get(g).texts("islands"), knockouts.stream().filter(own).toList())
          .draw(
              page,
              suffix + (graphs.size() == 1 ? "" : "-" + (g + 1)),
              treatment,
              migration(own, Integer.MAX_VALUE));
    }
    List<Line> measured =
        on(name, runs).stream().filter(run -> !run.text("points").isEmpty()).toList();
    new ProblemFigures(
            page,
            suffix,
            quality,
            measured,
            on(name, effects),
            on(name, curves),
            problem.isTrue("timeMatters") ? on(name, timeCurves) : List.of())
        .draw(summary.texts("factors"));
  }

  /**
   * The first rows of {@code links.csv} that are wanted and carry migrants. The file can be long.
   */
  private List<Line> migration(Predicate<Line> wanted, int most) {
    List<Line> links = new ArrayList<>();
    ResultReader.forEach(
        folder.resolve(RunFolder.LINKS),
        link -> {
          if (link.text("kind").equals(Names.of(Traffic.MIGRATION))
              && links.size() < most
              && wanted.test(link)) {
            links.add(link);
          }
        });
    return links;
  }

  private void effectsTable() {
    List<String> header =
        List.of(
            "problem",
            "variant",
            "baseline",
            "indicator",
            "median",
            "difference",
            "low",
            "high",
            "A12",
            "p (Holm)");
    List<List<String>> rows = new ArrayList<>();
    for (Line effect : effects) {
      List<String> cells = texts(effect, "baseline_treatment", "indicator");
      for (String column : List.of("median", "difference", "low", "high", "a12", "p_holm")) {
        cells.add(Report.figure(effect.number(column), column.equals("median") ? 5 : 2));
      }
      rows.add(cells);
    }
    page.body().text("h2", "Effects").table(4, header, rows);
    Disk.write(folder.resolve(LATEX), Latex.table(4, header, rows));
  }

  private void links() {
    List<List<String>> rows = new ArrayList<>();
    for (Line link : migration(this::isWhole, MOST_LINK_ROWS)) {
      List<String> cells = texts(link, "from", "to");
      for (String column : List.of("sent", "accepted", "children")) {
        cells.add(Report.figure(link.number(column), 6));
      }
      cells.add(GraphFigure.percent(link.number("front_share")));
      rows.add(cells);
    }
    page.body()
        .text("h2", "Links")
        .text("p", "Medians over the seeds. All rows are in links.csv.")
        .table(
            4,
            List.of(
                "problem",
                "variant",
                "from",
                "to",
                "sent",
                "accepted",
                "children",
                "share of the front"),
            rows);
  }

  /** The start of a table's row: its problem, its treatment and two further texts. */
  private static List<String> texts(Line line, String third, String fourth) {
    return Stream.of(StudyFiles.PROBLEM, StudyFiles.TREATMENT, third, fourth)
        .map(line::text)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean isWhole(Line line) {
    return !cuts.contains(line.text(StudyFiles.TREATMENT));
  }

  private List<Line> on(String problem, List<Line> lines) {
    return lines.stream()
        .filter(line -> line.text(StudyFiles.PROBLEM).equals(problem) && isWhole(line))
        .toList();
  }
}
