package dev.skerry.scenario;

import dev.skerry.algorithm.repair.Repair;
import dev.skerry.archive.PoolSize;
import dev.skerry.core.BadInput;
import dev.skerry.core.Evaluation;
import dev.skerry.core.Problem;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.migration.Lineage;
import dev.skerry.platform.Heap;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.text.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A checked description of one run.
 *
 * @param runsCode whether the problem is the user's own object, class or command
 * @param effortReserve if effort follows success, the part of it that is shared evenly
 * @param sampleEvery evaluations between measurements, or 0 to work that out
 * @param tree its keys, with every default written out
 * @param inputs the files that {@code tree} names, by those names
 * @param warnings what is allowed but probably not meant
 */
public record Scenario(
    String name,
    boolean runsCode,
    long seed,
    ClockType clock,
    Problem problem,
    Repair.Rules repair,
    EvaluationRules evaluation,
    List<IslandPlan> islands,
    Optional<Double> effortReserve,
    Network network,
    ArchiveType archive,
    boolean feedback,
    PoolSize pool,
    ReferenceSet referenceSet,
    long sampleEvery,
    Lineage lineage,
    Duration checkpointEvery,
    StopRules stop,
    Node.Block tree,
    Map<String, byte[]> inputs,
    List<String> warnings) {

  public enum ClockType {
    VIRTUAL,
    REAL
  }

  public enum ArchiveType {
    GPS,
    PLAIN_GPS,
    EXACT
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

  public boolean feedsBack() {
    return feedback && islands.stream().anyMatch(island -> island.family().takesFeedback());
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
          name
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
    return Hocon.render(tree);
  }

  /**
   * The same run, measured otherwise. That changes its course only if a stopping rule looks at the
   * front.
   */
  public Scenario measuredBy(ReferenceSet other, long every) {
    return new Scenario(
        name,
        runsCode,
        seed,
        clock,
        problem,
        repair,
        evaluation,
        islands,
        effortReserve,
        network,
        archive,
        feedback,
        pool,
        other,
        every,
        lineage,
        checkpointEvery,
        stop,
        tree,
        inputs,
        warnings);
  }
}
