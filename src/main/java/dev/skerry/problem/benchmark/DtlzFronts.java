package dev.skerry.problem.benchmark;

import dev.skerry.core.TrueFront;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The three shapes that the fronts of DTLZ1 to DTLZ6 take. */
enum DtlzFronts implements TrueFront {
  /** Non-negative objectives that sum to 0.5. */
  SIMPLEX {
    @Override
    public double distance(double[] point) {
      // The projection lowers all coordinates by one amount and stops each at 0.
      double[] sorted = point.clone();
      Arrays.sort(sorted);
      double shift = Double.NEGATIVE_INFINITY;
      for (int count = 1; count <= sorted.length; count++) {
        shift =
            Math.max(
                shift, (Maths.sum(sorted, sorted.length - count, sorted.length) - 0.5) / count);
      }
      for (int j = 0; j < sorted.length; j++) {
        sorted[j] = Math.min(sorted[j], shift);
      }
      return Maths.norm(sorted);
    }

    @Override
    public double volume(double[] reference) {
      return product(reference.length, j -> reference[j])
          - product(reference.length, j -> 0.5 / (j + 1));
    }
  },

  SPHERE {
    @Override
    public double distance(double[] point) {
      return Math.abs(Maths.norm(point) - 1);
    }

    @Override
    public double volume(double[] reference) {
      double inside = 1;
      for (int dimensions = reference.length; dimensions > 1; dimensions -= 2) {
        inside *= Math.PI / (2 * dimensions);
      }
      return product(reference.length, j -> reference[j]) - inside;
    }
  },

  /**
   * A quarter circle. Beyond three objectives some optimal points lie off it, so relative
   * hypervolume can exceed 1.
   */
  CURVE {
    @Override
    public double distance(double[] point) {
      int last = point.length - 1;
      double along = 0;
      for (int j = 0; j < last; j++) {
        along += slant(j, point.length) * point[j];
      }
      double reach = StrictMath.hypot(along, point[last]);
      double[] nearest = new double[point.length];
      for (int j = 0; j <= last; j++) {
        nearest[j] =
            reach == 0
                ? (j == last ? 1 : 0)
                : (j == last ? point[last] : slant(j, point.length) * along) / reach;
      }
      return Math.sqrt(Maths.squaredDistance(point, nearest));
    }

    @Override
    public double volume(double[] reference) {
      int last = reference.length - 1;
      int steps = 2000;
      double volume = (reference[last] - 1) * product(last, j -> reference[j]);
      for (int step = 0; step < steps; step++) {
        double cosine = StrictMath.cos((step + 0.5) / steps * Math.PI / 2);
        volume +=
            product(last, j -> reference[j] - slant(j, reference.length) * cosine)
                * cosine
                * Math.PI
                / 2
                / steps;
      }
      return volume;
    }
  };

  private static double slant(int j, int objectives) {
    return Math.sqrt(Math.scalb(1.0, Math.max(1, j) + 1 - objectives));
  }

  private static double product(int count, IntToDoubleFunction factor) {
    return IntStream.range(0, count).mapToDouble(factor).reduce(1, (a, b) -> a * b);
  }
}
