package dev.skerry.algorithm.cmaes;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The default parameters of Hansen, "The CMA Evolution Strategy: A Tutorial", with its negative
 * weights.
 *
 * @param weights by rank: those of the better half sum to 1, and the others are negative
 * @param mass how many points the positive weights are worth
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Rates(
    double[] weights,
    double mass,
    double path,
    double sigmaPath,
    double damping,
    double rankOne,
    double rankMu) {
  static int usualOffspring(int variables) {
    return 4 + (int) (3 * StrictMath.log(variables));
  }

  static Rates of(int n, int offspring, boolean diagonal) {
    double[] raw =
        IntStream.range(0, offspring)
            .mapToDouble(rank -> StrictMath.log((offspring + 1) / (2.0 * (rank + 1))))
            .toArray();
    double[] better = Arrays.stream(raw).filter(weight -> weight > 0).toArray();
    double[] worse = Arrays.stream(raw).filter(weight -> weight < 0).toArray();
    double mass = mass(better);
    // A diagonal has fewer entries to learn: Ros and Hansen, "A Simple Modification in CMA-ES
    // Achieving Linear Time and Space Complexity".
    double faster = diagonal ? (n + 2) / 3.0 : 1;
    double rankOne = faster * 2 / (Maths.square(n + 1.3) + mass);
    double rankMu =
        Math.min(1 - rankOne, faster * 2 * (mass - 1.75 + 1 / mass) / (Maths.square(n + 2) + mass));
    double negative =
        Math.min(
            Math.min(1 + rankOne / rankMu, 1 + 2 * mass(worse) / (mass + 2)),
            (1 - rankOne - rankMu) / (n * rankMu));
    double sigmaPath = (mass + 2) / (n + mass + 5);
    return new Rates(
        Arrays.stream(raw)
            .map(
                weight ->
                    weight > 0 ? weight / Maths.sum(better) : -negative * weight / Maths.sum(worse))
            .toArray(),
        mass,
        (4 + mass / n) / (n + 4 + 2 * mass / n),
        sigmaPath,
        1 + sigmaPath + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1),
        rankOne,
        rankMu);
  }

  private static double mass(double[] weights) {
    return Maths.square(Maths.sum(weights)) / Maths.dot(weights, weights);
  }
}
