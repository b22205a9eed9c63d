package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Looks for the design with the highest score. It samples at random and around good designs, and
 * then climbs from the best samples, halving their number from round to round.
 */
record ProposalSearch(Space space, ToDoubleFunction<double[]> score, Rng rng) {
  private static final int CLIMBERS = 8;
  private static final int ROUNDS = 4;
  private static final double SHORTEST_REACH = 0.004;

  @SuppressWarnings("ArrayRecordComponent")
  private record Trial(double[] design, double score) {}

  /** Scores about {@code trials} designs. */
  double[] best(List<double[]> good, int trials) {
    List<Trial> leaders = new ArrayList<>();
    for (int i = 0; i < trials / 3; i++) {
      leaders.add(trial(sample(good)));
    }
    for (int round = 0; round < ROUNDS; round++) {
      leaders.sort(Comparator.comparingDouble(Trial::score).reversed());
      leaders = new ArrayList<>(leaders.subList(0, Math.min(leaders.size(), CLIMBERS >> round)));
      int steps = 2 * trials / 3 / ROUNDS / leaders.size();
      leaders.replaceAll(leader -> climb(leader, steps));
    }
    return leaders.get(0).design();
  }

  private double[] sample(List<double[]> good) {
    if (rng.chance(0.2)) {
      return space.random(rng);
    }
    double[] design = good.get(rng.nextInt(good.size()));
    if (rng.chance(0.4)) {
      design = space.along(design, good.get(rng.nextInt(good.size())), rng.nextDouble());
    }
    return space.mutate(design, Math.sqrt(reach()), rng);
  }

  /** A move that gains is tried again, twice as long. */
  private Trial climb(Trial start, int steps) {
    Trial best = start;
    double[] next = space.mutate(best.design(), reach(), rng);
    for (int step = 0; step < steps; step++) {
      Trial tried = Arrays.equals(next, best.design()) ? best : trial(next);
      if (tried.score() > best.score()) {
        next = space.along(best.design(), next, 3);
        best = tried;
      } else {
        next = space.mutate(best.design(), reach(), rng);
      }
    }
    return best;
  }

  private double reach() {
    return Maths.pow(SHORTEST_REACH, rng.nextDouble());
  }

  private Trial trial(double[] design) {
    return new Trial(design, score.applyAsDouble(design));
  }
}
