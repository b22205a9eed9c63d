package dev.skerry.study.findings;

import dev.skerry.archive.BoundedFront;
import dev.skerry.core.Objective;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import dev.skerry.indicator.ReferencePoint;
import dev.skerry.indicator.ReferenceSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A problem, and what its runs are measured against.
 *
 * @param pointBuilt whether the reference point comes from the runs
 */
public record Subject(
    String name, List<Objective> objectives, ReferenceSet referenceSet, boolean pointBuilt) {
  /**
   * What the given references lack is built from the final fronts, which are read one at a time.
   */
  public static Subject of(
      String name,
      List<Objective> objectives,
      ReferenceSet given,
      Supplier<Stream<double[][]>> fronts) {
    if (objectives.size() == 1 || given.frontSize() > 0) {
      return new Subject(name, objectives, given, false);
    }
    // As a run's own archive would keep it.
    BoundedFront pooled = new BoundedFront();
    fronts
        .get()
        .forEach(
            each ->
                pooled.addAll(
                    Stream.of(each)
                        .map(point -> new Solution(point, point, 0, 0, 0, Pedigree.NONE))
                        .toList()));
    double[][] front = Solution.objectivesOf(pooled.solutions());
    double[] point =
        given
            .point()
            .orElseGet(() -> front.length == 0 ? null : ReferencePoint.beyond(front, fronts.get()));
    return new Subject(
        name,
        objectives,
        new ReferenceSet(point, front, "all runs together"),
        given.point().isEmpty());
  }

  public boolean hasOneObjective() {
    return objectives.size() == 1;
  }

  /** The measure of a run's final quality. */
  public Measure quality() {
    return hasOneObjective() ? Measure.BEST : Measure.HV;
  }

  /** What that quality is called, and its sense. */
  public Objective goal() {
    return hasOneObjective() ? objectives.get(0) : Objective.maximize("hypervolume");
  }
}
