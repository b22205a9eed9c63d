package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the models learn from: a bounded choice of the solutions and failures seen so far. */
final class TrainingSet implements Stateful {

  private final Space space;
  private final int limit;

  /** A hash of every design seen, including those that have been dropped since. */
  @Stored private final Set<Long> seen = new LinkedHashSet<>();

  @Stored private List<Solution> solutions = new ArrayList<>();
  @Stored private List<double[]> failures = new ArrayList<>();
  @Stored private List<Solution> front = List.of();

  TrainingSet(Space space, int limit) {
    this.space = space;
    this.limit = limit;
  }

  List<Solution> solutions() {
    return solutions;
  }

  List<double[]> failures() {
    return failures;
  }

  /** The feasible, non-dominated solutions, including some that the models no longer hold. */
  List<Solution> front() {
    return front;
  }

  int seen() {
    return seen.size();
  }

  boolean hasSeen(double[] design) {
    return seen.contains(hash(design));
  }

  void add(List<Solution> evaluated, List<double[]> failed) {
    List<Solution> contenders = new ArrayList<>(front);
    for (Solution solution : evaluated) {
      if (seen.add(hash(solution.variables()))) {
        solutions.add(solution);
        contenders.add(solution);
      }
    }
    for (double[] design : failed) {
      if (seen.add(hash(design))) {
        failures.add(design);
      }
    }
    front = thinned(Fronts.of(contenders), 2 * limit);
    if (solutions.size() > limit) {
      List<Solution> best = thinned(front, limit / 2);
      solutions = cut(solutions, Solution::variables, best::contains, limit);
    }
    if (failures.size() > limit / 2) {
      failures = cut(failures, design -> design, design -> false, limit / 2);
    }
  }

  private static List<Solution> thinned(List<Solution> front, int size) {
    return front.size() <= size
        ? front
        : Solution.at(front, Spread.pick(Solution.objectivesOf(front), size));
  }

  /** Keeps the best and the newest, then the farthest from those kept, and leaves a tenth free. */
  private <T> List<T> cut(
      List<T> items, Function<T, double[]> design, Predicate<T> best, int room) {
    double[][] points = items.stream().map(design).map(space::encode).toArray(double[][]::new);
    double[] closeness = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      boolean certain = i >= points.length - room / 4 || best.test(items.get(i));
      closeness[i] = certain ? Double.NEGATIVE_INFINITY : -Double.MAX_VALUE;
    }
    BitSet kept = new BitSet();
    for (int count = 0; count < room - room / 10; count++) {
      int next = Maths.argMin(closeness);
      kept.set(next);
      closeness[next] = Double.POSITIVE_INFINITY;
      for (int i = 0; i < points.length; i++) {
        if (Double.isFinite(closeness[i])) {
          closeness[i] = Math.max(closeness[i], -Space.squaredDistance(points[i], points[next]));
        }
      }
    }
    return kept.stream().mapToObj(items::get).collect(Collectors.toCollection(ArrayList::new));
  }

  private static long hash(double[] design) {
    long hash = 0;
    for (double value : design) {
      hash = (hash ^ Double.doubleToLongBits(value + 0.0)) * 0x9E3779B97F4A7C15L + 1;
      hash = (hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L;
      hash ^= hash >>> 29;
    }
    return hash;
  }
}
