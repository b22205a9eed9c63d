package dev.skerry.scenario.reader;

import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Variable;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A row of {@link LineUps}: islands, and how they work together.
 *
 * @param suits whether {@code auto} may choose it
 * @param settings keys of {@code migration}, and {@code effort}
 */
record LineUp(
    String name,
    String summary,
    Predicate<Situation> suits,
    Function<Situation, List<Values>> islands,
    Function<Situation, Values> settings) {

  /** All that a line-up may depend on. A scenario keeps the line-ups of its format. */
  record Situation(Problem problem, long budget, Scenario.ClockType clock, int format) {
    int objectives() {
      return problem.objectives().size();
    }

    boolean program() {
      return problem instanceof ExternalProblem;
    }

    boolean all(Variable.Type type) {
      return problem.variables().stream().allMatch(variable -> variable.type() == type);
    }

    boolean mixesMutations() {
      return format >= 2
          && problem.variables().stream()
              .anyMatch(variable -> variable.type() == Variable.Type.INTEGER);
    }

    /** Format 1 had no line-ups for this case. */
    boolean fewObjectivesAndNoPermutation() {
      return format >= 2 && objectives() <= 3 && Permutation.in(problem.variables()).isEmpty();
    }

    /** Small enough to converge within the budget: 12 at 2,000 evaluations, 41 at 50,000. */
    int size() {
      return (int) Math.max(12, Math.min(100, Math.round(Math.sqrt((double) budget) / 5.5)));
    }
  }

  /** Some keys of a block, with their values. */
  record Values(Map<String, Object> byName) {
    static final Values NONE = new Values(Map.of());

    static Values island(Entry<Method> algorithm) {
      return NONE.with(IslandsReader.ALGORITHM, algorithm);
    }

    <T> Values with(Key<T> key, T value) {
      Map<String, Object> more = new LinkedHashMap<>(byName);
      more.put(key.name(), value);
      return new Values(more);
    }

    <T> Values withIf(boolean wanted, Key<T> key, T value) {
      return wanted ? with(key, value) : this;
    }
  }
}
