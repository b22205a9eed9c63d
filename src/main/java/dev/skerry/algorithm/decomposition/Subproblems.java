package dev.skerry.algorithm.decomposition;

import dev.skerry.core.Bounds;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A member for each direction, and the scale on which they are scored. */
final class Subproblems implements Stateful {
  /**
   * Rays start this share of each range beyond the ideal point, so that the front's ends can grow.
   */
  private static final double OFFSET = 0.05;

  /**
   * How far a range follows the front's in a generation. Else a briefly narrow front would stay so.
   */
  private static final double FOLLOWS = 0.1;

  /** The gain that counts when violations decide, which are in units of their own. */
  private static final double GAIN_IN_VIOLATION = 1e-3;

  /** A migrant, and the member in whose place the replacement policy has put it. */
  private record Arrival(int position, Solution migrant, Solution displaced) {}

  private final Directions directions;
  @Stored private List<Solution> members = new ArrayList<>();
  @Stored private List<Arrival> arrivals = new ArrayList<>();
  @Stored private double[] ideal = {};

  /** The ideal point as it was at the start of the generation. */
  @Stored private double[] origin = {};

  @Stored private double[] range = {};
  @Stored private double[] scores = {};

  /** The violation up to which a solution counts as feasible. */
  @Stored private double tolerance;

  Subproblems(Directions directions) {
    this.directions = directions;
  }

  void start(List<Solution> founders) {
    members = new ArrayList<>(founders);
    Bounds box = extent();
    range = IntStream.range(0, box.objectives()).mapToDouble(box::span).toArray();
    forgetIdeal();
    rescale(0);
  }

  Directions directions() {
    return directions;
  }

  List<Solution> members() {
    return members;
  }

  void rescale(double newTolerance) {
    boolean stricter = newTolerance < tolerance;
    tolerance = newTolerance;
    if (stricter) {
      forgetIdeal();
    }
    members.forEach(this::lowerIdeal);
    Bounds box = extent();
    origin = new double[range.length];
    for (int j = 0; j < range.length; j++) {
      origin[j] = ideal[j] < Double.MAX_VALUE ? ideal[j] : box.min(j);
      if (box.max(j) > box.min(j)) {
        range[j] = Maths.finite(Maths.pow(range[j], 1 - FOLLOWS) * Maths.pow(box.span(j), FOLLOWS));
      }
    }
    score();
  }

  /**
   * Puts the solution in the place of up to {@code most} members that it beats on their own
   * subproblems, which it tries from the place {@code first} of the scope. Gives the gain.
   */
  double offer(Solution solution, int[] scope, int first, int most) {
    lowerIdeal(solution);
    double[] point = scaled(solution);
    boolean tolerated = tolerated(solution);
    double gain = 0;
    for (int step = 0, left = most; step < scope.length && left > 0; step++) {
      int i = scope[first + step < scope.length ? first + step : first + step - scope.length];
      double score = directions.score(point, i);
      boolean byScore = tolerated && tolerated(members.get(i));
      if (byScore ? score < scores[i] : solution.violation() < members.get(i).violation()) {
        gain += byScore ? Math.min(1, scores[i] - score) : GAIN_IN_VIOLATION;
        members.set(i, solution);
        scores[i] = score;
        left--;
      }
    }
    return gain;
  }

  void admit(int position, Solution migrant) {
    arrivals.add(new Arrival(position, migrant, members.set(position, migrant)));
  }

  /**
   * A replacement policy knows nothing of subproblems. So the displaced members return, and each
   * migrant competes for the directions in which it lies.
   */
  void seatMigrants(Rng rng) {
    if (arrivals.isEmpty()) {
      return;
    }
    for (int a = arrivals.size() - 1; a >= 0; a--) {
      members.set(arrivals.get(a).position, arrivals.get(a).displaced);
    }
    for (Arrival arrival : arrivals) {
      int nearest =
          tolerated(arrival.migrant)
              ? directions.nearest(scaled(arrival.migrant))
              : rng.nextInt(members.size());
      int[] around = directions.neighbours(nearest);
      offer(arrival.migrant, Arrays.copyOf(around, Math.max(1, around.length / 3)), 0, 1);
    }
    arrivals.clear();
  }

  private boolean tolerated(Solution solution) {
    return solution.violation() <= tolerance && solution.hasObjectives();
  }

  /** The box around the front, or around all members while that is one point. */
  private Bounds extent() {
    double[][] front =
        Fronts.of(Solution.objectivesOf(members.stream().filter(this::tolerated).toList()));
    return front.length > 1 ? Bounds.of(front) : Bounds.of(members);
  }

  private void forgetIdeal() {
    ideal = Arrays.stream(range).map(any -> Double.MAX_VALUE).toArray();
  }

  private void lowerIdeal(Solution solution) {
    for (int j = 0; tolerated(solution) && j < ideal.length; j++) {
      ideal[j] = Math.min(ideal[j], solution.objectives()[j]);
    }
  }

  private void score() {
    scores = new double[members.size()];
    Arrays.setAll(scores, i -> directions.score(scaled(members.get(i)), i));
  }

  private double[] scaled(Solution solution) {
    double[] point = new double[range.length];
    for (int j = 0; j < point.length; j++) {
      point[j] = Bounds.scale(solution.objectives()[j], origin[j], range[j]) + OFFSET;
    }
    return point;
  }
}
