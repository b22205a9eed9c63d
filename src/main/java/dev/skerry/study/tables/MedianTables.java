package dev.skerry.study.tables;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.format.CsvColumns;
import dev.skerry.scenario.study.Design;
import dev.skerry.study.findings.Findings;
import dev.skerry.study.findings.Measure;
import dev.skerry.study.findings.MeasuredRun;
import dev.skerry.study.findings.ProblemResults;
import dev.skerry.study.findings.Subject;
import dev.skerry.study.findings.TimeCurve;
import dev.skerry.study.findings.Trace.LinkUse;
import dev.skerry.study.findings.Trace.Moment;
import dev.skerry.table.Groups;
import dev.skerry.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the tables that sum up each variant's seeds: its curves and its links. */
record MedianTables(Path folder, Findings findings) {
  private static final int TIME_STEPS = 50;

  /** What a variant's seeds have for one row: a sample each, or a link each. */
  private record Group<T>(Subject subject, Design.Label variant, List<T> items) {
    double quantile(ToDoubleFunction<T> value, double share) {
      return Maths.quantile(
          items.stream().mapToDouble(value).filter(each -> !Double.isNaN(each)).toArray(), share);
    }

    double median(ToDoubleFunction<T> value) {
      return quantile(value, 0.5);
    }
  }

  void write() {
    writeCurves();
    writeTimeCurves();
    writeLinks();
  }

  /** Sample by sample. A run that has ended keeps its last values. */
  private void writeCurves() {
    List<Group<Moment>> groups = new ArrayList<>();
    for (Group<MeasuredRun> runs : runs()) {
      int samples = runs.items.stream().mapToInt(row -> row.curve().size()).max().orElse(0);
      for (int s = 0; s < samples; s++) {
        int at = s;
        Function<MeasuredRun, Moment> moment =
            row -> row.curve().get(Math.min(at, row.curve().size() - 1));
        groups.add(
            new Group<>(runs.subject, runs.variant, runs.items.stream().map(moment).toList()));
      }
    }
    VariantTable<Group<Moment>> table = VariantTable.of(findings.plan().factors(), Group::variant);
    table
        .columns()
        .add("evaluations", group -> VariantTable.plain(evaluations(group)))
        .add("ticks", group -> group.median(m -> Ticks.value(m.time())));
    addQuartiles(table.columns(), Measure.HV);
    table
        .columns()
        .add("diversity", group -> group.median(Moment::diversity))
        .add("distance", group -> group.median(Moment::distance));
    table
        .inWords()
        .add("diversity_q1", group -> group.quantile(Moment::diversity, 0.25))
        .add("diversity_q3", group -> group.quantile(Moment::diversity, 0.75));
    if (findings.problems().stream().anyMatch(results -> results.subject().hasOneObjective())) {
      addQuartiles(table.columns(), Measure.BEST);
    }
    table.columns().write(folder.resolve(StudyFiles.CURVES), groups);
  }

  /**
   * Runs sampled at one tick differ in their counts by chance, and others because some have ended.
   */
  private static double evaluations(Group<Moment> group) {
    boolean byTicks = group.items.stream().mapToLong(Moment::time).distinct().count() == 1;
    return group.quantile(moment -> (double) moment.evaluations(), byTicks ? 0.5 : 1);
  }

