package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;

/** Viennet's third problem. */
final class Vnt extends Benchmark {
  Vnt() {
    super("vnt", box(2, -3, 3), 3);
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    double r = x[0] * x[0] + x[1] * x[1];
    f[0] = r / 2 + StrictMath.sin(r);
    f[1] = Maths.square(3 * x[0] - 2 * x[1] + 4) / 8 + Maths.square(x[0] - x[1] + 1) / 27 + 15;
    f[2] = 1 / (r + 1) - 1.1 * StrictMath.exp(-r);
    return 0;
  }

  @Override
  double[][] front() {
    return GridSearch.front(this, -3, 3, 120);
  }
}
