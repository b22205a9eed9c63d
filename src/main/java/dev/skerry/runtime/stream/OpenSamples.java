package dev.skerry.runtime.stream;

import dev.skerry.archive.BoundedFront;
import dev.skerry.core.Restored;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.Sample;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.ArchiveRules;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The samples at ticks that some island has passed and another has not. Each starts from the front
 * before the first leg that crosses its tick, and gains what later legs had brought forth by then.
 */
final class OpenSamples implements Stateful {
  /** What is known only leg by leg. */
  record Standing(
      long tick,
      double leastViolation,
      TrafficCount migration,
      Map<Route, TrafficCount> routes,
      List<Sample.IslandState> islands) {}

  /** An open sample's solutions are not yet a front. */
  record Moment(Standing standing, long evaluations, List<Solution> solutions) {}

  private final Scenario scenario;
  @Stored private final List<Moment> open = new ArrayList<>();

  OpenSamples(Scenario scenario) {
    this.scenario = scenario;
  }

  void open(Standing standing, long evaluations, List<Solution> front) {
    open.add(new Moment(standing, evaluations, new ArrayList<>(front)));
  }

  void add(OffspringBatch batch) {
    open.replaceAll(
        moment -> {
          long tick = moment.standing.tick;
          List<Solution> born =
              batch.offspring().stream().filter(child -> child.pedigree().born() <= tick).toList();
          moment.solutions.addAll(born);
          return new Moment(
              moment.standing, moment.evaluations + doneBy(tick, batch, born), moment.solutions);
        });
  }

  /** Takes out those to which no island can add, given the tick that each has reached. */
  List<Moment> passed(long[] reached) {
    if (open.isEmpty()) {
      return List.of();
    }
    long next = Long.MAX_VALUE;
    for (int island = 0; island < reached.length; island++) {
      next = Math.min(next, scenario.network().upFrom(island, reached[island] + 1));
    }
    return before(next);
  }

  /** Takes out those before the tick, each with its front. */
  List<Moment> before(long tick) {
    List<Moment> done = new ArrayList<>();
    while (!open.isEmpty() && open.get(0).standing.tick < tick) {
      Moment moment = open.remove(0);
      done.add(new Moment(moment.standing, moment.evaluations, frontOf(moment.solutions)));
    }
    return done;
  }

  void clear() {
    open.clear();
  }

  /** A run that is resumed without its limit of ticks would not complete them. */
  @Restored
  void resume() {
    if (!new Sampling(scenario).allowsTicks()) {
      clear();
    }
  }

  private long doneBy(long tick, OffspringBatch batch, List<Solution> born) {
    Leg leg = batch.leg();
    if (leg.end() <= tick) {
      return leg.evaluations();
    }
    if (scenario.evaluation().tracked()) {
      return batch.evaluations().stream()
          .filter(each -> each.solution().pedigree().born() <= tick)
          .count();
    }
    if (scenario.timed()) {
      // A failed evaluation leaves only a gap in the serials.
      return born.stream().mapToLong(child -> child.serial() - batch.before()).max().orElse(0);
    }
    // Offspring may have stayed on the island, but their births are evenly spaced.
    double pace = (double) (leg.end() - leg.start()) / Math.max(1, leg.evaluations());
    long done = 0;
    while (done < leg.evaluations() && leg.start() + (long) (pace * (double) (done + 1)) <= tick) {
      done++;
    }
    return done;
  }

  private List<Solution> frontOf(List<Solution> solutions) {
    if (scenario.archive().type() != ArchiveRules.Type.GPS) {
      return Fronts.of(solutions);
    }
    BoundedFront front = new BoundedFront();
    front.addAll(Fronts.of(solutions));
    return front.solutions();
  }
}
