package dev.skerry.results;

import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.TrafficCount;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;

/**
 * A finished run.
 *
 * @param stopRule the name of the plugin's rule, if one ended the run
 * @param last the measurement of the final front
 * @param frontSampled whether the front may lack non-dominated solutions that the run found
 */
public record RunResult(
    long seed,
    boolean realTime,
    Problem problem,
    StopReason stopReason,
    String stopRule,
    double seconds,
    long restarts,
    CallCount calls,
    Sample last,
    boolean frontSampled,
    ReferenceSet referenceSet,
    Lineage lineage,
    List<IslandResult> islands) {
  private static final int MOST_INFEASIBLE = 100;

  /** The reason as files and messages give it. */
  public String stoppedBy() {
    return stopReason.named(stopRule);
  }

  public List<Solution> front() {
    return last.front();
  }

  public SortedMap<Route, TrafficCount> routes() {
    return last.routes();
  }

  public OptionalDouble best() {
    return last.best();
  }

  public OptionalDouble takeoverTicks() {
    return last.takeoverTicks();
  }

  public long evaluations() {
    return last.evaluations();
  }

  public long failedEvaluations() {
    return islands.stream().mapToLong(IslandResult::failedEvaluations).sum();
  }

  /** The reference point in the problem's own senses. */
  public Optional<double[]> referencePoint() {
    return referenceSet.point().map(point -> Objective.orient(problem.objectives(), point));
  }

  /**
   * If nothing feasible was found, the last populations' least violating designs, each once and the
   * least first.
   */
  public List<Solution> leastViolating() {
    Set<double[]> seen = new TreeSet<>(Arrays::compare);
    return islands.stream()
        .flatMap(island -> island.population().stream())
        .filter(member -> front().isEmpty() && !member.feasible())
        .filter(member -> seen.add(member.variables()))
        .sorted(Comparator.comparingDouble(Solution::violation))
        .limit(MOST_INFEASIBLE)
        .toList();
  }
}
