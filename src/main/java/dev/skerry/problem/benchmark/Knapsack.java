package dev.skerry.problem.benchmark;

import dev.skerry.core.NamedProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The 0/1 knapsack problem of Zitzler and Thiele, "Multiobjective Evolutionary Algorithms: A
 * Comparative Case Study and the Strength Pareto Approach". A chosen item counts in every knapsack.
 */
final class Knapsack extends NamedProblem {
  private final double[] capacities;
  private final double[][] weights;
  private final double[][] profits;
  private final int[] leastProfitableFirst;

  /** Weights and profits have a row for each knapsack. */
  Knapsack(double[] capacities, double[][] weights, double[][] profits) {
    super(
        "knapsack",
        Benchmark.bits(weights[0].length),
        Benchmark.numbered(capacities.length, j -> Objective.maximize("f" + j)));
    this.capacities = capacities;
    this.weights = weights;
    this.profits = profits;

    double[] yields = new double[variables().size()];
    Arrays.setAll(
        yields,
        i ->
            IntStream.range(0, capacities.length)
                .mapToDouble(
                    j -> weights[j][i] == 0 ? Double.MAX_VALUE : profits[j][i] / weights[j][i])
                .max()
                .orElseThrow());
    leastProfitableFirst = Sorting.ascending(yields);
  }

  /** Their recipe: whole weights and profits from 10 to 100, and room for half of the weight. */
  static Knapsack generate(int items, int knapsacks, long seed) {
    double[][] weights = new double[knapsacks][items];
    double[][] profits = new double[knapsacks][items];
    for (int j = 0; j < knapsacks; j++) {
      Rng rng = Rng.of(seed, "knapsack", j);
      for (int i = 0; i < items; i++) {
        weights[j][i] = 10 + rng.nextInt(91);
        profits[j][i] = 10 + rng.nextInt(91);
      }
    }
    return new Knapsack(
        Stream.of(weights).mapToDouble(row -> Maths.sum(row) / 2).toArray(), weights, profits);
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    double overweight = 0;
    for (int j = 0; j < f.length; j++) {
      f[j] = Maths.dot(profits[j], x);
      overweight += Math.max(0, Maths.dot(weights[j], x) - capacities[j]);
    }
    return overweight;
  }

  /** Drops the least profitable items until everything fits. */
  @Override
  public void repair(double[] x) {
    int next = 0;
    for (int j = 0; j < capacities.length; j++) {
      for (double excess = Maths.dot(weights[j], x) - capacities[j];
          excess > 0 && next < x.length;
          next++) {
        int item = leastProfitableFirst[next];
        excess -= weights[j][item] * x[item];
        x[item] = 0;
      }
    }
  }

  @Override
  public Optional<double[]> referencePoint() {
    return Optional.of(new double[capacities.length]);
  }
}
