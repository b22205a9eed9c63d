package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The constrained DTLZ problem whose front is a line that runs into a plane. */
final class Dtlz8 extends Benchmark {
  Dtlz8(int objectives, int variables) {
    super("dtlz8", box(variables, 0, 1), objectives);
  }

  @Override
  public boolean constrained() {
    return true;
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    int block = x.length / f.length;
    for (int j = 0; j < f.length; j++) {
      f[j] = Maths.sum(x, j * block, (j + 1) * block) / block;
    }
    double last = f[f.length - 1];
    double smallest = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    double violation = 0;
    for (int j = 0; j < f.length - 1; j++) {
      violation += Math.max(0, 1 - last - 4 * f[j]);
      second = Math.min(second, Math.max(smallest, f[j]));
      smallest = Math.min(smallest, f[j]);
    }
    return violation + Math.max(0, 1 - 2 * last - smallest - second);
  }

  /**
   * With the last objective at z, the smallest other one is at least (1 - z) / 4. Above z = 1/3 all
   * may take that value; below, the rest must make up a sum of 1 - 2z with the smallest.
   */
  @Override
  double[][] front() {
    int others = objectives().size() - 1;
    List<double[]> points = new ArrayList<>();
    for (int step = 0; step <= 150; step++) {
      double z = step / 150.0;
      double least = (1 - z) / 4;
      double room = Math.max(0, (1 - 2 * z) / 2 - least);
      int steps = (int) Math.ceil(room * 120);
      for (int i = 0; i <= steps; i++) {
        double smallest = least + (steps == 0 ? 0 : room * i / steps);
        for (int which = 0; which < (i == steps ? 1 : others); which++) {
          double[] point = new double[others + 1];
          Arrays.fill(point, Math.max(smallest, 1 - 2 * z - smallest));
          point[which] = smallest;
          point[others] = z;
          points.add(point);
        }
      }
    }
    return thinned(points.toArray(double[][]::new));
  }
}
