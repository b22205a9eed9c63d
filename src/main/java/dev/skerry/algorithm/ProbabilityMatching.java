package dev.skerry.algorithm;

import dev.skerry.core.Restored;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.Arrays;

/**
 * Shares trials among some options in proportion to their recent gain for each trial. Only the
 * ratios of one period's gains count, so their units and their decline over a run do not matter.
 */
public final class ProbabilityMatching implements Stateful {
  /** What is left of a period's weight after the next one. */
  private static final double DECAY = 0.8;

  private final double reserve;
  @Stored private double[] gains;
  @Stored private double[] trials;
  @Stored private double[] success;
  private double[] shares;

  /**
   * The {@code reserve} is the part that is shared evenly, so that an idle option can come back.
   */
  public ProbabilityMatching(int options, double reserve) {
    this.reserve = reserve;
    gains = new double[options];
    trials = new double[options];
    success = new double[options];
    shares = match();
  }

  public void reward(int option, double gain, int tried) {
    gains[option] = Maths.finite(gains[option] + gain);
    trials[option] += tried;
  }

  /** They sum to 1, and change only when a period ends. */
  public double[] shares() {
    return shares;
  }

  public void endPeriod() {
    double[] rates = new double[gains.length];
    Arrays.setAll(rates, i -> trials[i] > 0 ? gains[i] / trials[i] : 0);
    double total = Maths.sum(rates);
    for (int i = 0; i < rates.length; i++) {
      if (trials[i] > 0) {
        // A period in which nothing gains draws the shares together.
        success[i] = DECAY * success[i] + (total > 0 ? rates[i] / total : 1.0 / rates.length);
      }
    }
    Arrays.fill(gains, 0);
    Arrays.fill(trials, 0);
    shares = match();
  }

  private double[] match() {
    double total = Maths.sum(success);
    double even = 1.0 / success.length;
    return Arrays.stream(success)
        .map(own -> reserve * even + (1 - reserve) * (total > 0 ? own / total : even))
        .toArray();
  }

  @Restored
  void resume() {
    shares = match();
  }
}
