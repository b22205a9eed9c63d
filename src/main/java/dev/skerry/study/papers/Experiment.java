package dev.skerry.study.papers;

import dev.skerry.core.Solution;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.RunResult;
import java.util.List;
import java.util.function.Function;

/**
 * A bundled study and what to conclude from it.
 *
 * @param scenario its name under {@code papers/}
 * @param quick the {@code KEY=VALUE} changes that shorten it
 * @param timed whether runs go one at a time, and get the figure {@code seconds}
 * @param measure keeps what the claims need of a run
 */
public record Experiment(
    String scenario,
    List<String> quick,
    boolean timed,
    Function<RunResult, Trial> measure,
    Function<Results, List<Claim>> claims) {

  public String paper() {
    return scenario.substring(0, scenario.indexOf('/'));
  }

  /**
   * The distinct non-dominated points of all last populations: what the papers measure, having no
   * archive like ours.
   */
  static double[][] lastFront(RunResult run) {
    return Solution.objectivesOf(Fronts.of(lastMembers(run)));
  }

  static List<Solution> lastMembers(RunResult run) {
    return run.islands().stream().flatMap(island -> island.population().stream()).toList();
  }
}
