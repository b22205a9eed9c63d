package dev.skerry.results;

import dev.skerry.core.Solution;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Scores;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.numeric.Ticks;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * The run after a fixed number of evaluations.
 *
 * @param time in {@link Ticks}
 * @param referencePoint what the hypervolume was measured to, in the objectives' own senses; empty
 *     if there is none yet
 * @param leastViolation of any member of any island so far
 * @param best with one objective, the best feasible value so far, in its own sense
 * @param takeoverTicks from the birth of that value until every island held it
 * @param migration the migrants whose fate is known by then
 */
public record Sample(
    long evaluations,
    long time,
    List<Solution> front,
    Scores scores,
    List<Double> referencePoint,
    double leastViolation,
    OptionalDouble best,
    OptionalDouble takeoverTicks,
    TrafficCount migration,
    SortedMap<Route, TrafficCount> routes,
    List<IslandState> islands,
    Busy busy) {
  /** An island after its latest leg. The two measures are those of {@link Profile}. */
  public record IslandState(
      long evaluations, long time, double diversity, double distance, double best) {}

  public Sample with(Scores other) {
    return new Sample(
        evaluations,
        time,
        front,
        other,
        referencePoint,
        leastViolation,
        best,
        takeoverTicks,
        migration,
        routes,
        islands,
        busy);
  }

  public double ticks() {
    return Ticks.value(time);
  }

  /** NaN with one objective. */
  public double hypervolume() {
    return scores.hypervolume().value();
  }

  /** NaN without a reference front, or while nothing is feasible. */
  public double igd() {
    return scores.get(Distance.IGD);
  }

  /** The value of an indicator that the scenario names; NaN while nothing is feasible. */
  public double indicator(String name) {
    return scores.named().stream()
        .filter(reading -> reading.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("the scenario lacks metrics." + name + " = on"))
        .value();
  }

  public int points() {
    return front.size();
  }

  /** An island's points on the front, and its migrants in and out. */
  public record Account(long onFront, long sent, long received, long accepted) {}

  public List<Account> accounts() {
    long[][] counts = new long[islands.size()][4];
    front.forEach(solution -> counts[solution.island()][0]++);
    routes.forEach(
        (route, tally) -> {
          if (route.kind() == Traffic.MIGRATION) {
            counts[route.link().from()][1] += tally.sent();
            counts[route.link().to()][2] += tally.accepted() + tally.rejected();
            counts[route.link().to()][3] += tally.accepted();
          }
        });
    return Stream.of(counts).map(each -> new Account(each[0], each[1], each[2], each[3])).toList();
  }
}
