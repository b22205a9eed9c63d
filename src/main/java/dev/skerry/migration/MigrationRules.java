package dev.skerry.migration;

import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One island's rules of migration.
 *
 * @param interval its own evaluations between emigrations
 * @param size migrants for each link each time
 * @param probability the chance that a due emigration takes place, if the trigger fires
 * @param move whether emigrants leave, in place of their copies
 */
public record MigrationRules(
    long interval,
    int size,
    Configured<EmigrantSelector> emigrants,
    Configured<ReplacementSelector> replacement,
    Configured<Trigger> trigger,
    double probability,
    boolean move) {
  /** Seats some of the migrants, which are given by their positions, among the residents. */
  public interface Contest {
    int[] places(List<Solution> residents, int[] migrants);
  }

  public boolean usesNews() {
    return emigrants.usesNews() || replacement.usesNews() || trigger.usesNews();
  }

  /** Distinct individuals to move along so many links. At least one stays behind. */
  public List<Solution> movers(
      EmigrantPolicy policy, List<Solution> population, int links, Rng rng) {
    List<Solution> individuals = population.stream().distinct().toList();
    int count = (int) Math.min((long) size * links, individuals.size() - 1);
    return count <= 0 ? List.of() : List.copyOf(policy.choose(individuals, count, rng));
  }

  /** A population smaller than {@code size} sends what it has. */
  public List<Solution> copies(EmigrantPolicy policy, List<Solution> population, Rng rng) {
    return population.isEmpty()
        ? List.of()
        : List.copyOf(policy.choose(population, Math.min(size, population.size()), rng));
  }

  /**
   * For each migrant, its place or {@link ReplacementPolicy#REJECTED}. One that is already there is
   * rejected, or copies going back and forth would crowd out the rest. Where emigrants move, the
   * places that they left are taken first: those of members that are there twice.
   */
  public int[] place(List<Solution> residents, List<Solution> migrants, Contest contest) {
    int[] places = new int[migrants.size()];
    Arrays.fill(places, ReplacementPolicy.REJECTED);
    int[] strangers = strangers(residents, migrants);
    boolean[] held = new boolean[residents.size()];
    Arrays.fill(held, true);
    Set<Solution> seen = new HashSet<>();
    int seated = 0;
    for (int r = 0; move && r < held.length && seated < strangers.length; r++) {
      if (!seen.add(residents.get(r))) {
        held[r] = false;
        places[strangers[seated++]] = r;
      }
    }
    int[] contested = Maths.marked(held);
    int[] rest = Arrays.copyOfRange(strangers, seated, strangers.length);
    if (rest.length > 0 && contested.length > 0) {
      int[] chosen = contest.places(Solution.at(residents, contested), rest);
      for (int s = 0; s < rest.length; s++) {
        if (chosen[s] != ReplacementPolicy.REJECTED) {
          places[rest[s]] = contested[chosen[s]];
        }
      }
    }
    return places;
  }

  /** The positions of the migrants that are no residents, the first of any equal ones. */
  private static int[] strangers(List<Solution> residents, List<Solution> migrants) {
    Set<Solution> absent = Solution.notAmong(migrants, residents);
    boolean[] strange = new boolean[migrants.size()];
    for (int m = 0; m < strange.length; m++) {
      strange[m] = absent.remove(migrants.get(m));
    }
    return Maths.marked(strange);
  }
}
