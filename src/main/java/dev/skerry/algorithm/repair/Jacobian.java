package dev.skerry.algorithm.repair;

import dev.skerry.core.Bare;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An estimate of how each constraint's value changes with each variable, near one point. Slopes are
 * per whole range of the variable on its search scale, so that its unit does not matter.
 *
 * <p>A <em>sparse</em> one takes a slope that was measured as 0 to stay so.
 */
@Bare
final class Jacobian {
  /** A move this small says more about rounding than about slopes. */
  static final double TINY_MOVE = 1e-11;

  private List<Variable> space = List.of();
  @Stored private final double[] origin;

  /** Only format 2 stores any. */
  @SuppressWarnings("UnusedVariable")
  @Stored
  private final double[][] fullRows = {};

  @Stored
  @Since(3)
  private final SparseVector[] slopes;

  @Stored
  @Since(3)
  private final boolean sparse;

  @Stored
  private Jacobian(double[] origin, double[][] fullRows, SparseVector[] slopes, boolean sparse) {
    this.origin = origin;
    this.slopes =
        fullRows.length == 0
            ? slopes
            : Stream.of(fullRows).map(SparseVector::of).toArray(SparseVector[]::new);
    this.sparse = sparse;
  }

  Jacobian(List<Variable> space, double[] origin, SparseVector[] slopes, boolean sparse) {
    this(origin, new double[0][], slopes, sparse);
    this.space = space;
  }

  /** All slopes are 0 until they are {@linkplain #measure measured}. */
  Jacobian(List<Variable> space, Solution origin, boolean sparse) {
    this(space, origin.variables(), new SparseVector[origin.constraints().length], sparse);
    Arrays.fill(slopes, SparseVector.ZERO);
  }

  Jacobian copy() {
    return new Jacobian(space, origin, slopes.clone(), sparse);
  }

  boolean sparse() {
    return sparse;
  }

  SparseVector row(int constraint) {
    return slopes[constraint];
  }

  double squaredDistance(double[] point) {
    double[] move = move(origin, point);
    return Maths.dot(move, move);
  }

  /**
   * The step from one point to another, in ranges. A choice or a permutation has no direction, and
   * counts as unmoved.
   */
  double[] move(double[] from, double[] to) {
    double[] move = new double[from.length];
    for (int i = 0; i < move.length; i++) {
      move[i] = move(i, from[i], to[i]);
    }
    return move;
  }

  double move(int variable, double from, double to) {
    Variable moved = space.get(variable);
    return movable(moved) ? moved.distance(from, to) / moved.span() : 0;
  }

  /** The values that straight lines through the solution's own give at a point. */
  double[] predict(Solution from, double[] point) {
    double[] move = move(from.variables(), point);
    double[] values = new double[slopes.length];
    Arrays.setAll(values, c -> from.constraints()[c] + slopes[c].dot(move));
    return values;
  }

  /** Takes a finite difference from two solutions that differ in one variable; in their order. */
  void measure(int variable, Solution base, Solution probe) {
    Variable probed = space.get(variable);
    double step =
        probed.distance(base.variables()[variable], probe.variables()[variable]) / probed.span();
    for (int c = 0; c < slopes.length; c++) {
      double slope = (probe.constraints()[c] - base.constraints()[c]) / step;
      if (Double.isFinite(slope) && slope != 0) {
        slopes[c] = slopes[c].followedBy(variable, slope);
      }
    }
  }

  /**
   * Broyden's update: the least change after which the slopes explain the step. If sparse, only a
   * constraint's own variables share in it, after Schubert, "Modification of a quasi-Newton method
   * for nonlinear equations with a sparse Jacobian".
   */
  void update(Solution from, Solution to) {
    double[] move = move(from.variables(), to.variables());
    for (int c = 0; c < slopes.length; c++) {
      SparseVector row = sparse ? slopes[c] : slopes[c].filled(move.length);
      double[] own = Maths.at(move, row.positions());
      double length = Maths.dot(own, own);
      double change = to.constraints()[c] - from.constraints()[c];
      if (length > TINY_MOVE * TINY_MOVE && Double.isFinite(change / length)) {
        double expected = row.dot(move);
        // A model that reports |h| for an equality has the opposite slopes on the other side of it.
        double sign = change * expected < 0 ? -1 : 1;
        slopes[c] = row.combined(sign, (change - sign * expected) / length, move);
      }
    }
  }

  static boolean movable(Variable variable) {
    return (variable.ordered() || variable.type() == Variable.Type.BINARY)
        && variable.max() > variable.min();
  }

  /** The variables are not stored, so a restored one has to be given them. */
  void attach(List<Variable> variables) {
    space = variables;
  }
}
