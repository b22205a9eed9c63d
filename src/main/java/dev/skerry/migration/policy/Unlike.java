package dev.skerry.migration.policy;

import dev.skerry.core.Bounds;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Solution;
import dev.skerry.migration.EmigrantSelector;
import dev.skerry.migration.LinkContext;
import dev.skerry.migration.Policy;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.CrowdedLayers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Of the better half, the members that lie farthest from their nearest member of the receiver, in
 * the space of the variables. After Araujo and Merelo's MultiKulti, which compares with one
 * representative of the receiver and not with all its members.
 */
public final class Unlike implements EmigrantSelector {
  public static final Entry<Policy.Factory<EmigrantSelector>> ENTRY =
      new Entry<>(
          "unlike",
          "good members that are farthest from the receiver's population",
          settings -> new Unlike());

  private Unlike() {}

  @Override
  public List<Solution> choose(List<Solution> candidates, int count, LinkContext link) {
    int feasible = (int) candidates.stream().filter(Solution::feasible).count();
    int size =
        link.heard().isEmpty() ? count : Math.max(count, Math.min(feasible, candidates.size() / 2));
    List<Solution> good =
        Solution.at(candidates, new CrowdedLayers().select(candidates, size).positions());
    if (size == count) {
      return good;
    }
    double[][] ours = variablesOf(good);
    double[][] theirs = variablesOf(link.heard());
    Bounds box = Bounds.of(ours).union(Bounds.of(theirs));
    double[][] others = box.scale(theirs);
    double[] nearness =
        Stream.of(box.scale(ours)).mapToDouble(point -> -toNearest(point, others)).toArray();
    return Solution.at(good, Arrays.copyOf(Sorting.ascending(nearness), count));
  }

  private static double toNearest(double[] point, double[][] others) {
    return Stream.of(others)
        .mapToDouble(other -> Maths.squaredDistance(point, other))
        .min()
        .orElseThrow();
  }

  private static double[][] variablesOf(List<Solution> solutions) {
    return solutions.stream().map(Solution::variables).toArray(double[][]::new);
  }
}
