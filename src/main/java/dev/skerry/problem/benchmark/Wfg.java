package dev.skerry.problem.benchmark;

import static dev.skerry.problem.benchmark.WfgTransforms.deceptive;
import static dev.skerry.problem.benchmark.WfgTransforms.dependent;
import static dev.skerry.problem.benchmark.WfgTransforms.flat;
import static dev.skerry.problem.benchmark.WfgTransforms.linear;
import static dev.skerry.problem.benchmark.WfgTransforms.multimodal;
import static dev.skerry.problem.benchmark.WfgTransforms.nonSeparable;

import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import java.util.Arrays;

/**
 * Problems 1 to 9 of Huband, Hingston, Barone and While, "A Review of Multiobjective Test Problems
 * and a Scalable Test Problem Toolkit".
 */
final class Wfg extends Benchmark {
  private static final double OPTIMUM = 0.35;

  private final int number;
  private final int positions;

  Wfg(int number, int objectives, int variables, int positions) {
    super("wfg" + number, numbered(variables, i -> Variable.real("x" + i, 0, 2.0 * i)), objectives);
    this.number = number;
    this.positions = positions;
  }

  @Override
  public double evaluate(double[] z, double[] f) {
    double[] y = transformed(map(z, (values, i) -> values[i] / (2 * (i + 1))));
    int last = f.length - 1;
    int group = positions / last;
    double distance = reduced(y, positions, y.length);
    double[] x = new double[last];
    for (int j = 0; j < last; j++) {
      double freedom = number == 3 && j > 0 ? distance : 1;
      x[j] = freedom * (reduced(y, j * group, (j + 1) * group) - 0.5) + 0.5;
    }
    shape(x, distance, f);
    return 0;
  }

  /** Beyond two objectives, WFG3's true front also has points off the customary line. */
  @Override
  double[][] front() {
    int objectives = objectives().size();
    if (number >= 4) {
      double[][] front = Simplex.cover(objectives, 1035);
      for (double[] point : front) {
        double length = Maths.norm(point);
        Arrays.setAll(point, j -> 2 * (j + 1) * point[j] / length);
      }
      return front;
    }
    Rng rng = Rng.of(0, "wfg");
    return thinned(
        curve(
            20 * FRONT_SIZE + 1,
            t -> {
              double[] x = new double[objectives - 1];
              // Stretched and clamped, so that the edges of the front get their share of points.
              Arrays.setAll(
                  x,
                  j ->
                      j == 0
                          ? t
                          : number == 3
                              ? 0.5
                              : Math.max(0, Math.min(1, 1.2 * rng.nextDouble() - 0.1)));
              double[] f = new double[objectives];
              shape(x, 0, f);
              return f;
            }));
  }

  private interface Step {
    double at(double[] y, int i);
  }

  private static double[] map(double[] y, Step step) {
    double[] next = new double[y.length];
    Arrays.setAll(next, i -> Math.max(0, Math.min(1, step.at(y, i))));
    return next;
  }

  private double[] transformed(double[] start) {
    return switch (number) {
      case 1 ->
          map(
              map(shifted(start), (y, i) -> i < positions ? y[i] : flat(y[i], 0.8, 0.75, 0.85)),
              (y, i) -> Maths.pow(y[i], 0.02));
      case 2, 3 -> paired(shifted(start));
      case 4 -> map(start, (y, i) -> multimodal(y[i], 30, 10, OPTIMUM));
      case 5 -> map(start, (y, i) -> deceptive(y[i], OPTIMUM, 0.001, 0.05));
      case 6 -> shifted(start);
      case 7 ->
          shifted(map(start, (y, i) -> i < positions ? dependent(y, i, i + 1, y.length) : y[i]));
      case 8 -> shifted(map(start, (y, i) -> i < positions ? y[i] : dependent(y, i, 0, i)));
      default ->
          map(
              map(start, (y, i) -> i < y.length - 1 ? dependent(y, i, i + 1, y.length) : y[i]),
              (y, i) ->
                  i < positions
                      ? deceptive(y[i], OPTIMUM, 0.001, 0.05)
                      : multimodal(y[i], 30, 95, OPTIMUM));
    };
  }

  private double[] shifted(double[] start) {
    return map(start, (y, i) -> i < positions ? y[i] : linear(y[i], OPTIMUM));
  }

  private double[] paired(double[] y) {
    double[] next = Arrays.copyOf(y, (positions + y.length) / 2);
    for (int i = positions; i < next.length; i++) {
      next[i] = nonSeparable(y, 2 * i - positions, 2 * i - positions + 2);
    }
    return next;
  }

  private double reduced(double[] y, int from, int to) {
    if (number == 6 || number == 9) {
      return nonSeparable(y, from, to);
    }
    double sum = 0;
    double weights = 0;
    for (int i = from; i < to; i++) {
      double weight = number == 1 ? i + 1 : 1;
      sum += weight * y[i];
      weights += weight;
    }
    return sum / weights;
  }

  private void shape(double[] x, double distance, double[] f) {
    int last = x.length;
    double rest = 1;
    for (int i = 0; i < last; i++) {
      double sine = StrictMath.sin(x[i] * Math.PI / 2);
      double cosine = StrictMath.cos(x[i] * Math.PI / 2);
      f[last - i] = rest * (number <= 2 ? 1 - sine : number == 3 ? 1 - x[i] : cosine);
      rest *= number <= 2 ? 1 - cosine : number == 3 ? x[i] : sine;
    }
    f[0] = rest;
    if (number == 1) {
      f[last] = 1 - x[0] + StrictMath.sin(10 * Math.PI * x[0]) / (10 * Math.PI);
    } else if (number == 2) {
      f[last] = 1 - x[0] * Maths.square(StrictMath.cos(5 * Math.PI * x[0]));
    }
    Arrays.setAll(f, j -> distance + 2 * (j + 1) * f[j]);
  }
}
