package dev.skerry.migration.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.LinkContext;
import dev.skerry.migration.LinkOutcome;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.migration.topology.Adaptive;
import dev.skerry.scenario.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The policies that go by news, with the news given. */
class MechanismsTest {
  private static final Scenario SCENARIO =
      Fixtures.draft(
              "problem = zdt1, stop.ticks = 9, islands = [nsga2], migration { emigrants = unlike, reset.every = 5 }")
          .resolve();

  private record View(
      int island, List<List<Solution>> populations, List<LinkOutcome> outcomes, Rng rng)
      implements LinkContext {
    View(int island, List<List<Solution>> populations, LinkOutcome... outcomes) {
      this(island, populations, List.of(outcomes), Rng.of(1, "test"));
    }

    @Override
    public int islands() {
      return populations.size();
    }

    @Override
    public double time() {
      return 0;
    }

    @Override
    public List<Solution> population() {
      return populations.get(island);
    }

    @Override
    public List<Solution> heardOf(int other) {
      return populations.get(other);
    }

    @Override
    public LinkOutcome outcomeAt(int other) {
      return outcomes.get(other);
    }

    @Override
    public int sender() {
      return island;
    }

    @Override
    public int receiver() {
      return 1;
    }

    @Override
    public LinkOutcome outcome() {
      return outcomeAt(1);
    }
  }

  private static Solution member(int x, double value, double violation) {
    return new Solution(new double[] {x}, new double[] {value}, violation, 0, x, Pedigree.NONE);
  }

  private static List<Solution> unlike(List<Solution> ours, Solution... theirs) {
    return SCENARIO
        .islands()
        .get(0)
        .migration()
        .emigrants()
        .create()
        .choose(ours, 1, new View(0, List.of(ours, List.of(theirs))));
  }

  @Test
  void unlikeSendsTheFarthestOfTheBetterHalf() {
    List<Solution> ours =
        List.of(
            member(1, 1, 0),
            member(5, 2, 0),
            member(9, 3, 0),
            member(50, 4, 0),
            member(60, 5, 0),
            member(99, 0, 1));
    assertThat(unlike(ours)).containsExactly(ours.get(0));
    assertThat(unlike(ours, member(0, 0, 0))).containsExactly(ours.get(2));
    assertThat(unlike(ours, member(0, 0, 0), member(10, 0, 0))).containsExactly(ours.get(1));
  }

  @Test
  void theWorstIslandsGetTheBestOfTheOthers() {
    List<List<Solution>> all =
        List.of(
            List.of(member(1, 3, 0), member(2, 3.5, 0)),
            List.of(member(3, 1, 0), member(4, 9, 0)),
            List.of(member(5, 0, 1), member(6, 8, 0)),
            List.of(member(7, 2, 0), member(8, 7, 0)));
    ResetPolicy policy = SCENARIO.network().reset().orElseThrow().policy().create();
    List<Solution> best = List.of(all.get(1).get(0), all.get(3).get(0));
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(island -> policy.founders(new View(island, all)))
                .toList())
        .isEqualTo(List.of(best, List.of(), best, List.of()));
  }

  @Test
  void adaptiveDrawsInProportionToSurvivorsPerMigrant() {
    View view =
        new View(
            0,
            Collections.nCopies(3, List.of()),
            LinkOutcome.NONE,
            new LinkOutcome(9, 9, 9, 0),
            new LinkOutcome(9, 9, 9, 3));
    long toTheFertile =
        IntStream.range(0, 2000)
            .flatMap(n -> new Adaptive(1).targets(view))
            .filter(to -> to == 2)
            .count();
    assertThat(toTheFertile).isBetween(1600L - 72, 1600L + 72);
    assertThat(new Adaptive(5).targets(view)).containsExactlyInAnyOrder(1, 2);
  }
}
