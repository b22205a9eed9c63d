package dev.skerry.variation;

import dev.skerry.core.Permutation;
import dev.skerry.core.Variable;
import java.util.List;

/** Keeps what a plugin's operator makes within the search space. */
final class Admissible {
  private final String operator;
  private final List<Variable> space;
  private final List<Permutation> permutations;

  /** Messages call it {@code operator}. */
  Admissible(String operator, List<Variable> space) {
    this.operator = operator;
    this.space = List.copyOf(space);
    permutations = Permutation.in(space);
  }

  /** It gets a copy of the mate, whose own array the population and the archive hold. */
  Crossover crossover(Crossover plugin) {
    return (child, mate, rng) -> {
      plugin.mix(child, mate.clone(), rng);
      repair(child);
    };
  }

  Mutator mutator(Mutator plugin) {
    return (child, rng) -> {
      plugin.apply(child, rng);
      repair(child);
    };
  }

  /** Throws where there is no nearest admissible value. */
  private void repair(double[] child) {
    for (Permutation order : permutations) {
      if (order.missing(child).isPresent()) {
        throw new IllegalStateException(
            "%s broke the permutation that begins with %s, which now lacks %d. It must keep each number once."
                .formatted(
                    operator, space.get(order.from()).name(), order.missing(child).getAsInt()));
      }
    }
    for (int i = 0; i < child.length; i++) {
      if (!Double.isFinite(child[i])) {
        throw new IllegalStateException(
            "%s gave %s the value %s. It must give finite numbers."
                .formatted(operator, space.get(i).name(), child[i]));
      }
      child[i] = space.get(i).clamp(child[i]);
    }
  }
}
