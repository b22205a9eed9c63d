package dev.skerry.study.findings;

import dev.skerry.core.Objective;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.numeric.Maths;
import dev.skerry.results.StopReason;
import dev.skerry.scenario.study.Design.Label;
import dev.skerry.table.Groups;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** All runs on one problem. */
public final class ProblemResults {
  private static final double SHARE_OF_TARGET = 0.99;

  /** Budgets or paces that differ by a smaller factor count as equal. */
  private static final double UNEQUAL = 1.01;

  private final Subject subject;
  private final Map<Label, List<MeasuredRun>> byVariant;
  private final double target;
  private final Optional<CommonSpan> span;
  private final boolean timeMatters;

  /** What a run counts as in comparisons if it never got that far: worse than any that did. */
  private final Map<Figure, Double> standIns = new HashMap<>();

  public ProblemResults(Subject subject, List<MeasuredRun> rows, Optional<Double> givenTarget) {
    this.subject = subject;
    byVariant = Groups.by(rows.stream(), MeasuredRun::variant);
    standIns.put(Measure.EVALUATIONS_TO_TARGET, 2 * longest(rows, Measure.EVALUATIONS));
    standIns.put(Measure.TICKS_TO_TARGET, 2 * longest(rows, Measure.TICKS));
    if (subject.hasOneObjective()) {
      double infeasible = beyondWorst(rows);
      standIns.put(Measure.TAKEOVER_TICKS, 2 * longest(rows, Measure.TICKS));
      standIns.put(Measure.BEST, infeasible);
      rows.forEach(row -> row.average(Measure.ANYTIME_BEST, infeasible));
      standIns.put(Measure.ANYTIME_BEST, isTimed() ? infeasible : Double.NaN);
    } else {
      rows.forEach(row -> row.average(Measure.ANYTIME_HV, Double.POSITIVE_INFINITY));
    }
    for (Figure.Named named : indicatorsOf(rows.stream())) {
      DoubleStream values = rows.stream().mapToDouble(row -> row.get(named));
      standIns.put(named, beyondWorst(values, new Objective("", named.largerIsBetter())));
    }
    target = isTimed() ? givenTarget.orElseGet(this::usualTarget) : Double.NaN;
    rows.forEach(row -> row.time(target, subject.goal()));
    List<MeasuredRun> sampled = rows.stream().filter(row -> !row.curve().isEmpty()).toList();
    span = CommonSpan.of(sampled.stream().map(MeasuredRun::overTime).toList());
    span.ifPresent(
        common -> {
          double infeasible = standIn(Measure.BEST);
          standIns.put(Measure.QUALITY_AT_EQUAL_TIME, infeasible);
          standIns.put(Measure.QUALITY_OVER_TIME, infeasible);
          sampled.forEach(row -> row.measureOver(common, infeasible));
        });
    timeMatters =
        pacesDiffer()
            || sampled.stream().anyMatch(row -> row.status().equals(Names.of(StopReason.TICKS)));
  }

  /** Whether runs are limited by ticks, or variants differ in their evaluations per tick. */
  public boolean timeMatters() {
    return timeMatters;
  }

  Optional<CommonSpan> span() {
    return span;
  }

  /** Whether the first variant's median is clearly below the second's. */
  boolean spendsLess(Label variant, Label other, Measure measure) {
    return UNEQUAL * median(variant, measure) < median(other, measure);
  }

  private boolean pacesDiffer() {
    DoubleSummaryStatistics paces =
        variants().stream()
            .mapToDouble(each -> median(each, Measure.EVALUATIONS) / median(each, Measure.TICKS))
            .filter(Double::isFinite)
            .summaryStatistics();
    return paces.getMax() > UNEQUAL * paces.getMin();
  }

  /** The indicators that any of the runs' scenarios name. */
  static List<Figure.Named> indicatorsOf(Stream<MeasuredRun> rows) {
    return rows.flatMap(row -> row.figures().keySet().stream())
        .filter(Figure.Named.class::isInstance)
        .map(Figure.Named.class::cast)
        .distinct()
        .toList();
  }

  public Subject subject() {
    return subject;
  }

  public double target() {
    return target;
  }

  public List<Label> variants() {
    return List.copyOf(byVariant.keySet());
  }

  /** Failed runs too. */
  List<MeasuredRun> rows(Label variant) {
    return byVariant.getOrDefault(variant, List.of());
  }

  public List<MeasuredRun> succeeded(Label variant) {
    return rows(variant).stream().filter(MeasuredRun::succeeded).toList();
  }

  /** By seed, with stand-ins. */
  Map<Long, Double> values(Label variant, Figure measure) {
    Map<Long, Double> values = new LinkedHashMap<>();
    for (MeasuredRun row : succeeded(variant)) {
      double value = Double.isNaN(row.get(measure)) ? standIn(measure) : row.get(measure);
      // A variant that does not name an indicator is not compared by it.
      boolean asked = measure instanceof Measure || row.figures().containsKey(measure);
      if (asked && !Double.isNaN(value)) {
        values.put(row.origin().seed(), value);
      }
    }
    return values;
  }

