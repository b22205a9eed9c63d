package dev.skerry.algorithm.repair;

import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Orthonormal directions, found one by one by Gram-Schmidt. A new row is compared only with the
 * directions that share a variable with it, since it is at right angles to the rest already.
 */
final class Basis {
  /** With less than this share of its length left, a row only repeats earlier ones. */
  private static final double DEPENDENT = 1e-4;

  /**
   * @param length how far the row reaches along the unit vector
   */
  record Direction(SparseVector unit, double length) {}

  private final double negligible;
  private final List<SparseVector> units = new ArrayList<>();

  /** For each variable, the units that have it. */
  private final @Nullable BitSet[] unitsWith;

  /** What is left of the row in hand, and where it may not be 0. All are clear between rows. */
  private final double[] rest;

  private final BitSet reached = new BitSet();
  private final BitSet overlapping = new BitSet();
  private long operations;

  /** Entries of a unit vector up to {@code negligible} are dropped. */
  Basis(int variables, double negligible) {
    this.negligible = negligible;
    unitsWith = new BitSet[variables];
    rest = new double[variables];
  }

  /** Adds the part of the row, without its fixed variables, that is new; if there is any. */
  Optional<Direction> add(SparseVector row, boolean[] fixed) {
    row.addTo(rest, 1);
    for (int i : row.positions()) {
      if (fixed[i]) {
        rest[i] = 0;
      } else {
        reach(i);
      }
    }
    double whole = Maths.norm(Maths.at(rest, row.positions()));
    for (int k = overlapping.nextSetBit(0); k >= 0; k = overlapping.nextSetBit(k + 1)) {
      SparseVector unit = units.get(k);
      unit.addTo(rest, -unit.dot(rest));
      operations += unit.size();
      for (int i : unit.positions()) {
        reach(i);
      }
    }
    int[] positions = reached.stream().toArray();
    double left = Maths.norm(Maths.at(rest, positions));
    Optional<Direction> direction =
        left > DEPENDENT * whole ? Optional.of(keep(positions, left)) : Optional.empty();
    for (int i : positions) {
      rest[i] = 0;
    }
    operations += positions.length;
    reached.clear();
    overlapping.clear();
    return direction;
  }

  private void reach(int variable) {
    if (!reached.get(variable)) {
      reached.set(variable);
      BitSet sharing = unitsWith[variable];
      if (sharing != null) {
        overlapping.or(sharing);
      }
    }
  }

  private Direction keep(int[] positions, double length) {
    for (int i : positions) {
      rest[i] /= length;
    }
    SparseVector unit = SparseVector.of(rest, positions, negligible);
    for (int i : unit.positions()) {
      BitSet sharing = unitsWith[i];
      if (sharing == null) {
        sharing = new BitSet();
        unitsWith[i] = sharing;
      }
      sharing.set(units.size());
    }
    units.add(unit);
    return new Direction(unit, length);
  }

  void clear() {
    for (SparseVector unit : units) {
      for (int i : unit.positions()) {
        unitsWith[i] = null;
      }
    }
    units.clear();
  }

  /** How many entries it has worked through, in all. */
  long operations() {
    return operations;
  }
}
