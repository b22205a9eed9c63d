package dev.skerry.ranking.dominance;

/** Pareto dominance. */
public final class Pareto {
  public static final Dominance DOMINANCE = Pareto::compare;

  private Pareto() {}

  /**
   * Negative if {@code a} dominates {@code b}, positive if {@code b} dominates {@code a}, else 0.
   */
  public static int compare(double[] a, double[] b) {
    boolean better = false;
    boolean worse = false;
    for (int j = 0; j < a.length; j++) {
      better |= a[j] < b[j];
      worse |= a[j] > b[j];
    }
    return (worse ? 1 : 0) - (better ? 1 : 0);
  }

  /** Whether {@code a} is no worse than {@code b} in every objective. */
  public static boolean covers(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if (a[j] > b[j]) {
        return false;
      }
    }
    return true;
  }
}
