package dev.skerry.core;

import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated point, with minimised objectives. Solutions pass between actors without copying, so
 * nobody may write to their arrays.
 */
public final class Solution {
  /** Orders by objectives, then by variables, each lexicographically. */
  public static final Comparator<Solution> LEXICOGRAPHIC =
      (a, b) -> {
        int order = Arrays.compare(a.objectives, b.objectives);
        return order != 0 ? order : Arrays.compare(a.variables, b.variables);
      };

  public static final double[] NO_VALUES = {};

  @Stored private final double[] variables;
  @Stored private final double[] objectives;
  @Stored private final double violation;
  @Stored private final int island;
  @Stored private final long serial;
  @Stored private final Pedigree pedigree;

  @Stored
  @Since(value = 2, orElse = "true")
  private final boolean hasObjectives;

  @Stored
  @Since(2)
  private final double[] constraints;

  @Stored
  @Since(2)
  private final double[] outputs;

  public Solution(
      double[] variables,
      double[] objectives,
      double violation,
      int island,
      long serial,
      Pedigree pedigree) {
    this(variables, objectives, violation, island, serial, pedigree, true, NO_VALUES, NO_VALUES);
  }

  @Stored
  public Solution(
      double[] variables,
      double[] objectives,
      double violation,
      int island,
      long serial,
      Pedigree pedigree,
      boolean hasObjectives,
      double[] constraints,
      double[] outputs) {
    this.hasObjectives = hasObjectives;
    this.constraints = constraints;
    this.outputs = outputs;
    this.variables = variables;
    this.objectives = objectives;
    this.violation = violation;
    this.island = island;
    this.serial = serial;
    this.pedigree = pedigree;
  }

  /** From a model's values, whose objectives need be finite only if it is infeasible. */
  public static Solution measured(
      double[] variables,
      double[] objectives,
      double[] constraints,
      double[] outputs,
      double violation,
      int island,
      long serial,
      Pedigree pedigree) {
    boolean finite = true;
    for (double value : objectives) {
      finite &= Double.isFinite(value);
    }
    return new Solution(
        variables,
        finite ? objectives : new double[objectives.length],
        violation <= 0 ? 0 : Maths.finite(violation),
        island,
        serial,
        pedigree,
        finite,
        constraints,
        outputs);
  }

  public double[] variables() {
    return variables;
  }

  public double[] objectives() {
    return objectives;
  }

  /**
   * False for an infeasible point at which the model had no finite objectives. Zeros stand in, so
   * that no arithmetic on a population meets NaN.
   */
  public boolean hasObjectives() {
    return hasObjectives;
  }

  /**
   * The values of a {@link ConstrainedProblem}'s constraints; empty for any other problem, and in
   * state of format 1.
   */
  public double[] constraints() {
    return constraints;
  }

  /** Further values that are recorded, and play no part in the search. */
  public double[] outputs() {
    return outputs;
  }

  public double violation() {
    return violation;
  }

  public boolean feasible() {
    return violation == 0;
  }

  /** The island of birth, from 0. */
  public int island() {
    return island;
  }

  /** Which of that island's evaluations this was, from 1. */
  public long serial() {
    return serial;
  }

  public Pedigree pedigree() {
    return pedigree;
  }

  /** An equal solution that has crossed the link with the given account. */
  public Solution arrivedBy(int account) {
    return with(pedigree.arrivedBy(account));
  }

  /** An equal solution with the same ancestry, whose children count for no link. */
  public Solution settled() {
    return with(pedigree.child(List.of(this), pedigree.born()));
  }

  private Solution with(Pedigree other) {
    return new Solution(
        variables,
        objectives,
        violation,
        island,
        serial,
        other,
        hasObjectives,
        constraints,
        outputs);
  }

  public static double[][] objectivesOf(List<Solution> solutions) {
    double[][] points = new double[solutions.size()][];
    for (int i = 0; i < points.length; i++) {
      points[i] = solutions.get(i).objectives;
    }
    return points;
  }

  /** As a new, modifiable list. */
  public static List<Solution> feasibleAmong(List<Solution> solutions) {
    List<Solution> feasible = new ArrayList<>(solutions);
    feasible.removeIf(solution -> !solution.feasible());
    return feasible;
  }

  /** Those of a few solutions that are not members, in their order, as a new, modifiable set. */
  public static Set<Solution> notAmong(Collection<Solution> few, List<Solution> members) {
    Set<Solution> absent = new LinkedHashSet<>(few);
    // A bit for each serial number spares most members the search.
    long serials = 0;
    for (Solution each : absent) {
      serials |= 1L << each.serial;
    }
    for (Solution member : members) {
      if ((serials & (1L << member.serial)) != 0) {
        absent.remove(member);
      }
    }
    return absent;
  }

  /** The solutions at the given positions, as a new, modifiable list. */
  public static List<Solution> at(List<Solution> solutions, int[] positions) {
    List<Solution> chosen = new ArrayList<>(positions.length);
    for (int position : positions) {
      chosen.add(solutions.get(position));
    }
    return chosen;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that
        && island == that.island
        && serial == that.serial
        && violation == that.violation
        && LEXICOGRAPHIC.compare(this, that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(serial) + island;
  }

  @Override
  public String toString() {
    return island + "#" + serial + Arrays.toString(objectives);
  }
}
