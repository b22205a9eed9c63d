package dev.skerry.algorithm.repair;

import dev.skerry.core.Constraint;
import dev.skerry.core.Constraint.ViolatedWhen;
import dev.skerry.core.Maths;
import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The shortest move within the bounds after which the constraints would hold, if they were linear.
 */
final class NewtonStep {
  /** An inequality is aimed at from this far inside, in ranges, so that rounding leaves it met. */
  private static final double MARGIN = 1e-10;

  /**
   * A constraint that holds by less than this, in ranges, may be an equality in disguise, and is
   * held still.
   */
  private static final double NEAR = 1e-4;

  /** With less than this share of its slopes left, a constraint only repeats earlier ones. */
  private static final double DEPENDENT = 1e-4;

  private final List<Variable> space;
  private final List<Constraint> constraints;
  private final Jacobian jacobian;
  private final double[] start;
  private final double[] values;

  /** The change that each active constraint's value needs, the most urgent first. */
  private final Map<Integer, Double> wanted = new LinkedHashMap<>();

  private final boolean[] fixed;
  private final double[] point;

  /** A constraint whose value is NaN is left out. */
  NewtonStep(
      List<Variable> space,
      List<Constraint> constraints,
      Jacobian jacobian,
      double[] start,
      double[] values) {
    this.space = space;
    this.constraints = constraints;
    this.jacobian = jacobian;
    this.start = start;
    this.values = values;
    fixed = new boolean[start.length];
    point = start.clone();
    for (int i = 0; i < fixed.length; i++) {
      fixed[i] = !Jacobian.movable(space.get(i));
    }
  }

  /** Gives the start again if nothing is broken, or nothing can be done. */
  double[] take(Rng rng) {
    if (!activateBroken(new double[start.length])) {
      return point;
    }
    for (int c = 0; c < values.length; c++) {
      if (constraints.get(c).violatedWhen() == ViolatedWhen.NONZERO
          ? Double.isFinite(values[c])
          : Math.abs(values[c] - constraints.get(c).limit()) < NEAR * Maths.norm(jacobian.row(c))) {
        wanted.putIfAbsent(c, 0.0);
      }
    }
    // Values on a grid are rounded one at a time, and the rest make up for each. At the limit of
    // precision, continuous ones need the same.
    boolean lastBits = Maths.norm(solve()) < Jacobian.TINY_MOVE;
    for (int i : rng.permutation(start.length)) {
      if (!fixed[i] && (lastBits || !space.get(i).continuous())) {
        fixed[i] = true;
        solve();
      }
    }
    return point;
  }

  /** Solves again and again, until no further bound or constraint gets in the way. */
  private double[] solve() {
    while (true) {
      double[] move = shortestMove();
      boolean blocked = false;
      for (int i = 0; i < point.length; i++) {
        Variable variable = space.get(i);
        if (!fixed[i] && Double.isFinite(move[i])) {
          double distance = move[i] * variable.span();
          point[i] = variable.shift(start[i], distance);
          double value =
              variable.scale() == Variable.Scale.LOG
                  ? start[i] * StrictMath.exp(distance)
                  : start[i] + distance;
          fixed[i] = value < variable.min() || value > variable.highest();
          blocked |= fixed[i];
        }
      }
      if (!blocked && !activateBroken(move)) {
        return move;
      }
    }
  }

  /** By Gram-Schmidt over the active constraints, so that each leaves the earlier ones met. */
  private double[] shortestMove() {
    double[] move = jacobian.move(start, point);
    Arrays.setAll(move, i -> fixed[i] ? move[i] : 0);
    List<double[]> basis = new ArrayList<>();
    wanted.forEach(
        (c, change) -> {
          double[] row = jacobian.row(c);
          double[] direction = new double[row.length];
          Arrays.setAll(direction, i -> fixed[i] ? 0 : row[i]);
          double whole = Maths.norm(direction);
          for (double[] unit : basis) {
            double along = Maths.dot(direction, unit);
            Arrays.setAll(direction, i -> direction[i] - along * unit[i]);
          }
          double left = Maths.norm(direction);
          if (left > DEPENDENT * whole) {
            double distance = (change - Maths.dot(row, move)) / left;
            Arrays.setAll(direction, i -> direction[i] / left);
            Arrays.setAll(move, i -> move[i] + distance * direction[i]);
            basis.add(direction);
          }
        });
    return move;
  }

  /**
   * Makes the constraints active that would be broken after the move, and tells whether there were
   * new ones.
   */
  private boolean activateBroken(double[] move) {
    int before = wanted.size();
    for (int c = 0; c < values.length; c++) {
      Constraint constraint = constraints.get(c);
      double[] row = jacobian.row(c);
      if (Double.isFinite(values[c])
          && constraint.violation(values[c] + Maths.dot(row, move)) > 0) {
        double limit = constraint.tolerance() - MARGIN * Maths.norm(row);
        double target =
            switch (constraint.violatedWhen()) {
              case POSITIVE -> limit;
              case NEGATIVE -> -limit;
              case NONZERO -> 0;
            };
        wanted.putIfAbsent(c, constraint.limit() + target - values[c]);
      }
    }
    return wanted.size() > before;
  }
}
