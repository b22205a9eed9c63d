package dev.skerry.migration.topology;

import dev.skerry.core.Rng;
import dev.skerry.migration.Link;
import dev.skerry.migration.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random graph that is drawn as a whole, and whose links all run both ways. */
interface UndirectedTopology extends Topology {
  /** For each island, its neighbours. */
  List<SortedSet<Integer>> draw(int islands, Rng rng);

  @Override
  default IntStream targets(int island, int islands, Rng rng) {
    return draw(islands, rng).get(island).stream().mapToInt(to -> to);
  }

  @Override
  default List<Link> links(int islands, long seed) {
    return new FixedGraph(
            draw(islands, Rng.of(seed, "topology")).stream().map(List::copyOf).toList())
        .links();
  }

  /**
   * Watts and Strogatz, "Collective dynamics of 'small-world' networks": a ring on which each
   * island has {@code degree} neighbours. Lap by lap, the far end of each edge moves to a random
   * island with the chance {@code rewire}.
   */
  static UndirectedTopology smallWorld(int degree, double rewire) {
    return (islands, rng) -> {
      List<SortedSet<Integer>> graph = unlinked(islands);
      List<Link> lattice = new ArrayList<>();
      for (int step = 1; step <= Math.min(degree, islands) / 2; step++) {
        for (int from = 0; from < islands; from++) {
          Link edge = new Link(from, (from + step) % islands);
          join(graph, from, edge.to());
          lattice.add(edge);
        }
      }
      for (Link edge : lattice) {
        Set<Integer> neighbours = graph.get(edge.from());
        if (rng.chance(rewire) && neighbours.size() < islands - 1) {
          int to;
          do {
            to = rng.nextInt(islands);
          } while (to == edge.from() || neighbours.contains(to));
          neighbours.remove(edge.to());
          graph.get(edge.to()).remove(edge.from());
          join(graph, edge.from(), to);
        }
      }
      return graph;
    };
  }

  /**
   * Barabási and Albert, "Emergence of scaling in random networks". It starts from a star of {@code
   * degree} edges. Each further island joins {@code degree} earlier ones, drawn in proportion to
   * their edges.
   */
  static UndirectedTopology scaleFree(int degree) {
    return (islands, rng) -> {
      List<SortedSet<Integer>> graph = unlinked(islands);
      List<Integer> ends = new ArrayList<>();
      for (int island = 1; island < islands; island++) {
        Set<Integer> chosen = new TreeSet<>(island <= degree ? Set.of(0) : Set.of());
        while (island > degree && chosen.size() < degree) {
          chosen.add(ends.get(rng.nextInt(ends.size())));
        }
        for (int earlier : chosen) {
          join(graph, island, earlier);
          Collections.addAll(ends, island, earlier);
        }
      }
      return graph;
    };
  }

  private static List<SortedSet<Integer>> unlinked(int islands) {
    return Stream.<SortedSet<Integer>>generate(TreeSet::new).limit(islands).toList();
  }

  private static void join(List<SortedSet<Integer>> graph, int a, int b) {
    graph.get(a).add(b);
    graph.get(b).add(a);
  }
}
