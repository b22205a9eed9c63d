package dev.skerry.study.findings;

import dev.skerry.numeric.Ticks;
import dev.skerry.text.Numbers;
import java.util.List;
import java.util.Optional;

/** The time that the samples of all runs on a problem cover. */
record CommonSpan(long from, long until) {
  /** With fewer, the curve between them would be a guess. */
  static final int FEWEST_SAMPLES = 5;

  /** Empty if some run has too few samples before the shortest one ends. */
  static Optional<CommonSpan> of(List<TimeCurve> curves) {
    long until = curves.stream().mapToLong(TimeCurve::until).min().orElse(0);
    return curves.isEmpty()
            || curves.stream().anyMatch(curve -> curve.samplesBy(until) < FEWEST_SAMPLES)
        ? Optional.empty()
        : Optional.of(
            new CommonSpan(curves.stream().mapToLong(TimeCurve::from).max().orElseThrow(), until));
  }

  String inWords() {
    return "ticks " + inWords(Ticks.value(from)) + " to " + inWords(Ticks.value(until));
  }

  /** Whole, unless there are few. */
  static String inWords(double ticks) {
    return ticks < 100 ? Numbers.rounded(ticks, 3) : Numbers.grouped(Math.round(ticks));
  }
}
