package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.indicator.PointTree.Gap;
import dev.skerry.numeric.Maths;
import java.util.Arrays;

/** The indicators that compare a front with a reference front. Lower is better. */
public enum Distance implements Indicator {
  GD("mean distance from each point to the nearest reference point"),
  IGD("mean distance from each reference point to the nearest point"),
  IGD_PLUS("as igd, counting only the objectives in which the point is worse"),
  EPSILON("smallest shift of the front, in all objectives, that covers the reference");

  private final String formula;

  Distance(String formula) {
    this.formula = formula;
  }

  /** The definition in words, since other tools use the same names for other formulas. */
  public String formula() {
    return formula;
  }

  @Override
  public double measure(Front front) {
    return Maths.finite(between(front.objectives(), front.reference()));
  }

  @Override
  public boolean largerIsBetter() {
    return false;
  }

  /** Both sets need at least one point. */
  public double between(double[][] front, double[][] reference) {
    return switch (this) {
      case GD -> meanRoot(gaps(Gap.SQUARED_DISTANCE, reference, front));
      case IGD -> meanRoot(gaps(Gap.SQUARED_DISTANCE, front, reference));
      case IGD_PLUS -> meanRoot(gaps(Gap.SQUARED_SHORTFALL, front, reference));
      case EPSILON ->
          Arrays.stream(gaps(Gap.LARGEST_SHORTFALL, front, reference)).max().orElseThrow();
    };
  }

  /** IGD with each objective divided by the reference front's range. */
  public static double scaledIgd(double[][] front, double[][] reference) {
    Bounds box = Bounds.of(reference);
    return IGD.between(box.scale(front), box.scale(reference));
  }

  private static double[] gaps(Gap gap, double[][] points, double[][] targets) {
    PointTree tree = new PointTree(points);
    double[] gaps = new double[targets.length];
    Arrays.setAll(gaps, i -> tree.smallest(gap, targets[i]));
    return gaps;
  }

  private static double meanRoot(double[] squares) {
    Arrays.setAll(squares, i -> Math.sqrt(squares[i]));
    return Maths.mean(squares);
  }
}
