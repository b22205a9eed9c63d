package dev.skerry.algorithm.decomposition;

import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.variation.Crossover;
import dev.skerry.variation.Differential;
import dev.skerry.variation.Mutation;
import java.util.Arrays;
import java.util.List;

/** The ways to breed a child from a member and some of its neighbours. */
final class Moves {
  private enum Move {
    /** A difference of two neighbours on all variables, which follows variables that interact. */
    DIFFERENCE,
    /** A neighbour plus such a difference on one or two variables, for those that do not. */
    FEW_VARIABLES,
    /** Along the line through a neighbour, sometimes far beyond. */
    LINE,
    /** Simulated binary crossover and polynomial mutation. */
    CROSSOVER,
    /** Many variables alike, which finds among hundreds what steps in any direction miss. */
    GROUP
  }

  private static final List<Move> MOVES = List.of(Move.values());

  private final Variable[] variables;
  private final Crossover crossover;
  private final Mutation mutation;
  private final boolean groups;

  Moves(List<Variable> space, boolean groups) {
    this.variables = space.toArray(Variable[]::new);
    this.groups = groups;
    crossover = Crossover.simulatedBinary(space, 15);
    mutation = Mutation.polynomial(space, 1.0 / Math.max(2, variables.length), 20);
  }

  int count() {
    return MOVES.size() - (groups ? 0 : 1);
  }

  /** The scope holds the positions of at least two members. */
  Candidate breed(int number, Solution parent, List<Solution> members, int[] scope, Rng rng) {
    int first = rng.nextInt(scope.length);
    int second = (first + 1 + rng.nextInt(scope.length - 1)) % scope.length;
    Solution mate = members.get(scope[first]);
    double[] own = parent.variables();
    double[] plus = mate.variables();
    double[] minus = members.get(scope[second]).variables();
    double weight = 0.25 + 0.5 * rng.nextDouble();
    Move move = MOVES.get(number);
    double[] child =
        switch (move) {
          case DIFFERENCE -> add(own, plus, minus, weight, rng);
          case FEW_VARIABLES ->
              changeFew(
                  own,
                  members.get(scope[rng.nextInt(scope.length)]).variables(),
                  plus,
                  minus,
                  weight,
                  rng);
          case LINE -> add(own, plus, own, 0.5 * rng.nextCauchy(), rng);
          case CROSSOVER -> cross(own, plus, rng);
          case GROUP -> moveGroup(own, 0.1 * rng.nextCauchy(), rng);
        };
    if (move == Move.CROSSOVER || Arrays.equals(child, own)) {
      mutation.apply(child, rng);
    }
    // A difference lends no genes, so its members are no ancestors.
    return new Candidate(
        child,
        move == Move.LINE || move == Move.CROSSOVER ? List.of(parent, mate) : List.of(parent));
  }

  private double[] add(double[] base, double[] plus, double[] minus, double weight, Rng rng) {
    double[] child = new double[base.length];
    for (int i = 0; i < child.length; i++) {
      child[i] = Differential.gene(variables[i], base[i], plus[i], minus[i], weight, rng);
    }
    return child;
  }

  private double[] changeFew(
      double[] own, double[] base, double[] plus, double[] minus, double weight, Rng rng) {
    double[] child = own.clone();
    do {
      int i = rng.nextInt(child.length);
      child[i] = Differential.gene(variables[i], base[i], plus[i], minus[i], weight, rng);
    } while (rng.nextBoolean());
    return child;
  }

  private double[] cross(double[] own, double[] mate, Rng rng) {
    double[] child = own.clone();
    crossover.mix(child, mate, rng);
    return child;
  }

  /**
   * A stretch of the variables shifts by the same share of their ranges, or all go the same share
   * of the way to their bounds.
   */
  private double[] moveGroup(double[] own, double share, Rng rng) {
    double[] child = own.clone();
    boolean toBounds = rng.chance(0.25);
    int one = toBounds || rng.chance(0.25) ? 0 : rng.nextInt(child.length + 1);
    int other = toBounds || rng.chance(0.25) ? child.length : rng.nextInt(child.length + 1);
    for (int i = Math.min(one, other); i < Math.max(one, other); i++) {
      Variable variable = variables[i];
      if (variable.ordered()) {
        double room =
            toBounds
                ? Math.abs(variable.distance(own[i], share > 0 ? variable.max() : variable.min()))
                : variable.span();
        child[i] = variable.shift(own[i], share * room);
      }
    }
    return child;
  }
}
