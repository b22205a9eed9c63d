package dev.skerry.indicator;

import dev.skerry.core.Rng;
import dev.skerry.indicator.BoxCover.Box;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Draws from the space that some points dominate, after Karp and Luby ("Monte-Carlo algorithms for
 * enumeration and reliability problems") and Bringmann and Friedrich ("Approximating the volume of
 * unions and intersections of high-dimensional geometric objects"). A box is chosen by its volume
 * and a place within it. The first few boxes that hold the place share its weight, and a draw from
 * any later one counts for nothing, so every place counts once however many boxes overlap there.
 *
 * <p>Unlike there, the boxes are a {@link BoxCover}, and points that fill much of the one box
 * around them all are sampled in that. It is cheaper, and gives similar fronts the same draws.
 */
final class VolumeSampler {
  /** Draws that are tried together. */
  static final int BLOCK = 500;

  /** The share of the one box that the points must dominate. */
  private static final double WELL_FILLED = 0.25;

  /** More would lessen the error little, and take longer to find. */
  private static final int SHARERS = 8;

  /**
   * @param boxes which box each place was drawn from
   * @param weights what each place counts for, if it is dominated
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read for every draw.
  record Draws(double[][] places, int[] boxes, double[] weights) {}

  private final double[] reference;
  private final Function<double[][], int[]> dominated;
  private final Function<double[][], int[][]> holders;
  private final List<Box> boxes;
  private final double[][] widths;

  /** The boxes' volumes as shares of the largest, each added to those before it. */
  private final double[] running;

  private final double logLargest;
  private final Rng rng = Rng.of(0, "hypervolume");

  private VolumeSampler(
      List<Box> boxes, double[] reference, Function<double[][], int[]> dominated) {
    this.boxes = boxes;
    this.reference = reference;
    this.dominated = dominated;
    double[][] corners = boxes.stream().map(Box::corner).toArray(double[][]::new);
    holders = Fronts.finderOfCovering(corners, SHARERS);
    widths = new double[corners.length][reference.length];
    logLargest = boxes.stream().mapToDouble(Box::logVolume).max().orElseThrow();
    running = new double[corners.length];
    double sum = 0;
    for (int i = 0; i < corners.length; i++) {
      double[] corner = corners[i];
      Arrays.setAll(widths[i], j -> Maths.finite(reference[j] - corner[j]));
      sum += StrictMath.exp(boxes.get(i).logVolume() - logLargest);
      running[i] = sum;
    }
  }

  /** For at least one point, all inside the reference point. It always gives the same draws. */
  static VolumeSampler of(double[][] points, double[] reference) {
    Box whole = BoxCover.around(points, reference);
    Function<double[][], int[]> dominated = finder(points, whole, reference);
    double[] trial = new VolumeSampler(List.of(whole), reference, dominated).weights(BLOCK / 2);
    return new VolumeSampler(
        Maths.mean(trial) >= WELL_FILLED ? List.of(whole) : BoxCover.of(points, reference),
        reference,
        dominated);
  }

  /** Gives 1 for each place that some point dominates, else 0. */
  static Function<double[][], int[]> finder(double[][] points, double[] reference) {
    return finder(points, BoxCover.around(points, reference), reference);
  }

  private static Function<double[][], int[]> finder(
      double[][] points, Box whole, double[] reference) {
    double[] smallness = new double[points.length];
    Arrays.fill(smallness, -1);
    for (int j = 0; j < reference.length; j++) {
      double width = reference[j] / 2 - whole.corner()[j] / 2;
      for (int i = 0; i < points.length; i++) {
        smallness[i] *= (reference[j] / 2 - points[i][j] / 2) / width;
      }
    }
    return Fronts.finderOfDominated(Maths.rows(points, Sorting.ascending(smallness)));
  }

  int boxes() {
    return boxes.size();
  }

  /** The volume that a mean weight stands for. It may overflow or underflow. */
  double volume(double meanWeight) {
    return boxes() == 1
        ? Arrays.stream(widths[0]).reduce(meanWeight, (a, b) -> a * b)
        : StrictMath.exp(logLargest + StrictMath.log(meanWeight * running[boxes() - 1]));
  }

  Draws draw(int count) {
    double[][] places = new double[count][];
    int[] from = new int[count];
    for (int i = 0; i < count; i++) {
      from[i] = boxes() == 1 ? 0 : boxAt(rng.nextDouble());
      double[] width = widths[from[i]];
      places[i] = new double[width.length];
      for (int j = 0; j < width.length; j++) {
        places[i][j] = reference[j] - rng.nextDouble() * width[j];
      }
    }
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    if (boxes() > 1) {
      int[][] first = holders.apply(places);
      Arrays.setAll(weights, i -> share(from[i], first[i]));
    }
    return new Draws(places, from, weights);
  }

  /** Rounding can put a place just outside its own box, so that none holds it. */
  private static double share(int box, int[] first) {
    return first.length == SHARERS && box > first[SHARERS - 1]
        ? 0
        : 1.0 / Math.max(1, first.length);
  }

  private int boxAt(double share) {
    int found = Arrays.binarySearch(running, share * running[boxes() - 1]);
    return Math.min(found < 0 ? -found - 1 : found, boxes() - 1);
  }

  /** The weights of further draws, with 0 for those that no point dominates. */
  double[] weights(int count) {
    Draws draws = draw(count);
    int[] unsure = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      unsure[size] = i;
      size += draws.weights[i] > 0 && boxes.get(draws.boxes[i]).shared() ? 1 : 0;
    }
    if (size > 0) {
      int[] hits = dominated.apply(Maths.rows(draws.places, Arrays.copyOf(unsure, size)));
      for (int i = 0; i < size; i++) {
        draws.weights[unsure[i]] *= hits[i];
      }
    }
    return draws.weights;
  }
}
