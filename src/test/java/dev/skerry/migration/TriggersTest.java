package dev.skerry.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TriggersTest {

  /** The due emigrations that take place, from 1. The first population comes before them. */
  private List<Integer> fired(String name, List<List<Solution>> populations) {
    Trigger state =
        Fixtures.draft(
                "problem = zdt1, islands = [nsga2], stop.ticks = 9, migration { patience = 2, trigger = "
                    + name
                    + " }")
            .resolve()
            .islands()
            .get(0)
            .migration()
            .trigger()
            .create();
    state.start(populations.get(0));
    return IntStream.range(1, populations.size())
        .filter(
            due -> {
              state.due(populations.get(due));
              return state.fires(null);
            })
        .boxed()
        .toList();
  }

  private static List<List<Solution>> bests(double... values) {
    return Arrays.stream(values)
        .mapToObj(best -> List.of(Fixtures.solution(1, best), Fixtures.solution(2, 99)))
        .toList();
  }

  private static List<Solution> front(double[]... points) {
    return Fixtures.solutions(points);
  }

  private static List<Solution> violating(double violation) {
    return List.of(
        new Solution(
            new double[1],
            new double[] {violation == 0 ? 9 : -violation},
            violation,
            0,
            1,
            Pedigree.NONE));
  }

  @Test
  void regainingLostGroundIsNoImprovement() {
    assertThat(fired("improvement", bests(5, 5, 4, 6, 4, 4 - 1e-12, 0, 0, -1)))
        .containsExactly(2, 5, 6, 8);
  }

  @Test
  void aSmallerViolationImprovesUntilAMemberIsFeasible() {
    assertThat(
            fired(
                "improvement",
                Stream.of(3, 3, 2, 4, 0, 1, 0).map(TriggersTest::violating).toList()))
        .containsExactly(2, 4);
  }

  @Test
  void aFrontImprovesByItsVolume() {
    double[] left = {0, 1};
    double[] right = {1, 0};
    assertThat(
            fired(
                "improvement",
                List.of(
                    front(left, right),
                    front(left, right, new double[] {0.5, 0.5}),
                    front(left, right, new double[] {0.5, 0.499999}),
                    front(left, right, new double[] {0.1, 0.9}),
                    front(left),
                    front(left, right, new double[] {0.4, 0.4}),
                    front(new double[] {0, 0}))))
        .containsExactly(1, 5, 6);
  }

  @Test
  void stagnationSendsWheneverPatienceRunsOut() {
    assertThat(fired("stagnation", bests(5, 5, 4, 4, 4, 4, 4, 4, 3, 3))).containsExactly(4, 6);
  }

  @Test
  void theAdaptiveGapDoublesAndHalves() {
    assertThat(fired("adaptive", bests(new double[32]))).containsExactly(1, 3, 7, 15, 31);
    assertThat(fired("adaptive", bests(9, 9, 9, 9, 8, 8, 8, 8, 7, 7, 6, 5)))
        .containsExactly(1, 3, 7, 9, 10, 11);
  }
}
