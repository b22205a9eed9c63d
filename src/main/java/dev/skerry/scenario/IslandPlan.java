package dev.skerry.scenario;

import dev.skerry.algorithm.Family;
import dev.skerry.migration.MigrationRules;
import java.util.List;

/**
 * One island of a scenario, after families and copies have been expanded.
 *
 * @param index its number in the run, from 0
 * @param firstSibling the number of its family's first island; the others follow it
 * @param speed divides the duration of each evaluation
 * @param jitter each evaluation's time is multiplied by a uniform factor within 1 ± jitter
 * @param starts points that take the place of random ones in its first population
 * @param processors how many evaluations take simulated time side by side
 */
public record IslandPlan(
    int index,
    String name,
    String algorithm,
    Family family,
    int firstSibling,
    double speed,
    double jitter,
    int batch,
    int leg,
    MigrationRules migration,
    List<double[]> starts,
    int processors,
    Dispatch dispatch) {

  /** Whether a free processor gets a new design at once, or the island waits for its batch. */
  public enum Dispatch {
    ASYNCHRONOUS,
    SYNCHRONOUS
  }

  public Family.Member member() {
    return family.members().get(index - firstSibling);
  }

  /** At fixed effort. A due emigration ends a leg, so the interval may be the shorter. */
  public long longestLeg() {
    return Math.min(leg, migration.interval());
  }

  public IslandPlan with(String newName, List<double[]> newStarts) {
    return new IslandPlan(
        index,
        newName,
        algorithm,
        family,
        firstSibling,
        speed,
        jitter,
        batch,
        leg,
        migration,
        List.copyOf(newStarts),
        processors,
        dispatch);
  }
}
