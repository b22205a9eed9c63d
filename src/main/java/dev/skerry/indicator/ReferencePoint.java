package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Outliers;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the corner for hypervolume from a front, when nobody has given one. */
public final class ReferencePoint {
  /**
   * A value that lies so many times the range of all better ones beyond them is taken for a
   * penalty.
   */
  private static final double OUTLYING = 1000;

  private ReferencePoint() {}

  /** A tenth of each range beyond the worst values of at least one point, outliers aside. */
  public static double[] beyond(double[][] points) {
    return beyond(box(points));
  }

  /**
   * The same for a pooled front, moved out as far as it takes for each of some other fronts to have
   * a point inside.
   */
  public static double[] beyond(double[][] pooled, Stream<double[][]> fronts) {
    Bounds own = box(pooled);
    double[] usual = beyond(own);
    return beyond(
        fronts
            .filter(
                front ->
                    front.length > 0
                        && Stream.of(front).noneMatch(point -> Hypervolume.isInside(point, usual)))
            .map(front -> Bounds.of(new double[][] {nearest(front, own)}))
            .reduce(own, Bounds::union));
  }

  /**
   * Keeps the earlier point while it suits the front, so that values during a run can mostly be
   * compared.
   */
  public static double[] following(double[] earlier, double[][] points) {
    Bounds box = box(points);
    double[] usual = beyond(box);
    boolean suits =
        IntStream.range(0, usual.length)
            .allMatch(
                j ->
                    earlier[j] > box.max(j)
                        && earlier[j] - box.max(j) <= 5 * (usual[j] - box.max(j)));
    return suits ? earlier : usual;
  }

  /** The box around the points that are no outliers. */
  static Bounds box(double[][] points) {
    double[] limit = new double[points[0].length];
    Arrays.setAll(limit, j -> worstUsual(Maths.column(points, j)));
    return Outliers.boxWithin(points, limit);
  }

  private static double[] beyond(Bounds box) {
    double[] point = new double[box.objectives()];
    Arrays.setAll(
        point,
        j -> {
          double worst = box.max(j);
          // Far from 0, a small margin is lost in rounding.
          double margin =
              worst + box.span(j) / 10 > worst ? box.span(j) / 10 : Math.abs(worst) / 10;
          return Maths.finite(Math.max(worst + margin, Math.nextUp(worst)));
        });
    return point;
  }

  /** The last value before a wide gap in the worse half. A few values prove no gap. */
  private static double worstUsual(double[] values) {
    Arrays.sort(values);
    for (int i = Math.max(4, values.length / 2); i + 1 < values.length; i++) {
      if (values[i] > values[0] && values[i + 1] - values[i] > OUTLYING * (values[i] - values[0])) {
        return values[i];
      }
    }
    return values[values.length - 1];
  }

  private static double[] nearest(double[][] front, Bounds box) {
    return front[
        Maths.argMin(
            Stream.of(box.scale(front))
                .mapToDouble(point -> Arrays.stream(point).max().orElseThrow())
                .toArray())];
  }
}
