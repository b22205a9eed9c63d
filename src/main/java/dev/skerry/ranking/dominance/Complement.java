package dev.skerry.ranking.dominance;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The complement of Farina and Amato's (1-k)-optimal set. */
public final class Complement {
  private Complement() {}

  /**
   * Positions of the points that another one (1-k)-dominates. There are none if k is below 1 / (M -
   * 1).
   */
  public static int[] of(double[][] front, double k) {
    return IntStream.range(0, front.length)
        .filter(i -> Arrays.stream(front).anyMatch(other -> dominates(other, front[i], k)))
        .toArray();
  }

  /** The complement, or all positions where it is empty: else an archive would never fill. */
  public static int[] orAll(double[][] front, double k) {
    int[] complement = of(front, k);
    return complement.length > 0 ? complement : Maths.identity(front.length);
  }

  private static boolean dominates(double[] a, double[] b, double k) {
    int better = 0;
    int unequal = 0;
    for (int j = 0; j < a.length; j++) {
      better += a[j] < b[j] ? 1 : 0;
      unequal += a[j] != b[j] ? 1 : 0;
    }
    return unequal > 0 && better * (1 + k) >= unequal - 1e-9;
  }
}
