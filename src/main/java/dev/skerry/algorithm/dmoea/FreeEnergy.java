package dev.skerry.algorithm.dmoea;

import dev.skerry.core.Bare;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's fitness: rank, less temperature times entropy, less crowding distance over the whole
 * population. Only a non-dominated member at an objective's end is infinitely uncrowded.
 */
final class FreeEnergy implements Culling {
  private final double temperature;
  private List<Solution> members = List.of();

  /** For each objective, the slots by ascending value; among equals the older comes first. */
  @Stored @Bare private int[][] orders = {};

  /** exp(-rank / T) for every possible rank. */
  private double[] boltzmann = {};

  FreeEnergy(double temperature) {
    this.temperature = temperature;
  }

  @Override
  public void start(List<Solution> members) {
    this.members = members;
    double[][] points = Solution.objectivesOf(members);
    orders = new int[points[0].length][];
    Arrays.setAll(orders, j -> Sorting.ascending(Maths.column(points, j)));
    boltzmann = new double[points.length];
    Arrays.setAll(boltzmann, rank -> StrictMath.exp(-rank / temperature));
  }

  @Override
  public void replaced(int slot) {
    for (int j = 0; j < orders.length; j++) {
      int[] order = orders[j];
      int at = 0;
      while (order[at] != slot) {
        at++;
      }
      double value = value(slot, j);
      for (; at > 0 && value(order[at - 1], j) > value; at--) {
        order[at] = order[at - 1];
      }
      for (; at + 1 < order.length && value(order[at + 1], j) <= value; at++) {
        order[at] = order[at + 1];
      }
      order[at] = slot;
    }
  }

  @Override
  public int worst(int[] ranks) {
    double[] crowding = crowding(ranks);
    double partition = 0;
    for (int rank : ranks) {
      partition += boltzmann[rank];
    }
    double logPartition = StrictMath.log(partition);
    int worst = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < ranks.length; i++) {
      double entropy = boltzmann[ranks[i]] / partition * (ranks[i] / temperature + logPartition);
      double energy = ranks[i] - temperature * entropy - crowding[i];
      if (energy > highest) {
        highest = energy;
        worst = i;
      }
    }
    return worst;
  }

  double[] crowding(int[] ranks) {
    double[] crowding = new double[ranks.length];
    int last = ranks.length - 1;
    for (int j = 0; j < orders.length; j++) {
      int[] order = orders[j];
      double range = value(order[last], j) - value(order[0], j);
      for (int at = 0; range > 0 && at <= last; at++) {
        if (at > 0 && at < last) {
          crowding[order[at]] += (value(order[at + 1], j) - value(order[at - 1], j)) / range;
        } else if (ranks[order[at]] == 0) {
          crowding[order[at]] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return crowding;
  }

  private double value(int slot, int objective) {
    return members.get(slot).objectives()[objective];
  }
}
