package dev.skerry.variation;

import dev.skerry.core.Permutation;
import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import java.util.List;

/**
 * The mutation of a {@link Mating}. The built-in ones change each gene of a child with some
 * probability. In a permutation, the change is an inversion that begins at that gene.
 */
public final class Mutation implements Mutator {
  /** The new value of one gene. */
  private interface Step {
    double from(double value, Variable variable, Rng rng);
  }

  /** A change to a permutation that begins at one of its genes. */
  private interface Move {
    void make(Permutation order, double[] child, int at, Rng rng);
  }

  private final Mutator mutator;

  private Mutation(Mutator mutator) {
    this.mutator = mutator;
  }

  private Mutation(List<Variable> space, double rate, Step step, Move move) {
    this(rate == 0 ? (child, rng) -> {} : geneByGene(space, new Geometric(rate), step, move));
  }

  public static Mutation of(Mutator mutator) {
    return mutator instanceof Mutation mutation ? mutation : new Mutation(mutator);
  }

  /**
   * Deb's polynomial mutation, clamped to the bounds. An integer or a stepped value moves by at
   * least one step, a bit flips and a choice becomes another one.
   */
  public static Mutation polynomial(List<Variable> space, double rate, double index) {
    return new Mutation(space, rate, polynomialStep(index), Reordering::invert);
  }

  /**
   * Polynomial, but an integer or a stepped value is drawn anew half of the time: small steps
   * seldom cross a stretch in which nothing improves. A permutation also gets swaps and moves.
   */
  static Mutation mixed(List<Variable> space, double rate, double index) {
    Step small = polynomialStep(index);
    return new Mutation(
        space,
        rate,
        (value, variable, rng) ->
            variable.ordered() && !variable.continuous() && rng.nextBoolean()
                ? redraw(value, variable, rng)
                : small.from(value, variable, rng),
        Reordering::mixed);
  }

  private static Step polynomialStep(double index) {
    Tabulated power = Tabulated.power(1 / (index + 1));
    return (value, variable, rng) -> {
      double range = variable.span();
      if (!variable.ordered()) {
        return (value + 1 + rng.nextInt((int) range)) % (range + 1);
      }
      double size = range * (1 - power.of(1 - rng.nextDouble()));
      if (variable.type() == Variable.Type.INTEGER && variable.plain()) {
        size = Math.max(1, size);
      }
      return variable.mutate(value, size * (2 * (rng.nextLong() >>> 63) - 1));
    };
  }

  /** Draws the gene anew. */
  public static Mutation uniform(List<Variable> space, double rate) {
    return new Mutation(space, rate, Mutation::redraw, Reordering::invert);
  }

  private static double redraw(double value, Variable variable, Rng rng) {
    double drawn = variable.sample(rng);
    return drawn != value || variable.plain()
        ? drawn
        : variable.mutate(value, rng.nextBoolean() ? 0.0 : -0.0);
  }

  @Override
  public void apply(double[] child, Rng rng) {
    mutator.apply(child, rng);
  }

  /** Jumps from one mutated gene to the next, so the cost does not grow with the spared ones. */
  private static Mutator geneByGene(List<Variable> space, Geometric spared, Step step, Move move) {
    Variable[] variables = space.toArray(Variable[]::new);
    List<Permutation> permutations = Permutation.in(space);
    return (child, rng) -> {
      for (long at = spared.next(rng); at < child.length; at += 1L + spared.next(rng)) {
        int i = (int) at;
        if (variables[i].type() == Variable.Type.PERMUTATION) {
          move.make(Permutation.at(permutations, i), child, i, rng);
        } else {
          child[i] = step.from(child[i], variables[i], rng);
        }
      }
    };
  }
}
