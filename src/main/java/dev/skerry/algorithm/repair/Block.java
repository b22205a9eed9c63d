package dev.skerry.algorithm.repair;

import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.List;

/** Constraints and their variables, both ascending, on which no other constraint has a slope. */
record Block(List<Integer> variables, List<Integer> constraints) {
  /**
   * The smallest blocks if the Jacobian is sparse, and otherwise one. A constraint without slopes
   * goes with the first variable.
   */
  static List<Block> of(Jacobian jacobian, int variables, int constraints) {
    // A forest in which each variable points to an earlier one of its block, or to itself.
    int[] earlier = jacobian.sparse() ? Maths.identity(variables) : new int[variables];
    for (int c = 0; c < constraints && jacobian.sparse(); c++) {
      int[] positions = jacobian.row(c).positions();
      for (int i : positions) {
        int a = first(earlier, positions[0]);
        int b = first(earlier, i);
        earlier[Math.max(a, b)] = Math.min(a, b);
      }
    }
    List<Block> blocks = new ArrayList<>();
    Block[] byVariable = new Block[variables];
    for (int i = 0; i < variables; i++) {
      if (earlier[i] == i) {
        byVariable[i] = new Block(new ArrayList<>(), new ArrayList<>());
        blocks.add(byVariable[i]);
      } else {
        byVariable[i] = byVariable[earlier[i]];
      }
      byVariable[i].variables.add(i);
    }
    for (int c = 0; c < constraints; c++) {
      int[] positions = jacobian.row(c).positions();
      byVariable[positions.length == 0 ? 0 : positions[0]].constraints.add(c);
    }
    return blocks;
  }

  private static int first(int[] earlier, int variable) {
    int i = variable;
    while (earlier[i] != i) {
      earlier[i] = earlier[earlier[i]];
      i = earlier[i];
    }
    return i;
  }
}
