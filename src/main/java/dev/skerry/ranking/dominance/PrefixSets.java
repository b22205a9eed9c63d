package dev.skerry.ranking.dominance;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;

/**
 * Answers questions of dominance among some thousand points of many objectives. For each objective
 * it holds bit sets of the points that come first in it, at some hundred lengths. Only a point in
 * all of a target's sets can dominate it, and those are few.
 */
final class PrefixSets {
  private static final int MOST_LENGTHS = 128;

  private final double[][] points;

  /** By objective, from short to long. */
  private final long[][][] sets;

  /** Each of those sets has the points below its limit. The last has all. */
  private final double[][] limits;

  /** By objective, the shortest set that holds each point. */
  private final int[][] ofPoint;

  PrefixSets(double[][] points) {
    this.points = points;
    int lengths = Math.min(MOST_LENGTHS, Integer.highestOneBit(points.length / 8 + 1));
    double[][] columns = Maths.columns(points);
    sets = new long[columns.length][][];
    limits = new double[columns.length][];
    ofPoint = new int[columns.length][];
    for (int j = 0; j < columns.length; j++) {
      limits[j] = quantiles(columns[j], lengths);
      ofPoint[j] = Sorting.reached(limits[j], columns[j]);
      sets[j] = prefixes(ofPoint[j], lengths);
    }
  }

  /** For distinct points in lexicographic order, where only an earlier one can dominate. */
  boolean[] dominated() {
    boolean[] dominated = new boolean[points.length];
    long[] candidates = new long[words(points.length)];
    for (int p = 1; p < points.length; p++) {
      int words = words(p + 1);
      Arrays.fill(candidates, 0, words, -1L);
      for (int j = 1; j < sets.length; j += 3) {
        intersect(candidates, setOf(p, j), setOf(p, j + 1), setOf(p, j + 2), words);
      }
      candidates[words - 1] &= (1L << p) - 1;
      dominated[p] = anyDominates(candidates, words, points[p]);
    }
    return dominated;
  }

  /** It looks at the points in their order, so those that dominate most should come first. */
  int[] findDominated(double[][] targets) {
    int[][] ofTarget = shortest(targets);
    long[][] own = new long[sets.length][];
    int[] found = new int[targets.length];
    for (int i = 0; i < targets.length; i++) {
      for (int j = 0; j < own.length; j++) {
        own[j] = sets[j][ofTarget[j][i]];
      }
      found[i] = anyDominates(own, targets[i]) ? 1 : 0;
    }
    return found;
  }

  int[][] firstCovering(double[][] targets, int most) {
    int[][] ofTarget = shortest(targets);
    long[][] own = new long[sets.length][];
    int[] room = new int[most];
    int[][] found = new int[targets.length][];
    for (int i = 0; i < targets.length; i++) {
      for (int j = 0; j < own.length; j++) {
        own[j] = sets[j][ofTarget[j][i]];
      }
      found[i] = firstCovering(own, targets[i], room);
    }
    return found;
  }

  private int[] firstCovering(long[][] own, double[] target, int[] room) {
    int count = 0;
    for (int word = 0; word < own[0].length && count < room.length; word++) {
      for (long bits = common(own, word); bits != 0 && count < room.length; bits &= bits - 1) {
        room[count] = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        count += Pareto.covers(points[room[count]], target) ? 1 : 0;
      }
    }
    return Arrays.copyOf(room, count);
  }

  private static long common(long[][] sets, int word) {
    long common = -1;
    for (long[] set : sets) {
      common &= set[word];
    }
    return common;
  }

  private boolean anyDominates(long[][] own, double[] target) {
    for (int word = 0; word < own[0].length; word++) {
      long candidates = common(own, word);
      if (candidates != 0 && anyDominates(word, candidates, target)) {
        return true;
      }
    }
    return false;
  }

  /** One less than the lengths, from a sample: they only decide how much the sets rule out. */
  private static double[] quantiles(double[] values, int lengths) {
    double[] some = Maths.spaced(values, lengths - 1);
    Arrays.sort(some);
    return some;
  }

  /** By objective, the shortest set that holds all that may cover each target. */
  private int[][] shortest(double[][] targets) {
    double[][] columns = Maths.columns(targets);
    int[][] ofTarget = new int[columns.length][];
    Arrays.setAll(ofTarget, j -> Sorting.reached(limits[j], columns[j]));
    return ofTarget;
  }

  private static long[][] prefixes(int[] ofPoint, int lengths) {
    long[][] sets = new long[lengths][];
    Arrays.setAll(sets, length -> new long[words(ofPoint.length)]);
    for (int p = 0; p < ofPoint.length; p++) {
      sets[ofPoint[p]][p >> 6] |= 1L << p;
    }
    for (int length = 1; length < lengths; length++) {
      unite(sets[length], sets[length - 1]);
    }
    return sets;
  }

  private static void unite(long[] set, long[] other) {
    for (int word = 0; word < set.length; word++) {
      set[word] |= other[word];
    }
  }

  /** Beyond the last objective, it is that one's set again. */
  private long[] setOf(int point, int objective) {
    int j = Math.min(objective, sets.length - 1);
    return sets[j][ofPoint[j][point]];
  }

  /** Three at a time, since starting a short loop costs more than running it. */
  private static void intersect(long[] set, long[] a, long[] b, long[] c, int words) {
    for (int word = 0; word < words; word++) {
      set[word] &= a[word] & b[word] & c[word];
    }
  }

  private boolean anyDominates(long[] candidates, int words, double[] target) {
    for (int word = 0; word < words; word++) {
      if (candidates[word] != 0 && anyDominates(word, candidates[word], target)) {
        return true;
      }
    }
    return false;
  }

  private boolean anyDominates(int word, long candidates, double[] target) {
    for (long bits = candidates; bits != 0; bits &= bits - 1) {
      double[] point = points[Long.SIZE * word + Long.numberOfTrailingZeros(bits)];
      if (Pareto.covers(point, target) && Sorting.compare(point, target) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }
}
