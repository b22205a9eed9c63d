package dev.skerry.ranking.dominance;

import java.util.Arrays;

/** A two-dimensional front, kept sorted: what a sweep through three objectives has seen so far. */
public final class Staircase {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  /** Adds the point unless a step covers it, and tells whether it did. */
  public boolean add(double x, double y) {
    int at = stepsUpTo(x);
    if (at > 0 && ys[at - 1] <= y) {
      return false;
    }
    int from = at > 0 && xs[at - 1] == x ? at - 1 : at;
    int to = at;
    while (to < size && ys[to] >= y) {
      to++;
    }
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    if (to != from + 1) {
      System.arraycopy(xs, to, xs, from + 1, size - to);
      System.arraycopy(ys, to, ys, from + 1, size - to);
      size += from + 1 - to;
    }
    xs[from] = x;
    ys[from] = y;
    return true;
  }

  /** The area below the corner ({@code right}, {@code top}) that only this point would cover. */
  public double gain(double x, double y, double right, double top) {
    int at = stepsUpTo(x);
    double left = x;
    double ceiling = at > 0 ? ys[at - 1] : top;
    double area = 0;
    for (; ceiling > y; at++) {
      double edge = at < size ? xs[at] : right;
      area += (edge - left) * (ceiling - y);
      left = edge;
      ceiling = at < size ? ys[at] : y;
    }
    return area;
  }

  void clear() {
    size = 0;
  }

  /** A binary search without branches, which would be mispredicted half of the time. */
  private int stepsUpTo(double x) {
    int low = 0;
    for (int left = size; left > 0; left >>>= 1) {
      int beyond = ~(int) (Double.doubleToRawLongBits(x - xs[low + (left >>> 1)] + 0.0) >> 63);
      low += beyond & ((left + 1) >>> 1);
    }
    return low;
  }
}
