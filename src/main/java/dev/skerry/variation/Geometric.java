package dev.skerry.variation;

import dev.skerry.core.Rng;

/** How many trials fail before one succeeds: the genes that are spared between two that mutate. */
final class Geometric {
  private static final int INDEX_BITS = 10;
  private static final int UNDECIDED = -1;

  private final double logOfFailure;

  /** For the leading bits of a draw, the count, where the other bits cannot change it. */
  private final int[] decided = new int[1 << INDEX_BITS];

  /** For a chance of success above 0. */
  Geometric(double chance) {
    logOfFailure = StrictMath.log1p(-chance);
    for (int i = 0; i < decided.length; i++) {
      long lowest = (long) i << (Long.SIZE - INDEX_BITS);
      int count = count(lowest);
      decided[i] = count == count(lowest | -1L >>> INDEX_BITS) ? count : UNDECIDED;
    }
  }

  int next(Rng rng) {
    long bits = rng.nextLong();
    int count = decided[(int) (bits >>> (Long.SIZE - INDEX_BITS))];
    return count != UNDECIDED ? count : count(bits);
  }

  /** By inversion. The table spares most draws the logarithm and the division. */
  int count(long bits) {
    return (int) Math.abs(Tabulated.log(1 - (bits >>> 11) * 0x1.0p-53) / logOfFailure);
  }
}
