package dev.skerry.archive;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.direction.Simplex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/**
 * The rays of {@link FrontGain}. Points are given by their <i>rooms</i>: for each objective a
 * column of how far they lie before the rays' start. To lengthen a ray a point needs enough room in
 * all, so bit sets of the rays that each amount of room suffices for tell which, without a look at
 * the others.
 */
final class Rays {
  private interface Reaches {
    void accept(int point, int ray, double reach);
  }

  /** For each ray and objective, the way along the ray for a unit of the objective. */
  private final double[][] ways;

  private final double[] lengths;

  /** The point at which each ray ends. Empty at first. */
  private double[][] ends = {};

  /** By objective, the least rooms that lengthen the rays, ascending, and then infinities. */
  private final double[][] needs;

  /** By objective, for each number of needs that are met, the words of a set of rays. */
  private final long[][] sets;

  private final int words;

  Rays(int objectives) {
    double[][] rays =
        objectives == 1
            ? new double[][] {{1}}
            : Simplex.cover(objectives, objectives == 2 ? 100 : 200);
    ways = new double[rays.length][objectives];
    for (int k = 0; k < rays.length; k++) {
      double[] ray = rays[k];
      Arrays.setAll(ways[k], j -> Maths.norm(ray) / Math.max(ray[j], 0.01));
    }
    lengths = new double[rays.length];
    words = (rays.length + Long.SIZE - 1) / Long.SIZE;
    needs = new double[objectives][2 * Integer.highestOneBit(rays.length) - 1];
    sets = new long[objectives][(needs[0].length + 1) * words];
  }

  /** For each of some points in turn, by how much it lengthens the rays: 1 at most for each. */
  double[] growths(double[][] rooms) {
    double[] grown = lengths.clone();
    double[] growths = new double[rooms[0].length];
    forEachReach(
        rooms,
        (point, ray, reach) -> {
          if (reach > grown[ray]) {
            growths[point] += Math.min(1, reach - grown[ray]);
            grown[ray] = reach;
          }
        });
    return growths;
  }

  int size() {
    return lengths.length;
  }

  /**
   * Sets the lengths, and gives the positions of the points at which a ray ends. The front must
   * cover the last one.
   */
  BitSet endAt(double[][] front, UnaryOperator<double[][]> roomsOf) {
    if (ends.length > 0) {
      // Some point reaches as far as the earlier end, so a length just short of that is safe.
      double[][] rooms = roomsOf.apply(ends);
      for (int k = 0; k < lengths.length; k++) {
        double reach = Math.nextDown(reach(k, rooms, k));
        lengths[k] = reach > 0 ? reach : 0;
      }
    }
    index();
    int[] positions = new int[lengths.length];
    forEachReach(
        roomsOf.apply(front),
        (point, ray, reach) -> {
          if (reach > lengths[ray]) {
            lengths[ray] = reach;
            positions[ray] = point;
          }
        });
    index();
    ends = Maths.rows(front, positions);
    BitSet ending = new BitSet();
    Arrays.stream(positions).forEach(ending::set);
    return ending;
  }

  /** Visits, by point and then by ray, the pairs that exceed the lengths of the last index. */
  private void forEachReach(double[][] rooms, Reaches reaches) {
    int[][] met = new int[rooms.length][];
    Arrays.setAll(met, j -> Sorting.reached(needs[j], rooms[j]));
    for (int p = 0; p < rooms[0].length; p++) {
      for (int word = 0; word < words; word++) {
        long common = -1;
        for (int j = 0; j < met.length; j++) {
          common &= sets[j][words * met[j][p] + word];
        }
        for (; common != 0; common &= common - 1) {
          int k = Long.SIZE * word + Long.numberOfTrailingZeros(common);
          reaches.accept(p, k, reach(k, rooms, p));
        }
      }
    }
  }

  /** How far a ray stays in the region that a point dominates. */
  private double reach(int ray, double[][] rooms, int point) {
    double reach = Double.MAX_VALUE;
    for (int j = 0; j < rooms.length; j++) {
      reach = Math.min(reach, rooms[j][point] * ways[ray][j]);
    }
    return reach;
  }

  private void index() {
    double[] own = new double[lengths.length];
    for (int j = 0; j < sets.length; j++) {
      for (int k = 0; k < own.length; k++) {
        own[k] = need(lengths[k], ways[k][j]);
      }
      int[] order = Sorting.ascending(own);
      Arrays.fill(needs[j], Double.POSITIVE_INFINITY);
      long[] set = sets[j];
      Arrays.fill(set, 0);
      for (int i = 0; i < order.length; i++) {
        needs[j][i] = own[order[i]];
        set[(i + 1) * words + order[i] / Long.SIZE] = 1L << order[i];
      }
      for (int word = words; word < set.length; word++) {
        set[word] |= set[word - words];
      }
    }
  }

  /** Exact in spite of rounding, since many points lie just where a ray ends. */
  private static double need(double length, double way) {
    double room = length / way;
    while (room * way <= length) {
      room = Math.nextUp(room);
    }
    return room;
  }
}
