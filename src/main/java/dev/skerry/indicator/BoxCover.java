package dev.skerry.indicator;

import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Boxes that together hold all that some points dominate. Each reaches from its best corner to the
 * reference point. They are the points' own, except that points whose boxes are much alike share
 * one: else a crowd of them would take nearly all draws from the rest of the front.
 */
final class BoxCover {
  /** Points share a box if it is this many times smaller than theirs added up. */
  private static final double SAVING = 1.5;

  private static final double LOG_2 = StrictMath.log(2);

  /**
   * @param logVolume a logarithm, since volumes in many objectives leave the range of doubles
   * @param shared whether it may hold space that no point dominates
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read for every draw.
  record Box(double[] corner, double logVolume, boolean shared) {}

  private final double[][] points;
  private final double[] reference;
  private final List<Box> boxes = new ArrayList<>();

  private BoxCover(double[][] points, double[] reference) {
    this.points = points.clone();
    this.reference = reference;
  }

  /** For at least one point, all inside the reference point. The largest box comes first. */
  static List<Box> of(double[][] points, double[] reference) {
    BoxCover cover = new BoxCover(points, reference);
    cover.add(0, points.length);
    cover.boxes.sort(Comparator.comparingDouble(box -> -box.logVolume));
    return cover.boxes;
  }

  /** The one box around them all. */
  static Box around(double[][] points, double[] reference) {
    return new BoxCover(points, reference).around(0, points.length);
  }

  /** Adds the boxes for a range of points, and gives the logarithm of their summed volumes. */
  private double add(int from, int to) {
    Box whole = around(from, to);
    int middle = whole.shared ? split(from, to, whole.corner) : from;
    if (middle > from && middle < to) {
      int before = boxes.size();
      double left = add(from, middle);
      double right = add(middle, to);
      double share =
          StrictMath.exp(left - whole.logVolume) + StrictMath.exp(right - whole.logVolume);
      if (share < SAVING) {
        return share > 0 ? whole.logVolume + StrictMath.log(share) : Math.max(left, right);
      }
      boxes.subList(before, boxes.size()).clear();
    }
    boxes.add(whole);
    return whole.logVolume;
  }

  private Box around(int from, int to) {
    double[] corner = points[from].clone();
    for (int i = from + 1; i < to; i++) {
      for (int j = 0; j < corner.length; j++) {
        corner[j] = points[i][j] < corner[j] ? points[i][j] : corner[j];
      }
    }
    double mantissas = 1;
    int exponents = 0;
    for (int j = 0; j < corner.length; j++) {
      double width = Maths.finite(reference[j] - corner[j]);
      int exponent = Math.getExponent(width) + Math.getExponent(mantissas);
      mantissas *= Math.scalb(width, -exponent);
      exponents += exponent;
    }
    return new Box(corner, StrictMath.log(mantissas) + exponents * LOG_2, to - from > 1);
  }

  /**
   * Parts the points at their mean in the objective where they fill least of their common box, and
   * gives where the second part begins.
   */
  private int split(int from, int to, double[] corner) {
    double[] slack = new double[corner.length];
    double weight = 1.0 / (to - from);
    for (int i = from; i < to; i++) {
      for (int j = 0; j < slack.length; j++) {
        slack[j] += weight * points[i][j] - weight * corner[j];
      }
    }
    double[] unfilled = new double[corner.length];
    Arrays.setAll(unfilled, j -> slack[j] > 0 ? -slack[j] / (reference[j] - corner[j]) : 0);
    int objective = Maths.argMin(unfilled);
    int middle = from;
    for (int i = from; i < to; i++) {
      double[] point = points[i];
      if (point[objective] - corner[objective] < slack[objective]) {
        points[i] = points[middle];
        points[middle++] = point;
      }
    }
    return middle;
  }
}
