package dev.skerry.migration.topology;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Settings;
import dev.skerry.migration.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The register of topologies. */
public final class Topologies {
  private static final Key<Integer> DEGREE = degree("2", "links out of each island");

  private static final Key<Integer> NEIGHBOURS =
      degree("4", "neighbours on the ring, an even number");
  private static final Key<Double> REWIRE =
      Key.number("rewire", 0, 1, "0.1", "chance that an edge leads to a random island instead");
  private static final Key<Integer> ATTACHED =
      degree("2", "earlier islands that each new one joins");
  private static final Key<Integer> FAN_OUT = degree("1", "islands drawn for each emigration");

  public static final Catalog<Topology.Factory> CATALOG =
      new Catalog<>(
          List.of(
              plain("none", "no links", (i, n, rng) -> IntStream.empty()),
              plain(
                  "ring",
                  "to both neighbours",
                  (i, n, rng) -> IntStream.of((i + 1) % n, (i + n - 1) % n)),
              plain("one-way-ring", "to the next island", (i, n, rng) -> IntStream.of((i + 1) % n)),
              plain(
                  "star",
                  "between island 1 and each other",
                  (i, n, rng) -> IntStream.range(0, i == 0 ? n : 1)),
              plain(
                  "full",
                  "to every other island",
                  new CountedTopology((i, n, rng) -> IntStream.range(0, n), n -> n * (n - 1L))),
              plain(
                  "torus",
                  "to four neighbours on the squarest grid; a ring for a prime number",
                  (i, n, rng) -> torus(i, n)),
              plain(
                  "hypercube",
                  "to the islands whose number, from 0, differs in one bit",
                  (i, n, rng) ->
                      IntStream.range(0, 31).map(bit -> i ^ (1 << bit)).filter(to -> to < n)),
              new Entry<>(
                  "random",
                  "to others drawn once from the seed",
                  List.of(DEGREE),
                  settings -> random(settings.get(DEGREE))),
              new Entry<>(
                  "small-world",
                  "a ring with shortcuts, after Watts and Strogatz",
                  List.of(NEIGHBOURS, REWIRE),
                  Topologies::smallWorld),
              new Entry<>(
                  "scale-free",
                  "a few hubs, after Barabási and Albert",
                  List.of(ATTACHED),
                  settings -> scaleFree(settings.get(ATTACHED))),
              new Entry<>(
                  "gossip",
                  "to others drawn afresh at every emigration",
                  List.of(FAN_OUT),
                  settings -> new Gossip.Choice(settings.get(FAN_OUT)))));

  private Topologies() {}

  private static Entry<Topology.Factory> plain(String name, String summary, Topology topology) {
    return new Entry<>(name, summary, settings -> topology);
  }

  private static IntStream torus(int island, int islands) {
    int rows = (int) Math.sqrt(islands);
    while (islands % rows != 0) {
      rows--;
    }
    int columns = islands / rows;
    int rowStart = island - island % columns;
    return IntStream.of(
        rowStart + (island + 1) % columns,
        rowStart + (island + columns - 1) % columns,
        (island + columns) % islands,
        (island + islands - columns) % islands);
  }

  private static Topology random(int degree) {
    return new CountedTopology(
        (island, islands, rng) ->
            Arrays.stream(rng.permutation(islands)).filter(to -> to != island).limit(degree),
        islands -> CountedTopology.regular(islands, degree));
  }

  private static Topology scaleFree(int degree) {
    return new CountedTopology(
        UndirectedTopology.scaleFree(degree),
        islands -> {
          long star = Math.min(degree, islands - 1);
          return 2 * (star + (islands - 1 - star) * degree);
        });
  }

  private static Topology smallWorld(Settings settings) {
    int degree = settings.get(NEIGHBOURS);
    if (degree % 2 != 0) {
      throw settings.reject(
          NEIGHBOURS,
          "a small world has as many neighbours on one side as on the other. Give an even number.");
    }
    return new CountedTopology(
        UndirectedTopology.smallWorld(degree, settings.get(REWIRE)),
        islands -> CountedTopology.regular(islands, degree));
  }

  static Key<Integer> degree(String byDefault, String help) {
    return Key.integer("degree", 1, 100_000, byDefault, help);
  }
}
