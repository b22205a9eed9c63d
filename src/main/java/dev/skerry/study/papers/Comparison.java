package dev.skerry.study.papers;

import dev.skerry.numeric.Maths;
import dev.skerry.study.statistics.Statistics;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One method against another, by a two-sided test over seeds.
 *
 * @param own the median of the method that is said to win
 * @param ahead whether the ranks favour that method
 * @param leastP the smallest p that so many seeds can give
 */
record Comparison(double own, double rival, boolean ahead, double p, double leastP) {
  static Comparison higher(double[] own, double[] rival) {
    return byRankSum(own, rival, Statistics.a12(own, rival) > 0.5);
  }

  static Comparison lower(double[] own, double[] rival) {
    return byRankSum(own, rival, Statistics.a12(own, rival) < 0.5);
  }

  /** Unpaired, since runs of different methods share little but a seed's number. */
  private static Comparison byRankSum(double[] own, double[] rival, boolean ahead) {
    double leastP = Statistics.leastRankSumP(own.length, rival.length);
    // With ties the test is approximate, and could otherwise go below what is possible.
    double p = Math.max(leastP, Statistics.rankSum(own, rival));
    return new Comparison(Maths.median(own), Maths.median(rival), ahead, p, leastP);
  }

  /** By the signed-rank test, for two figures that come from the same runs. */
  static Comparison higherInPairs(double[] own, double[] rival) {
    double[] leads = IntStream.range(0, own.length).mapToDouble(i -> own[i] - rival[i]).toArray();
    double[] lags = Arrays.stream(leads).map(lead -> -lead).toArray();
    return new Comparison(
        Maths.median(own),
        Maths.median(rival),
        Statistics.a12(leads, lags) > 0.5,
        Statistics.wilcoxon(leads),
        Math.scalb(2.0, -leads.length));
  }

  Verdict verdict() {
    return Verdict.of(List.of(this));
  }

  /** Such as {@code IGD 38 against 240 (p = 0.0079)}. */
  String text(String figure) {
    return withP(figure + " " + Numbers.rounded(own, 3) + " against " + Numbers.rounded(rival, 3));
  }

  String withP(String measured) {
    return measured + " (p = " + Numbers.rounded(p, 2) + ")";
  }
}
