package dev.skerry.archive;

import dev.skerry.core.Maths;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * An even sample of a front: the best point in each objective, and in each cell and band of a grid
 * the point that is farthest along the diagonal. It does not change once it is taken.
 */
final class FrontSample {
  private final Grid grid;
  private final Cells cells;
  private final Cells bands;
  private final double[] ideal;
  private final double[] position;
  private final List<Solution> members;

  FrontSample(Grid grid, List<Solution> front) {
    this.grid = grid;
    cells = new Cells(front.size());
    bands = new Cells(front.size());
    ideal = new double[grid.scales().size()];
    position = new double[ideal.length];
    long[] keys = new long[front.size()];
    for (int i = 0; i < keys.length; i++) {
      Solution solution = front.get(i);
      double score = Maths.sum(grid.position(solution.objectives(), position));
      keys[i] = grid.cell(position);
      cells.offer(keys[i], score, solution);
      for (int j = 0; j < ideal.length; j++) {
        long band = grid.band(solution.objectives(), j);
        if (band != ObjectiveScale.NO_BAND) {
          bands.offer(band, score, solution);
        }
      }
    }
    Set<Solution> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    chosen.addAll(bands.holders());
    double[][] points = Solution.objectivesOf(front);
    for (int j = 0; j < ideal.length; j++) {
      int best = Maths.argMin(Maths.column(points, j));
      ideal[j] = points[best][j];
      chosen.add(front.get(best));
    }
    members = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      if (cells.holds(keys[i], front.get(i)) || chosen.contains(front.get(i))) {
        members.add(front.get(i));
      }
    }
  }

  /** A sample of at most {@code size} points, in a grid of the front's own. */
  static FrontSample of(List<Solution> front, int size) {
    double[][] points = Solution.objectivesOf(front);
    return new FrontSample(Grid.fit(points, size - points[0].length), front);
  }

  Grid grid() {
    return grid;
  }

  /** In the front's order. */
  List<Solution> members() {
    return members;
  }

  /**
   * The members, and as many other points of the sampled front, at equal steps in its order, as
   * make up the size. On a lattice, the number of occupied cells jumps and may stay far below it.
   */
  List<Solution> filledTo(int size, List<Solution> front) {
    List<Solution> filled = new ArrayList<>(size);
    int missing = size - members.size();
    int others = front.size() - members.size();
    int next = 0;
    int credit = 0;
    for (Solution solution : front) {
      if (next < members.size() && members.get(next).equals(solution)) {
        filled.add(solution);
        next++;
      } else {
        credit += missing;
        if (credit >= others) {
          credit -= others;
          filled.add(solution);
        }
      }
    }
    return filled;
  }

  /** Whether the solution would be a member, had it been on the front. */
  boolean wouldTake(Solution solution) {
    double[] point = solution.objectives();
    double score = Maths.sum(grid.position(point, position));
    if (cells.wouldTake(grid.cell(position), score, solution)) {
      return true;
    }
    for (int j = 0; j < point.length; j++) {
      long band = grid.band(point, j);
      if (point[j] < ideal[j]
          || (band != ObjectiveScale.NO_BAND && bands.wouldTake(band, score, solution))) {
        return true;
      }
    }
    return false;
  }

  void save(StateWriter out) {
    out.value(Grid.class, grid);
    out.solutions(members);
  }

  static FrontSample restore(StateReader in) {
    return new FrontSample(in.value(Grid.class), in.solutions());
  }
}
