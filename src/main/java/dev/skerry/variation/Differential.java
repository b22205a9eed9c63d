package dev.skerry.variation;

import dev.skerry.core.Candidate;
import dev.skerry.core.Key;
import dev.skerry.core.Permutation;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** Storn and Price's DE/rand/1/bin, clamped to the bounds: some optima lie exactly on them. */
public final class Differential {
  public static final Key<Double> WEIGHT =
      Key.number("differential-weight", 0, 2, "0.5", "F, the scale of the difference vector");
  public static final Key<Double> RATE =
      Key.number("crossover-rate", 0, 1, "0.2", "CR, the chance that a gene is replaced");

  /** The target and three others. */
  public static final int PARENTS = 4;

  private final Variable[] variables;
  private final List<Permutation> permutations;

  /** Where each gene begins. A whole permutation is one gene. */
  private final int[] genes;

  private final double weight;
  private final double rate;

  public Differential(List<Variable> space, double weight, double rate) {
    this.variables = space.toArray(Variable[]::new);
    this.permutations = Permutation.in(space);
    this.genes =
        IntStream.range(0, variables.length)
            .filter(
                i ->
                    variables[i].type() != Variable.Type.PERMUTATION
                        || Permutation.at(permutations, i).from() == i)
            .toArray();
    this.weight = weight;
    this.rate = rate;
  }

  /** A trial for the member at {@code target}, from three other distinct members. */
  public Candidate breed(List<Solution> members, int target, Rng rng) {
    int[] drawn = {target, 0, 0, 0};
    for (int n = 1; n < PARENTS; n++) {
      drawn[n] = rng.nextOther(members.size(), drawn, n);
    }
    double[] child = members.get(target).variables().clone();
    double[] base = members.get(drawn[1]).variables();
    double[] plus = members.get(drawn[2]).variables();
    double[] minus = members.get(drawn[3]).variables();
    int forced = genes[rng.nextInt(genes.length)];
    for (int i : genes) {
      if (i == forced || rng.chance(rate)) {
        if (variables[i].type() == Variable.Type.PERMUTATION) {
          reorder(Permutation.at(permutations, i), child, base, plus, rng);
        } else {
          child[i] = gene(variables[i], base[i], plus[i], minus[i], weight, rng);
        }
      }
    }
    // The other two lend a difference or a pair of neighbours, not their genes, so they are no
    // ancestors.
    return new Candidate(child, List.of(members.get(target), members.get(drawn[1])));
  }

  /** The base plus a weighted difference, for any variable but a permutation's. */
  public static double gene(
      Variable variable, double base, double plus, double minus, double weight, Rng rng) {
    if (variable.ordered()) {
      return variable.shift(base, weight * variable.distance(minus, plus));
    }
    // Without an order, a difference can only say that the population still disagrees.
    return plus != minus && rng.chance(weight) ? plus : base;
  }

  /**
   * Orders cannot be subtracted. An inversion towards a third member takes the difference's place.
   */
  private void reorder(Permutation order, double[] child, double[] base, double[] donor, Rng rng) {
    boolean crossed = rng.chance(rate);
    if (crossed) {
      Reordering.cross(order, child, base, rng);
    }
    if (!crossed || rng.chance(weight)) {
      Reordering.borrowNeighbours(order, child, donor, rng);
    }
  }
}
