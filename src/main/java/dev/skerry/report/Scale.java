package dev.skerry.report;

import dev.skerry.numeric.Maths;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An axis: a range of values with round ticks, mapped to the interval from 0 to 1. */
record Scale(double min, double max, boolean logarithmic) {
  private static final int TICKS = 5;
  private static final double MARGIN = 0.03;

  /** With a small margin. Values that are not finite are passed over. */
  static Scale around(DoubleStream values) {
    DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
    if (seen.getCount() == 0) {
      return new Scale(0, 1, false);
    }
    double size = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
    double range = Maths.finite(seen.getMax() - seen.getMin());
    double margin =
        range > Math.max(1e-12 * size, Double.MIN_NORMAL)
            ? MARGIN * range
            : size > Double.MIN_NORMAL ? size / 10 : 1;
    return new Scale(
        Maths.finite(seen.getMin() - margin), Maths.finite(seen.getMax() + margin), false);
  }

  static Scale fromZero(DoubleStream values) {
    return new Scale(
        0, values.filter(value -> value > 0 && Double.isFinite(value)).max().orElse(1), false);
  }

  /** Logarithmic if the values are positive and span more than a factor of ten. */
  static Scale ofDecay(double[] values) {
    DoubleSummaryStatistics seen =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return seen.getMin() > 0 && seen.getMax() > 10 * seen.getMin()
        ? new Scale(seen.getMin() / 1.2, Maths.finite(seen.getMax() * 1.2), true)
        : around(Arrays.stream(values));
  }

  /** Halves are taken, since the range may overflow. */
  double at(double value) {
    return logarithmic
        ? (StrictMath.log(value) - StrictMath.log(min))
            / (StrictMath.log(max) - StrictMath.log(min))
        : (value / 2 - min / 2) / (max / 2 - min / 2);
  }

  double[] ticks() {
    if (logarithmic) {
      int first = (int) Math.ceil(StrictMath.log10(min));
      int last = (int) Math.floor(StrictMath.log10(max));
      double[] multiples = last - first < 2 ? new double[] {1, 2, 5} : new double[] {1};
      return IntStream.iterate(
              first - 1, power -> power <= last, power -> power + 1 + (last - first) / 8)
          .mapToDouble(power -> StrictMath.pow(10, power))
          .flatMap(power -> Arrays.stream(multiples).map(multiple -> multiple * power))
          .filter(tick -> tick >= min && tick <= max)
          .toArray();
    }
    double rough = max / TICKS - min / TICKS;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        power * (rough < 1.5 * power ? 1 : rough < 3.2 * power ? 2 : rough < 7 * power ? 5 : 10);
    return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
        .limit(4 * TICKS)
        .mapToDouble(n -> (double) n * step)
        .toArray();
  }

  String label(double tick) {
    double size = Math.max(Math.abs(min), Math.abs(max));
    if (!logarithmic && tick != 0 && size >= 20_000 && size < 1e9 && max - min > size / 10) {
      return size >= 2e6
          ? Numbers.rounded(tick / 1e6, 6) + "M"
          : Numbers.rounded(tick / 1e3, 6) + "k";
    }
    String text = Numbers.rounded(tick, 12);
    // Where some ticks need an exponent, their neighbours get one too.
    boolean tiny = (logarithmic ? min : size) < 1e-4;
    return (tiny ? Numbers.exact(Double.parseDouble(text)) : text)
        .replace(".0E", "e")
        .replace('E', 'e')
        .replace('-', '−');
  }
}
