package dev.skerry.ranking;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;

/** Who survived a selection, and how fit each is for mating: lower is better. */
public final class Survivors {
  private final int[] positions;
  private final double[] fitness;

  /** The two arrays run in parallel. */
  public Survivors(int[] positions, double[] fitness) {
    this.positions = positions;
    this.fitness = fitness;
  }

  /** The {@code size} fittest, best first, given everyone's fitness. */
  public static Survivors fittest(double[] fitness, int size) {
    return of(Arrays.copyOf(Sorting.ascending(fitness), size), fitness);
  }

  /** The given positions, given everyone's fitness. */
  public static Survivors of(int[] positions, double[] everyone) {
    return new Survivors(positions, Maths.at(everyone, positions));
  }

  public int[] positions() {
    return positions;
  }

  public double[] fitness() {
    return fitness;
  }
}
