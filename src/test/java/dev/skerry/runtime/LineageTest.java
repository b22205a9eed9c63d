package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.TestProblem;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.indicator.PopulationProfile;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineageTest {
  @TempDir Path folder;

  private static Solution born(Pedigree pedigree) {
    return new Solution(new double[0], new double[0], 0, 0, 0, pedigree);
  }

  private static Solution child(Solution... parents) {
    return born(Pedigree.NONE.child(List.of(parents), 0));
  }

  private static Route link(int from, int to) {
    return new Route(Traffic.MIGRATION, new Link(from, to));
  }

  private static List<MigrantRecord> journeys(Draft draft, List<RunResult> result) {
    List<MigrantRecord> journeys = Collections.synchronizedList(new ArrayList<>());
    RunObserver observer =
        new RunObserver() {
          @Override
          public void migrated(MigrantRecord journey) {
            journeys.add(journey);
          }
        };
    result.add(Fixtures.ENGINE.start(draft.resolve(), observer).await());
    return journeys;
  }

  @Test
  void sharesMatchACalculationByHand() {
    Lineage lineage = new Lineage(3, List.of(link(0, 1), link(1, 2), link(2, 0)), 512);
    Solution a = born(lineage.founder(0));
    Solution b = born(lineage.founder(1));
    Solution c = born(lineage.founder(2));
    // a moves to island 1 and mates with b: half of ab is from island 0, and that half crossed 0-1.
    Solution ab = child(a.arrivedBy(lineage.account(link(0, 1))), b);
    // ab moves on and mates with c: a quarter each from 0 and 1, and both quarters crossed 1-2.
    Solution abc = child(ab.arrivedBy(lineage.account(link(1, 2))), c);
    // A mutant keeps its parent's shares.
    List<Solution> front = List.of(ab, child(abc));
    assertThat(IntStream.range(0, 3).mapToObj(island -> lineage.share(front, island)))
        .containsExactly((0.5 + 0.25) / 2, (0.5 + 0.25) / 2, (0 + 0.5) / 2);
    assertThat(
            Stream.of(link(0, 1), link(1, 2), link(2, 0)).map(route -> lineage.share(front, route)))
        .containsExactly((0.5 + 0.25) / 2, (0 + 0.5) / 2, 0.0);
  }

  @Test
  void whatDoesNotFitTheLimitIsLeftBlank() {
    Lineage lineage = new Lineage(2, List.of(link(0, 1), link(1, 0)), 3);
    List<Solution> front =
        List.of(
            child(
                born(lineage.founder(0)).arrivedBy(lineage.account(link(0, 1))),
                born(lineage.founder(1))));
    assertThat(lineage.share(front, 0)).isEqualTo(0.5);
    assertThat(lineage.share(front, link(0, 1))).isNaN();
  }

  @Test
  void theLedgerAgreesWithTheJourneysAndAncestryFollowsTheOnlyLink() {
    List<RunResult> result = new ArrayList<>();
    List<MigrantRecord> journeys =
        journeys(
            Fixtures.draft(
                "problem = zdt1, islands = [nsga2, { algorithm = dmoea, speed = 0.3 }], migration { links = [[1, 2]], interval = 200, latency = 40, replace = random }, stop.evaluations = 20000"),
            result);
    RunResult run = result.get(0);
    assertThat(journeys.stream().mapToLong(MigrantRecord::children).sum())
        .isPositive()
        .isEqualTo(run.routes().get(link(0, 1)).children());
    assertThat(journeys)
        .allMatch(
            journey ->
                journey.born() <= journey.sent()
                    && (journey.children() == 0 || journey.fate() == Fate.ACCEPTED));
    // At speed 1, evaluation number 100 + n of an island ends at tick n.
    assertThat(journeys)
        .allMatch(
            journey -> journey.born() == Ticks.of((double) Math.max(0, journey.serial() - 100)));
    List<Solution> second = run.islands().get(1).population();
    assertThat(run.lineage().share(second, link(0, 1)))
        .isPositive()
        .isCloseTo(run.lineage().share(second, 0), within(1e-5));
    assertThat(run.lineage().share(run.islands().get(0).population(), 0)).isEqualTo(1);
    assertThat(run.lineage().share(run.front(), 0) + run.lineage().share(run.front(), 1))
        .isCloseTo(1, within(1e-5));
  }

  /**
   * Only the planted solution itself scores well, so search cannot bring it about anywhere else.
   */
  @ParameterizedTest
  @CsvSource({"one-way-ring, 100 200 300 400", "full, 100 100 100 100"})
  void aPlantedSolutionSpreadsOneLinkPerInterval(String topology, String arrivals)
      throws IOException {
    AtomicBoolean planted = new AtomicBoolean();
    Problem needle =
        TestProblem.zdt1(
            (x, f) -> {
              if (x[0] == 0.123456 && !planted.getAndSet(true)) {
                Arrays.fill(f, -1);
              }
            });
    Path start = Files.writeString(folder.resolve("start.csv"), "0.123456 0.5 0.5 0.5\n");
    Draft draft =
        Fixtures.draft(
                "islands = [{ name = source, algorithm = nsga2, population = 20 }, { algorithm = nsga2, population = 20, count = 4 }], migration { interval = 100, size = 1 }, stop.ticks = 700")
            .withProblem(needle)
            .setText("islands.source.start", start.toString())
            .set("migration.topology", topology);
    SortedMap<Integer, String> reached = new TreeMap<>();
    for (MigrantRecord journey : journeys(draft, new ArrayList<>())) {
      if (journey.origin() == 0 && journey.serial() == 1 && journey.fate() == Fate.ACCEPTED) {
        assertThat(reached.put(journey.link().to(), Ticks.format(journey.arrived()))).isNull();
      }
    }
    assertThat(String.join(" ", reached.values())).isEqualTo(arrivals);
  }

  @Test
  void diversityAndDistanceMatchACalculationByHand() {
    List<Variable> space = List.of(Variable.real("x", 0, 10), Variable.real("y", 0, 1));
    Function<double[][], PopulationProfile> of =
        points -> PopulationProfile.of(Fixtures.solutions(points), space);
    PopulationProfile wide = of.apply(new double[][] {{0, 0}, {10, 1}});
    assertThat(wide.diversity()).isEqualTo(0.5);
    assertThat(
            PopulationProfile.distances(
                List.of(
                    wide, of.apply(new double[][] {{0, 0}}), of.apply(new double[][] {{10, 1}}))))
        .containsExactly(
            new double[] {0.5, Math.sqrt(1.25 / 2), Math.sqrt(1.25 / 2)}, within(1e-12));
  }
}
