package dev.skerry.problem.benchmark;

import dev.skerry.core.NamedProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The customary benchmarks with one objective, {@code f1}. Those over bits are maximised. */
final class OneObjective extends NamedProblem {
  private final ToDoubleFunction<double[]> function;

  private OneObjective(String name, List<Variable> variables, ToDoubleFunction<double[]> function) {
    super(name, variables, List.of(new Objective("f1", Variable.allBinary(variables))));
    this.function = function;
  }

  static Problem sphere(int size) {
    return new OneObjective("sphere", Benchmark.box(size, -5.12, 5.12), x -> Maths.dot(x, x));
  }

  static Problem rosenbrock(int size) {
    return new OneObjective(
        "rosenbrock",
        Benchmark.box(size, -2.048, 2.048),
        x -> {
          double sum = 0;
          for (int i = 1; i < x.length; i++) {
            sum += 100 * Maths.square(x[i] - x[i - 1] * x[i - 1]) + Maths.square(1 - x[i - 1]);
          }
          return sum;
        });
  }

  static Problem rastrigin(int size) {
    return new OneObjective(
        "rastrigin",
        Benchmark.box(size, -5.12, 5.12),
        x -> {
          double sum = 0;
          for (double value : x) {
            sum += value * value + 10 * (1 - StrictMath.cos(2 * Math.PI * value));
          }
          return sum;
        });
  }

  static Problem oneMax(int size) {
    return new OneObjective("onemax", Benchmark.bits(size), Maths::sum);
  }

  static Problem leadingOnes(int size) {
    return new OneObjective("leading-ones", Benchmark.bits(size), Lotz::leadingOnes);
  }

  /** Deceptive traps side by side: a block pays for each zero, but most for having none. */
  static Problem trap(int size, int block) {
    return new OneObjective(
        "trap",
        Benchmark.bits(size),
        x -> {
          double sum = 0;
          for (int from = 0; from < x.length; from += block) {
            double ones = Maths.sum(x, from, from + block);
            sum += ones == block ? block : block - 1 - ones;
          }
          return sum;
        });
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    f[0] = function.applyAsDouble(x);
    return 0;
  }
}
