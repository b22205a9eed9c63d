package dev.skerry.archive;

import dev.skerry.core.Bare;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import java.util.BitSet;
import java.util.List;

/**
 * The filter of a thinned front. A point passes if it beats the score of its cell or of one of its
 * bands, or if it is ahead of the whole front.
 *
 * @param ideal the front's best value in each objective
 * @param lead a score that is one cell ahead of the front's best
 */
@Bare
@SuppressWarnings("ArrayRecordComponent") // Nobody writes to it, or compares two filters.
record GridFilter(
    Grid grid,
    double[] ideal,
    Places cells,
    Places bands,
    @Since(value = 3, orElse = "-Infinity") double lead)
    implements OffspringFilter {

  /** Judges a point that has beaten this filter's score in one place. */
  interface Review {
    boolean upholds(long key, double score);
  }

  @Override
  public BitSet passed(List<Solution> offspring) {
    if (offspring.isEmpty()) {
      return new BitSet();
    }
    Review none = (key, score) -> true;
    BitSet passed = passed(Maths.columns(Solution.objectivesOf(offspring)), none, none);
    for (int i = passed.nextSetBit(0); i >= 0; i = passed.nextSetBit(i + 1)) {
      passed.set(i, offspring.get(i).feasible());
    }
    return passed;
  }

  /** For points that are given as one column for each objective. */
  BitSet passed(double[][] columns, Review ofCells, Review ofBands) {
    Positions positions = new Positions(grid.scales(), columns);
    double[] scores = positions.scores();
    BitSet passed = new BitSet(scores.length);
    long[] inCells = positions.cells(grid.resolution());
    markWinners(inCells, Maths.identity(scores.length), scores, cells, ofCells, passed);
    Grid.Bands inBands = grid.bands(columns);
    markWinners(inBands.keys(), inBands.points(), scores, bands, ofBands, passed);
    // A front that has leapt ahead may lie in a few cells of this grid, so it must get in whole.
    markBelow(scores, lead, passed);
    for (int j = 0; j < columns.length; j++) {
      markBelow(columns[j], ideal[j], passed);
    }
    return passed;
  }

  private static void markWinners(
      long[] keys, int[] points, double[] scores, Places places, Review review, BitSet marks) {
    double[] held = places.scores(keys);
    for (int i = 0; i < keys.length; i++) {
      double score = scores[points[i]];
      if (score < held[i] && review.upholds(keys[i], score)) {
        marks.set(points[i]);
      }
    }
  }

  private static void markBelow(double[] values, double limit, BitSet marks) {
    for (int p = 0; p < values.length; p++) {
      if (values[p] < limit) {
        marks.set(p);
      }
    }
  }
}
