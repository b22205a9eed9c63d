package dev.skerry.archive;

import dev.skerry.numeric.Maths;

/**
 * An even sample of a front: the best point in each objective, and in each cell and band of a grid
 * the point that is farthest along the diagonal.
 */
final class FrontSample {
  private final int frontSize;
  private final Grid grid;

  /** Positions in the front, ascending. */
  private final int[] members;

  /** The front is given as one column for each objective. */
  FrontSample(Grid grid, double[][] columns) {
    frontSize = columns[0].length;
    this.grid = grid;
    Positions positions = new Positions(grid.scales(), columns);
    boolean[] chosen = new boolean[frontSize];
    markBest(
        positions.cells(grid.resolution()), Maths.identity(frontSize), positions.scores(), chosen);
    Grid.Bands bands = grid.bands(columns);
    markBest(bands.keys(), bands.points(), positions.scores(), chosen);
    for (double[] column : columns) {
      chosen[Maths.argMin(column)] = true;
    }
    members = Maths.marked(chosen);
  }

  /** Marks in each place the first of the points with the lowest score. */
  private static void markBest(long[] keys, int[] points, double[] scores, boolean[] marks) {
    Slots places = new Slots(keys.length);
    int[] holders = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int known = places.size();
      int place = places.claim(keys[i]);
      if (place == known || scores[points[i]] < scores[holders[place]]) {
        holders[place] = points[i];
      }
    }
    for (int place = 0; place < places.size(); place++) {
      marks[holders[place]] = true;
    }
  }

  /** A sample of at most {@code size} points, in a grid of the front's own. */
  static FrontSample of(double[][] columns, int size) {
    return new FrontSample(Grid.fit(columns, size - columns.length), columns);
  }

  Grid grid() {
    return grid;
  }

  int size() {
    return members.length;
  }

  /**
   * The positions of the members, and of as many other points, at equal steps in the front's order,
   * as make up the size. On a lattice, the number of occupied cells jumps and may stay far below
   * it.
   */
  int[] filledTo(int size) {
    boolean[] chosen = new boolean[frontSize];
    for (int member : members) {
      chosen[member] = true;
    }
    int missing = size - members.length;
    int others = chosen.length - members.length;
    for (int i = 0, credit = 0; i < chosen.length; i++) {
      credit += chosen[i] ? 0 : missing;
      if (credit >= others) {
        credit -= others;
        chosen[i] = true;
      }
    }
    return Maths.marked(chosen);
  }
}
