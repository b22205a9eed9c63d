package dev.skerry.core;

import dev.skerry.numeric.Maths;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** A seeded stream of random numbers with one owner. There is no other randomness in Skerry. */
@Bare
public final class Rng {
  private final XoShiRo256PlusPlus source;

  private Rng(long seed) {
    SplitMix64 mixer = new SplitMix64(seed);
    source = new XoShiRo256PlusPlus(mixer.next(), mixer.next(), mixer.next(), mixer.next());
  }

  /**
   * The stream for one purpose and owner, such as {@code of(seed, "search", island)}. Streams are
   * independent, so that drawing more from one never shifts another.
   */
  public static Rng of(long seed, String purpose, long... owner) {
    long mixed = new SplitMix64(seed).next() ^ purpose.hashCode();
    for (long part : owner) {
      mixed = new SplitMix64(mixed).next() ^ part;
    }
    return new Rng(mixed);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (source.next() >>> 11) * 0x1.0p-53;
  }

  /** Uniform in [0, bound), with a bias below bound / 2^32. */
  public int nextInt(int bound) {
    return (int) (((source.next() >>> 32) * bound) >>> 32);
  }

  /** Standard normal, by Marsaglia's polar method. It keeps no spare, so it has no state. */
  public double nextGaussian() {
    while (true) {
      double a = 2 * nextDouble() - 1;
      double square = a * a + Maths.square(2 * nextDouble() - 1);
      if (square > 0 && square < 1) {
        return a * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  /** Standard Cauchy: mostly near 1 in size, and now and then far larger. */
  public double nextCauchy() {
    return StrictMath.tan(Math.PI * (nextDouble() - 0.5));
  }

  /** An index, drawn in proportion to its weight. */
  public int roulette(double[] weights) {
    double left = nextDouble() * Maths.sum(weights);
    int index = 0;
    while (index < weights.length - 1 && (left -= weights[index]) >= 0) {
      index++;
    }
    return index;
  }

  public long nextLong() {
    return source.next();
  }

  public boolean nextBoolean() {
    return source.next() < 0;
  }

  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  /**
   * A uniform index below {@code bound} that is none of the first {@code count} in {@code taken}.
   */
  public int nextOther(int bound, int[] taken, int count) {
    while (true) {
      int index = nextInt(bound);
      int i = 0;
      while (i < count && taken[i] != index) {
        i++;
      }
      if (i == count) {
        return index;
      }
    }
  }

  /** The numbers below {@code size} in random order. */
  public int[] permutation(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  public void save(StateWriter out) {
    out.bytes(((RandomProviderDefaultState) source.saveState()).getState());
  }

  public void restore(StateReader in) {
    source.restoreState(new RandomProviderDefaultState(in.bytes()));
  }
}
