package dev.skerry.problem.benchmark;

import dev.skerry.core.TrueFront;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import java.util.Arrays;
import java.util.Optional;

/** Deb, Thiele, Laumanns and Zitzler's problems 1 to 6, numbered as in their nine-problem suite. */
final class Dtlz extends Benchmark {
  private final int number;

  Dtlz(int number, int objectives, int variables) {
    super("dtlz" + number, box(variables, 0, 1), objectives);
    this.number = number;
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    int last = f.length - 1;
    double g = distance(x, last);
    double rest = number == 1 ? 0.5 * (1 + g) : 1 + g;
    for (int i = 0; i < last; i++) {
      if (number == 1) {
        f[last - i] = rest * (1 - x[i]);
        rest *= x[i];
      } else {
        double angle = position(x, i, g) * Math.PI / 2;
        f[last - i] = rest * Maths.acuteSine(angle);
        rest *= Maths.acuteCosine(angle);
      }
    }
    f[0] = rest;
    return 0;
  }

  /**
   * Beyond three objectives the true fronts of 5 and 6 also have points off the customary curve.
   */
  @Override
  double[][] front() {
    if (number >= 5) {
      double[] x = new double[variables().size()];
      Arrays.fill(x, number == 5 ? 0.5 : 0);
      return curve(
          FRONT_SIZE + 1,
          t -> {
            x[0] = t;
            return image(x);
          });
    }
    // 1,035 points make a whole lattice for three objectives.
    double[][] front = Simplex.cover(objectives().size(), 1035);
    for (double[] point : front) {
      double length = number == 1 ? 2 : Maths.norm(point);
      Arrays.setAll(point, j -> point[j] / length);
    }
    return front;
  }

  private double position(double[] x, int i, double g) {
    if (number == 4) {
      return Maths.pow(x[i], 100);
    }
    return number >= 5 && i > 0 ? (1 + 2 * g * x[i]) / (2 * (1 + g)) : x[i];
  }

  private double distance(double[] x, int from) {
    double g = 0;
    for (int i = from; i < x.length; i++) {
      double offset = x[i] - 0.5;
      g +=
          switch (number) {
            case 1, 3 -> 100 * (1 + offset * offset - StrictMath.cos(20 * Math.PI * offset));
            case 6 -> Maths.pow(x[i], 0.1);
            default -> offset * offset;
          };
    }
    return g;
  }

  @Override
  public Optional<TrueFront> trueFront() {
    return Optional.of(
        number == 1 ? DtlzFronts.SIMPLEX : number <= 4 ? DtlzFronts.SPHERE : DtlzFronts.CURVE);
  }
}
