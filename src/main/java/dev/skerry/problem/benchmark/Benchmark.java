package dev.skerry.problem.benchmark;

import dev.skerry.core.NamedProblem;
import dev.skerry.core.Objective;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A built-in problem with variables {@code x1..}, objectives {@code f1..} and a known front. */
public abstract class Benchmark extends NamedProblem {
  /** About how many points a generated reference front has. */
  static final int FRONT_SIZE = 1000;

  /** A study builds its problem for every run, and some fronts take a while to find. */
  private static final Map<List<Object>, double[][]> FRONTS = new ConcurrentHashMap<>();

  Benchmark(String name, List<Variable> variables, int objectives) {
    this(name, variables, numbered(objectives, j -> Objective.minimize("f" + j)));
  }

  Benchmark(String name, List<Variable> variables, List<Objective> objectives) {
    super(name, variables, objectives);
  }

  static List<Variable> bits(int count) {
    return numbered(count, i -> Variable.binary("x" + i));
  }

  static List<Variable> box(int count, double min, double max) {
    return numbered(count, i -> Variable.real("x" + i, min, max));
  }

  static <T> List<T> numbered(int count, IntFunction<T> item) {
    return IntStream.rangeClosed(1, count).mapToObj(item).toList();
  }

  /** A curve sampled at equal steps of its parameter, from 0 to 1. */
  static double[][] curve(int points, DoubleFunction<double[]> at) {
    return IntStream.range(0, points)
        .mapToObj(i -> at.apply(i / (points - 1.0)))
        .toArray(double[][]::new);
  }

  /** An even choice among the non-dominated ones of many points. */
  static double[][] thinned(double[][] points) {
    double[][] front = Fronts.of(points);
    return Fronts.of(Maths.rows(front, Spread.pick(front, FRONT_SIZE)));
  }

  abstract double[][] front();

  final double[] image(double... variables) {
    double[] values = new double[objectives().size()];
    evaluate(variables, values);
    return values;
  }

  @Override
  public final Optional<double[][]> referenceFront() {
    double[][] front =
        FRONTS.computeIfAbsent(
            List.of(name(), variables().size(), objectives().size()), key -> front());
    return Optional.of(Arrays.stream(front).map(double[]::clone).toArray(double[][]::new));
  }
}
