package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Bare;
import dev.skerry.core.Rng;

/**
 * The hyperparameters of one response's model.
 *
 * @param logs those of the {@link Kernel}
 * @param bend which {@link Warp}
 * @param seen how many designs had been seen when they were fitted
 */
@SuppressWarnings("ArrayRecordComponent")
@Bare
record Fit(double[] logs, int bend, int seen) {
  private static final int STEPS = 16;
  private static final double FIRST_MOVE = 0.2;

  private record Scored(Fit fit, double logPosterior) {}

  static Fit first(int variables) {
    return new Fit(Prior.start(variables), 0, 0);
  }

  /** Climbs from here, under this warp and one other, and keeps the more probable result. */
  Fit improved(Response response, int seenNow, Rng rng) {
    Scored same = climb(response, bend, seenNow);
    Scored other = climb(response, bend == 1 ? 2 * rng.nextInt(2) : 1, seenNow);
    return (other.logPosterior() > same.logPosterior() ? other : same).fit();
  }

  /** By Rprop, which needs only the signs of the slopes. */
  private Scored climb(Response response, int tried, int seenNow) {
    Warp warp = response.warp(tried);
    double[] warped = warp.apply(response.values());
    // The warp's Jacobian makes likelihoods comparable. A bend must also earn a little.
    double offset = -tried;
    for (double value : response.values()) {
      offset -= StrictMath.log(warp.stretch(value));
    }
    double[] at = logs.clone();
    double[] moves = new double[at.length];
    Scored best = new Scored(new Fit(logs, tried, seenNow), Double.NEGATIVE_INFINITY);
    for (int step = 0; step < STEPS; step++) {
      GaussianProcess process = new GaussianProcess(new Kernel(at), response.points(), warped);
      double[] slopes = process.slopes();
      double score = offset + process.logLikelihood() + Prior.logDensity(at, slopes);
      if (score > best.logPosterior()) {
        best = new Scored(new Fit(at.clone(), tried, seenNow), score);
      }
      for (int k = 0; k < at.length; k++) {
        double change = slopes[k] * moves[k] > 0 ? 1.3 : 0.5;
        moves[k] = Math.copySign(step == 0 ? FIRST_MOVE : Math.abs(moves[k]) * change, slopes[k]);
        at[k] += moves[k];
      }
      Prior.confine(at);
    }
    return best;
  }
}
