package dev.skerry.ranking;

import dev.skerry.numeric.BucketSort;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Crowding;
import java.util.Arrays;

/**
 * Some hundred points, sorted once in each objective. Both their layers and their crowding follow
 * from those orders, which halves the cost of a generation's survival. One instance serves one
 * generation after another, so that its arrays stay in the processor's cache.
 */
final class ObjectiveOrders {
  /**
   * The length of a bit set of points, in longs. It is fixed, so that one set fits the registers.
   */
  private static final int WORDS = 4;

  static final int MOST_POINTS = WORDS * Long.SIZE;

  /** For each point in turn, the set that has it alone. */
  private static final long[] SINGLE = new long[WORDS * MOST_POINTS];

  static {
    for (int p = 0; p < MOST_POINTS; p++) {
      SINGLE[WORDS * p + (p >> 6)] = 1L << p;
    }
  }

  private final BucketSort sorter = new BucketSort(MOST_POINTS);
  private double[][] columns = {};
  private int[][] orders = {};
  private int size;

  /** For each point in turn, the set of those that are better or equal in every objective. */
  private final long[] covering = new long[WORDS * MOST_POINTS];

  /** The points that are in no layer yet. */
  private final long[] left = new long[WORDS];

  /** The points that have a tie in each objective. Only these can have an equal. */
  private final long[] tied = new long[WORDS];

  /** The latest layer. */
  private final long[] layer = new long[WORDS];

  /** Its points in one objective's order. */
  private final int[] members = new int[MOST_POINTS + 1];

  private final double[] distances = new double[MOST_POINTS];

  /** Forgets the earlier points. */
  void load(double[][] points) {
    size = points.length;
    if (columns.length != points[0].length) {
      columns = new double[points[0].length][MOST_POINTS];
      orders = new int[points[0].length][MOST_POINTS];
    }
    Arrays.fill(covering, 0, WORDS * size, -1L);
    for (int word = 0; word < WORDS; word++) {
      int count = size - Long.SIZE * word;
      left[word] = count >= Long.SIZE ? -1L : count > 0 ? (1L << count) - 1 : 0;
      tied[word] = -1L;
    }
    for (int j = 0; j < columns.length; j++) {
      copy(points, j, columns[j]);
      sorter.sort(columns[j], size, orders[j]);
      removeWorse(orders[j], columns[j]);
    }
  }

  private static void copy(double[][] points, int j, double[] column) {
    for (int p = 0; p < points.length; p++) {
      column[p] = points[p][j];
    }
  }

  /** The positions in the next non-dominated layer, ascending. */
  int[] nextLayer() {
    int count = 0;
    for (int word = 0; word < WORDS; word++) {
      layer[word] = uncovered(word);
      for (long bits = tied[word] & left[word] & ~layer[word]; bits != 0; bits &= bits - 1) {
        int p = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        layer[word] |= isCoveredOnlyByEquals(p) ? 1L << p : 0;
      }
      count += Long.bitCount(layer[word]);
    }
    int[] positions = new int[count];
    for (int word = 0, i = 0; word < WORDS; word++) {
      left[word] &= ~layer[word];
      for (long bits = layer[word]; bits != 0; bits &= bits - 1) {
        positions[i++] = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
      }
    }
    return positions;
  }

  /** What {@link Crowding#distances} gives for the latest layer, which has these positions. */
  double[] crowding(int[] positions) {
    Arrays.fill(distances, 0);
    for (int j = 0; j < orders.length; j++) {
      selectLayer(orders[j]);
      Crowding.add(distances, members, positions.length, columns[j]);
    }
    return Maths.at(distances, positions);
  }

  private void selectLayer(int[] order) {
    for (int i = 0, found = 0; i < size; i++) {
      int p = order[i];
      members[found] = p;
      // Arithmetic takes the place of branches, which would often be mispredicted.
      found += (int) (layer[p >> 6] >>> p) & 1;
    }
  }

  /**
   * Removes from each point's covering set those that are worse in one objective. It walks the
   * order, and passed are the points so far, with all that tie with the current one.
   */
  private void removeWorse(int[] order, double[] column) {
    long[] passed = new long[WORDS];
    long[] tiedHere = new long[WORDS];
    for (int from = 0, to; from < size; from = to) {
      int tie = firstTie(order, column, from);
      pass(order, from, tie, passed);
      for (to = tie; to < size && column[order[to]] == column[order[tie]]; to++) {
        passed[order[to] >> 6] |= 1L << order[to];
        tiedHere[order[to] >> 6] |= 1L << order[to];
      }
      pass(order, tie, to, passed);
    }
    for (int word = 0; word < WORDS; word++) {
      tied[word] &= tiedHere[word];
    }
  }

  /** The next place in the order whose value the following one has too, or the size. */
  private int firstTie(int[] order, double[] column, int from) {
    double last = column[order[from]];
    for (int i = from + 1; i < size; i++) {
      double value = column[order[i]];
      if (value == last) {
        return i - 1;
      }
      last = value;
    }
    return size;
  }

  /** Each point of a stretch joins the passed ones, and its covering set is cut down to them. */
  private void pass(int[] order, int from, int to, long[] passed) {
    long a = passed[0];
    long b = passed[1];
    long c = passed[2];
    long d = passed[3];
    for (int i = from; i < to; i++) {
      // The mask, and taking the last word first, spare the JVM most checks of bounds.
      int at = (WORDS * order[i]) & (SINGLE.length - WORDS);
      d |= SINGLE[at + 3];
      covering[at + 3] &= d;
      a |= SINGLE[at];
      covering[at] &= a;
      b |= SINGLE[at + 1];
      covering[at + 1] &= b;
      c |= SINGLE[at + 2];
      covering[at + 2] &= c;
    }
    passed[0] = a;
    passed[1] = b;
    passed[2] = c;
    passed[3] = d;
  }

  /** In one word of the points that are left, those that no other covers. */
  private long uncovered(int word) {
    long uncovered = 0;
    for (int p = Long.SIZE * word, end = Math.min(size, p + Long.SIZE); p < end; p++) {
      int coverers = 0;
      for (int other = 0; other < WORDS; other++) {
        coverers += Long.bitCount(covering[WORDS * p + other] & left[other]);
      }
      uncovered |= (long) ((coverers - 2) >>> 31) << p;
    }
    return uncovered & left[word];
  }

  private boolean isCoveredOnlyByEquals(int p) {
    for (int word = 0; word < WORDS; word++) {
      for (long bits = covering[WORDS * p + word] & left[word]; bits != 0; bits &= bits - 1) {
        int q = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if ((covering[WORDS * q + (p >> 6)] & (1L << p)) == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
