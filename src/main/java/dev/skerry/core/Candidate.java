package dev.skerry.core;

import java.util.Arrays;
import java.util.List;

/** A point that has been bred and awaits its evaluation. */
public final class Candidate {
  private static final double[] NO_NOTES = {};

  @Stored private final double[] variables;
  @Stored private final List<Solution> parents;
  @Stored private final double[] notes;

  /** Lineage follows the first two parents. */
  public Candidate(double[] variables, List<Solution> parents) {
    this(variables, parents, NO_NOTES);
  }

  @Stored
  private Candidate(double[] variables, List<Solution> parents, double[] notes) {
    this.variables = variables;
    this.parents = parents;
    this.notes = notes;
  }

  /** A point drawn uniformly from the whole search space. */
  public static Candidate random(List<Variable> space, Rng rng) {
    double[] variables = new double[space.size()];
    Arrays.setAll(variables, i -> space.get(i).sample(rng));
    Permutation.in(space).forEach(permutation -> permutation.shuffle(variables, rng));
    return new Candidate(variables, List.of());
  }

  public double[] variables() {
    return variables;
  }

  public List<Solution> parents() {
    return parents;
  }

  /** The same point, with numbers that its algorithm wants back with the result. */
  public Candidate withNotes(double... numbers) {
    return new Candidate(variables, parents, numbers);
  }

  public double[] notes() {
    return notes;
  }
}
