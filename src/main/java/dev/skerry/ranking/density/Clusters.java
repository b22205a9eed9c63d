package dev.skerry.ranking.density;

import dev.skerry.numeric.Classes;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Average-linkage clustering in O(n^2), by following chains of nearest neighbours. */
public final class Clusters {
  private Clusters() {}

  /** The positions in each of {@code count} clusters, ordered by their first members. */
  public static List<int[]> of(double[][] points, int count) {
    int size = points.length;
    double[][] apart = Maths.distances(points);
    int[] members = new int[size];
    Arrays.fill(members, 1);
    int[][] merges = new int[size - 1][];
    double[] heights = new double[size - 1];
    int[] chain = new int[size];
    int length = 0;
    for (int merged = 0; merged < merges.length; ) {
      // The lower of two merged clusters lives on, so cluster 0 can always start a chain.
      length = Math.max(1, length);
      int top = chain[length - 1];
      int previous = length > 1 ? chain[length - 2] : -1;
      int nearest = previous;
      double least = previous < 0 ? Double.POSITIVE_INFINITY : apart[top][previous];
      for (int c = 0; c < size; c++) {
        if ((apart[top][c] < least || nearest < 0) && members[c] > 0 && c != top) {
          nearest = c;
          least = apart[top][c];
        }
      }
      if (nearest != previous) {
        chain[length++] = nearest;
        continue;
      }
      length -= 2;
      heights[merged] = least;
      merges[merged++] = new int[] {top, nearest};
      merge(Math.min(top, nearest), Math.max(top, nearest), apart, members);
    }
    // Chains find merges out of order, so all are made first and only the lowest kept.
    int[] leader = Maths.identity(size);
    for (int merge : Arrays.copyOf(Sorting.ascending(heights), size - count)) {
      int a = find(leader, merges[merge][0]);
      int b = find(leader, merges[merge][1]);
      leader[Math.max(a, b)] = Math.min(a, b);
    }
    return Classes.lowest(IntStream.range(0, size).map(i -> find(leader, i)).toArray(), size);
  }

  private static void merge(int kept, int gone, double[][] apart, int[] members) {
    double share = (double) members[kept] / (members[kept] + members[gone]);
    members[kept] += members[gone];
    members[gone] = 0;
    for (int c = 0; c < members.length; c++) {
      if (members[c] > 0) {
        apart[kept][c] = share * apart[kept][c] + (1 - share) * apart[gone][c];
        apart[c][kept] = apart[kept][c];
      }
    }
  }

  private static int find(int[] leader, int member) {
    int root = member;
    while (leader[root] != root) {
      root = leader[root];
    }
    return root;
  }
}
