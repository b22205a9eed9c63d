package dev.skerry.migration.topology;

import dev.skerry.migration.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph that stays as it is for the whole run.
 *
 * @param targets for each island, those that it sends to, in ascending order
 */
public record FixedGraph(List<List<Integer>> targets) implements Graph {
  private static final int UNREACHED = -1;

  /** The longest and the mean of the shortest paths between different islands, in links. */
  public record Distances(int diameter, double mean) {}

  /** Repeats are dropped. */
  public static FixedGraph of(int islands, Collection<Link> links) {
    List<List<Integer>> targets =
        Stream.<List<Integer>>generate(ArrayList::new).limit(islands).toList();
    links.stream().sorted().distinct().forEach(link -> targets.get(link.from()).add(link.to()));
    return new FixedGraph(targets.stream().map(List::copyOf).toList());
  }

  @Override
  public List<Integer> targets(int from, long sequence) {
    return targets.get(from);
  }

  @Override
  public List<Link> links() {
    return IntStream.range(0, targets.size())
        .boxed()
        .flatMap(from -> targets.get(from).stream().map(to -> new Link(from, to)))
        .toList();
  }

  @Override
  public boolean has(Link link) {
    return targets.get(link.from()).contains(link.to());
  }

  public FixedGraph reversed() {
    return of(targets.size(), links().stream().map(Link::reversed).toList());
  }

  public FixedGraph bothWays() {
    return of(
        targets.size(),
        links().stream().flatMap(link -> Stream.of(link, link.reversed())).toList());
  }

  /** How many links leave each island. */
  public IntSummaryStatistics degrees() {
    return targets.stream().mapToInt(List::size).summaryStatistics();
  }

  /** Two islands with no path from the first to the second, unless the graph is connected. */
  public Optional<Link> withoutPath() {
    return unreachedFromFirst().or(() -> reversed().unreachedFromFirst().map(Link::reversed));
  }

  /** Empty unless there are several islands, and the graph is connected. */
  public Optional<Distances> distances() {
    int islands = targets.size();
    if (islands < 2 || withoutPath().isPresent()) {
      return Optional.empty();
    }
    IntSummaryStatistics all =
        IntStream.range(0, islands)
            .flatMap(from -> IntStream.of(distancesFrom(from)))
            .filter(steps -> steps > 0)
            .summaryStatistics();
    return Optional.of(new Distances(all.getMax(), all.getAverage()));
  }

  private Optional<Link> unreachedFromFirst() {
    int[] steps = distancesFrom(0);
    return IntStream.range(0, steps.length)
        .filter(to -> steps[to] == UNREACHED)
        .mapToObj(to -> new Link(0, to))
        .findFirst();
  }

  /** A breadth-first search. It ends once all are reached, which is early in a dense graph. */
  private int[] distancesFrom(int start) {
    int[] steps = new int[targets.size()];
    Arrays.fill(steps, UNREACHED);
    steps[start] = 0;
    int[] queue = new int[steps.length];
    queue[0] = start;
    int reached = 1;
    for (int next = 0; next < reached && reached < steps.length; next++) {
      for (int to : targets.get(queue[next])) {
        if (steps[to] == UNREACHED) {
          steps[to] = steps[queue[next]] + 1;
          queue[reached++] = to;
        }
      }
    }
    return steps;
  }
}
