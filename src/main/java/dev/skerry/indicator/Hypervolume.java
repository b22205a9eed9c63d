package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The volume that some points dominate, bounded by a reference point.
 *
 * @param value NaN with one objective
 * @param samples 0 if the value is exact, else the size of the Monte Carlo sample
 * @param error the standard error; 0 if the value is exact
 * @param boxes in how many boxes it was sampled. In one, similar fronts get the same draws, so that
 *     their errors mostly cancel; otherwise only {@link #gain} can tell them apart
 */
public record Hypervolume(double value, int samples, double error, int boxes) {
  /** By number of objectives, the most points whose exact volume takes about a second at worst. */
  private static final int[] AFFORDABLE = {
    0, 0, 0, 0, 4200, 1000, 300, 120, 80, 64, 48, 36, 30, 24
  };

  /**
   * How many draws an estimate takes. Those in several boxes cost more and mostly tell more, so
   * they end once the relative standard error is small enough.
   */
  private record Effort(int inOneBox, int mostInSeveral, double error) {
    int most(VolumeSampler sampler) {
      return sampler.boxes() == 1 ? inOneBox : mostInSeveral;
    }
  }

  private static final Effort FINE = new Effort(200_000, 400_000, 0.004);
  private static final Effort QUICK = new Effort(10_000, 4000, 0.01);

  /** Fewer draws say too little of their own error. */
  private static final int LEAST_DRAWS = 2000;

  public static Hypervolume exactly(double value) {
    return new Hypervolume(value, 0, 0, 0);
  }

  /** Exact where that is affordable, else estimated. The choice depends on sizes, never on time. */
  public static Hypervolume of(double[][] points, double[] reference) {
    double[][] front = Fronts.of(inside(points, reference));
    int objectives = reference.length;
    int affordable = objectives < AFFORDABLE.length ? AFFORDABLE[objectives] : 20;
    return objectives <= 3 || front.length <= affordable
        ? exact(front, reference)
        : estimate(front, reference);
  }

  /** For the many measurements during a run: a rough estimate beyond three objectives. */
  public static Hypervolume quick(double[][] points, double[] reference) {
    double[][] inside = inside(points, reference);
    return reference.length <= 3 || inside.length == 0
        ? exact(inside, reference)
        : estimate(inside, reference, QUICK);
  }

  /**
   * The share by which a front's volume exceeds an earlier one's, with each objective scaled by the
   * later front's range.
   */
  public static double gain(double[][] earlier, double[][] later) {
    Bounds box = ReferencePoint.box(later);
    double[] corner = new double[box.objectives()];
    Arrays.fill(corner, 1.1);
    return gain(unitless(earlier, box), unitless(later, box), corner);
  }

  /** The same up to a given reference point. */
  public static double gain(double[][] earlier, double[][] later, double[] reference) {
    double[][] before = inside(earlier, reference);
    double[][] after = inside(later, reference);
    if (before.length == 0 || after.length == 0) {
      return (double) after.length / before.length - 1;
    }
    if (reference.length <= 3) {
      return ExactVolume.of(after, reference) / ExactVolume.of(before, reference) - 1;
    }
    // Both are tried on one sample, or the noise would pass for gain and hide it.
    double[][] both = Stream.concat(Stream.of(before), Stream.of(after)).toArray(double[][]::new);
    VolumeSampler sampler = VolumeSampler.of(both, reference);
    Function<double[][], int[]> byEarlier = VolumeSampler.finder(before, reference);
    Function<double[][], int[]> byLater = VolumeSampler.finder(after, reference);
    double was = 0;
    double is = 0;
    for (int drawn = 0; drawn < QUICK.most(sampler); drawn += VolumeSampler.BLOCK) {
      VolumeSampler.Draws draws = sampler.draw(VolumeSampler.BLOCK);
      int[] then = byEarlier.apply(draws.places());
      int[] now = byLater.apply(draws.places());
      for (int i = 0; i < now.length; i++) {
        was += then[i] * draws.weights()[i];
        is += now[i] * draws.weights()[i];
      }
    }
    return is / was - 1;
  }

  /** An objective in which the box has no range is scaled by its size. */
  private static double[][] unitless(double[][] points, Bounds box) {
    double[][] scaled = box.scale(points);
    for (int j = 0; j < box.objectives(); j++) {
      if (box.min(j) == box.max(j) && box.max(j) != 0) {
        for (double[] point : scaled) {
          point[j] /= Math.abs(box.max(j));
        }
      }
    }
    return scaled;
  }

  public String method() {
    return Double.isNaN(value) ? "" : samples == 0 ? "exact" : "monte-carlo";
  }

  /** The same in other units. */
  public Hypervolume scaled(DoubleUnaryOperator unit) {
    return new Hypervolume(unit.applyAsDouble(value), samples, unit.applyAsDouble(error), boxes);
  }

  /** For at least one point, all inside the reference point. */
  static Hypervolume estimate(double[][] points, double[] reference) {
    return estimate(points, reference, FINE);
  }

  private static Hypervolume estimate(double[][] points, double[] reference, Effort effort) {
    VolumeSampler sampler = VolumeSampler.of(points, reference);
    double sum = 0;
    double squares = 0;
    int drawn = 0;
    double relativeError;
    do {
      for (double weight : sampler.weights(VolumeSampler.BLOCK)) {
        sum += weight;
        squares += weight * weight;
      }
      drawn += VolumeSampler.BLOCK;
      relativeError = sum == 0 ? 1 : Math.sqrt(Math.max(0, squares / (sum * sum) - 1.0 / drawn));
    } while (drawn < effort.most(sampler)
        && (sampler.boxes() == 1 || drawn < LEAST_DRAWS || relativeError > effort.error));
    double volume = representable(sampler.volume(sum / drawn));
    return new Hypervolume(volume, drawn, volume * relativeError, sampler.boxes());
  }

  private static Hypervolume exact(double[][] inside, double[] reference) {
    return exactly(inside.length == 0 ? 0 : representable(ExactVolume.of(inside, reference)));
  }

  /** The nearest positive double to a volume that may have overflowed or underflowed. */
  private static double representable(double volume) {
    return Double.isNaN(volume)
        ? Double.MAX_VALUE
        : Math.max(Double.MIN_VALUE, Maths.finite(volume));
  }

  /** Nothing can lie beyond the largest double, so that bounds nothing. */
  static boolean isInside(double[] point, double[] reference) {
    for (int j = 0; j < point.length; j++) {
      if (!(point[j] < reference[j] || reference[j] == Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  static double[][] inside(double[][] points, double[] reference) {
    return Stream.of(points).filter(point -> isInside(point, reference)).toArray(double[][]::new);
  }
}
