package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Outliers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Picks points that lie far apart. That alone favours the least converged ones, so if most points
 * have moderate trade-offs it picks from those, unless a stretch of the front would go without.
 */
final class ModerateSpread {
  /** How many times as far from its neighbour as nine in ten moderate points a stray one lies. */
  private static final double STRAY = 4;

  /** How many times as far from their nearest pick the points may lie for moderation's sake. */
  private static final double TOLERATED = 1.1;

  private ModerateSpread() {}

  static int[] pick(double[][] front, int size) {
    int[] moderate = Outliers.moderate(front);
    if (moderate.length < Math.max(size, front.length / 2) || moderate.length == front.length) {
      return Spread.pick(front, size);
    }
    double[][] scaled = Bounds.normalize(front);
    int[] sound = withoutStrays(scaled, moderate);
    int[] narrow = among(front, moderate, size);
    int[] wide = among(front, sound, size);
    double[][] represented = Maths.rows(scaled, sound);
    return Distance.IGD.between(Maths.rows(scaled, narrow), represented)
            > TOLERATED * Distance.IGD.between(Maths.rows(scaled, wide), represented)
        ? wide
        : narrow;
  }

  /** The moderate points, and those that have neighbours about as near as theirs. */
  private static int[] withoutStrays(double[][] scaled, int[] moderate) {
    double[] gaps = Diversity.neighbourGaps(scaled);
    double widest = STRAY * Maths.quantile(Maths.at(gaps, moderate), 0.9);
    IntStream accompanied = IntStream.range(0, gaps.length).filter(i -> gaps[i] <= widest);
    return IntStream.concat(Arrays.stream(moderate), accompanied).distinct().sorted().toArray();
  }

  private static int[] among(double[][] front, int[] some, int size) {
    return Arrays.stream(Spread.pick(Maths.rows(front, some), size)).map(at -> some[at]).toArray();
  }
}
