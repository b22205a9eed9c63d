package dev.skerry.archive;

import dev.skerry.core.Bounds;
import dev.skerry.core.Restored;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures what offspring add to a front, for any number of objectives. Rays fan out from just
 * beyond the front's worst corner, and each runs through the dominated region to the front. A gain
 * is the mean growth of their lengths, so it moves with the hypervolume and costs far less.
 */
public final class FrontGain implements Stateful {
  /** The rays start this share of each range beyond the front. */
  private static final double MARGIN = 0.2;

  /** The point at which each ray ends, and the best in each objective. */
  @Stored private List<double[]> front = new ArrayList<>();

  /** Those that have gained since {@link #advance}. */
  @Stored private List<double[]> newcomers = new ArrayList<>();

  @Stored private double[] ideal = {};
  @Stored private double[] range = {};
  @Stored private double leastViolation = Double.MAX_VALUE;

  private final Rays rays;
  private final int objectives;

  public FrontGain(int objectives) {
    rays = new Rays(objectives);
    this.objectives = objectives;
  }

  /** Whether the front has more than one point, so that gains are shares of its own extent. */
  public boolean spread() {
    return front.size() > 1;
  }

  /**
   * What these add to the front as it was at the last {@link #advance}, so that it does not matter
   * who comes first. While nothing is feasible, a smaller violation is a gain.
   */
  public double of(List<Solution> offspring) {
    double[][] points = Solution.objectivesOf(Solution.feasibleAmong(offspring));
    double[] growths =
        front.isEmpty() || points.length == 0
            ? new double[points.length]
            : rays.growths(rooms(points));
    int next = 0;
    double gain = 0;
    for (Solution solution : offspring) {
      if (solution.violation() < leastViolation) {
        gain += 1 - solution.violation() / leastViolation;
        leastViolation = solution.violation();
      }
      if (solution.feasible()) {
        double[] point = points[next];
        double growth = growths[next++];
        gain += growth / rays.size();
        if (growth > 0 || front.isEmpty() || !Pareto.covers(ideal, point)) {
          newcomers.add(point);
        }
      }
    }
    return gain;
  }

  /** Makes all that has been measured part of the front, and scales by its new extent. */
  public void advance() {
    if (newcomers.isEmpty()) {
      return;
    }
    newcomers.addAll(0, front);
    double[][] all = newcomers.toArray(double[][]::new);
    double[][] points = Fronts.of(all);
    newcomers.clear();
    Bounds box = Bounds.of(points);
    double[] before =
        range.length > 0
            ? range
            : IntStream.range(0, objectives).mapToDouble(Bounds.of(all)::span).toArray();
    ideal = IntStream.range(0, objectives).mapToDouble(box::min).toArray();
    // An objective without a range keeps its last, so that its unit still makes no difference.
    range =
        IntStream.range(0, objectives)
            .mapToDouble(j -> box.max(j) > box.min(j) ? box.span(j) : before[j])
            .toArray();
    BitSet kept = rays.endAt(points, this::rooms);
    IntStream.range(0, objectives).forEach(j -> kept.set(Maths.argMin(Maths.column(points, j))));
    front = kept.stream().mapToObj(i -> points[i]).toList();
  }

  /** For each objective, how far the points lie before the rays' start. */
  private double[][] rooms(double[][] points) {
    double[][] rooms = Maths.columns(points);
    for (int j = 0; j < objectives; j++) {
      double[] column = rooms[j];
      double best = ideal[j];
      double unit = range[j];
      for (int p = 0; p < column.length; p++) {
        column[p] = 1 + MARGIN - Bounds.scale(column[p], best, unit);
      }
    }
    return rooms;
  }

  @Restored
  void resume() {
    if (!front.isEmpty()) {
      rays.endAt(front.toArray(double[][]::new), this::rooms);
    }
  }
}
