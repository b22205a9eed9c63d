package dev.skerry.runtime.termination;

import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.results.Sample;
import dev.skerry.results.StopRule;
import java.util.List;

/**
 * Follows when a run last gained: a smaller violation while nothing is feasible, and then a better
 * front.
 */
final class Stagnation implements StopRule, Stateful {
  private final long patience;
  private final double tolerance;
  private final boolean scaleKnown;
  private final double[] corner;
  @Stored private double bestVolume;
  @Stored private double bestIgd = Double.POSITIVE_INFINITY;
  @Stored private long lastGain;

  @Stored
  @Since(2)
  private double leastViolation = Double.POSITIVE_INFINITY;

  /** The front at the last gain. */
  @Stored
  @Since(2)
  private List<double[]> bestFront = List.of();

  @Stored
  @Since(2)
  private double firstValue;

  Stagnation(long patience, double tolerance, ReferenceSet reference) {
    this.patience = patience;
    this.tolerance = tolerance;
    scaleKnown = reference.hasFrontsScale();
    corner = reference.point().orElse(new double[0]);
  }

  @Override
  public boolean isMet(Sample sample) {
    if (gained(sample)) {
      lastGain = sample.evaluations();
    }
    return sample.evaluations() - lastGain >= patience;
  }

  @Override
  public void save(StateWriter out) {
    Stateful.super.save(out);
  }

  @Override
  public void restore(StateReader in) {
    Stateful.super.restore(in);
  }

  private boolean gained(Sample sample) {
    if (sample.front().isEmpty()) {
      return violationFell(sample.leastViolation());
    }
    if (sample.best().isPresent()) {
      return valueImproved(sample.front().get(0).objectives());
    }
    return scaleKnown
        ? scoresImproved(sample)
        : frontImproved(Solution.objectivesOf(sample.front()));
  }

  /**
   * One value has no range. The way that it has come stands in where that is smaller than the
   * value, so that an offset hides no gain.
   */
  private boolean valueImproved(double[] point) {
    firstValue = bestFront.isEmpty() ? point[0] : firstValue;
    boolean improved =
        bestFront.isEmpty()
            || bestFront.get(0)[0] - point[0]
                > tolerance * Math.min(Math.abs(point[0]), firstValue - point[0]);
    bestFront = improved ? List.<double[]>of(point) : bestFront;
    return improved;
  }

  private boolean violationFell(double violation) {
    boolean fell = violation < leastViolation * (1 - tolerance);
    leastViolation = fell ? violation : leastViolation;
    return fell;
  }

  /** IGD counts too, since hypervolume stays 0 until the front passes the reference point. */
  private boolean scoresImproved(Sample sample) {
    Hypervolume measured = sample.scores().hypervolume();
    double volume = measured.value();
    double igd = sample.scores().get(Distance.IGD);
    double[][] front =
        measured.samples() > 0 ? Solution.objectivesOf(sample.front()) : new double[0][];
    boolean improved =
        (measured.boxes() > 1 && !bestFront.isEmpty())
            ? Hypervolume.gain(bestFront.toArray(double[][]::new), front, corner) > tolerance
            : volume > bestVolume * (1 + tolerance)
                || (volume == 0 && igd < bestIgd * (1 - tolerance));
    if (improved) {
      bestFront = List.of(front);
      bestVolume = Math.max(bestVolume, volume);
      bestIgd = igd < bestIgd ? igd : bestIgd;
    }
    return improved;
  }

  private boolean frontImproved(double[][] front) {
    boolean improved =
        bestFront.isEmpty()
            || Hypervolume.gain(bestFront.toArray(double[][]::new), front) > tolerance;
    bestFront = improved ? List.of(front) : bestFront;
    return improved;
  }
}
