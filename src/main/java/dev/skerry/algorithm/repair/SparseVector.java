package dev.skerry.algorithm.repair;

import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.Arrays;

/**
 * An immutable vector that lists only some of its entries, by ascending position; the rest are 0.
 * Sums run in that order, and so have the bits of the full vector's.
 */
final class SparseVector {
  static final SparseVector ZERO = new SparseVector(new int[0], new double[0]);

  @Stored private final int[] positions;
  @Stored private final double[] values;

  /** The arrays are not copied. */
  @Stored
  SparseVector(int[] positions, double[] values) {
    this.positions = positions;
    this.values = values;
  }

  static SparseVector of(double[] full) {
    return of(full, Maths.identity(full.length), 0);
  }

  /** Those of the entries at the positions that are not within {@code negligible} of 0. */
  static SparseVector of(double[] full, int[] positions, double negligible) {
    int[] kept = new int[positions.length];
    int count = 0;
    for (int i : positions) {
      kept[count] = i;
      count += Math.abs(full[i]) <= negligible ? 0 : 1;
    }
    kept = Arrays.copyOf(kept, count);
    return new SparseVector(kept, Maths.at(full, kept));
  }

  /** Callers must not change it. */
  int[] positions() {
    return positions;
  }

  /** How many entries are listed. */
  int size() {
    return positions.length;
  }

  /** With one more entry, which lies beyond all that are listed. */
  SparseVector followedBy(int position, double value) {
    var longer =
        new SparseVector(Arrays.copyOf(positions, size() + 1), Arrays.copyOf(values, size() + 1));
    longer.positions[size()] = position;
    longer.values[size()] = value;
    return longer;
  }

  /**
   * {@code own} times this plus {@code other} times the full vector, at the listed entries only.
   */
  SparseVector combined(double own, double other, double[] full) {
    double[] sums = new double[size()];
    for (int k = 0; k < sums.length; k++) {
      sums[k] = own * values[k] + other * full[positions[k]];
    }
    return new SparseVector(positions, sums);
  }

  /** The same vector with every entry below {@code length} listed. */
  SparseVector filled(int length) {
    double[] full = new double[length];
    addTo(full, 1);
    return new SparseVector(Maths.identity(length), full);
  }

  double norm() {
    return Maths.norm(values);
  }

  double dot(double[] full) {
    double sum = 0;
    for (int k = 0; k < positions.length; k++) {
      sum += values[k] * full[positions[k]];
    }
    return sum;
  }

  void addTo(double[] full, double factor) {
    for (int k = 0; k < positions.length; k++) {
      full[positions[k]] += factor * values[k];
    }
  }
}
