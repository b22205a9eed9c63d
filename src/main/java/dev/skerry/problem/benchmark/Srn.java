package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.Stream;

/** Srinivas and Deb's constrained problem. */
final class Srn extends Benchmark {
  Srn() {
    super("srn", box(2, -20, 20), 2);
  }

  @Override
  public boolean constrained() {
    return true;
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    f[0] = 2 + Maths.square(x[0] - 2) + Maths.square(x[1] - 1);
    f[1] = 9 * x[0] - Maths.square(x[1] - 1);
    return Math.max(0, x[0] * x[0] + x[1] * x[1] - 225) + Math.max(0, x[0] - 3 * x[1] + 10);
  }

  /**
   * The optimal set runs along the linear constraint, up the line x1 = -2.5, then along the circle.
   */
  @Override
  double[][] front() {
    double top = Math.sqrt(225 - 2.5 * 2.5);
    return thinned(
        Stream.of(
                curve(500, t -> image(1.1 - 3.6 * t, 3.7 - 1.2 * t)),
                curve(4000, t -> image(-2.5, 2.5 + t * (top - 2.5))),
                curve(500, t -> image(-2.5 - 3 * t, Math.sqrt(225 - Maths.square(2.5 + 3 * t)))))
            .flatMap(Arrays::stream)
            .toArray(double[][]::new));
  }
}
