package dev.skerry.archive;

import dev.skerry.core.Maths;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * An even sample of a front: the best point in each objective, and in each cell and band of a grid
 * the point that is farthest along the diagonal. It does not change once it is taken, so that a
 * front which has moved ahead of it gets in whole.
 */
final class FrontSample {
  private final Grid grid;
  private final Cells cells;
  private final Cells bands;
  private final double[] ideal;
  private final List<Solution> members;

  FrontSample(Grid grid, List<Solution> front) {
    this(grid, front, columnsOf(front));
  }

  private FrontSample(Grid grid, List<Solution> front, double[][] columns) {
    this.grid = grid;
    cells = new Cells(front.size());
    bands = new Cells(1 + front.size() / 16);
    ideal = new double[columns.length];
    Offers offers = new Offers(front, columns);
    offers.forEach(offers::make);
    BitSet holding = new BitSet(front.size());
    offers.forEach((places, keys) -> offers.findHolders(places, keys, holding));
    for (int j = 0; j < ideal.length; j++) {
      int best = Maths.argMin(columns[j]);
      ideal[j] = columns[j][best];
      holding.set(best);
    }
    members = at(front, holding);
  }

  /** A sample of at most {@code size} points, in a grid of the front's own. */
  static FrontSample of(List<Solution> front, int size) {
    double[][] columns = columnsOf(front);
    return new FrontSample(Grid.fit(columns, size - columns.length), front, columns);
  }

  static double[][] columnsOf(List<Solution> solutions) {
    return Maths.columns(Solution.objectivesOf(solutions));
  }

  Grid grid() {
    return grid;
  }

  /** Of the front that was sampled, in its order. */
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

  /** Of at least one solution, those that would be members, had each been on the front. */
  List<Solution> wouldTake(List<Solution> solutions) {
    double[][] columns = columnsOf(solutions);
    Offers offers = new Offers(solutions, columns);
    BitSet taken = new BitSet(solutions.size());
    offers.forEach((places, keys) -> offers.findWinners(places, keys, taken));
    for (int j = 0; j < columns.length; j++) {
      findBelow(columns[j], ideal[j], taken);
    }
    return at(solutions, taken);
  }

  void save(StateWriter out) {
    out.value(Grid.class, grid);
    out.solutions(members);
  }

  static FrontSample restore(StateReader in) {
    return new FrontSample(in.value(Grid.class), in.solutions());
  }

  private static void findBelow(double[] values, double limit, BitSet found) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < limit) {
        found.set(i);
      }
    }
  }

  private static List<Solution> at(List<Solution> solutions, BitSet positions) {
    List<Solution> chosen = new ArrayList<>(positions.cardinality());
    for (int i = positions.nextSetBit(0); i >= 0; i = positions.nextSetBit(i + 1)) {
      chosen.add(solutions.get(i));
    }
    return chosen;
  }

  /** Some solutions, each with the keys of the cell and the bands that it competes for. */
  private final class Offers {
    private final Solution[] solutions;
    private final double[] scores;
    private final long[] cellKeys;
    private final long[][] bandKeys;

    Offers(List<Solution> solutions, double[][] columns) {
      this.solutions = solutions.toArray(new Solution[0]);
      Positions positions = new Positions(grid.scales(), columns);
      scores = positions.scores();
      cellKeys = positions.cells(grid.resolution());
      bandKeys = new long[columns.length][];
      Arrays.setAll(bandKeys, j -> grid.bands(columns[j], j));
    }

    /** Visits the cells, and then the bands of each objective. */
    void forEach(BiConsumer<Cells, long[]> action) {
      action.accept(cells, cellKeys);
      for (long[] keys : bandKeys) {
        action.accept(bands, keys);
      }
    }

    void make(Cells places, long[] keys) {
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] != ObjectiveScale.NO_BAND) {
          places.offer(keys[i], scores[i], solutions[i]);
        }
      }
    }

    void findHolders(Cells places, long[] keys, BitSet found) {
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] != ObjectiveScale.NO_BAND && places.holds(keys[i], solutions[i])) {
          found.set(i);
        }
      }
    }

    void findWinners(Cells places, long[] keys, BitSet found) {
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] != ObjectiveScale.NO_BAND
            && places.wouldTake(keys[i], scores[i], solutions[i])) {
          found.set(i);
        }
      }
    }
  }
}
