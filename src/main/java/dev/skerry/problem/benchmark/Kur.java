package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;

/** Kursawe's problem, in the form with sin(x^3). */
final class Kur extends Benchmark {
  Kur() {
    super("kur", box(3, -5, 5), 2);
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    f[0] = 0;
    f[1] = 0;
    for (int i = 0; i < x.length; i++) {
      if (i > 0) {
        f[0] -= 10 * StrictMath.exp(-0.2 * Math.sqrt(x[i - 1] * x[i - 1] + x[i] * x[i]));
      }
      f[1] += Maths.pow(Math.abs(x[i]), 0.8) + 5 * StrictMath.sin(x[i] * x[i] * x[i]);
    }
    return 0;
  }

  /** The optimal set lies in [-1.25, 0]^3. */
  @Override
  double[][] front() {
    return GridSearch.front(this, -1.25, 0, 20);
  }
}
