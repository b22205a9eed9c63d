package dev.skerry.study.findings;

import dev.skerry.core.Objective;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.Scores;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.study.Design;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * One run, measured by its problem's references.
 *
 * @param status why it stopped, or why it failed; a failed run has no figures
 * @param overTime its moments, all with a quality and none with a front
 */
public record MeasuredRun(
    Origin origin,
    String status,
    Map<Figure, Double> figures,
    TimeCurve overTime,
    List<Trace.LinkUse> links) {
  /**
   * Which run it is, and where its files are.
   *
   * @param seed for another tool's run, its number
   * @param front the path of its front within the folder
   * @param source what gives that front again: a stored scenario, or the file that was read
   */
  public record Origin(Design.Label variant, long seed, String front, String source) {}

  public static MeasuredRun failed(Origin origin, String why) {
    return new MeasuredRun(origin, "failed: " + why, Map.of(), TimeCurve.NONE, List.of());
  }

  /** A run of which only the minimised front is known. */
  public static MeasuredRun of(Origin origin, double[][] front, Subject subject) {
    return new MeasuredRun(origin, "read", figures(front, subject), TimeCurve.NONE, List.of());
  }

  public static MeasuredRun of(Origin origin, Trace trace, Subject subject) {
    List<Trace.Moment> curve = new ArrayList<>();
    Optional<double[]> corner = subject.referenceSet().point();
    for (Trace.Moment at : trace.moments()) {
      double quality = at.quality();
      if (Double.isNaN(quality)) {
        quality = corner.map(point -> Hypervolume.quick(at.points(), point).value()).orElse(0.0);
      }
      curve.add(
          new Trace.Moment(
              at.evaluations(), at.time(), quality, at.diversity(), at.distance(), List.of()));
    }
    Trace.Moment last = trace.last();
    Map<Figure, Double> figures = figures(last.points(), subject);
    figures.put(Measure.EVALUATIONS, (double) last.evaluations());
    figures.put(Measure.TICKS, Ticks.value(last.time()));
    figures.put(Measure.SENT, (double) trace.migration().sent());
    figures.put(Measure.ACCEPTED, (double) trace.migration().accepted());
    figures.put(Measure.FAILED_EVALUATIONS, (double) trace.failedEvaluations());
    figures.put(Measure.DIVERSITY, last.diversity());
    figures.put(Measure.DISTANCE, last.distance());
    figures.put(Measure.TAKEOVER_TICKS, trace.takeoverTicks());
    figures.put(Measure.BUSY, trace.busy());
    TimeCurve overTime = new TimeCurve(curve, Math.max(last.time(), trace.tickLimit()));
    trace
        .indicators()
        .forEach(
            each ->
                figures.put(new Figure.Named(each.name(), each.largerIsBetter()), each.value()));
    return new MeasuredRun(
        origin, trace.stopReason().named(trace.stopRule()), figures, overTime, trace.links());
  }

  private static Map<Figure, Double> figures(double[][] front, Subject subject) {
    Map<Figure, Double> figures = new LinkedHashMap<>();
    figures.put(Measure.POINTS, (double) front.length);
    if (subject.hasOneObjective()) {
      Stream.of(front)
          .mapToDouble(point -> point[0])
          .min()
          .ifPresent(best -> figures.put(Measure.BEST, subject.goal().orient(best)));
      return figures;
    }
    Scores scores = subject.referenceSet().measure(front);
    scores
        .distances()
        .forEach((distance, value) -> figures.put(Measure.valueOf(distance.name()), value));
    if (!scores.distances().isEmpty()) {
      figures.put(
          Measure.IGD_SCALED,
          Maths.finite(Distance.scaledIgd(front, subject.referenceSet().front())));
    }
    figures.put(Measure.HV, scores.hypervolume().value());
    return figures;
  }

  public Design.Label variant() {
    return origin.variant;
  }

  public List<Trace.Moment> curve() {
    return overTime.moments();
  }

  public boolean succeeded() {
    return !figures.isEmpty();
  }

  /** NaN if the run has no such figure. */
  public double get(Figure measure) {
    return figures.getOrDefault(measure, Double.NaN);
  }

  /** Notes the first sample that is as good as the target, if there is one. */
  void time(double target, Objective goal) {
    curve().stream()
        .filter(moment -> goal.orient(moment.quality()) <= goal.orient(target))
        .findFirst()
        .ifPresent(
            moment -> {
              figures.put(Measure.EVALUATIONS_TO_TARGET, (double) moment.evaluations());
              figures.put(Measure.TICKS_TO_TARGET, Ticks.value(moment.time()));
            });
  }

  /** Notes the quality at the end of the span and its mean over it, if the run had one by then. */
  void measureOver(CommonSpan span, double whileInfeasible) {
    if (Double.isFinite(overTime.at(span.until()).quality())) {
      DoubleUnaryOperator finite =
          quality -> Double.isInfinite(quality) ? whileInfeasible : quality;
      figures.put(Measure.QUALITY_AT_EQUAL_TIME, overTime.quality(span.until(), finite));
      figures.put(Measure.QUALITY_OVER_TIME, overTime.mean(span.from(), span.until(), finite));
    }
  }

  /**
   * Notes the mean quality, if the run ever had one. Each sample stands for the evaluations that
   * led up to it.
   */
  void average(Measure anytime, double whileInfeasible) {
    double area = 0;
    long before = 0;
    for (Trace.Moment moment : curve()) {
      double quality = Double.isInfinite(moment.quality()) ? whileInfeasible : moment.quality();
      area += quality * (double) (moment.evaluations() - before);
      before = moment.evaluations();
    }
    if (!curve().isEmpty()
        && (anytime == Measure.ANYTIME_HV || figures.containsKey(Measure.BEST))) {
      figures.put(anytime, Maths.finite(area / (double) Math.max(1, before)));
    }
  }
}
