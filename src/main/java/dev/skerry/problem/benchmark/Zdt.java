package dev.skerry.problem.benchmark;

import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.function.DoubleFunction;

/** Zitzler, Deb and Thiele's two-objective problems 1 to 4 and 6. */
final class Zdt extends Benchmark {
  /** Where ZDT6's first objective is smallest: tan(6 pi x) = 9 pi. */
  private static final double ZDT6_LEFT_END = StrictMath.atan(9 * Math.PI) / (6 * Math.PI);

  private final int number;

  Zdt(int number, int variables) {
    super(
        "zdt" + number,
        numbered(
            variables,
            i ->
                number == 4 && i > 1
                    ? Variable.real("x" + i, -5, 5)
                    : Variable.real("x" + i, 0, 1)),
        2);
    this.number = number;
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    f[0] = first(x[0]);
    f[1] = second(f[0], distance(x));
    return 0;
  }

  @Override
  double[][] front() {
    double left = number == 6 ? first(ZDT6_LEFT_END) : 0;
    DoubleFunction<double[]> at =
        t -> {
          double f1 = left + t * (1 - left);
          return new double[] {f1, second(f1, 1)};
        };
    // Only about a quarter of ZDT3's curve is non-dominated.
    return Fronts.of(curve(number == 3 ? 4 * FRONT_SIZE + 1 : FRONT_SIZE + 1, at));
  }

  private double first(double x) {
    if (number != 6) {
      return x;
    }
    double sine = Maths.square(StrictMath.sin(6 * Math.PI * x));
    return 1 - StrictMath.exp(-4 * x) * sine * sine * sine;
  }

  private double distance(double[] x) {
    if (number == 4) {
      double g = 1 + 10.0 * (x.length - 1);
      for (int i = 1; i < x.length; i++) {
        g += x[i] * x[i] - 10 * StrictMath.cos(4 * Math.PI * x[i]);
      }
      return g;
    }
    double mean = Maths.sum(x, 1, x.length) / (x.length - 1);
    return 1 + 9 * (number == 6 ? Math.sqrt(Math.sqrt(mean)) : mean);
  }

  private double second(double f1, double g) {
    double ratio = f1 / g;
    return g
        * switch (number) {
          case 2, 6 -> 1 - ratio * ratio;
          case 3 -> 1 - Math.sqrt(ratio) - ratio * StrictMath.sin(10 * Math.PI * f1);
          default -> 1 - Math.sqrt(ratio);
        };
  }
}
