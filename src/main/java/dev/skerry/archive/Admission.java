package dev.skerry.archive;

import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The test that a newcomer must pass once the front has been thinned: the islands' filter, and the
 * scores that have beaten it since it was made. Dominated points set scores too. Otherwise all that
 * fall beside the front would get in, and they are most of the offspring.
 */
final class Admission {
  /** With more places than this, those that only dominated points have filled are forgotten. */
  private static final int MOST_PLACES = 4 * BoundedFront.LIMIT;

  @Stored private GridFilter filter;
  @Stored private Places wonCells = new Places(0);
  @Stored private Places wonBands = new Places(0);

  @Stored
  private Admission(GridFilter filter) {
    this.filter = filter;
  }

  /** For a front, given as one column for each objective, with the scores of its points. */
  static Admission of(Grid grid, double[][] front) {
    Admission admission = of(grid, front, new Places(front[0].length), new Places(0));
    admission.admit(front);
    admission.renewFilter();
    return admission;
  }

  private static Admission of(Grid grid, double[][] front, Places cells, Places bands) {
    double[] scores = new Positions(grid.scales(), front).scores();
    double best = scores[Maths.argMin(scores)];
    double[] ideal = Stream.of(front).mapToDouble(column -> column[Maths.argMin(column)]).toArray();
    return new Admission(new GridFilter(grid, ideal, cells, bands, best - 1 / grid.resolution()));
  }

  /**
   * For a later front, all of whose points this one has seen. The grid is kept while it serves,
   * because a new one has empty cells that let newcomers in.
   */
  Optional<Admission> following(double[][] front) {
    renewFilter();
    return filter.cells().size() + filter.bands().size() <= MOST_PLACES
            && filter.grid().suits(front)
        ? Optional.of(of(filter.grid(), front, filter.cells(), filter.bands()))
        : Optional.empty();
  }

  Grid grid() {
    return filter.grid();
  }

  GridFilter filter() {
    return filter;
  }

  /** Gives the positions of the points that get in, and notes their scores. */
  BitSet admit(double[][] columns) {
    return filter.passed(columns, wonCells::offer, wonBands::offer);
  }

  /** Gives the filter the newer scores. That does not change who is admitted. */
  void renewFilter() {
    filter =
        new GridFilter(
            filter.grid(),
            filter.ideal(),
            filter.cells().with(wonCells),
            filter.bands().with(wonBands),
            filter.lead());
    wonCells = new Places(0);
    wonBands = new Places(0);
  }
}
