package dev.skerry.study.findings;

import dev.skerry.scenario.study.Design;
import dev.skerry.study.statistics.Contrast;
import dev.skerry.study.statistics.Statistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * One variant against its baseline. If runs are paired, only the seeds that both have finished
 * count.
 *
 * @param adjusted p after Holm's correction over all comparisons by this measure
 */
public record Effect(
    Subject subject,
    Figure measure,
    Side variant,
    Side baseline,
    Contrast contrast,
    double adjusted) {
  /**
   * The runs of one of the two that count.
   *
   * @param censored how many of the runs lack the figure, and count as worse than any that has it
   */
  public record Side(Design.Label label, int runs, int censored) {
    static Side of(ProblemResults results, Design.Label label, Figure measure, Set<Long> seeds) {
      Stream<MeasuredRun> rows =
          results.succeeded(label).stream().filter(row -> seeds.contains(row.origin().seed()));
      return new Side(
          label, seeds.size(), (int) rows.filter(row -> Double.isNaN(row.get(measure))).count());
    }
  }

  static Optional<Effect> of(
      ProblemResults results, Design.Comparison pair, Figure measure, boolean paired) {
    Map<Long, Double> own = results.values(pair.variant(), measure);
    Map<Long, Double> others = results.values(pair.baseline(), measure);
    if (paired) {
      own.keySet().retainAll(others.keySet());
    }
    Set<Long> seeds = paired ? own.keySet() : others.keySet();
    if (own.isEmpty() || seeds.isEmpty()) {
      return Optional.empty();
    }
    double[] a = own.values().stream().mapToDouble(value -> value).toArray();
    double[] b = seeds.stream().mapToDouble(others::get).toArray();
    Contrast contrast = paired ? Contrast.paired(a, b) : Contrast.unpaired(a, b);
    return Optional.of(
            new Effect(
                results.subject(),
                measure,
                Side.of(results, pair.variant(), measure, own.keySet()),
                Side.of(results, pair.baseline(), measure, seeds),
                contrast,
                contrast.p()))
        .filter(effect -> effect.isFair(results));
  }

  /**
   * Runs that missed the target on a smaller budget might have reached it as soon as the others.
   */
  private boolean isFair(ProblemResults results) {
    if (measure != Measure.EVALUATIONS_TO_TARGET && measure != Measure.TICKS_TO_TARGET) {
      return true;
    }
    Measure budget = measure == Measure.TICKS_TO_TARGET ? Measure.TICKS : Measure.EVALUATIONS;
    BiPredicate<Side, Side> cutShort =
        (side, other) -> side.censored > 0 && results.spendsLess(side.label, other.label, budget);
    return !cutShort.test(variant, baseline) && !cutShort.test(baseline, variant);
  }

  Effect adjustedTo(double value) {
    return new Effect(subject, measure, variant, baseline, contrast, value);
  }

  /** Whether the test finds a shift. */
  boolean shifted() {
    return adjusted < Statistics.SIGNIFICANT;
  }

  /** Whether the median shows that shift too. */
  boolean significant() {
    return shifted() && contrast.difference() * contrast.tendency() > 0;
  }

  /** For an effect on quality: whether the shift is for the worse. */
  boolean tendsToLose() {
    return subject.goal().orient(contrast.tendency()) > 0;
  }

  boolean isOnQuality() {
    return measure.equals(subject.quality());
  }

  /** For an effect on quality: by how much the variant is worse. */
  double loss() {
    return subject.goal().orient(contrast.difference());
  }

  Design.Comparison pair() {
    return new Design.Comparison(variant.label, baseline.label);
  }
}
