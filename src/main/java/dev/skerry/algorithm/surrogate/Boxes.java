package dev.skerry.algorithm.surrogate;

import dev.skerry.numeric.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts the region that a front does not dominate into disjoint boxes. */
final class Boxes {
  /** With many objectives there are too many boxes, and the smallest are left out. */
  private static final int MOST = 1200;

  private Boxes() {}

  /**
   * Each box holds its lower and upper end in each objective in turn, as positions in {@code
   * levels}.
   *
   * @param levels for each objective, ascending: a value that stands for minus infinity, the
   *     front's values, and the reference point's
   */
  static int[][] outside(double[][] front, double[][] levels) {
    int[] whole = new int[2 * levels.length];
    Arrays.setAll(whole, end -> end % 2 == 0 ? 0 : levels[end / 2].length - 1);
    List<int[]> boxes = List.of(whole);
    for (double[] point : front) {
      int[] corner = new int[levels.length];
      Arrays.setAll(corner, j -> position(levels[j], point[j]));
      List<int[]> rest = new ArrayList<>();
      for (int[] box : boxes) {
        subtract(box, corner, rest);
      }
      boxes = rest.size() <= MOST ? rest : largest(rest, levels);
    }
    return boxes.toArray(int[][]::new);
  }

  private static int position(double[] level, double value) {
    int last = level.length - 1;
    return value >= level[last] ? last : Arrays.binarySearch(level, 1, last, value);
  }

  private static void subtract(int[] box, int[] corner, List<int[]> rest) {
    for (int j = 0; j < corner.length; j++) {
      if (corner[j] >= box[2 * j + 1]) {
        rest.add(box);
        return;
      }
    }
    for (int j = 0; j < corner.length; j++) {
      if (box[2 * j] < corner[j]) {
        int[] part = box.clone();
        part[2 * j + 1] = corner[j];
        rest.add(part);
        box[2 * j] = corner[j];
      }
    }
  }

  private static List<int[]> largest(List<int[]> boxes, double[][] levels) {
    double[] keys = new double[boxes.size()];
    for (int b = 0; b < keys.length; b++) {
      int[] box = boxes.get(b);
      keys[b] = -1;
      for (int j = 0; j < levels.length; j++) {
        double[] level = levels[j];
        keys[b] *=
            (level[box[2 * j + 1]] - level[box[2 * j]]) / (level[level.length - 1] - level[0]);
      }
    }
    return IntStream.of(Sorting.ascending(keys)).limit(MOST * 3 / 4).mapToObj(boxes::get).toList();
  }
}
