package dev.skerry.algorithm.cmaes;

import dev.skerry.core.Stored;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A covariance matrix with its Cholesky factor. Only the lower triangle is kept, or for many
 * variables only the diagonal. Krause, Arbonès and Igel, "CMA-ES with Optimal Covariance Update and
 * Storage Complexity", show that this factor can stand in for the far dearer symmetric root.
 */
final class Covariance {
  /** Row i holds the columns from {@link #first} to i. */
  @Stored private final double[][] rows;

  @Stored private final double[][] factor;

  @Stored
  private Covariance(double[][] rows, double[][] factor) {
    this.rows = rows;
    this.factor = factor;
  }

  static Covariance identity(int size, boolean diagonal) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[diagonal ? 1 : i + 1];
      rows[i][rows[i].length - 1] = 1;
    }
    return new Covariance(rows, copy(rows));
  }

  /** A copy with a mean variance of 1, in which no variable has less than the given variance. */
  Covariance normalized(double[] least) {
    double mean = IntStream.range(0, rows.length).mapToDouble(this::variance).sum() / rows.length;
    Covariance scaled = new Covariance(copy(rows), copy(factor));
    scaled.scale(1 / mean);
    for (int i = 0; i < rows.length; i++) {
      scaled.rows[i][rows[i].length - 1] += least[i];
    }
    scaled.refactor();
    return scaled;
  }

  boolean diagonal() {
    return rows[rows.length - 1].length < rows.length;
  }

  double largestVariance() {
    double largest = 0;
    for (int i = 0; i < rows.length; i++) {
      largest = Math.max(largest, variance(i));
    }
    return largest;
  }

  void scale(double by) {
    for (double[] row : rows) {
      for (int k = 0; k < row.length; k++) {
        row[k] *= by;
      }
    }
  }

  /** Adds the weighted outer product of a step with itself. */
  void add(double weight, double[] step) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double own = weight * step[i];
      int first = first(i);
      for (int k = 0; k < row.length; k++) {
        row[k] += own * step[first + k];
      }
    }
  }

  /** Brings the factor up to date. A direction that rounding has made negative becomes tiny. */
  void refactor() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = factor[i];
      int last = row.length - 1;
      for (int k = 0; k < last; k++) {
        row[k] = (rows[i][k] - dot(row, factor[k], 0, k)) / factor[k][k];
      }
      row[last] =
          Math.sqrt(
              Math.max(
                  variance(i) - dot(row, row, 0, last), 1e-14 * Math.abs(variance(i)) + 1e-300));
    }
  }

  /** Turns independent standard normal draws into a step with this covariance. */
  double[] correlate(double[] draws) {
    double[] step = new double[draws.length];
    for (int i = 0; i < step.length; i++) {
      step[i] = dot(factor[i], draws, first(i), factor[i].length);
    }
    return step;
  }

  /** The inverse of {@link #correlate}. */
  double[] whiten(double[] step) {
    double[] draws = new double[step.length];
    for (int i = 0; i < step.length; i++) {
      int last = factor[i].length - 1;
      draws[i] = (step[i] - dot(factor[i], draws, first(i), last)) / factor[i][last];
    }
    return draws;
  }

  private int first(int row) {
    return row + 1 - rows[row].length;
  }

  private double variance(int i) {
    return rows[i][rows[i].length - 1];
  }

  private static double dot(double[] row, double[] other, int offset, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += row[k] * other[offset + k];
    }
    return sum;
  }

  private static double[][] copy(double[][] rows) {
    return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
