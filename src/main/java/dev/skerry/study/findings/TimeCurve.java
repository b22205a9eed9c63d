package dev.skerry.study.findings;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A run's samples as a function of time. It says nothing of the time before the first of them, or
 * after {@code until}.
 *
 * @param until when the run ended, which may be later than its last evaluation
 */
public record TimeCurve(List<Trace.Moment> moments, long until) {
  static final TimeCurve NONE = new TimeCurve(List.of(), 0);

  public long from() {
    return moments.get(0).time();
  }

  /** The latest sample by then. */
  public Trace.Moment at(long time) {
    return moments.get(indexAt(time));
  }

  /** How many different times were sampled by then. */
  long samplesBy(long time) {
    return moments.stream()
        .mapToLong(Trace.Moment::time)
        .filter(at -> at <= time)
        .distinct()
        .count();
  }

  /**
   * On the straight line between two samples, since steps would count against the run whose samples
   * lie further apart. The operator gives a value to an infinite quality, from which no line leads.
   */
  double quality(long time, DoubleUnaryOperator finite) {
    return along(indexAt(time), time, finite);
  }

  /** The mean of {@link #quality} over a span that the curve covers. */
  double mean(long start, long end, DoubleUnaryOperator finite) {
    double mean = 0;
    for (int i = indexAt(start); i < moments.size() && moments.get(i).time() < end; i++) {
      long left = Math.max(start, moments.get(i).time());
      long right = i + 1 < moments.size() ? Math.min(end, moments.get(i + 1).time()) : end;
      double height = along(i, left, finite) / 2 + along(i, right, finite) / 2;
      mean += height * ((double) (right - left) / (double) (end - start));
    }
    return mean;
  }

  private double along(int index, long time, DoubleUnaryOperator finite) {
    Trace.Moment before = moments.get(index);
    // Samples within one leg share its end as their time, which is true only of the last.
    Trace.Moment after = at(moments.get(Math.min(index + 1, moments.size() - 1)).time());
    if (after.time() == before.time()
        || after.quality() == before.quality()
        || Double.isInfinite(before.quality())) {
      return finite.applyAsDouble(before.quality());
    }
    double share = (double) (time - before.time()) / (double) (after.time() - before.time());
    return (1 - share) * before.quality() + share * after.quality();
  }

  private int indexAt(long time) {
    int index = 0;
    while (index + 1 < moments.size() && moments.get(index + 1).time() <= time) {
      index++;
    }
    return index;
  }
}
