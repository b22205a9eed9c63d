package dev.skerry.indicator;

import dev.skerry.core.Maths;
import dev.skerry.ranking.Outliers;
import dev.skerry.ranking.Spread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chooses points of a front, and gives their positions. */
public interface Picker {
  int[] pick(double[][] front);

  /** Lets the next choose from what this one leaves. */
  default Picker then(Picker next) {
    return front -> {
      int[] first = pick(front);
      return Arrays.stream(next.pick(Maths.rows(front, first))).map(at -> first[at]).toArray();
    };
  }

  /** What {@code pick} does unless told otherwise. */
  static Picker standard(int size, int objectives) {
    Picker near = front -> Outliers.without(front, size);
    return near.then(
        objectives <= 3 ? byVolume(size, null) : moderating(size).then(bySpread(size)));
  }

  /** Spread favours the least converged points, so they go if most points are sound. */
  private static Picker moderating(int size) {
    return front -> {
      int[] moderate = Outliers.moderate(front);
      return moderate.length >= Math.max(size, front.length / 2)
          ? moderate
          : Maths.identity(front.length);
    };
  }

  static Picker bySpread(int size) {
    return front -> Spread.pick(front, size);
  }

  /** Without a reference point, the customary one is taken. */
  static Picker byVolume(int size, double @Nullable [] corner) {
    return front -> {
      double[] reference = corner == null ? ReferencePoint.beyond(front) : corner;
      return thinning(size).then(some -> VolumeSubset.pick(some, size, reference)).pick(front);
    };
  }

  /** See {@link Spread#thin}. */
  static Picker thinning(int size) {
    return front -> Spread.thin(front, size);
  }
}
