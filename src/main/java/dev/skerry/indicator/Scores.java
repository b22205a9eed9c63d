package dev.skerry.indicator;

import java.util.List;
import java.util.Map;

/**
 * The indicator values of one front. Distances are missing when either front is empty.
 *
 * @param named of the indicators that the scenario names
 */
public record Scores(
    Hypervolume hypervolume, Map<Distance, Double> distances, List<Indicators.Reading> named) {
  public Scores(Hypervolume hypervolume, Map<Distance, Double> distances) {
    this(hypervolume, distances, List.of());
  }

  public Scores with(List<Indicators.Reading> readings) {
    return new Scores(hypervolume, distances, readings);
  }

  /** The distance, or NaN if it was not measured. */
  public double get(Distance distance) {
    return distances.getOrDefault(distance, Double.NaN);
  }
}
