package dev.skerry.archive;

import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The test that a newcomer must pass once the front has been thinned: to beat the score of its cell
 * or of one of its bands, or to be the best in an objective. The scores stay as they are until the
 * next sample, so that a front which has moved ahead gets in whole.
 */
final class Admission {
  /** With more places than this, those that only dominated points have filled are forgotten. */
  private static final int MOST_PLACES = 4 * BoundedFront.LIMIT;

  @Stored private final Grid grid;
  @Stored private final double[] ideal;
  @Stored private final Places cells;
  @Stored private final Places bands;
  @Stored private final Places wonCells;
  @Stored private final Places wonBands;

  /** It takes over the two sets of places. */
  Admission(Grid grid, double[] ideal, Places cells, Places bands) {
    this(grid, ideal, cells, bands, new Places(0), new Places(0));
  }

  @Stored
  private Admission(
      Grid grid, double[] ideal, Places cells, Places bands, Places wonCells, Places wonBands) {
    this.grid = grid;
    this.ideal = ideal;
    this.cells = cells;
    this.bands = bands;
    this.wonCells = wonCells;
    this.wonBands = wonBands;
  }

  Grid grid() {
    return grid;
  }

  /**
   * Where the front leaves a place empty, the score to beat is the best that an earlier test on
   * this grid met. Otherwise every dominated point that falls there would get in, and they are most
   * of the newcomers.
   */
  void succeed(Admission earlier) {
    int places =
        Stream.of(earlier.cells, earlier.bands, earlier.wonCells, earlier.wonBands)
            .mapToInt(Places::size)
            .sum();
    if (places <= MOST_PLACES) {
      cells.inherit(earlier.cells);
      cells.inherit(earlier.wonCells);
      bands.inherit(earlier.bands);
      bands.inherit(earlier.wonBands);
    }
  }

  /** Of at least one solution, those that pass. */
  List<Solution> admit(List<Solution> solutions) {
    return Solution.at(solutions, Maths.marked(winners(solutions, wonCells, wonBands)));
  }

  /** A copy that later winners do not change. */
  OffspringFilter filter() {
    return new OffspringFilter(Optional.of(new Admission(grid, ideal, cells, bands)));
  }

  boolean[] winners(List<Solution> solutions, Places wonCells, Places wonBands) {
    double[][] columns = Maths.columns(Solution.objectivesOf(solutions));
    Positions positions = new Positions(grid.scales(), columns);
    boolean[] passed = new boolean[solutions.size()];
    cells.markWinners(positions.cells(grid.resolution()), positions.scores(), passed, wonCells);
    for (int j = 0; j < columns.length; j++) {
      bands.markWinners(grid.bands(columns[j], j), positions.scores(), passed, wonBands);
      markBelow(columns[j], ideal[j], passed);
    }
    return passed;
  }

  private static void markBelow(double[] values, double limit, boolean[] marks) {
    for (int i = 0; i < values.length; i++) {
      marks[i] |= values[i] < limit;
    }
  }
}
