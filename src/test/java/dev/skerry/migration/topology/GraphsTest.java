package dev.skerry.migration.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.core.Rng;
import dev.skerry.migration.Link;
import dev.skerry.migration.Topology;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphsTest {
  private static FixedGraph graph(Topology topology, int islands, long seed) {
    return FixedGraph.of(islands, topology.links(islands, seed));
  }

  private static double clustering(FixedGraph graph) {
    return graph.targets().stream()
        .filter(near -> near.size() > 1)
        .mapToDouble(
            near ->
                near.stream()
                        .mapToLong(
                            a -> near.stream().filter(b -> graph.has(new Link(a, b))).count())
                        .sum()
                    / (near.size() * (near.size() - 1.0)))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"0", "0.01", "0.1", "0.3"})
  void aSmallWorldKeepsItsEdgesAndLosesItsTrianglesByTheCube(double rewire) {
    FixedGraph graph = graph(UndirectedTopology.smallWorld(10, rewire), 1000, 1);
    assertThat(graph.links()).hasSize(10_000).noneMatch(link -> link.from() == link.to());
    assertThat(graph.reversed()).isEqualTo(graph);
    // A lattice has 3 (k - 2) / 4 (k - 1), and a triangle stays if none of its edges moves.
    assertThat(clustering(graph)).isCloseTo(2.0 / 3 * StrictMath.pow(1 - rewire, 3), within(0.02));
  }

  @Test
  void aFewShortcutsMakeTheWorldSmall() {
    DoubleUnaryOperator distance =
        rewire ->
            graph(UndirectedTopology.smallWorld(10, rewire), 1000, 1)
                .distances()
                .orElseThrow()
                .mean();
    assertThat(distance.applyAsDouble(0)).isCloseTo(1000 * 1008 / (20 * 999.0), within(1e-9));
    assertThat(distance.applyAsDouble(0.01)).isLessThan(50.0 / 4);
    assertThat(distance.applyAsDouble(1)).isCloseTo(3, within(0.4));
  }

  @Test
  void scaleFreeDegreesFallOffWithTheCube() {
    int islands = 20_000;
    FixedGraph graph = graph(UndirectedTopology.scaleFree(3), islands, 1);
    assertThat(graph.links()).hasSize(2 * 3 * (islands - 3));
    assertThat(graph.reversed()).isEqualTo(graph);
    assertThat(graph.withoutPath()).isEmpty();
    for (int k : new int[] {4, 6, 12, 24, 48}) {
      // The share with k edges or more is m (m + 1) / k (k + 1).
      double expected = islands * 12.0 / (k * (k + 1));
      assertThat((double) graph.targets().stream().filter(near -> near.size() >= k).count())
          .isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }
  }

  @Test
  void distancesAreThoseOfFloydAndWarshall() {
    Rng rng = Rng.of(1, "test");
    int connected = 0;
    for (int trial = 0; trial < 200; trial++) {
      int n = 2 + rng.nextInt(9);
      int[][] d = new int[n][n];
      List<Link> links = new ArrayList<>();
      for (int pair = 0; pair < n * n; pair++) {
        Link link = new Link(pair / n, pair % n);
        d[link.from()][link.to()] =
            link.from() == link.to() ? 0 : rng.chance(0.4) && links.add(link) ? 1 : 99;
      }
      for (int via = 0; via < n; via++) {
        for (int pair = 0; pair < n * n; pair++) {
          d[pair / n][pair % n] =
              Math.min(d[pair / n][pair % n], d[pair / n][via] + d[via][pair % n]);
        }
      }
      int[] all = Stream.of(d).flatMapToInt(IntStream::of).sorted().toArray();
      FixedGraph graph = FixedGraph.of(n, links);
      if (all[n * n - 1] == 99) {
        Link gap = graph.withoutPath().orElseThrow();
        assertThat(d[gap.from()][gap.to()]).isEqualTo(99);
        assertThat(graph.distances()).isEmpty();
      } else {
        connected++;
        assertThat(graph.distances())
            .contains(
                new FixedGraph.Distances(
                    all[n * n - 1], IntStream.of(all).sum() / (n * (n - 1.0))));
      }
    }
    assertThat(connected).isBetween(20, 180);
  }

  @Test
  void gossipDrawsEverySetOfOthersEquallyOften() {
    Gossip gossip = new Gossip(5, 2, 1);
    Map<List<Integer>, Long> counts =
        IntStream.range(0, 6000)
            .mapToObj(leg -> gossip.targets(2, leg))
            .collect(Collectors.groupingBy(drawn -> drawn, Collectors.counting()));
    assertThat(counts)
        .containsOnlyKeys(
            List.of(0, 1),
            List.of(0, 3),
            List.of(0, 4),
            List.of(1, 3),
            List.of(1, 4),
            List.of(3, 4));
    assertThat(counts.values()).allMatch(count -> Math.abs(count - 1000) < 120);
    assertThat(new Gossip(3, 9, 1).targets(1, 0)).containsExactly(0, 2);
    assertThat(new Gossip(1, 1, 1).targets(0, 0)).isEmpty();
  }

  @Test
  void lineageNumbersGossipLikeAFullGraph() {
    Route feedback = new Route(Traffic.FEEDBACK, new Link(Traffic.ARCHIVE, 1));
    List<Route> routes = new ArrayList<>(List.of(feedback));
    graph((island, islands, rng) -> IntStream.range(0, islands), 4, 1)
        .links()
        .forEach(link -> routes.add(new Route(Traffic.MIGRATION, link)));
    Lineage full = new Lineage(4, routes, 99);
    Lineage gossip = new Lineage(4, true, List.of(feedback), 99);
    assertThat(gossip.accounts()).isEqualTo(full.accounts());
    for (Route route : routes) {
      assertThat(gossip.account(route)).isEqualTo(full.account(route));
      assertThat(gossip.route(gossip.account(route))).isEqualTo(route);
    }
  }
}
