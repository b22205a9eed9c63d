package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;

/** The WFG toolkit's transformations, from and to [0, 1]. Parameters have the toolkit's letters. */
final class WfgTransforms {
  private WfgTransforms() {}

  static double linear(double y, double a) {
    return y <= a ? (a - y) / a : (y - a) / (1 - a);
  }

  static double flat(double y, double a, double b, double c) {
    return y < b ? a * y / b : y > c ? a + (1 - a) * (y - c) / (1 - c) : a;
  }

  static double deceptive(double y, double a, double b, double c) {
    double below = Math.floor(y - a + b) * (1 - c + (a - b) / b) / (a - b);
    double above = Math.floor(a + b - y) * (1 - c + (1 - a - b) / b) / (1 - a - b);
    return 1 + (Math.abs(y - a) - b) * (below + above + 1 / b);
  }

  static double multimodal(double y, double a, double b, double c) {
    double offset = (y <= c ? linear(y, c) : -linear(y, c)) / 2;
    return (1 + StrictMath.cos((4 * a + 2) * Math.PI * (0.5 - offset)) + 4 * b * offset * offset)
        / (b + 2);
  }

  /**
   * Value i, raised to a power between 0.02 and 50 that depends on the mean of a stretch of others.
   */
  static double dependent(double[] y, int i, int from, int to) {
    double mean = Maths.sum(y, from, to) / (to - from);
    double a = 0.98 / 49.98;
    return Maths.pow(
        y[i], 0.02 + 49.98 * (a - (1 - 2 * mean) * Math.abs(Math.floor(0.5 - mean) + a)));
  }

  /** The reduction whose degree of non-separability is the length of the stretch. */
  static double nonSeparable(double[] y, int from, int to) {
    double sum = Maths.sum(y, from, to);
    for (int i = from; i < to; i++) {
      for (int k = from; k < i; k++) {
        sum += 2 * Math.abs(y[i] - y[k]);
      }
    }
    int half = (to - from + 1) / 2;
    return sum / (half * (1.0 + 2 * (to - from) - 2 * half));
  }
}