  /** Each run counts with its latest sample, and a variant only while all of its runs last. */
  private void writeTimeCurves() {
    List<Group<Moment>> groups = new ArrayList<>();
    for (ProblemResults results : findings.problems()) {
      List<Long> grid = commonTimes(results);
      for (Design.Label variant : results.variants()) {
        List<TimeCurve> curves =
            results.succeeded(variant).stream().map(MeasuredRun::overTime).toList();
        long from = curves.stream().mapToLong(TimeCurve::from).max().orElse(Ticks.NEVER);
        long until = curves.stream().mapToLong(TimeCurve::until).min().orElse(0);
        Stream.concat(grid.stream().filter(time -> time < until), Stream.of(until))
            .filter(time -> time >= from)
            .map(time -> curves.stream().map(curve -> curve.at(time).heldUntil(time)).toList())
            .forEach(moments -> groups.add(new Group<>(results.subject(), variant, moments)));
      }
    }
    VariantTable<Group<Moment>> table = VariantTable.of(findings.plan().factors(), Group::variant);
    table
        .columns()
        .add("ticks", group -> VariantTable.plain(Ticks.value(group.items.get(0).time())))
        .add(
            "evaluations",
            group -> VariantTable.plain(group.median(m -> (double) m.evaluations())));
    addQuartiles(table.columns(), Measure.HV);
    addQuartiles(table.columns(), Measure.BEST);
    table.inWords().write(folder.resolve(StudyFiles.TIME_CURVES), groups);
  }

  /**
   * Even steps to the end of the shortest run, and at most as many again to that of the longest.
   */
  private static List<Long> commonTimes(ProblemResults results) {
    LongSummaryStatistics ends =
        results.variants().stream()
            .flatMap(variant -> results.succeeded(variant).stream())
            .mapToLong(row -> row.overTime().until())
            .summaryStatistics();
    double shortest = (double) ends.getMin();
    double rest = Math.max(shortest, (double) ends.getMax() - shortest);
    return IntStream.rangeClosed(1, 2 * TIME_STEPS)
        .mapToObj(
            i ->
                Math.round(
                    i <= TIME_STEPS
                        ? shortest * i / TIME_STEPS
                        : shortest + rest * (i - TIME_STEPS) / TIME_STEPS))
        .distinct()
        .toList();
  }

  private static void addQuartiles(CsvColumns<Group<Moment>> columns, Measure quality) {
    columns
        .add(quality.column() + "_q1", group -> quality(group, quality, 0.25))
        .add(quality.column(), group -> quality(group, quality, 0.5))
        .add(quality.column() + "_q3", group -> quality(group, quality, 0.75));
  }

  /** NaN where the quantile falls among runs with nothing feasible, which must sort last. */
  private static double quality(Group<Moment> group, Measure measure, double share) {
    if (measure != group.subject.quality()) {
      return Double.NaN;
    }
    double value =
        measure == Measure.BEST && group.subject.goal().maximized()
            ? 0.0 - group.quantile(moment -> -moment.quality(), 1 - share)
            : group.quantile(Moment::quality, share);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Over the seeds in which the link exists. */
  private void writeLinks() {
    List<Group<LinkUse>> groups = new ArrayList<>();
    for (Group<MeasuredRun> runs : runs()) {
      Stream<LinkUse> all = runs.items.stream().flatMap(row -> row.links().stream());
      Groups.by(all, use -> List.of(use.from(), use.to(), use.kind()))
          .values()
          .forEach(uses -> groups.add(new Group<>(runs.subject, runs.variant, uses)));
    }
    VariantTable<Group<LinkUse>> table = VariantTable.of(findings.plan().factors(), Group::variant);
    table
        .columns()
        .add("from", group -> group.items.get(0).from())
        .add("to", group -> group.items.get(0).to())
        .add("kind", group -> Names.of(group.items.get(0).kind()))
        .add("runs", group -> group.items.size())
        .add("sent", group -> group.median(use -> (double) use.tally().sent()))
        .add("accepted", group -> group.median(use -> (double) use.tally().accepted()))
        .add("children", group -> group.median(use -> (double) use.tally().children()))
        .add("front_share", group -> group.median(LinkUse::share));
    table.inWords().write(folder.resolve(RunFolder.LINKS), groups);
  }

  private List<Group<MeasuredRun>> runs() {
    List<Group<MeasuredRun>> groups = new ArrayList<>();
    for (ProblemResults results : findings.problems()) {
      results
          .variants()
          .forEach(
              each -> groups.add(new Group<>(results.subject(), each, results.succeeded(each))));
    }
    return groups;
  }
}
