package dev.skerry.problem.benchmark;

import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;

/** The DTLZ problem whose front falls into 2^(M-1) pieces. */
final class Dtlz7 extends Benchmark {
  // A position is optimal where x (1 + sin 3 pi x) exceeds its value at every smaller x.
  private static final double FIRST_END = 0.2514118360;
  private static final double SECOND_START = 0.6316265308;
  private static final double SECOND_END = 0.8594008566;

  Dtlz7(int objectives, int variables) {
    super("dtlz7", box(variables, 0, 1), objectives);
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    int last = f.length - 1;
    double g = 1 + 9 * Maths.sum(x, last, x.length) / (x.length - last);
    f[last] = (1 + g) * f.length;
    for (int i = 0; i < last; i++) {
      f[i] = x[i];
      f[last] -= x[i] * (1 + StrictMath.sin(3 * Math.PI * x[i]));
    }
    return 0;
  }

  /**
   * A grid over the optimal positions up to four objectives; beyond, both ends and a fixed sample.
   */
  @Override
  double[][] front() {
    int positions = objectives().size() - 1;
    int steps = (int) Math.round(Maths.pow(FRONT_SIZE, 1.0 / positions));
    boolean grid = positions <= 3;
    double[][] front =
        new double[grid ? (int) Math.round(Maths.pow(steps, positions)) : FRONT_SIZE][];
    Rng rng = Rng.of(0, "dtlz7");
    double[] x = new double[variables().size()];
    for (int p = 0; p < front.length; p++) {
      for (int i = 0, digits = p; i < positions; i++, digits /= steps) {
        double share = grid ? (digits % steps) / (steps - 1.0) : p < 2 ? p : rng.nextDouble();
        double along = share * (FIRST_END + SECOND_END - SECOND_START);
        x[i] = along <= FIRST_END ? along : along - FIRST_END + SECOND_START;
      }
      front[p] = image(x);
    }
    return front;
  }
}
