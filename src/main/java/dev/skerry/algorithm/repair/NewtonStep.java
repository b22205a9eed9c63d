package dev.skerry.algorithm.repair;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.Constraint;
import dev.skerry.core.Constraint.ViolatedWhen;
import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.ArrayList;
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

  /** Along a chain of constraints a direction fades, and this is where rounding drowns it. */
  private static final double NEGLIGIBLE = 1e-15;

  /** A constraint is wide if it has so many times the variables of its block's average one. */
  private static final int WIDE = 8;

  private final List<Variable> space;
  private final List<Constraint> constraints;
  private final Jacobian jacobian;
  private final double[] start;
  private final double[] values;

  private final boolean[] fixed;
  private final double[] point;
  private final double[] move;
  private final Basis basis;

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
    move = new double[start.length];
    basis = new Basis(start.length, jacobian.sparse() ? NEGLIGIBLE : 0);
    for (int i = 0; i < fixed.length; i++) {
      fixed[i] = !Jacobian.movable(space.get(i));
    }
  }

  /** Gives the start again if nothing is broken, or nothing can be done. */
  double[] take(Rng rng) {
    List<Part> parts =
        Block.of(jacobian, start.length, values.length).stream().map(Part::new).toList();
    boolean broken = false;
    for (Part part : parts) {
      broken |= part.activateBroken();
    }
    if (!broken) {
      return point;
    }
    Part[] byVariable = new Part[start.length];
    for (Part part : parts) {
      part.block.variables().forEach(i -> byVariable[i] = part);
      part.holdStill();
      part.solve();
    }
    // Values on a grid are rounded one at a time, and the rest make up for each. At the limit of
    // precision, continuous ones need the same.
    boolean lastBits = Maths.norm(move) < Jacobian.TINY_MOVE;
    for (int i : rng.permutation(start.length)) {
      if (!fixed[i] && (lastBits || !space.get(i).continuous())) {
        fixed[i] = true;
        byVariable[i].solve();
      }
    }
    return point;
  }

  /** A count of the work done, which unlike its time is the same on every machine. */
  long operations() {
    return basis.operations();
  }

  /** The step within one block, which no other block's affects. */
  private final class Part {
    private final Block block;

    /** The change that each active constraint's value needs, the most urgent first. */
    private final Map<Integer, Double> wanted = new LinkedHashMap<>();

    /** Constraints with more variables go last, or every later direction would have theirs too. */
    private final double widest;

    Part(Block block) {
      this.block = block;
      double entries = 0;
      for (int c : block.constraints()) {
        entries += jacobian.row(c).size();
      }
      widest = jacobian.sparse() ? WIDE * entries / block.constraints().size() : start.length;
    }

    /** Makes the constraints active that are met, but have no room to spare. */
    void holdStill() {
      for (int c : block.constraints()) {
        if (constraints.get(c).violatedWhen() == ViolatedWhen.NONZERO
            ? Double.isFinite(values[c])
            : Math.abs(values[c] - constraints.get(c).limit()) < NEAR * jacobian.row(c).norm()) {
          wanted.putIfAbsent(c, 0.0);
        }
      }
    }

    /** Solves again and again, until no further bound or constraint gets in the way. */
    void solve() {
      boolean blocked;
      do {
        findShortestMove();
        blocked = false;
        for (int i : block.variables()) {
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
      } while (blocked || activateBroken());
    }

    /**
     * Meets the active constraints in turn, each in a direction that leaves the earlier ones met.
     */
    private void findShortestMove() {
      for (int i : block.variables()) {
        move[i] = fixed[i] ? jacobian.move(i, start[i], point[i]) : 0;
      }
      basis.clear();
      List<Integer> wide = new ArrayList<>();
      wanted.forEach(
          (c, change) -> {
            if (jacobian.row(c).size() > widest) {
              wide.add(c);
            } else {
              meet(c, change);
            }
          });
      wide.forEach(c -> meet(c, requireNonNull(wanted.get(c))));
    }

    private void meet(int constraint, double change) {
      SparseVector row = jacobian.row(constraint);
      basis
          .add(row, fixed)
          .ifPresent(
              direction -> {
                double distance = (change - row.dot(move)) / direction.length();
                if (Double.isFinite(distance)) {
                  direction.unit().addTo(move, distance);
                } else {
                  block.variables().forEach(i -> move[i] = Double.NaN);
                }
              });
    }

    /**
     * Makes the constraints active that would be broken after the move, and tells whether there
     * were new ones.
     */
    boolean activateBroken() {
      int before = wanted.size();
      for (int c : block.constraints()) {
        Constraint constraint = constraints.get(c);
        SparseVector row = jacobian.row(c);
        if (Double.isFinite(values[c]) && constraint.violation(values[c] + row.dot(move)) > 0) {
          double limit = constraint.tolerance() - MARGIN * row.norm();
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
}
