package dev.skerry.problem.benchmark;

import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the front of a problem with two or three variables and no formula for it. */
final class GridSearch {
  private static final int REFINEMENTS = 10;
  private static final int KEPT = 1500;

  private GridSearch() {}

  /** Lays a grid over a cube, then looks around the non-dominated points at ever finer steps. */
  static double[][] front(Benchmark problem, double min, double max, int steps) {
    int dimensions = problem.variables().size();
    double step = (max - min) / steps;
    double[] corner = new double[dimensions];
    Arrays.fill(corner, min);
    List<Solution> found = new ArrayList<>();
    addGrid(problem, corner, step, steps + 1, found);
    for (int round = 0; round < REFINEMENTS; round++) {
      List<Solution> front = Fronts.of(found);
      found = new ArrayList<>(front);
      step /= 2;
      for (Solution centre : Solution.at(front, Spread.pick(Solution.objectivesOf(front), KEPT))) {
        for (int i = 0; i < dimensions; i++) {
          corner[i] = centre.variables()[i] - step;
        }
        addGrid(problem, corner, step, 3, found);
      }
    }
    return Benchmark.thinned(Solution.objectivesOf(found));
  }

  private static void addGrid(
      Benchmark problem, double[] corner, double step, int side, List<Solution> found) {
    long points = Math.round(Maths.pow(side, corner.length));
    for (int p = 0; p < points; p++) {
      double[] x = new double[corner.length];
      for (int i = 0, digits = p; i < x.length; i++, digits /= side) {
        x[i] = problem.variables().get(i).clamp(corner[i] + step * (digits % side));
      }
      found.add(new Solution(x, problem.image(x), 0, 0, 0, Pedigree.NONE));
    }
  }
}
