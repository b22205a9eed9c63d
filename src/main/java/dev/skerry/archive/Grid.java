package dev.skerry.archive;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * GPS's cells, fitted to a front so that it occupies a wanted number of them. Besides its cell, a
 * point may lie in one {@linkplain ObjectiveScale#band band} of each objective. Bands keep the
 * decades apart that fall into one cell.
 *
 * @param resolution cells along one unit of a scale
 * @param bandShift a band joins 2^bandShift of a scale's
 */
record Grid(List<ObjectiveScale> scales, double resolution, int bandShift) {
  /** About 50 bands in a decade. */
  private static final int USUAL_SHIFT = 4;

  private static final int WIDEST_SHIFT = 19;

  /** At this resolution a curve occupies some hundred cells, and a surface thousands. */
  private static final double PROBE = 128;

  private static final double FINEST = 0x1p50;
  private static final int MOST_TRIALS = 40;
  private static final int GUESSES = 6;

  /**
   * A grid in which a front, given as one column for each objective, occupies nearly {@code size}
   * cells and bands, and no more.
   */
  static Grid fit(double[][] columns, int size) {
    List<ObjectiveScale> scales = scalesOf(columns);
    Positions positions = new Positions(scales, columns);
    // A curve has points to spare for its decades. A surface needs them for its area.
    boolean curve = positions.cellsOccupiedByBulk(PROBE) <= size / 4;
    long[] finest = new Grid(scales, PROBE, 0).bands(columns).keys();
    long[] usual = distinct(finest, USUAL_SHIFT);
    int shift = curve && usual.length > size / 4 ? 0 : USUAL_SHIFT;
    long[] bands = shift == 0 ? distinct(finest, 0) : usual;
    for (; bands.length > size / (curve ? 2 : 16) && shift < WIDEST_SHIFT; shift++) {
      bands = distinct(bands, 1);
    }
    return new Grid(scales, PROBE, shift).resolved(positions, size - bands.length);
  }

  /** Whether the front still lies where it did when the grid was fitted. */
  boolean suits(double[][] columns) {
    List<ObjectiveScale> now = scalesOf(columns);
    return IntStream.range(0, now.size()).allMatch(j -> scales.get(j).serves(now.get(j)));
  }

  /** The bands in which some points lie, each with the position of its point. */
  @SuppressWarnings("ArrayRecordComponent") // Only a pair of results.
  record Bands(long[] keys, int[] points) {}

  Bands bands(double[][] columns) {
    int[] points = new int[columns.length * columns[0].length];
    int[] ends = new int[columns.length];
    int count = 0;
    for (int j = 0; j < columns.length; j++) {
      count = scales.get(j).findBanded(columns[j], points, count);
      ends[j] = count;
    }
    long[] keys = new long[count];
    for (int j = 0, i = 0; j < columns.length; j++) {
      ObjectiveScale scale = scales.get(j);
      for (; i < ends[j]; i++) {
        keys[i] = ((long) j << Integer.SIZE | scale.band(columns[j][points[i]])) >> bandShift;
      }
    }
    return new Bands(keys, points);
  }

  /** Searches for the finest resolution at which no more than the wanted cells are occupied. */
  private Grid resolved(Positions positions, int wanted) {
    double coarse = 0;
    double fine = Double.POSITIVE_INFINITY;
    double trial = resolution;
    double lastTrial = 0;
    int lastOccupied = 0;
    for (int i = 0; i < MOST_TRIALS && trial < FINEST && fine > 1.001 * coarse; i++) {
      int occupied = positions.cellsOccupied(trial);
      if (occupied > wanted) {
        fine = trial;
      } else {
        coarse = trial;
        if (occupied >= 0.98 * wanted) {
          break;
        }
      }
      // Occupied cells grow about as a power of the resolution. Where that fails, bisection
      // follows.
      double power =
          i == 0
              ? scales.size() - 1
              : StrictMath.log((double) occupied / lastOccupied)
                  / StrictMath.log(trial / lastTrial);
      double guess = trial * Maths.pow(0.99 * wanted / occupied, 1 / power);
      lastTrial = trial;
      lastOccupied = occupied;
      trial =
          i < GUESSES && guess > Math.max(coarse, trial / 16) && guess < Math.min(fine, trial * 16)
              ? guess
              : coarse == 0
                  ? fine / 4
                  : Double.isInfinite(fine) ? coarse * 8 : Math.sqrt(coarse * fine);
    }
    return new Grid(scales, coarse, bandShift);
  }

  private static long[] distinct(long[] bands, int shift) {
    Slots seen = new Slots(bands.length / 8);
    for (long band : bands) {
      seen.claim(band >> shift);
    }
    long[] distinct = new long[seen.size()];
    Arrays.setAll(distinct, seen::key);
    return distinct;
  }

  private static List<ObjectiveScale> scalesOf(double[][] columns) {
    return Stream.of(columns).map(ObjectiveScale::of).toList();
  }
}
