package dev.skerry.archive;

import dev.skerry.core.Maths;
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

  /**
   * So many axes have a border between cells on the diagonal, where the best points of many
   * objectives crowd. With more, even the coarsest grid could have too many cells.
   */
  private static final int SPLIT_AXES = 11;

  private static final double FINEST = 0x1p50;
  private static final int MOST_TRIALS = 40;
  private static final int GUESSES = 6;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** A grid in which the front occupies nearly {@code size} cells and bands, and no more. */
  static Grid fit(double[][] front, int size) {
    List<ObjectiveScale> scales = scalesOf(front);
    Grid grid = new Grid(scales, PROBE, 0);
    double[][] positions = new double[front.length][];
    for (int i = 0; i < front.length; i++) {
      positions[i] = grid.position(front[i], new double[scales.size()]);
    }
    // A curve has points to spare for its decades. A surface needs them for its area.
    double[][] bulk = Stream.of(positions).filter(Grid::inBulk).toArray(double[][]::new);
    boolean curve = grid.cellsOccupied(bulk) <= size / 4;
    long[] finest = grid.sortedBands(front);
    int shift = curve && distinct(finest, USUAL_SHIFT) > size / 4 ? 0 : USUAL_SHIFT;
    while (distinct(finest, shift) > size / (curve ? 2 : 16) && shift < WIDEST_SHIFT) {
      shift++;
    }
    return new Grid(scales, PROBE, shift).resolved(positions, size - distinct(finest, shift));
  }

  /** Whether the front still lies where it did when the grid was fitted. */
  boolean suits(double[][] front) {
    List<ObjectiveScale> now = scalesOf(front);
    return IntStream.range(0, now.size()).allMatch(j -> scales.get(j).resembles(now.get(j)));
  }

  /** Fills in and returns the point's position on every scale. */
  double[] position(double[] point, double[] position) {
    for (int j = 0; j < point.length; j++) {
      position[j] = scales.get(j).position(point[j]);
    }
    return position;
  }

  /** A hash of the cell, which is the same all along a ray parallel to the diagonal. */
  long cell(double[] position) {
    double mean = Maths.mean(position);
    long key = 0;
    for (int j = 0; j < position.length - 1; j++) {
      double steps = (position[j] - mean) * resolution;
      key = mix(key + (long) (j < SPLIT_AXES ? Math.floor(steps) : Math.rint(steps)));
    }
    return key;
  }

  /** The point's band in one objective, or {@link ObjectiveScale#NO_BAND}. */
  long band(double[] point, int objective) {
    long band = scales.get(objective).band(point[objective]);
    return band == ObjectiveScale.NO_BAND
        ? band
        : (((long) objective << Integer.SIZE) | band) >> bandShift;
  }

  /** Searches for the finest resolution at which no more than the wanted cells are occupied. */
  private Grid resolved(double[][] positions, int wanted) {
    double coarse = 0;
    double fine = Double.POSITIVE_INFINITY;
    double trial = resolution;
    double lastTrial = 0;
    int lastOccupied = 0;
    for (int i = 0; i < MOST_TRIALS && trial < FINEST && fine > 1.001 * coarse; i++) {
      int occupied = new Grid(scales, trial, bandShift).cellsOccupied(positions);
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

  private int cellsOccupied(double[][] positions) {
    Slots cells = new Slots(positions.length);
    for (double[] position : positions) {
      cells.claim(cell(position));
    }
    return cells.size();
  }

  private long[] sortedBands(double[][] front) {
    long[] bands = new long[front.length * scales.size()];
    int count = 0;
    for (double[] point : front) {
      for (int j = 0; j < point.length; j++) {
        long band = band(point, j);
        if (band != ObjectiveScale.NO_BAND) {
          bands[count++] = band;
        }
      }
    }
    Arrays.sort(bands, 0, count);
    return Arrays.copyOf(bands, count);
  }

  private static int distinct(long[] sorted, int shift) {
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      count += i == 0 || (sorted[i] >> shift) != (sorted[i - 1] >> shift) ? 1 : 0;
    }
    return count;
  }

  private static List<ObjectiveScale> scalesOf(double[][] front) {
    return IntStream.range(0, front[0].length).mapToObj(j -> ObjectiveScale.of(front, j)).toList();
  }

  private static boolean inBulk(double[] position) {
    for (double value : position) {
      if (value < 0 || value > 1) {
        return false;
      }
    }
    return true;
  }

  private static long mix(long value) {
    long product = (value + 1) * MIXER;
    return product ^ (product >>> 32);
  }
}
