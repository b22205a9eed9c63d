package dev.skerry.archive;

import dev.skerry.core.Maths;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.Arrays;
import java.util.List;

/**
 * An even sample of a front: the best point in each objective, and in each cell and band of a grid
 * the point that is farthest along the diagonal. It does not change once it is taken, so that a
 * front which has moved ahead of it gets in whole.
 */
final class FrontSample {
  private final Grid grid;
  private final PackedSolutions front;
  private final Places cells;
  private final Places bands;
  private final double[] ideal;

  /** Positions in the front, ascending. */
  private final int[] members;

  FrontSample(Grid grid, PackedSolutions front) {
    this(grid, front, Maths.columns(front.points()));
  }

  private FrontSample(Grid grid, PackedSolutions front, double[][] columns) {
    this.grid = grid;
    this.front = front;
    cells = new Places(front.size());
    bands = new Places(front.size() / 16);
    ideal = new double[columns.length];
    Positions positions = new Positions(grid.scales(), columns);
    boolean[] chosen = new boolean[front.size()];
    cells.offer(positions.cells(grid.resolution()), positions.scores());
    for (int j = 0; j < ideal.length; j++) {
      bands.offer(grid.bands(columns[j], j), positions.scores());
      int best = Maths.argMin(columns[j]);
      ideal[j] = columns[j][best];
      chosen[best] = true;
    }
    cells.markHolders(chosen);
    bands.markHolders(chosen);
    members = marked(chosen);
  }

  /** A sample of at most {@code size} points, in a grid of the front's own. */
  static FrontSample of(PackedSolutions front, int size) {
    double[][] columns = Maths.columns(front.points());
    return new FrontSample(Grid.fit(columns, size - columns.length), front, columns);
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
    boolean[] chosen = new boolean[front.size()];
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
    return marked(chosen);
  }

  /** Of at least one solution, those that would be members, had each been on the front. */
  List<Solution> wouldTake(List<Solution> solutions) {
    double[][] columns = Maths.columns(Solution.objectivesOf(solutions));
    Positions positions = new Positions(grid.scales(), columns);
    boolean[] taken = new boolean[solutions.size()];
    cells.markWinners(positions.cells(grid.resolution()), positions.scores(), taken);
    for (int j = 0; j < columns.length; j++) {
      bands.markWinners(grid.bands(columns[j], j), positions.scores(), taken);
      markBelow(columns[j], ideal[j], taken);
    }
    return Solution.at(solutions, marked(taken));
  }

  void save(StateWriter out) {
    out.value(Grid.class, grid);
    out.solutions(front.listAt(members));
  }

  static FrontSample restore(StateReader in) {
    return new FrontSample(in.value(Grid.class), PackedSolutions.NONE.frontWith(in.solutions()));
  }

  private static void markBelow(double[] values, double limit, boolean[] marks) {
    for (int i = 0; i < values.length; i++) {
      marks[i] |= values[i] < limit;
    }
  }

  private static int[] marked(boolean[] marks) {
    int[] positions = new int[marks.length];
    int count = 0;
    for (int i = 0; i < marks.length; i++) {
      positions[count] = i;
      count += marks[i] ? 1 : 0;
    }
    return Arrays.copyOf(positions, count);
  }
}
