package dev.skerry.algorithm.cmaes;

import dev.skerry.core.Rng;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;

/**
 * The normal distribution of one run, in the unit box. It learns from the points as they were
 * evaluated, after bounds and repair, as in Hansen, "Injecting External Solutions Into CMA-ES".
 */
final class Distribution {
  private final int n;
  private Rates rates;
  @Stored private final double[] mean;
  @Stored private double sigma;
  @Stored private final Covariance covariance;
  @Stored private int offspring;
  @Stored private double[] path;
  @Stored private double[] sigmaPath;
  @Stored private int generations;

  @Stored
  Distribution(double[] mean, double sigma, Covariance covariance, int offspring) {
    this.mean = mean;
    this.sigma = sigma;
    this.covariance = covariance;
    this.offspring = offspring;
    n = mean.length;
    rates = Rates.of(n, offspring, covariance.diagonal());
    path = new double[n];
    sigmaPath = new double[n];
  }

  int offspring() {
    return offspring;
  }

  /** Makes its generations at least so large. */
  void widen(int least) {
    if (least > offspring) {
      offspring = least;
      rates = Rates.of(n, offspring, covariance.diagonal());
    }
  }

  int generations() {
    return generations;
  }

  double[] mean() {
    return mean;
  }

  Covariance covariance() {
    return covariance;
  }

  /** Whether its steps have become too small for doubles, or its shape too extreme. */
  boolean degenerate() {
    double variance = covariance.largestVariance();
    return !(variance < 1e12
        && variance > 1e-100
        && sigma * Math.sqrt(variance) > 1e-14
        && sigma < 1e12);
  }

  double[] sample(Rng rng) {
    double[] draws = new double[n];
    Arrays.setAll(draws, i -> rng.nextGaussian());
    double[] point = covariance.correlate(draws);
    Arrays.setAll(point, i -> Math.max(0, Math.min(1, mean[i] + sigma * point[i])));
    return point;
  }

  /** Takes one generation, best first. Points whose evaluation failed are missing from its end. */
  void update(List<double[]> ranked) {
    double[] move = new double[n];
    double[] whiteMove = new double[n];
    double[][] steps = new double[ranked.size()][n];
    double[] weights = new double[steps.length];
    double used = 0;
    for (int rank = 0; rank < steps.length; rank++) {
      double[] point = ranked.get(rank);
      double[] step = steps[rank];
      Arrays.setAll(step, i -> (point[i] - mean[i]) / sigma);
      double[] white = covariance.whiten(step);
      double length = Maths.norm(white);
      double weight = rates.weights()[rank];
      if (weight > 0) {
        // A point that was moved counts as no longer a step than a draw could be.
        double kept = Math.min(1, (Math.sqrt(n) + 2.0 * n / (n + 2)) / length);
        for (int i = 0; i < n; i++) {
          move[i] += weight * kept * step[i];
          whiteMove[i] += weight * kept * white[i];
        }
        weights[rank] = weight * kept * kept;
        used += weight;
      } else if (length > 0 && inside(point)) {
        weights[rank] = weight * n / (length * length);
        used += weight;
      }
    }
    advance(move, whiteMove);
    covariance.scale(1 - rates.rankOne() - rates.rankMu() * used + 1e-12);
    covariance.add(rates.rankOne(), path);
    for (int rank = 0; rank < steps.length; rank++) {
      covariance.add(rates.rankMu() * weights[rank], steps[rank]);
    }
    if (covariance.diagonal() || generations % (1 + n / 10) == 0) {
      covariance.refactor();
    }
  }

  /** Moves the mean and both paths, and adapts the step size. */
  private void advance(double[] move, double[] whiteMove) {
    generations++;
    Arrays.setAll(mean, i -> mean[i] + sigma * move[i]);
    accumulate(sigmaPath, rates.sigmaPath(), 1, whiteMove);
    double expected = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
    double ratio = Maths.norm(sigmaPath) / expected;
    double warmedUp = Math.sqrt(1 - Maths.pow(1 - rates.sigmaPath(), 2.0 * generations));
    // While the step size is far too small, the path would only stretch the covariance.
    accumulate(path, rates.path(), ratio < warmedUp * (1.4 + 2.0 / (n + 1)) ? 1 : 0, move);
    sigma *= StrictMath.exp(Math.min(1, rates.sigmaPath() / rates.damping() * (ratio - 1)));
  }

  private void accumulate(double[] sum, double rate, double weight, double[] move) {
    double gain = weight * Math.sqrt(rate * (2 - rate) * rates.mass());
    Arrays.setAll(sum, i -> (1 - rate) * sum[i] + gain * move[i]);
  }

  /** A point on a bound was not drawn there, so it says nothing against its direction. */
  private static boolean inside(double[] point) {
    for (double value : point) {
      if (value <= 0 || value >= 1) {
        return false;
      }
    }
    return true;
  }
}
