package dev.skerry.archive;

import dev.skerry.numeric.Maths;

/**
 * An even sample of a front: the best point in each objective, and in each cell and band of a grid
 * the point that is farthest along the diagonal.
 */
final class FrontSample {
  private final int frontSize;
  private final Admission admission;

  /** Positions in the front, ascending. */
  private final int[] members;

  /** The front is given as one column for each objective. */
  FrontSample(Grid grid, double[][] columns) {
    frontSize = columns[0].length;
    Places cells = new Places(frontSize);
    Places bands = new Places(frontSize / 16);
    double[] ideal = new double[columns.length];
    Positions positions = new Positions(grid.scales(), columns);
    boolean[] chosen = new boolean[frontSize];
    cells.offer(positions.cells(grid.resolution()), positions.scores());
    for (int j = 0; j < ideal.length; j++) {
      bands.offer(grid.bands(columns[j], j), positions.scores());
      int best = Maths.argMin(columns[j]);
      ideal[j] = columns[j][best];
      chosen[best] = true;
    }
    cells.markHolders(chosen);
    bands.markHolders(chosen);
    members = Maths.marked(chosen);
    admission = new Admission(grid, ideal, cells, bands);
  }

  /** A sample of at most {@code size} points, in a grid of the front's own. */
  static FrontSample of(double[][] columns, int size) {
    return new FrontSample(Grid.fit(columns, size - columns.length), columns);
  }

  /** It admits those that would be members, had each been on the front. */
  Admission admission() {
    return admission;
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
