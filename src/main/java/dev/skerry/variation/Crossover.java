package dev.skerry.variation;

import dev.skerry.core.Permutation;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;
import java.util.List;

/**
 * Mixes a mate's genes into a child that starts as a copy of its first parent. Islands share one
 * object, so it must keep no state.
 */
public interface Crossover {
  /** Makes the crossover that an island's key {@code crossover} names. */
  interface Factory {
    Crossover create(Settings settings, List<Variable> space);
  }

  void mix(double[] child, double[] mate, Rng rng);

  /**
   * Deb and Agrawal's SBX on each gene with probability 0.5, clamped to the bounds. A gene without
   * an order is copied from the mate instead, and a permutation gets order crossover.
   */
  static Crossover simulatedBinary(List<Variable> space, double index) {
    return withOrder(space, new SimulatedBinary(space, index));
  }

  /**
   * Order crossover for each permutation of the space, and {@code others} for its other variables.
   */
  static Crossover withOrder(List<Variable> space, Crossover others) {
    List<Permutation> permutations = Permutation.in(space);
    if (permutations.isEmpty()) {
      return others;
    }
    boolean alone = permutations.stream().mapToInt(Permutation::size).sum() == space.size();
    return (child, mate, rng) -> {
      if (!alone) {
        double[] parent = child.clone();
        others.mix(child, mate, rng);
        permutations.forEach(
            each -> System.arraycopy(parent, each.from(), child, each.from(), each.size()));
      }
      permutations.forEach(each -> Reordering.cross(each, child, mate, rng));
    };
  }

  /** If there are permutations, it must go through {@link #withOrder}. */
  static Crossover twoPoint() {
    return (child, mate, rng) -> {
      int a = rng.nextInt(child.length + 1);
      int b = rng.nextInt(child.length + 1);
      System.arraycopy(mate, Math.min(a, b), child, Math.min(a, b), Math.abs(a - b));
    };
  }

  /** If there are permutations, it must go through {@link #withOrder}. */
  static Crossover uniform() {
    return (child, mate, rng) -> {
      for (int i = 0; i < child.length; i++) {
        child[i] = rng.nextBoolean() ? mate[i] : child[i];
      }
    };
  }
}
