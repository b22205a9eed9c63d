package dev.skerry.core.evaluation;

import dev.skerry.core.Pedigree;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * One entry in a run's record of evaluations.
 *
 * @param key tells it from all that the model must be asked for apart
 * @param solution of a failed evaluation, only the variables and the island mean anything
 * @param error empty unless it failed
 * @param start like {@code end}, in the fixed-point ticks of a timed run, and else 0
 */
public record Evaluation(
    long key, Solution solution, String error, @Since(3) long start, @Since(3) long end) {
  public static Evaluation of(
      long key, Reply reply, double[] variables, int island, long serial, Pedigree pedigree) {
    Reply values =
        reply.failed()
            ? Reply.of(
                new double[] {Double.NaN}, Solution.NO_VALUES, Solution.NO_VALUES, Double.MAX_VALUE)
            : reply;
    return new Evaluation(
        key,
        values.solution(variables, island, serial, pedigree),
        reply.failed() && reply.error().isEmpty() ? "no reason was given" : reply.error(),
        0,
        0);
  }

  public Evaluation during(long start, long end) {
    return new Evaluation(key, solution, error, start, end);
  }

  /**
   * A 64-bit hash of the values. Among a million designs, two share one with a chance of 1 in 37
   * million.
   */
  public static long keyOf(double[] variables) {
    long key = 0;
    for (double value : variables) {
      key = new SplitMix64(key ^ Double.doubleToLongBits(value + 0.0)).next();
    }
    return key;
  }

  public boolean failed() {
    return !error.isEmpty();
  }
}
