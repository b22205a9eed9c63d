package dev.skerry.study.statistics;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The tests and effect sizes behind a study's verdicts. All p-values are two-sided. */
public final class Statistics {
  public static final double SIGNIFICANT = 0.05;

  /** Beyond this the normal approximation is used, which is then good to three digits. */
  private static final int MOST_EXACT = 300;

  /** The same for the values of two samples together. */
  private static final int MOST_SPLIT = 100;

  /** A 95% confidence interval. Both ends are NaN if the values are too few for one. */
  public record Interval(double low, double high) {}

  /** Rank 1 goes to the smallest value of a block. */
  public record Friedman(List<Double> meanRanks, double chiSquared, double p) {}

  private Statistics() {}

  /** Wilcoxon's signed-rank test of paired differences. Zeros are dropped, so all zeros give 1. */
  public static double wilcoxon(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (signed.length == 0) {
      return 1;
    }
    var test =
        WilcoxonSignedRankTest.withDefaults()
            .with(signed.length <= MOST_EXACT ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
            .test(signed);
    return test.hasTiedValues() && signed.length <= MOST_EXACT
        ? withTies(ranks(Arrays.stream(signed).map(Math::abs).toArray()), test.getStatistic())
        : test.getPValue();
  }

  /** The rank-sum test of Mann and Whitney. If all values are equal it gives 1. */
  public static double rankSum(double[] a, double[] b) {
    double p = MannWhitneyUTest.withDefaults().test(a, b).getPValue();
    return Double.isNaN(p) ? 1 : p;
  }

  /**
   * The same test, exact with ties too, where the library approximates: all splits of the doubled
   * mid-ranks are counted.
   */
  static double exactRankSum(double[] a, double[] b) {
    int size = a.length + b.length;
    if (size > MOST_SPLIT) {
      return rankSum(a, b);
    }
    double[] ranks = ranks(DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray());
    double[][] splits = new double[a.length + 1][2 * size * a.length + 1];
    splits[0][0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int taken = a.length; taken > 0; taken--) {
        for (int sum = step; sum <= 2 * size * taken; sum++) {
          splits[taken][sum] += splits[taken - 1][sum - step];
        }
      }
    }
    double[] ways = splits[a.length];
    int middle = a.length * (size + 1);
    double seen = Math.abs(2 * Maths.sum(ranks, 0, a.length) - middle);
    double[] asFar =
        IntStream.range(0, ways.length)
            .mapToDouble(sum -> Math.abs(sum - middle) >= seen ? ways[sum] : 0)
            .toArray();
    return Maths.sum(asFar) / Maths.sum(ways);
  }

  /** The smallest p that two samples of these sizes can give if no values tie. */
  public static double leastRankSumP(int a, int b) {
    double p = 2;
    for (int i = 1; i <= a; i++) {
      p *= (double) i / (b + i);
    }
    return p;
  }

  /** The chance that a value of {@code a} exceeds one of {@code b}, ties counting half. */
  public static double a12(double[] a, double[] b) {
    return MannWhitneyUTest.withDefaults().statistic(a, b) / a.length / b.length;
  }

  /** Holm's adjusted p-values, in the order given. */
  public static double[] holm(double[] p) {
    double[] adjusted = new double[p.length];
    double highest = 0;
    int left = p.length;
    for (int i : Sorting.ascending(p)) {
      highest = Math.max(highest, Math.min(1, left-- * p[i]));
      adjusted[i] = highest;
    }
    return adjusted;
  }

  /** It holds the median at least 95% of the time, whatever the distribution. It needs 6 values. */
  static Interval medianInterval(double[] values) {
    return medianInterval(values, SIGNIFICANT);
  }

  /** The values that lie as many places from each end as the sign test allows at this level. */
  private static Interval medianInterval(double[] values, double level) {
    int place = BinomialDistribution.of(values.length, 0.5).inverseCumulativeProbability(level / 2);
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return place == 0
        ? new Interval(Double.NaN, Double.NaN)
        : new Interval(sorted[place - 1], sorted[values.length - place]);
  }

  /**
   * For the median of {@code a} minus that of {@code b}: all differences between their own 97.5%
   * intervals, which need 7 values each. The rank-sum test's interval is narrower, but holds only
   * if the two distributions have one shape.
   */
  static Interval shiftInterval(double[] a, double[] b) {
    Interval first = medianInterval(a, SIGNIFICANT / 2);
    Interval second = medianInterval(b, SIGNIFICANT / 2);
    return new Interval(first.low - second.high, first.high - second.low);
  }

  /** Friedman's test, corrected for ties. Each block has a value for each treatment. */
  public static Friedman friedman(double[][] blocks) {
    int treatments = blocks[0].length;
    double middle = (treatments + 1) / 2.0;
    double[][] ranks = Stream.of(blocks).map(Statistics::ranks).toArray(double[][]::new);
    double[] means =
        IntStream.range(0, treatments)
            .mapToDouble(t -> Maths.mean(Maths.column(ranks, t)))
            .toArray();
    double between =
        Maths.sum(
            Arrays.stream(means)
                .map(mean -> Maths.square(blocks.length * (mean - middle)))
                .toArray());
    double total =
        Stream.of(ranks)
            .flatMapToDouble(Arrays::stream)
            .map(rank -> Maths.square(rank - middle))
            .sum();
    double chiSquared = total == 0 ? 0 : (treatments - 1) * between / total;
    return new Friedman(
        Arrays.stream(means).boxed().toList(),
        chiSquared,
        ChiSquaredDistribution.of(treatments - 1).survivalProbability(chiSquared));
  }

  /** The fewest pairs with which the strongest of so many comparisons can be significant. */
  public static int seedsNeeded(int comparisons) {
    int seeds = 1;
    while (Math.scalb(2.0 * comparisons, -seeds) >= SIGNIFICANT) {
      seeds++;
    }
    return seeds;
  }

  private static double[] ranks(double[] values) {
    return new NaturalRanking().apply(Arrays.stream(values).map(value -> value + 0.0).toArray());
  }

  /**
   * The library approximates when ranks tie, so here all signs of the doubled mid-ranks are
   * counted.
   */
  private static double withTies(double[] ranks, double positiveSum) {
    int total = ranks.length * (ranks.length + 1);
    double[] chances = new double[total + 1];
    chances[0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int sum = total; sum >= 0; sum--) {
        chances[sum] = (chances[sum] + (sum >= step ? chances[sum - step] : 0)) / 2;
      }
    }
    int seen = (int) (2 * positiveSum);
    return Math.min(1, 2 * Maths.sum(chances, 0, Math.min(seen, total - seen) + 1));
  }
}
