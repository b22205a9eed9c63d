package dev.skerry.numeric;

import java.util.Arrays;

/** Arithmetic that gives the same bits on every JVM. */
public final class Maths {
  /** The terms of the sine's series, of which these reach full precision up to a right angle. */
  private static final double[] SINE_TERMS = new double[11];

  /** What a right angle has beyond {@code Math.PI / 2}. */
  private static final double REST_OF_RIGHT_ANGLE = StrictMath.cos(Math.PI / 2);

  static {
    SINE_TERMS[0] = 1;
    for (int k = 1; k < SINE_TERMS.length; k++) {
      SINE_TERMS[k] = -SINE_TERMS[k - 1] / (2 * k * (2 * k + 1));
    }
  }

  private Maths() {}

  /** For an angle from 0 to pi/2. On JDK 17, {@code StrictMath.sin} is a call into native code. */
  public static double acuteSine(double angle) {
    double sum = SINE_TERMS[SINE_TERMS.length - 1];
    for (int k = SINE_TERMS.length - 2; k >= 0; k--) {
      sum = sum * (angle * angle) + SINE_TERMS[k];
    }
    return sum * angle > 1 ? 1 : sum * angle;
  }

  public static double acuteCosine(double angle) {
    return acuteSine(Math.PI / 2 - angle + REST_OF_RIGHT_ANGLE);
  }

  /** For a base of 0 or more. {@code StrictMath.pow} takes ten times as long on JDK 17. */
  public static double pow(double base, double exponent) {
    return StrictMath.exp(StrictMath.log(base) * exponent);
  }

  /** One of {@code parts} near-equal shares of a total; the first ones get the remainder. */
  public static int share(int total, int parts, int index) {
    return total / parts + (index < total % parts ? 1 : 0);
  }

  /** The largest double takes the place of a value that has overflowed. */
  public static double finite(double value) {
    return Double.isInfinite(value) ? Math.copySign(Double.MAX_VALUE, value) : value;
  }

  public static double square(double value) {
    return value * value;
  }

  public static double sum(double[] values) {
    return sum(values, 0, values.length);
  }

  public static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  public static double mean(double[] values) {
    return sum(values) / values.length;
  }

  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  /** Interpolated between neighbours; NaN for no values. */
  public static double quantile(double[] values, double share) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    double below = sorted[(int) place];
    double above = sorted[(int) Math.ceil(place)];
    return below == above ? below : below + (place - Math.floor(place)) * (above - below);
  }

  public static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += square(a[j] - b[j]);
    }
    return sum;
  }

  public static double[] column(double[][] points, int index) {
    double[] column = new double[points.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = points[i][index];
    }
    return column;
  }

  /** One array for each coordinate of at least one point. */
  public static double[][] columns(double[][] points) {
    double[][] columns = new double[points[0].length][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = column(points, j);
    }
    return columns;
  }

  /** So many of the values, or all if there are fewer, at equal steps of their order. */
  public static double[] spaced(double[] values, int count) {
    double[] some = new double[Math.min(values.length, count)];
    for (int i = 0; i < some.length; i++) {
      some[i] = values[(int) ((2L * i + 1) * values.length / (2L * some.length))];
    }
    return some;
  }

  /** The positions that are true, ascending. */
  public static int[] marked(boolean[] marks) {
    int[] positions = new int[marks.length];
    int count = 0;
    for (int i = 0; i < marks.length; i++) {
      positions[count] = i;
      count += marks[i] ? 1 : 0;
    }
    return Arrays.copyOf(positions, count);
  }

  /** The numbers below the size, ascending. */
  public static int[] identity(int size) {
    int[] numbers = new int[size];
    for (int i = 0; i < size; i++) {
      numbers[i] = i;
    }
    return numbers;
  }

  /** The values at the given positions. */
  public static double[] at(double[] values, int[] positions) {
    double[] chosen = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      chosen[i] = values[positions[i]];
    }
    return chosen;
  }

  /** The rows at the given positions, not copied. */
  public static double[][] rows(double[][] points, int[] positions) {
    double[][] rows = new double[positions.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = points[positions[i]];
    }
    return rows;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The position of the first smallest value. */
  public static int argMin(double[] values) {
    int best = 0;
    double least = values.length == 0 ? 0 : values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] < least) {
        best = i;
        least = values[i];
      }
    }
    return best;
  }

  /** The Euclidean distances between all pairs. */
  public static double[][] distances(double[][] points) {
    double[][] apart = new double[points.length][points.length];
    for (int j = 0; j < points[0].length; j++) {
      // One objective at a time, so that the inner loop vectorises.
      double[] column = column(points, j);
      for (int a = 0; a < points.length; a++) {
        double[] row = apart[a];
        double own = column[a];
        for (int b = 0; b < row.length; b++) {
          row[b] += square(column[b] - own);
        }
      }
    }
    for (double[] row : apart) {
      for (int b = 0; b < row.length; b++) {
        row[b] = Math.sqrt(row[b]);
      }
    }
    return apart;
  }
}