  /** NaN if runs that lack the figure are left out. */
  double standIn(Figure measure) {
    return standIns.getOrDefault(measure, Double.NaN);
  }

  /** Infinite if the measure is missing in half of the runs, and NaN if none succeeded. */
  public double median(Label variant, Measure measure) {
    return quantile(variant, measure, 0.5);
  }

  /** What was measured against, in a sentence or two. */
  public String statement() {
    return references() + (timeMatters ? " " + spanInWords() : "");
  }

  private String spanInWords() {
    return span.map(
            common ->
                "Quality over time is compared on " + common.inWords() + ", which all runs cover.")
        .orElse(
            "Quality over time is not compared, since some run has fewer than "
                + CommonSpan.FEWEST_SAMPLES
                + " samples when the shortest ends. Give all variants the same stop.ticks.");
  }

  private String references() {
    Objective goal = subject.goal();
    String timed =
        Double.isNaN(target) ? "" : "; target " + goal.name() + " " + Numbers.rounded(target, 5);
    ReferenceSet references = subject.referenceSet();
    if (subject.hasOneObjective()
        ? Double.isNaN(standIn(Measure.BEST))
        : references.point().isEmpty()) {
      return subject.name() + ": no run found a feasible solution.";
    }
    if (subject.hasOneObjective()) {
      return "%s: the %s %s that a run found%s."
          .formatted(subject.name(), goal.maximized() ? "highest" : "lowest", goal.name(), timed);
    }
    return "%s: hypervolume to the reference point %s%s; IGD from %s of %s, scaled by their range%s."
        .formatted(
            subject.name(),
            Numbers.point(Objective.orient(subject.objectives(), references.point().orElseThrow())),
            subject.pointBuilt() ? ", built from all runs together" : "",
            Numbers.count(references.frontSize(), "point"),
            references.frontName(),
            timed);
  }

  private boolean isTimed() {
    return byVariant.values().stream()
        .flatMap(List::stream)
        .anyMatch(row -> !row.curve().isEmpty());
  }

  /**
   * Counted from the best value of an objective, and else from the lowest. A missing figure comes
   * last.
   */
  private double quantile(Label variant, Measure measure, double share) {
    Objective sense =
        switch (measure) {
          case BEST, ANYTIME_BEST, QUALITY_AT_EQUAL_TIME, QUALITY_OVER_TIME -> subject.goal();
          default -> Objective.minimize("");
        };
    double[] values =
        succeeded(variant).stream()
            .mapToDouble(
                row ->
                    Double.isNaN(row.get(measure))
                        ? Double.POSITIVE_INFINITY
                        : sense.orient(row.get(measure)))
            .toArray();
    return sense.orient(Maths.quantile(values, share));
  }

  /**
   * A share of an objective's value would depend on where its zero lies, so a quartile serves
   * there.
   */
  private double usualTarget() {
    if (subject.hasOneObjective()) {
      Objective goal = subject.goal();
      DoubleStream quartiles =
          variants().stream().mapToDouble(each -> goal.orient(quantile(each, Measure.BEST, 0.75)));
      return goal.orient(quartiles.filter(Double::isFinite).max().orElse(Double.NaN));
    }
    DoubleStream medians = variants().stream().mapToDouble(each -> median(each, Measure.HV));
    return SHARE_OF_TARGET * medians.filter(median -> median > 0).min().orElse(Double.NaN);
  }

  /**
   * A tenth of their range beyond all values that any run had as its best; NaN if there are none.
   */
  private double beyondWorst(List<MeasuredRun> rows) {
    return beyondWorst(
        rows.stream()
            .flatMapToDouble(
                row ->
                    DoubleStream.concat(
                        row.curve().stream().mapToDouble(Trace.Moment::quality),
                        DoubleStream.of(row.get(Measure.BEST)))),
        subject.goal());
  }

  private static double beyondWorst(DoubleStream values, Objective goal) {
    DoubleSummaryStatistics seen =
        values.filter(Double::isFinite).map(goal::orient).summaryStatistics();
    double margin = seen.getMax() > seen.getMin() ? seen.getMax() / 10 - seen.getMin() / 10 : 1;
    double beyond = Math.max(seen.getMax() + margin, Math.nextUp(seen.getMax()));
    return seen.getCount() == 0 ? Double.NaN : goal.orient(Maths.finite(beyond));
  }

  private static double longest(List<MeasuredRun> rows, Measure measure) {
    return rows.stream()
        .filter(MeasuredRun::succeeded)
        .mapToDouble(row -> row.get(measure))
        .max()
        .orElse(0);
  }
}
