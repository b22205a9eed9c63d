package dev.skerry.algorithm.dmoea;

import dev.skerry.core.Bounds;
import dev.skerry.core.Restored;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;

/**
 * The worst member has the highest rank, then the nearest neighbour by Li, Yang and Liu's
 * shift-based distance, which counts only the objectives in which the neighbour is worse.
 */
final class ShiftedDensity implements Culling {
  private final boolean knee;
  private List<Solution> members = List.of();
  @Stored private double[] scale = {};

  /** Scaled objectives, an array for each objective, so that the inner loops vectorise. */
  private double[][] columns = {};

  private double[] gaps = {};
  private int[] nearest = {};
  private double[] row = {};

  /**
   * With {@code knee}, objectives are not scaled, and members near the origin count as less
   * crowded.
   */
  ShiftedDensity(boolean knee) {
    this.knee = knee;
  }

  @Override
  public void start(List<Solution> members) {
    this.members = members;
    scale = new double[members.get(0).objectives().length];
    columns = new double[scale.length][members.size()];
    gaps = new double[members.size()];
    nearest = new int[members.size()];
    row = new double[members.size()];
    refresh();
  }

  @Override
  public void refresh() {
    Bounds box = Bounds.of(members);
    Arrays.setAll(scale, j -> knee || box.span(j) <= 1e-12 ? 1 : 1 / box.span(j));
    rebuild();
  }

  @Override
  public void replaced(int slot) {
    copyIn(slot);
    for (int i = 0; i < gaps.length; i++) {
      if (i == slot || nearest[i] == slot) {
        rescan(i);
      }
    }
    fillRow(slot, -1);
    for (int i = 0; i < gaps.length; i++) {
      if (row[i] < gaps[i]) {
        gaps[i] = row[i];
        nearest[i] = slot;
      }
    }
  }

  @Override
  public int worst(int[] ranks) {
    int worst = 0;
    double least = room(0);
    for (int i = 1; i < ranks.length; i++) {
      if (ranks[i] >= ranks[worst]) {
        double room = room(i);
        if (ranks[i] > ranks[worst] || room < least) {
          worst = i;
          least = room;
        }
      }
    }
    return worst;
  }

  /** Grows with the member's distance from its nearest neighbour. */
  double room(int i) {
    if (!knee) {
      return gaps[i];
    }
    double sum = 1e-12 + Maths.sum(members.get(i).objectives());
    return Math.sqrt(gaps[i]) / Maths.square(Maths.square(Maths.square(sum)));
  }

  @Restored
  private void rebuild() {
    for (int i = 0; i < gaps.length; i++) {
      copyIn(i);
    }
    for (int i = 0; i < gaps.length; i++) {
      rescan(i);
    }
  }

  private void copyIn(int slot) {
    double[] values = members.get(slot).objectives();
    for (int j = 0; j < scale.length; j++) {
      columns[j][slot] = values[j] * scale[j];
    }
  }

  private void rescan(int i) {
    fillRow(i, 1);
    nearest[i] = Maths.argMin(row);
    gaps[i] = row[nearest[i]];
  }

  /**
   * Four times the squared shifted distances: from member i to each other (sign 1), or back (-1).
   */
  private void fillRow(int i, double sign) {
    double[] sums = row;
    Arrays.fill(sums, 0);
    for (double[] column : columns) {
      double own = column[i];
      for (int k = 0; k < sums.length; k++) {
        double worse = sign * (column[k] - own);
        double twice = worse + Math.abs(worse);
        sums[k] += twice * twice;
      }
    }
    sums[i] = Double.POSITIVE_INFINITY;
  }
}
