package dev.skerry.study.papers;

import dev.skerry.numeric.Maths;
import java.util.Arrays;

/** A published mean beside the mean of our runs. */
record Figure(String name, double published, double measured, Verdict verdict) {
  /** Lower is better, and the tolerance is a factor. */
  static Figure cost(String name, double published, double[] runs, double factor) {
    double mean = Maths.mean(runs);
    boolean close = mean <= published * factor && published <= mean * factor;
    return new Figure(name, published, mean, judge(published, runs, close, mean < published));
  }

  /** Higher is better, and the tolerance is a difference. */
  static Figure gain(String name, double published, double[] runs, double margin) {
    double mean = Maths.mean(runs);
    boolean close = Math.abs(mean - published) <= margin;
    return new Figure(name, published, mean, judge(published, runs, close, mean > published));
  }

  /**
   * For a figure whose definition is in doubt, so that a difference is neither better nor worse.
   */
  Figure undirected() {
    return verdict == Verdict.BETTER || verdict == Verdict.WORSE ? with(Verdict.FAILS) : this;
  }

  /** For a figure by which we chose a setting that the paper leaves open. */
  Figure fitted() {
    return with(verdict.atBest(Verdict.FITTED));
  }

  private Figure with(Verdict other) {
    return new Figure(name, published, measured, other);
  }

  private static Verdict judge(double published, double[] runs, boolean close, boolean better) {
    if (close) {
      return Verdict.REPRODUCES;
    }
    if (Arrays.stream(runs).anyMatch(run -> run <= published)
        && Arrays.stream(runs).anyMatch(run -> run >= published)) {
      return Verdict.WITHIN_RANGE;
    }
    return better ? Verdict.BETTER : Verdict.WORSE;
  }
}
