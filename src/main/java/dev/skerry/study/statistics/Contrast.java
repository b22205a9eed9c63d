package dev.skerry.study.statistics;

import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One sample against a baseline.
 *
 * @param median of the sample
 * @param difference how far it lies above the baseline
 * @param tendency the sign of the shift that the test sees, which with many ties need not be the
 *     difference's
 * @param identical whether the two hold the same values
 */
public record Contrast(
    double median,
    double difference,
    Statistics.Interval interval,
    double a12,
    double p,
    double tendency,
    boolean identical) {
  /** The median of the pairs' differences, and Wilcoxon's signed-rank test. */
  public static Contrast paired(double[] a, double[] b) {
    double[] differences = IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    double difference = Maths.median(differences);
    double[] signed = Arrays.stream(differences).filter(each -> each != 0).toArray();
    double[] mirrored = Arrays.stream(signed).map(each -> -each).toArray();
    return new Contrast(
        Maths.median(a),
        difference,
        Statistics.medianInterval(differences),
        Statistics.a12(a, b),
        Statistics.wilcoxon(differences),
        signed.length == 0 ? 0 : Math.signum(Statistics.a12(signed, mirrored) - 0.5),
        Arrays.equals(a, b));
  }

  /** The difference of the medians, and the test of Mann and Whitney. */
  public static Contrast unpaired(double[] first, double[] second) {
    // The order of unpaired runs means nothing, so it must not decide whether they are identical.
    double[] a = Arrays.stream(first).sorted().toArray();
    double[] b = Arrays.stream(second).sorted().toArray();
    double difference = Maths.median(a) - Maths.median(b);
    double a12 = Statistics.a12(a, b);
    return new Contrast(
        Maths.median(a),
        difference,
        Statistics.shiftInterval(a, b),
        a12,
        Statistics.exactRankSum(a, b),
        Math.signum(a12 - 0.5),
        Arrays.equals(a, b));
  }
}
