package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Pareto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a few points of a front that keep as much of its hypervolume as can be found quickly. */
public final class VolumeSubset {
  private static final int MOST_EXACT_OBJECTIVES = 4;
  private static final int SAMPLES = 40_000;
  private static final int SWAP_ROUNDS = 30;
  private static final int SWAP_NEIGHBOURS = 40;

  /** The volume that a point would add to others. */
  private interface Gain {
    double of(int point, List<Integer> others);
  }

  private record Offer(int point, double gain, int chosenThen) {}

  private VolumeSubset() {}

  /**
   * The best choice for two objectives; otherwise a greedy one, then swaps with near points while
   * they help. Beyond four objectives, volumes are estimated.
   */
  public static int[] pick(double[][] front, int size, double[] reference) {
    if (reference.length == 2) {
      int[] inside =
          Arrays.stream(Fronts.nondominated(front))
              .filter(i -> front[i][0] < reference[0] && front[i][1] < reference[1])
              .toArray();
      if (inside.length > size) {
        return Arrays.stream(PlaneSubset.pick(Maths.rows(front, inside), size, reference))
            .map(at -> inside[at])
            .toArray();
      }
    }
    boolean exact = reference.length <= MOST_EXACT_OBJECTIVES;
    Gain gain = exact ? exact(front, reference) : sampled(front, reference);
    List<Integer> chosen = new ArrayList<>();
    // Gains only shrink, so an offer that is still the best after it has been renewed wins.
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.gain)
                .thenComparingInt(Offer::point));
    IntStream.range(0, front.length)
        .forEach(point -> offers.add(new Offer(point, gain.of(point, chosen), 0)));
    while (chosen.size() < size && !offers.isEmpty()) {
      Offer best = offers.remove();
      if (best.chosenThen == chosen.size() || best.gain == 0) {
        chosen.add(best.point);
      } else {
        offers.add(new Offer(best.point, gain.of(best.point, chosen), chosen.size()));
      }
    }
    double[][] scaled = Bounds.normalize(front);
    Map<Integer, int[]> known = new HashMap<>();
    IntFunction<int[]> neighbours =
        point -> known.computeIfAbsent(point, unknown -> nearest(scaled, point));
    int round = 0;
    while (exact && !offers.isEmpty() && round < SWAP_ROUNDS && swap(neighbours, chosen, gain)) {
      round++;
    }
    return chosen.stream().mapToInt(point -> point).toArray();
  }

  private static int[] nearest(double[][] scaled, int point) {
    int[] order =
        Sorting.ascending(
            Stream.of(scaled)
                .mapToDouble(other -> Maths.squaredDistance(other, scaled[point]))
                .toArray());
    return Arrays.copyOf(order, Math.min(order.length, SWAP_NEIGHBOURS));
  }

  private static boolean swap(IntFunction<int[]> neighbours, List<Integer> chosen, Gain gain) {
    boolean improved = false;
    for (int turn = chosen.size(); turn > 0; turn--) {
      int old = chosen.remove(0);
      int best = old;
      double most = gain.of(old, chosen);
      for (int rival : neighbours.apply(old)) {
        double offered = chosen.contains(rival) ? 0 : gain.of(rival, chosen);
        if (offered > most * (1 + 1e-9)) {
          best = rival;
          most = offered;
        }
      }
      chosen.add(best);
      improved |= best != old;
    }
    return improved;
  }

  private static Gain exact(double[][] front, double[] reference) {
    return (point, others) -> {
      double[][] limited = new double[others.size()][];
      for (int i = 0; i < limited.length; i++) {
        double[] other = front[others.get(i)];
        limited[i] = new double[reference.length];
        Arrays.setAll(limited[i], j -> Math.max(other[j], front[point][j]));
      }
      return Math.max(
          0,
          Hypervolume.of(new double[][] {front[point]}, reference).value()
              - Hypervolume.of(limited, reference).value());
    };
  }

  private static Gain sampled(double[][] front, double[] reference) {
    double[][] inside = Hypervolume.inside(front, reference);
    if (inside.length == 0) {
      return (point, others) -> 0;
    }
    VolumeSampler.Draws draws = VolumeSampler.of(inside, reference).draw(SAMPLES);
    double[][] samples = draws.places();
    BitSet[] covered = new BitSet[front.length];
    for (int i = 0; i < front.length; i++) {
      covered[i] = new BitSet(SAMPLES);
      for (int s = 0; s < SAMPLES; s++) {
        covered[i].set(s, Pareto.covers(front[i], samples[s]));
      }
    }
    return (point, others) -> {
      BitSet own = (BitSet) covered[point].clone();
      others.forEach(other -> own.andNot(covered[other]));
      return own.stream().mapToDouble(s -> draws.weights()[s]).reduce(0, Double::sum);
    };
  }
}
