package dev.skerry.archive;

import dev.skerry.core.Bounds;
import dev.skerry.core.Restored;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures what offspring add to a front, for any number of objectives. Rays fan out from just
 * beyond the front's worst corner, and each runs through the dominated region to the front. A gain
 * is the mean growth of their lengths, so it moves with the hypervolume and costs far less.
 */
public final class FrontGain implements Stateful {
  /** The rays start this share of each range beyond the front. */
  private static final double MARGIN = 0.2;

  /** For each objective and ray, the way along the ray for a unit of the objective. */
  private final double[][] ways;

  /** The point at which each ray ends, and the best in each objective. */
  @Stored private List<double[]> front = new ArrayList<>();

  /** Those that have gained since {@link #advance}. */
  @Stored private List<double[]> newcomers = new ArrayList<>();

  private final double[] reach;
  private final double[] lengths;
  @Stored private double[] ideal = {};
  @Stored private double[] range = {};
  @Stored private double leastViolation = Double.MAX_VALUE;

  public FrontGain(int objectives) {
    double[][] rays =
        objectives == 1
            ? new double[][] {{1}}
            : Simplex.cover(objectives, objectives == 2 ? 100 : 200);
    ways = new double[objectives][];
    Arrays.setAll(
        ways,
        j ->
            Stream.of(rays).mapToDouble(ray -> Maths.norm(ray) / Math.max(ray[j], 0.01)).toArray());
    reach = new double[rays.length];
    lengths = new double[rays.length];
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
    double[] grown = lengths.clone();
    double gain = 0;
    for (Solution solution : offspring) {
      if (solution.violation() < leastViolation) {
        gain += 1 - solution.violation() / leastViolation;
        leastViolation = solution.violation();
      }
      if (solution.feasible()) {
        double[] point = solution.objectives();
        double growth = front.isEmpty() ? 0 : extend(grown, point);
        gain += growth / grown.length;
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
            : IntStream.range(0, ways.length).mapToDouble(Bounds.of(all)::span).toArray();
    ideal = IntStream.range(0, ways.length).mapToDouble(box::min).toArray();
    // An objective without a range keeps its last, so that its unit still makes no difference.
    range =
        IntStream.range(0, ways.length)
            .mapToDouble(j -> box.max(j) > box.min(j) ? box.span(j) : before[j])
            .toArray();
    BitSet kept = measure(List.of(points));
    IntStream.range(0, ways.length).forEach(j -> kept.set(Maths.argMin(Maths.column(points, j))));
    front = kept.stream().mapToObj(i -> points[i]).toList();
  }

  /** Sets the lengths, and gives the positions of the points at which a ray ends. */
  private BitSet measure(List<double[]> points) {
    Arrays.fill(lengths, 0);
    int[] ends = new int[lengths.length];
    for (int i = 0; i < points.size(); i++) {
      cast(points.get(i));
      for (int k = 0; k < lengths.length; k++) {
        if (reach[k] > lengths[k]) {
          lengths[k] = reach[k];
          ends[k] = i;
        }
      }
    }
    BitSet positions = new BitSet();
    Arrays.stream(ends).forEach(positions::set);
    return positions;
  }

  /** Lengthens the rays that the point can, and gives by how much: 1 at most for each. */
  private double extend(double[] grown, double[] point) {
    cast(point);
    double growth = 0;
    for (int k = 0; k < grown.length; k++) {
      if (reach[k] > grown[k]) {
        growth += Math.min(1, reach[k] - grown[k]);
        grown[k] = reach[k];
      }
    }
    return growth;
  }

  /** How far each ray stays in the region that the point dominates. */
  private void cast(double[] point) {
    Arrays.fill(reach, Double.MAX_VALUE);
    for (int j = 0; j < ways.length; j++) {
      double room = 1 + MARGIN - Bounds.scale(point[j], ideal[j], range[j]);
      double[] way = ways[j];
      for (int k = 0; k < reach.length; k++) {
        reach[k] = Math.min(reach[k], room * way[k]);
      }
    }
  }

  @Restored
  void resume() {
    measure(front);
  }
}
