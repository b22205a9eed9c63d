package dev.skerry.problem.benchmark;

import dev.skerry.core.ConstrainedProblem;
import dev.skerry.core.Constraint;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;

/**
 * The constrained problems 1 to 7 of CEC 2009. As in its report, a negative value breaks a
 * constraint.
 */
final class Cf extends Cec2009 implements ConstrainedProblem {
  /** Where the two branches of the second variable's cost meet, in CF4 and CF5. */
  private static final double KINK = 1.5 - 0.75 * Math.sqrt(2);

  private final int number;
  private final List<Constraint> constraints;

  Cf(int number, int variables) {
    super("cf" + number, variables, 2, -Math.min(2, number - 1), number < 3 ? 1 : 2);
    this.number = number;
    constraints =
        numbered(
            number < 6 ? 1 : 2,
            c -> new Constraint("c" + c, "", Constraint.ViolatedWhen.NEGATIVE, 0));
  }

  @Override
  public List<Constraint> constraints() {
    return constraints;
  }

  @Override
  public void evaluate(double[] x, double[] f, double[] c) {
    f[0] = x[0];
    f[1] = second(x[0]);
    double[] costs = number == 3 ? ruggedCosts(x) : costs(x);
    if (number <= 3) {
      addMeans(costs, f);
    } else {
      Arrays.setAll(f, k -> f[k] + costs[k]);
    }
    double rest = 1 - x[0];
    c[0] =
        switch (number) {
          case 1 -> f[0] + f[1] - Math.abs(StrictMath.sin(10 * Math.PI * (f[0] - f[1] + 1))) - 1;
          case 2 -> damped(wave(Math.sqrt(f[0]), f[1]));
          case 3 -> wave(f[0] * f[0], f[1]);
          case 4 -> damped(offset(x, 2) - 0.5 * x[0] + 0.25);
          case 5 -> offset(x, 2) - 0.5 * x[0] + 0.25;
          default -> offset(x, 2) - signedRoot((x[0] - 0.5) * rest);
        };
    if (number >= 6) {
      c[1] = offset(x, 4) - signedRoot(0.25 * Math.sqrt(rest) - 0.5 * rest);
    }
  }

  /** The front that there would be without constraints. */
  private double second(double first) {
    return switch (number) {
      case 2 -> 1 - Math.sqrt(first);
      case 3 -> 1 - first * first;
      case 6, 7 -> Maths.square(1 - first);
      default -> 1 - first;
    };
  }

  private static double wave(double a, double b) {
    return a + b - StrictMath.sin(2 * Math.PI * (a - b + 1)) - 1;
  }

  private static double damped(double t) {
    return t / (1 + StrictMath.exp(4 * Math.abs(t)));
  }

  private static double signedRoot(double value) {
    return Math.signum(value) * Math.sqrt(Math.abs(value));
  }

  @Override
  double best(double[] x, int j) {
    return switch (number) {
      case 1 -> power(x, j);
      case 2 -> j % 2 == 1 ? StrictMath.sin(angle(x, j)) : StrictMath.cos(angle(x, j));
      case 3, 4 -> StrictMath.sin(angle(x, j));
      case 5, 6 -> 0.8 * x[0] * helix(x, j);
      default -> helix(x, j);
    };
  }

  @Override
  double cost(double y, int j) {
    if (j == 2 && (number == 4 || number == 5)) {
      return y < KINK ? Math.abs(y) : 0.125 + Maths.square(y - 1);
    }
    return number == 5 || (number == 7 && j != 2 && j != 4) ? rippled(y, 2) : y * y;
  }

  @Override
  double[][] front() {
    return switch (number) {
      case 1 -> graph(21, this::second);
      case 2 -> pieces(1 / 16.0, 0.25, 9 / 16.0, this::second);
      case 3 -> pieces(0.5, Math.sqrt(0.5), Math.sqrt(0.75), this::second);
      case 4, 5 ->
          graph(FRONT_SIZE, f -> f <= 0.5 ? second(f) : f <= 0.75 ? 0.75 - f / 2 : 1.125 - f);
      default ->
          graph(
              FRONT_SIZE,
              f -> f <= 0.5 ? second(f) : f <= 0.75 ? (1 - f) / 2 : Math.sqrt(1 - f) / 4);
    };
  }
}
