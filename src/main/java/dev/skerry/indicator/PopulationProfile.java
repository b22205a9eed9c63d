package dev.skerry.indicator;

import dev.skerry.core.Permutation;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a population lies in the search space, and how widely. Each variable is scaled to its
 * bounds on its search scale, and distances are root mean squares over the variables, so they lie
 * between 0 and 1. A permutation counts by the place of each number, since the numbers are only
 * labels.
 */
public final class PopulationProfile {
  public static final PopulationProfile UNKNOWN = new PopulationProfile(new double[0], Double.NaN);

  @Stored private final double[] centre;
  @Stored private final double diversity;

  @Stored
  private PopulationProfile(double[] centre, double diversity) {
    this.centre = centre;
    this.diversity = diversity;
  }

  public static PopulationProfile of(List<Solution> members, List<Variable> space) {
    if (members.isEmpty()) {
      return UNKNOWN;
    }
    List<Permutation> permutations = Permutation.in(space);
    // Offsets from one member keep the sums of squares accurate in a converged population.
    double[] anchor = coordinates(members.get(0), permutations);
    double[] centre = new double[anchor.length];
    double[] squares = new double[anchor.length];
    Variable[] variables = space.toArray(new Variable[0]);
    for (Solution member : members) {
      add(coordinates(member, permutations), anchor, variables, centre, squares);
    }
    double variance = 0;
    for (int i = 0; i < centre.length; i++) {
      Variable variable = space.get(i);
      double range = variable.span() > 0 ? variable.span() : 1;
      double mean = centre[i] / members.size();
      variance += Math.max(0, squares[i] / members.size() - mean * mean) / (range * range);
      centre[i] =
          variable.scale() == Variable.Scale.LOG
              ? variable.toUnit(anchor[i]) + mean / range
              : (anchor[i] + mean - variable.min()) / range;
    }
    return new PopulationProfile(centre, Math.sqrt(variance / centre.length));
  }

  private static void add(
      double[] values, double[] anchor, Variable[] variables, double[] sums, double[] squares) {
    for (int i = 0; i < values.length; i++) {
      double offset = variables[i].distance(anchor[i], values[i]);
      sums[i] += offset;
      squares[i] += offset * offset;
    }
  }

  private static double[] coordinates(Solution member, List<Permutation> permutations) {
    double[] values = member.variables();
    double[] coordinates = permutations.isEmpty() ? values : values.clone();
    for (Permutation each : permutations) {
      for (int place = 0; place < each.size(); place++) {
        coordinates[each.from() + (int) values[each.from() + place] - 1] = place + 1;
      }
    }
    return coordinates;
  }

  /** The root mean square distance of the members from their centre. */
  public double diversity() {
    return diversity;
  }

  /** For each island, the root mean square distance from its centre to the others' centres. */
  public static double[] distances(List<PopulationProfile> islands) {
    double[][] known =
        islands.stream()
            .map(island -> island.centre)
            .filter(centre -> centre.length > 0)
            .toArray(double[][]::new);
    double[] distances = new double[islands.size()];
    Arrays.fill(distances, Double.NaN);
    if (known.length > 1) {
      double[] middle = new double[known[0].length];
      Arrays.setAll(middle, i -> Maths.mean(Maths.column(known, i)));
      double scatter =
          Maths.sum(
              Stream.of(known)
                  .mapToDouble(centre -> Maths.squaredDistance(centre, middle))
                  .toArray());
      for (int i = 0; i < distances.length; i++) {
        double[] centre = islands.get(i).centre;
        if (centre.length > 0) {
          double sum = known.length * Maths.squaredDistance(centre, middle) + scatter;
          distances[i] = Math.sqrt(sum / (known.length - 1) / middle.length);
        }
      }
    }
    return distances;
  }
}
