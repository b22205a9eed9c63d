package dev.skerry.indicator;

import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What fronts are measured against, in minimised objectives. Runs and moments can be compared only
 * on the same one.
 */
public final class ReferenceSet {
  /** For a problem with one objective, which has no front to measure. */
  public static final ReferenceSet NONE = new ReferenceSet(null, new double[0][], "", true);

  private final double @Nullable [] point;
  private final double[][] front;
  private final String frontName;
  private final boolean idle;

  /**
   * Without a reference point, one is taken from the reference front.
   *
   * @param front empty if there is none
   * @param frontName where the front came from, for the output; not empty
   */
  public ReferenceSet(double @Nullable [] point, double[][] front, String frontName) {
    this(point, front, frontName, false);
  }

  private ReferenceSet(
      double @Nullable [] point, double[][] front, String frontName, boolean idle) {
    this.idle = idle;
    this.point = point == null && front.length > 0 ? ReferencePoint.beyond(front) : point;
    this.front = front;
    this.frontName = frontName;
  }

  /** This referenceSet, or one that takes its missing reference point from the given points. */
  public ReferenceSet completedBy(double[][] points) {
    return point != null || points.length == 0 || points[0].length == 1
        ? this
        : at(ReferencePoint.beyond(points));
  }

  /** The same, with a reference point that has been moved if it no longer suits the front. */
  public ReferenceSet following(double[][] points) {
    return point == null || points.length == 0
        ? completedBy(points)
        : at(ReferencePoint.following(point, points));
  }

  /** The same with another reference point. */
  public ReferenceSet at(double[] corner) {
    return new ReferenceSet(corner, front, frontName, idle);
  }

  /**
   * The same referenceSet, giving 0 for everything at no cost: for runs that are measured
   * afterwards.
   */
  public ReferenceSet idle() {
    return new ReferenceSet(point, front, frontName, true);
  }

  /** Callers must not change it. */
  public double[][] front() {
    return front;
  }

  public Optional<double[]> point() {
    return Optional.ofNullable(point).map(double[]::clone);
  }

  /**
   * Whether there is a reference front, and the reference point lies within twenty of its ranges.
   */
  public boolean hasFrontsScale() {
    double[] corner = point;
    return front.length > 0
        && corner != null
        && Arrays.stream(Bounds.of(front).scale(new double[][] {corner})[0])
            .allMatch(ranges -> ranges <= 20);
  }

  public int frontSize() {
    return front.length;
  }

  public String frontName() {
    return frontName;
  }

  /** Every indicator that applies. */
  public Scores measure(double[][] points) {
    return measure(points, Hypervolume::of, EnumSet.allOf(Distance.class));
  }

  private Scores measure(
      double[][] points,
      BiFunction<double[][], double[], Hypervolume> volume,
      Set<Distance> wanted) {
    if (frontName.isEmpty()) {
      return new Scores(Hypervolume.exactly(Double.NaN), Map.of());
    }
    Map<Distance, Double> distances = new EnumMap<>(Distance.class);
    if (!idle && front.length > 0 && points.length > 0) {
      wanted.forEach(
          distance -> distances.put(distance, Maths.finite(distance.between(points, front))));
    }
    return new Scores(
        idle || point == null ? Hypervolume.exactly(0) : volume.apply(points, point), distances);
  }

  /** Only hypervolume and IGD, for the many measurements during a run. */
  public Scores measureQuickly(double[][] points) {
    return measure(points, Hypervolume::quick, EnumSet.of(Distance.IGD));
  }
}
