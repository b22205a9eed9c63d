package dev.skerry.algorithm.dmoea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Candidate;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Crowding;
import dev.skerry.ranking.dominance.Pareto;
import dev.skerry.variation.Differential;
import dev.skerry.variation.Mutation;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranks and densities that are kept up step by step must equal those worked out from scratch. */
class IncrementalTest {
  private final Rng rng = Rng.of(1, "test");
  private Relation relation = Pareto::compare;

  private void churn(Culling culling, int levels, BiConsumer<List<Solution>, int[]> check) {
    List<Variable> space = Collections.nCopies(3, Variable.real("x", 0, 1));
    DmoeaSearch search =
        new DmoeaSearch(
            relation,
            culling,
            new Differential(space, 0.5, 0.2),
            Mutation.polynomial(space, 0.1, 20),
            1e4,
            rng);
    search.start(Fixtures.solutions(Fixtures.cloud(rng, 20, 3, levels)));
    for (int step = 0; step < 1000; step++) {
      double[] point = Fixtures.cloud(rng, 1, 3, levels)[0];
      Solution newcomer =
          new Solution(
              point, point, rng.chance(0.1) ? rng.nextInt(3) : 0, 0, 100 + step, Pedigree.NONE);
      if (rng.nextBoolean()) {
        search.tellLate(new Candidate(point, List.of()), newcomer);
      } else {
        search.replace(rng.nextInt(20), newcomer);
      }
      List<Solution> members = search.population();
      int[] ranks =
          members.stream()
              .mapToInt(a -> (int) members.stream().filter(b -> relation.compare(b, a) < 0).count())
              .toArray();
      assertThat(search.ranks()).isEqualTo(ranks);
      check.accept(members, ranks);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 1 << 20})
  void shiftedDensity(int levels) {
    ShiftedDensity density = new ShiftedDensity(true);
    churn(
        density,
        levels,
        (members, ranks) -> {
          for (int i = 0; i < members.size(); i++) {
            double[] own = members.get(i).objectives();
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < members.size(); k++) {
              double[] other = members.get(k).objectives();
              double distance =
                  Maths.norm(
                      IntStream.range(0, 3)
                          .mapToDouble(j -> Math.max(0, other[j] - own[j]))
                          .toArray());
              nearest = k == i ? nearest : Math.min(nearest, distance);
            }
            double want = 2 * nearest / StrictMath.pow(1e-12 + Maths.sum(own), 8);
            assertThat(density.room(i)).isCloseTo(want, within(1e-9 * want));
          }
        });
  }

  @Test
  void lRanksFollowTheWideningRanges() {
    relation = new RunningLDominance(2);
    churn(new FreeEnergy(1e4), 1 << 30, (members, ranks) -> assertThat(ranks).contains(0));
  }

  @Test
  void papersCrowding() {
    FreeEnergy energy = new FreeEnergy(1e4);
    churn(
        energy,
        1 << 30,
        (members, ranks) -> {
          double[] want = Crowding.distances(Solution.objectivesOf(members));
          double[] got = energy.crowding(ranks);
          for (int i = 0; i < want.length; i++) {
            if (ranks[i] == 0 || Double.isFinite(want[i])) {
              assertThat(got[i]).isEqualTo(want[i]);
            } else {
              assertThat(got[i]).isFinite();
            }
          }
        });
  }
}
