package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import java.util.stream.Stream;

/** The unconstrained problems 1 to 10 of CEC 2009. */
final class Uf extends Cec2009 {
  private final int number;

  Uf(int number, int variables) {
    super(
        "uf" + number,
        variables,
        objectivesOf(number),
        number == 3 ? 0 : -bound(number),
        bound(number));
    this.number = number;
  }

  static int objectivesOf(int number) {
    return number < 8 ? 2 : 3;
  }

  private static double bound(int number) {
    return number == 4 || number >= 8 ? 2 : 1;
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    if (f.length == 2) {
      placeOnCurve(x[0], f);
    } else {
      placeOnSurface(x[0], x[1], f);
    }
    addMeans(number == 3 || number == 6 ? ruggedCosts(x) : costs(x), f);
    return 0;
  }

  private void placeOnCurve(double x, double[] f) {
    double gap =
        switch (number) {
          case 5 -> 0.15 * Math.abs(StrictMath.sin(20 * Math.PI * x));
          case 6 -> Math.max(0, 0.7 * StrictMath.sin(4 * Math.PI * x));
          default -> 0;
        };
    double first = number == 7 ? Maths.pow(x, 0.2) : x;
    f[0] = first + gap;
    f[1] = second(first) + gap;
  }

  private double second(double first) {
    return 1 - (number < 4 ? Math.sqrt(first) : number == 4 ? first * first : first);
  }

  private void placeOnSurface(double u, double v, double[] f) {
    if (number == 9) {
      double gap = Math.max(0, 1.1 * (1 - 4 * Maths.square(2 * u - 1)));
      f[0] = (gap / 2 + u) * v;
      f[1] = (gap / 2 + 1 - u) * v;
      f[2] = 1 - v;
    } else {
      double radius = StrictMath.cos(Math.PI / 2 * u);
      f[0] = radius * StrictMath.cos(Math.PI / 2 * v);
      f[1] = radius * StrictMath.sin(Math.PI / 2 * v);
      f[2] = StrictMath.sin(Math.PI / 2 * u);
    }
  }

  @Override
  double best(double[] x, int j) {
    return switch (number) {
      case 2 -> 0.3 * x[0] * (x[0] * StrictMath.cos(4 * angle(x, j)) + 2) * helix(x, j);
      case 3 -> power(x, j);
      case 8, 9, 10 -> 2 * x[1] * StrictMath.sin(2 * Math.PI * x[0] + j * Math.PI / x.length);
      default -> StrictMath.sin(angle(x, j));
    };
  }

  @Override
  double cost(double y, int j) {
    return switch (number) {
      case 4 -> Math.abs(y) / (1 + StrictMath.exp(2 * Math.abs(y)));
      case 5 -> rippled(y, 2);
      case 10 -> rippled(y, 4);
      default -> y * y;
    };
  }

  @Override
  double[][] front() {
    return switch (number) {
      case 5 -> graph(21, this::second);
      case 6 -> pieces(0.25, 0.5, 0.75, this::second);
      case 8, 10 -> new Dtlz(2, 3, 3).front();
      case 9 ->
          Stream.of(Simplex.lattice(3, 60))
              .filter(f -> 3 * Math.min(f[0], f[1]) <= Math.max(f[0], f[1]) + 1e-9)
              .toArray(double[][]::new);
      default -> graph(FRONT_SIZE, this::second);
    };
  }
}
