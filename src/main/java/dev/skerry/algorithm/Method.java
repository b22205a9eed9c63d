package dev.skerry.algorithm;

import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;

/** Turns an entry of a scenario's {@code islands} into a family, or refuses it. */
public interface Method {
  /**
   * The key that names the method, and so the place to report that it does not suit the problem.
   */
  Key<String> NAME = Key.text("algorithm", "", "the search method");

  Family plan(Settings settings, Problem problem);

  /** Throws if the problem has a permutation. The message begins with {@code cannot}. */
  static void refusePermutations(String cannot, Settings settings, Problem problem) {
    for (Variable variable : problem.variables()) {
      if (variable.type() == Variable.Type.PERMUTATION) {
        throw settings.reject(
            NAME,
            cannot
                + " a permutation, and '"
                + variable.name()
                + "' is part of one. Use nsga2, dmoea or de.");
      }
    }
  }
}
