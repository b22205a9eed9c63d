package dev.skerry.migration.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Catalog;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.ReplacementPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PoliciesTest {
  private static final List<Solution> RESIDENTS =
      Fixtures.solutions(
          new double[][] {{0, 10}, {1, 8}, {1.2, 7.9}, {5, 5}, {10, 0}, {6, 6}, {11, 11}});
  private final Rng rng = Rng.of(1, "test");

  private record Exchange(
      MigrationRules rules, EmigrantPolicy leaving, ReplacementPolicy replacing) {
    List<Solution> emigrants(List<Solution> population, Rng rng) {
      return rules.copies(leaving, population, rng);
    }

    int[] place(List<Solution> members, List<Solution> migrants, Rng rng) {
      return rules.place(
          members,
          migrants,
          (residents, which) -> replacing.place(residents, Solution.at(migrants, which), rng));
    }
  }

  private static Exchange exchange(int size, String emigrants, String replace) {
    return new Exchange(
        Fixtures.draft(
                "problem = zdt1, islands = [nsga2], stop.ticks = 9, migration.size = " + size)
            .resolve()
            .islands()
            .get(0)
            .migration(),
        EmigrantPolicies.CATALOG.named(emigrants).value(),
        ReplacementPolicies.CATALOG.named(replace).value());
  }

  private List<Solution> mixed(int size, int island) {
    double[][] points = Fixtures.cloud(rng, size, 3, 3);
    return IntStream.range(0, size)
        .mapToObj(i -> new Solution(points[i], points[i], rng.nextInt(3), island, i, Pedigree.NONE))
        .toList();
  }

  static Stream<String> emigrantPolicies() {
    return EmigrantPolicies.CATALOG.entries().stream().map(Catalog.Entry::name);
  }

  static Stream<String> replacementPolicies() {
    return ReplacementPolicies.CATALOG.entries().stream().map(Catalog.Entry::name);
  }

  @ParameterizedTest
  @MethodSource("emigrantPolicies")
  void whatExistsIsSentFeasibleFirst(String policy) {
    for (int trial = 0; trial < 200; trial++) {
      List<Solution> population = mixed(trial % 25, 0);
      List<Solution> leavers = exchange(10, policy, "worst").emigrants(population, rng);
      assertThat(leavers)
          .hasSize(Math.min(10, population.size()))
          .doesNotHaveDuplicates()
          .isSubsetOf(population);
      assertThat(leavers.stream().map(Solution::violation).toList())
          .isEqualTo(population.stream().map(Solution::violation).sorted().limit(10).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("replacementPolicies")
  void aMigrantNeverDisplacesALessViolatingResident(String policy) {
    for (int trial = 0; trial < 200; trial++) {
      List<Solution> residents = mixed(trial % 12, 0);
      List<Solution> migrants = mixed(10, 1);
      int[] places = exchange(10, "best", policy).place(residents, migrants, rng);
      assertThat(Arrays.stream(places).filter(place -> place >= 0)).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, 10))
          .allMatch(
              m ->
                  places[m] < 0
                      || migrants.get(m).violation() <= residents.get(places[m]).violation());
    }
  }

  @ParameterizedTest
  @CsvSource({"best, 0 4 3", "diverse, 0 4 3", "extremes, 0 4 1"})
  void emigrantsOfAWorkedExample(String policy, String expected) {
    assertThat(
            exchange(3, policy, "worst").emigrants(RESIDENTS, rng).stream()
                .map(s -> "" + s.serial())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "worst, 4, 4, 6",
    "worst, 12, 12, -1",
    "similar, 4.9, 5.2, 3",
    "similar, 5.1, 5.1, -1",
    "dominated, 5.5, 5.5, 6",
    "dominated, -1, 12, -1"
  })
  void placesInAWorkedExample(String policy, double f1, double f2, int expected) {
    assertThat(
            exchange(1, "best", policy)
                .place(RESIDENTS, List.of(Fixtures.solution(99, f1, f2)), rng))
        .containsExactly(expected);
  }

  @Test
  void aMigrantThatIsAlreadyThereIsRejected() {
    Solution stranger = Fixtures.solution(99, 0, 0);
    int[] places =
        exchange(1, "best", "random")
            .place(RESIDENTS, List.of(RESIDENTS.get(0), stranger, stranger), rng);
    assertThat(Arrays.stream(places).map(place -> place < 0 ? 0 : 1)).containsExactly(0, 1, 0);
  }
}
