package dev.skerry.scenario.reader;

import dev.skerry.core.Problem;
import dev.skerry.migration.Link;
import dev.skerry.migration.topology.FixedGraph;
import dev.skerry.numeric.Ticks;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.StopRules;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Finds what a scenario allows but its author probably does not mean. */
final class Warnings {
  private Warnings() {}

  static List<String> about(
      Problem problem, List<IslandPlan> islands, Network network, StopRules stop, boolean timed) {
    List<String> warnings = new ArrayList<>();
    long founders = islands.stream().mapToLong(island -> island.member().population()).sum();
    if (stop.evaluations() <= founders) {
      warnings.add(
          "stop.evaluations is "
              + Numbers.grouped(stop.evaluations())
              + ", and the first populations alone take "
              + Numbers.grouped(founders)
              + ", so nothing will evolve.");
    }
    // Of a timed run, only the limits are known ahead.
    double limit =
        stop.ticks() == Ticks.NEVER ? Double.POSITIVE_INFINITY : Ticks.value(stop.ticks());
    double ticks = timed ? limit : stop.expectedTicks(islands);
    List<IslandPlan> senders =
        islands.stream().filter(island -> !network.targets(island.index(), 0).isEmpty()).toList();
    List<String> silent =
        senders.stream()
            .filter(
                island ->
                    island.migration().interval()
                        >= (timed ? (double) stop.evaluations() : island.speed() * ticks))
            .map(IslandPlan::name)
            .toList();
    if (!silent.isEmpty()) {
      String who = silent.size() == senders.size() ? "" : " from " + String.join(", ", silent);
      warnings.add(
          "nothing will migrate"
              + who
              + ": the migration interval is longer than an island's share of the run. Lower migration.interval.");
    } else if (!senders.isEmpty() && Ticks.value(network.latency()) >= ticks) {
      warnings.add("no migrant will arrive: migration.latency is longer than the run.");
    }
    // Cuts, and a graph without links, keep islands apart on purpose.
    if (network.graph() instanceof FixedGraph graph && graph.degrees().getMax() > 0) {
      graph.withoutPath().ifPresent(pair -> warnings.add(notConnected(graph, pair)));
    }
    if (stop.evaluations() == StopRules.UNLIMITED
        && stop.ticks() == Ticks.NEVER
        && stop.time().isEmpty()
        && stop.stagnation().isEmpty()) {
      warnings.add(
          "if the target is out of reach, only Ctrl-C ends this run. Add stop.evaluations as a limit.");
    }
    islands.stream()
        .filter(island -> atOnce(island, timed) < island.processors())
        .findFirst()
        .ifPresent(
            island ->
                warnings.add(
                    island.name()
                        + " has "
                        + island.processors()
                        + " processors and a batch of "
                        + island.batch()
                        + ", so some of them will always idle. Raise its batch."));
    long out = islands.stream().mapToLong(island -> atOnce(island, timed)).sum();
    if (problem instanceof ExternalProblem pooled && out < pooled.width()) {
      warnings.add(
          "the islands have only "
              + Numbers.count(out, "candidate")
              + " out at once, so some of the "
              + pooled.width()
              + " processes will idle. Raise their "
              + (timed ? "processors." : "batch."));
    }
    return warnings;
  }

  /** How many of the island's designs are evaluated at one moment, at most. */
  private static int atOnce(IslandPlan island, boolean timed) {
    if (!timed) {
      return island.batch();
    }
    return island.dispatch() == IslandPlan.Dispatch.SYNCHRONOUS
        ? Math.min(island.batch(), island.processors())
        : island.processors();
  }

  private static String notConnected(FixedGraph graph, Link pair) {
    return "the graph is not connected: no path leads from island "
        + (pair.from() + 1)
        + " to island "
        + (pair.to() + 1)
        + "."
        + (graph.bothWays().withoutPath().isEmpty()
            ? " If links should run in both directions, set migration.both-ways = on."
            : "");
  }
}
