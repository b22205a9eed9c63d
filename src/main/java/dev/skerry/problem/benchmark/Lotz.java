package dev.skerry.problem.benchmark;

import dev.skerry.core.Objective;
import java.util.List;
import java.util.stream.IntStream;

/** Leading ones and trailing zeros, both maximised. */
final class Lotz extends Benchmark {
  Lotz(int size) {
    super("lotz", bits(size), List.of(Objective.maximize("f1"), Objective.maximize("f2")));
  }

  static int leadingOnes(double[] x) {
    int ones = 0;
    while (ones < x.length && x[ones] == 1) {
      ones++;
    }
    return ones;
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    int zeros = 0;
    while (zeros < x.length && x[x.length - 1 - zeros] == 0) {
      zeros++;
    }
    f[0] = leadingOnes(x);
    f[1] = zeros;
    return 0;
  }

  @Override
  double[][] front() {
    int size = variables().size();
    return IntStream.rangeClosed(0, size)
        .mapToObj(ones -> new double[] {ones, size - ones})
        .toArray(double[][]::new);
  }
}
