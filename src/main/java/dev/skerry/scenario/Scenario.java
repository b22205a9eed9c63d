package dev.skerry.scenario;

import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.platform.Heap;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.formula.DurationFormula;
import dev.skerry.scenario.Scenario.ClockType;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.text.Numbers;
import java.time.Duration;
import java.util.List;

/**
 * A checked description of one run.
 *
 * @param timed whether {@code problem.duration}, or an island's {@code processors} or {@code
 *     dispatch}, is given
 */
public record Scenario(
    ScenarioSource source,
    long seed,
    ClockType clock,
    Problem problem,
    SearchRules search,
    EvaluationRules evaluation,
    List<IslandPlan> islands,
    Network network,
    ArchiveRules archive,
    MetricRules metrics,
    Lineage lineage,
    Duration checkpointEvery,
    StopRules stop,
    boolean timed,
    DurationFormula duration) {

  public enum ClockType {
    VIRTUAL,
    REAL;

    /** Refuses a key that is in use, if this is the real clock. */
    public void requireVirtual(Section block, String key) {
      if (this == REAL) {
        throw block.reject(
            key, "this needs the virtual clock. Remove the key, or set clock = virtual.");
      }
    }

    /** Reads a key that the real clock can honour only at its default. */
    public double virtualOnly(Section block, Key<Double> key) {
      double value = block.get(key);
      if (value != key.parser().apply(key.byDefault())) {
        requireVirtual(block, key.name());
      }
      return value;
    }
  }

  public String name() {
    return source.name();
  }

  public boolean hasOwnModel() {
    return source.hasOwnModel();
  }

  /** Whether it brings code of the user's own: a model or plugins. */
  public boolean runsCode() {
    return hasOwnModel() || !source.plugins().isEmpty();
  }

  public List<String> islandNames() {
    return islands.stream().map(IslandPlan::name).toList();
  }

  public List<Evaluation> reused() {
    return evaluation.reusedOn(islands.size(), lineage);
  }

  /** Whether an island's calls of a program may go on from one leg into the next. */
  public boolean overlapsCalls() {
    return clock == ClockType.REAL && problem instanceof ExternalProblem;
  }

  /**
   * About how many evaluations follow the island's first population; infinite if that is unknown.
   * Where durations differ, only a budget tells.
   */
  public double expectedEvaluations(IslandPlan island) {
    if (!timed()) {
      return stop.expectedTicks(islands) * island.speed();
    }
    double founders = islands.stream().mapToDouble(each -> each.member().population()).sum();
    double pace = islands.stream().mapToDouble(each -> each.speed() * each.processors()).sum();
    return stop.evaluations() == StopRules.UNLIMITED
        ? Double.POSITIVE_INFINITY
        : ((double) stop.evaluations() - founders) * island.speed() * island.processors() / pace;
  }

  public boolean feedsBack() {
    return archive.feedback()
        && islands.stream().anyMatch(island -> island.family().takesFeedback());
  }

  /** Throws if the solutions that must exist at one moment would alone fill the heap. */
  public void requireMemory() {
    // Two arrays, and the objects around them.
    double each = 8.0 * (problem.variables().size() + problem.objectives().size()) + 100;
    double members = islands.stream().mapToDouble(island -> island.member().population()).sum();
    double leg =
        islands.stream().mapToDouble(island -> (double) island.longestLeg()).max().orElse(0);
    double solutions = Math.min(members + leg, (double) stop.evaluations());
    if (solutions * each > (double) Runtime.getRuntime().maxMemory()) {
      throw new BadInput(
          name()
              + ": the populations and one leg's offspring are "
              + Numbers.count((long) solutions, "solution")
              + " of "
              + Numbers.count(problem.variables().size(), "variable")
              + ", which need over "
              + Numbers.grouped((long) (solutions * each) >> 20)
              + " MB of memory. "
              + Heap.remedy((long) (4 * solutions * each)));
    }
  }

  /** As a folder of results keeps it. */
  public String text() {
    return Hocon.render(source.tree());
  }

  /**
   * The same run, measured otherwise. That changes its course only if a stopping rule looks at the
   * front.
   */
  public Scenario measuredBy(ReferenceSet other, long every) {
    MetricRules measured =
        new MetricRules(other, every, metrics.lineageLimit(), metrics.indicators());
    return new Scenario(
        source,
        seed,
        clock,
        problem,
        search,
        evaluation,
        islands,
        network,
        archive,
        measured,
        lineage,
        checkpointEvery,
        stop,
        timed,
        duration);
  }
}
