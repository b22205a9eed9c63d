package dev.skerry.algorithm;

import dev.skerry.core.Candidate;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import java.util.List;

/**
 * The search that one island runs. The island asks for candidates, evaluates them and tells the
 * results in breeding order. Migrants come and snapshots are taken only when no candidate is out.
 * All randomness comes from the generator given at construction, which the island saves.
 */
public interface Algorithm {
  /**
   * Tells, before anything else, about how many evaluations will follow the first population, if
   * that is known.
   */
  default void expect(long evaluations) {}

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

  /** The current members. Callers must not change the list. */
  List<Solution> population();

  /** Puts a migrant in the place of a member. Other members keep their positions. */
  void replace(int position, Solution migrant);

  /** The last population, once the run is over. */
  default List<Solution> finish() {
    return population();
  }

  void save(StateWriter out);

  /** Takes the place of {@link #start} on a new instance. */
  void restore(StateReader in);
}
