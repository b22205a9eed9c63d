package dev.skerry.indicator;

import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import dev.skerry.ranking.dominance.Outliers;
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
        objectives <= 3 ? byVolume(size, null) : front -> ModerateSpread.pick(front, size));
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
