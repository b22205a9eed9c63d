package dev.skerry.archive;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;

/**
 * One objective's scale on a front. It is linear from {@code low} to {@code high}, where the bulk
 * of the front lies, and logarithmic beyond, so that outliers cannot squeeze the rest. Differences
 * are taken of halves, which cannot overflow.
 */
record ObjectiveScale(double min, double low, double high, double max) {
  /** A value is an outlier if it lies so many times the middle 80%'s range beyond them. */
  private static final double FENCE = 4;

  /** Closer than this share of the range to a limit or to zero, a linear scale hides decades. */
  private static final double CLOSE = 1.0 / 32;

  /** So many values, at equal steps, tell where the middle 80% lie. */
  private static final int SAMPLE = 509;

  /** Of a double: its sign, its exponent and eight more. */
  private static final int LEADING_BITS = 20;

  static ObjectiveScale of(double[] values) {
    double min = values[Maths.argMin(values)];
    double max = min;
    for (double value : values) {
      max = value > max ? value : max;
    }
    double[] some = Maths.spaced(values, SAMPLE);
    int[] order = Sorting.ascending(some);
    int last = order.length - 1;
    double lower = some[order[last / 10]];
    double upper = some[order[last - last / 10]];
    double reach = upper > lower ? FENCE * (upper - lower) : Double.POSITIVE_INFINITY;
    return new ObjectiveScale(min, Math.max(min, lower - reach), Math.min(max, upper + reach), max);
  }

  /** From 0 to 1 for the bulk, and finite for every value. */
  double position(double value) {
    return position(value, halfWidth());
  }

  private double position(double value, double halfWidth) {
    double linear = (value / 2 - low / 2) / halfWidth;
    return linear > 1 ? 1 + log2(linear) : linear < 0 ? -log2(1 - linear) : linear;
  }

  double[] positions(double[] values) {
    double[] positions = new double[values.length];
    double halfWidth = halfWidth();
    for (int i = 0; i < values.length; i++) {
      positions[i] = position(values[i], halfWidth);
    }
    return positions;
  }

  /**
   * Appends the positions of the values for which the linear scale is too coarse, and gives the new
   * count. Arithmetic takes the place of branches, which would often be mispredicted.
   */
  int findBanded(double[] values, int[] positions, int count) {
    double close = 2 * CLOSE * halfWidth();
    double from = Math.max(low, min + close);
    double to = Math.min(high, max - close);
    int found = count;
    for (int i = 0; i < values.length; i++) {
      long signs =
          Double.doubleToRawLongBits(values[i] - from + 0.0)
              | Double.doubleToRawLongBits(to - values[i] + 0.0)
              | Double.doubleToRawLongBits(Math.abs(values[i]) - close);
      positions[found] = i;
      found += (int) (signs >>> 63);
    }
    return found;
  }

  /**
   * Numbers the value by the logarithm of its distance from the nearest of the two limits and zero,
   * which is where decades pile up. Each doubling is cut into 256 bands, and a shift to the right
   * joins neighbours.
   */
  long band(double value) {
    double fromMin = value / 2 - min / 2;
    double fromMax = value / 2 - max / 2;
    boolean nearMin = Math.abs(fromMin) <= Math.abs(fromMax);
    double distance = nearMin ? fromMin : fromMax;
    long anchor = nearMin ? 0 : 1;
    if (Math.abs(value / 2) <= Math.abs(distance)) {
      distance = value / 2;
      anchor = 2;
    }
    return (anchor << LEADING_BITS)
        | (Double.doubleToRawLongBits(distance + 0.0) >>> (Long.SIZE - LEADING_BITS));
  }

  /**
   * Whether this scale still serves the other's bulk. It stays linear for one more range on each
   * side, so stray points that come and go there do no harm.
   */
  boolean serves(ObjectiveScale other) {
    double below = position(low) - position(other.low);
    double above = position(other.high) - position(high);
    return Math.min(below, above) > -0.2 && Math.max(below, above) < 1;
  }

  private double halfWidth() {
    double half = high / 2 - low / 2;
    return half > 0 ? half : 1;
  }

  /** Exact at powers of two and linear between them. Infinity gives 1024. */
  private static double log2(double value) {
    return (Double.doubleToRawLongBits(value) - Double.doubleToRawLongBits(1)) * 0x1p-52;
  }
}
