package dev.skerry.study.findings;

import dev.skerry.core.Since;
import dev.skerry.indicator.Indicators;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.results.StopReason;
import java.util.List;

/**
 * What a study keeps of one run. It is stored in the study's folder, and workers send it back.
 *
 * @param moments the run's samples; the last is its end
 * @param takeoverTicks NaN if there was no takeover
 * @param tickLimit the limit of ticks up to which the last sample holds; 0 if there is none
 * @param stopRule the name of the plugin's rule, if one ended the run
 * @param indicators those that the scenario names, of the final front
 */
public record Trace(
    StopReason stopReason,
    long failedEvaluations,
    TrafficCount migration,
    List<Moment> moments,
    List<LinkUse> links,
    @Since(value = 2, orElse = "NaN") double takeoverTicks,
    @Since(value = 3, orElse = "NaN") double busy,
    @Since(3) long tickLimit,
    @Since(3) String stopRule,
    @Since(3) List<Indicators.Reading> indicators) {
  /**
   * One sample.
   *
   * @param quality the hypervolume, or NaN if the reference point will only be known when all runs
   *     are done. With one objective it is the best value in its own sense, or the worse infinity
   *     while nothing is feasible
   * @param front kept while the reference point is unknown, and at the end
   */
  public record Moment(
      long evaluations,
      long time,
      double quality,
      double diversity,
      double distance,
      List<double[]> front) {
    public Moment heldUntil(long later) {
      return new Moment(evaluations, later, quality, diversity, distance, front);
    }

    public double[][] points() {
      return front.toArray(double[][]::new);
    }
  }

  public record LinkUse(String from, String to, Traffic kind, TrafficCount tally, double share) {}

  public Moment last() {
    return moments.get(moments.size() - 1);
  }
}
