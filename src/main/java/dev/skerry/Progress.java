package dev.skerry;

import dev.skerry.indicator.Distance;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.Sample;

/**
 * A run at one of its samples.
 *
 * @param ticks seconds under the real clock
 * @param igd NaN without a reference front
 */
public record Progress(
    long evaluations,
    double ticks,
    int points,
    double hypervolume,
    double igd,
    long migrantsSent,
    long migrantsAccepted) {
  static Progress of(Sample sample) {
    return new Progress(
        sample.evaluations(),
        Ticks.value(sample.time()),
        sample.points(),
        sample.scores().hypervolume().value(),
        sample.scores().get(Distance.IGD),
        sample.migration().sent(),
        sample.migration().accepted());
  }
}
