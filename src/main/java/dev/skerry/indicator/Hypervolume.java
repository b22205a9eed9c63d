package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.core.Maths;
import dev.skerry.core.Rng;
import dev.skerry.ranking.Fronts;
import dev.skerry.ranking.Sorting;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The volume that some points dominate, bounded by a reference point.
 *
 * @param value NaN with one objective
 * @param samples 0 if the value is exact, else the size of the Monte Carlo sample
 */
public record Hypervolume(double value, int samples) {
  /** By number of objectives, the most points whose exact volume takes about a second at worst. */
  private static final int[] AFFORDABLE = {
    0, 0, 0, 0, 4200, 1000, 300, 120, 80, 64, 48, 36, 30, 24
  };

  private static final int FINE_SAMPLE = 200_000;
  private static final int QUICK_SAMPLE = 10_000;

  /** Samples that are tried together. */
  private static final int BLOCK = 500;

  /** Exact where that is affordable, else estimated. The choice depends on sizes, never on time. */
  public static Hypervolume of(double[][] points, double[] reference) {
    double[][] front = Fronts.of(inside(points, reference));
    int objectives = reference.length;
    int affordable = objectives < AFFORDABLE.length ? AFFORDABLE[objectives] : 20;
    return objectives <= 3 || front.length <= affordable
        ? exact(front, reference)
        : estimate(front, reference, FINE_SAMPLE);
  }

  /** For the many measurements during a run: a rough estimate beyond three objectives. */
  public static Hypervolume quick(double[][] points, double[] reference) {
    double[][] inside = inside(points, reference);
    return reference.length <= 3 || inside.length == 0
        ? exact(inside, reference)
        : estimate(inside, reference, QUICK_SAMPLE);
  }

  /**
   * The share by which a front's volume exceeds an earlier one's, with each objective scaled by the
   * later front's range.
   */
  public static double gain(double[][] earlier, double[][] later) {
    Bounds box = ReferencePoint.box(later);
    double[] corner = new double[box.objectives()];
    Arrays.fill(corner, 1.1);
    double[][] before = inside(unitless(earlier, box), corner);
    double[][] after = inside(unitless(later, box), corner);
    if (corner.length <= 3 || before.length == 0) {
      return ExactVolume.of(after, corner) / ExactVolume.of(before, corner) - 1;
    }
    // Both are tried on one sample, or the noise would pass for gain and hide it.
    Bounds both = Bounds.of(before).union(Bounds.of(after));
    return (double) hits(after, both, corner, QUICK_SAMPLE)
            / (double) hits(before, both, corner, QUICK_SAMPLE)
        - 1;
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

  /** Every estimate draws the same sample, so that two fronts differ by more than noise. */
  static Hypervolume estimate(double[][] points, double[] reference, int samples) {
    Bounds box = Bounds.of(points);
    double volume = (double) hits(points, box, reference, samples) / samples;
    for (int j = 0; j < reference.length; j++) {
      volume *= reference[j] - box.min(j);
    }
    return new Hypervolume(representable(volume), samples);
  }

  private static long hits(double[][] points, Bounds box, double[] reference, int samples) {
    double[] smallness = new double[points.length];
    Arrays.fill(smallness, -1);
    for (int j = 0; j < reference.length; j++) {
      for (int i = 0; i < points.length; i++) {
        smallness[i] *= (reference[j] / 2 - points[i][j] / 2) / (reference[j] / 2 - box.min(j) / 2);
      }
    }
    ToIntFunction<double[][]> counter =
        Fronts.counterOfDominated(Maths.rows(points, Sorting.ascending(smallness)));
    Rng rng = sampler();
    long hits = 0;
    for (int left = samples; left > 0; left -= BLOCK) {
      hits += counter.applyAsInt(draw(Math.min(left, BLOCK), box, reference, rng));
    }
    return hits;
  }

  private static Hypervolume exact(double[][] inside, double[] reference) {
    return new Hypervolume(
        inside.length == 0 ? 0 : representable(ExactVolume.of(inside, reference)), 0);
  }

  /** The nearest positive double to a volume that may have overflowed or underflowed. */
  private static double representable(double volume) {
    return Double.isNaN(volume)
        ? Double.MAX_VALUE
        : Math.max(Double.MIN_VALUE, Maths.finite(volume));
  }

  /** Uniform points between the box's best corner and the reference point. */
  static double[][] samples(int count, Bounds box, double[] reference) {
    return draw(count, box, reference, sampler());
  }

  private static Rng sampler() {
    return Rng.of(0, "hypervolume");
  }

  private static double[][] draw(int count, Bounds box, double[] reference, Rng rng) {
    double[] widths = new double[reference.length];
    Arrays.setAll(widths, j -> Maths.finite(reference[j] - box.min(j)));
    double[][] samples = new double[count][];
    for (int i = 0; i < count; i++) {
      samples[i] = new double[widths.length];
      for (int j = 0; j < widths.length; j++) {
        samples[i][j] = reference[j] - rng.nextDouble() * widths[j];
      }
    }
    return samples;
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

  private static double[][] inside(double[][] points, double[] reference) {
    return Stream.of(points).filter(point -> isInside(point, reference)).toArray(double[][]::new);
  }
}
