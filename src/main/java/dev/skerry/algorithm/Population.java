package dev.skerry.algorithm;

import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.ranking.Survivors;
import dev.skerry.variation.Mating;
import java.util.ArrayList;
import java.util.List;

/** The parents of a generation, each with a fitness for mating: lower is better. */
public final class Population {
  @Stored private final List<Solution> members;
  @Stored private final double[] fitness;

  @Stored
  public Population(List<Solution> members, double[] fitness) {
    this.members = new ArrayList<>(members);
    this.fitness = fitness;
  }

  public static Population of(List<Solution> pool, Survivors survivors) {
    return new Population(Solution.at(pool, survivors.positions()), survivors.fitness());
  }

  public List<Solution> members() {
    return members;
  }

  public double[] fitness() {
    return fitness;
  }

  /** A child of two winners of binary tournaments. */
  public Candidate breed(Mating mating, Rng rng) {
    return breed(mating, 0, fitness.length, rng);
  }

  /** The same, within a stretch of the members. */
  public Candidate breed(Mating mating, int from, int to, Rng rng) {
    return mating.breed(tournament(from, to, rng), tournament(from, to, rng), rng);
  }

  private Solution tournament(int from, int to, Rng rng) {
    int a = from + rng.nextInt(to - from);
    int b = from + rng.nextInt(to - from);
    // The sign bit chooses, since a branch would be mispredicted half of the time.
    int fitter = (int) (Double.doubleToLongBits(fitness[b] - fitness[a] + 0.0) >>> 63);
    return members.get(a + fitter * (b - a));
  }
}
