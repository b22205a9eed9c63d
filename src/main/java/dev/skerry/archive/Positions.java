package dev.skerry.archive;

import java.util.List;

/**
 * Where some points lie on the scales of a {@link Grid}. They are held objective by objective,
 * since short loops over many points let the processor work on several at once.
 */
final class Positions {
  /**
   * So many axes have a border between cells on the diagonal, where the best points of many
   * objectives crowd. With more, even the coarsest grid could have too many cells.
   */
  private static final int SPLIT_AXES = 11;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final double[][] axes;
  private final double[] sums;

  /** The columns have one objective's values each. */
  Positions(List<ObjectiveScale> scales, double[][] columns) {
    axes = new double[columns.length][];
    sums = new double[columns[0].length];
    for (int j = 0; j < axes.length; j++) {
      axes[j] = scales.get(j).positions(columns[j]);
      add(axes[j]);
    }
  }

  /** The lower a point's score, the farther it is along the diagonal. */
  double[] scores() {
    return sums;
  }

  /** A hash of each point's cell, which is the same all along a ray parallel to the diagonal. */
  long[] cells(double resolution) {
    long[] cells = new long[sums.length];
    for (int j = 0; j < axes.length - 1; j++) {
      mix(cells, j, resolution);
    }
    return cells;
  }

  int cellsOccupied(double resolution) {
    Slots occupied = new Slots(sums.length);
    for (long cell : cells(resolution)) {
      occupied.claim(cell);
    }
    return occupied.size();
  }

  /** The same among the points that are an outlier on no scale. */
  int cellsOccupiedByBulk(double resolution) {
    Slots occupied = new Slots(sums.length);
    long[] cells = cells(resolution);
    for (int i = 0; i < cells.length; i++) {
      if (inBulk(i)) {
        occupied.claim(cells[i]);
      }
    }
    return occupied.size();
  }

  private boolean inBulk(int point) {
    for (double[] axis : axes) {
      if (axis[point] < 0 || axis[point] > 1) {
        return false;
      }
    }
    return true;
  }

  private void add(double[] axis) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += axis[i];
    }
  }

  private void mix(long[] cells, int objective, double resolution) {
    double[] axis = axes[objective];
    double share = 1.0 / axes.length;
    double shift = objective < SPLIT_AXES ? 0 : 0.5;
    for (int i = 0; i < cells.length; i++) {
      long step = (long) Math.floor((axis[i] - sums[i] * share) * resolution + shift);
      long product = (cells[i] + step + 1) * MIXER;
      cells[i] = product ^ (product >>> 32);
    }
  }
}
