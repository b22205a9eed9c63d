package dev.skerry.algorithm;

import dev.skerry.archive.PoolSize;
import dev.skerry.core.Candidate;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search that one island runs. The island asks for candidates, evaluates them and tells the
 * results in breeding order. Migrants come and snapshots are taken only when no candidate is out.
 * An island whose evaluations overlap uses {@link #askAhead} and {@link #tellLate} instead. All
 * randomness comes from the generator given at construction, which the island saves.
 */
public interface Algorithm {
  /**
   * Tells, before anything else, about how many evaluations will follow the first population, if
   * that is known.
   */
  default void expect(long evaluations) {}

  /** Tells, before anything else, which pool the run's archive keeps. */
  default void expectPool(PoolSize size) {}

  /**
   * Takes the evaluated first population of the whole {@link Family}, of which it keeps its part.
   */
  void start(List<Solution> founders);

  /** How many more candidates can be bred before those that are out must be told. */
  default int ready() {
    return Integer.MAX_VALUE;
  }

  /** Whether it visits infeasible regions on purpose, so that repair would undo its work. */
  default boolean relaxesConstraints() {
    return false;
  }

  Candidate ask();

  /** Absorbs the oldest candidate that is out. Returns false if a GPS archive would refuse it. */
  boolean tell(Solution child);

  /** Forgets the oldest candidate that is out, whose evaluation failed. */
  void skip();

  /**
   * Breeds a candidate that the algorithm does not wait for. Any number may be under way, also
   * while migrants come and snapshots are taken.
   */
  default Candidate askAhead() {
    Candidate candidate = ask();
    skip();
    return candidate;
  }

  /**
   * Takes the result of a candidate from {@link #askAhead}, or null if it failed: at any later
   * time, in any order, and perhaps on a restored instance. Returns what {@link #tell} does.
   */
  default boolean tellLate(Candidate candidate, @Nullable Solution result) {
    var unused = ask();
    if (result == null) {
      skip();
      return true;
    }
    return tell(result);
  }

  /** A leg is over, and migrants may come next. Only candidates asked ahead may be under way. */
  default void endLeg() {}

  /** The current members. Callers must not change the list. */
  List<Solution> population();

  /** Puts a migrant in the place of a member. Other members keep their positions. */
  void replace(int position, Solution migrant);

  /** Takes the archive's pool, if its {@link Family} asks for it, and tells how many it kept. */
  default int takeFeedback(List<Solution> pool) {
    return 0;
  }

  /** What has piled up for the other islands of its family, at most one handover for each. */
  default List<Handover> handOver() {
    return List.of();
  }

  default void takeOver(Handover handover) {}

  /** Whether it wants to {@link #learn}, for which islands must share their evaluations. */
  default boolean learns() {
    return false;
  }

  /**
   * Takes, between legs, what other islands or an earlier run have evaluated, and the designs that
   * failed on any island, its own included. A design may come twice.
   */
  default void learn(List<Solution> evaluated, List<double[]> failed) {}

  /** The last population, once the run is over. */
  default List<Solution> finish() {
    return population();
  }

  void save(StateWriter out);

  /** Takes the place of {@link #start} on a new instance. */
  void restore(StateReader in);
}
