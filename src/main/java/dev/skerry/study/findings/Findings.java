package dev.skerry.study.findings;

import static java.util.Objects.requireNonNull;

import dev.skerry.scenario.study.Design;
import dev.skerry.study.statistics.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a study found: its problems' results, every comparison, and the ranks across problems. */
public final class Findings {
  public record Ranking(List<String> treatments, Statistics.Friedman test) {}

  private final Plan plan;
  private final List<ProblemResults> problems;
  private final List<Effect> effects = new ArrayList<>();

  public Findings(Plan plan, List<ProblemResults> problems) {
    this.plan = plan;
    this.problems = problems;
    Map<String, ProblemResults> byName =
        problems.stream()
            .collect(Collectors.toMap(results -> results.subject().name(), results -> results));
    for (Figure measure :
        Stream.<Figure>concat(Measure.COMPARED.stream(), indicators().stream()).toList()) {
      List<Effect> family = new ArrayList<>();
      for (Design.Comparison pair : plan.comparisons()) {
        ProblemResults results = requireNonNull(byName.get(pair.variant().problem()));
        if (!measure.isOfTime() || results.timeMatters()) {
          Effect.of(results, pair, measure, plan.paired()).ifPresent(family::add);
        }
      }
      double[] adjusted =
          Statistics.holm(family.stream().mapToDouble(effect -> effect.contrast().p()).toArray());
      IntStream.range(0, adjusted.length)
          .forEach(i -> effects.add(family.get(i).adjustedTo(adjusted[i])));
    }
  }

  public Plan plan() {
    return plan;
  }

  public List<ProblemResults> problems() {
    return problems;
  }

  /** Those that the variants' scenarios name. */
  public List<Figure.Named> indicators() {
    return ProblemResults.indicatorsOf(rows());
  }

  public List<Effect> effects() {
    return effects;
  }

  /** What each cut does to final quality. */
  public List<Effect> knockouts() {
    return effects.stream()
        .filter(effect -> effect.isOnQuality() && effect.variant().label().knockout().isPresent())
        .toList();
  }

  public List<String> verdicts() {
    return new Verdicts(this).all();
  }

  public long failedRuns() {
    return rows().filter(row -> !row.succeeded()).count();
  }

  public Stream<MeasuredRun> rows() {
    return problems.stream()
        .flatMap(
            results -> results.variants().stream().flatMap(each -> results.rows(each).stream()));
  }

  /**
   * By median quality, of the treatments that have finished runs on every problem. Knock-outs take
   * no part.
   */
  public Optional<Ranking> ranking() {
    List<Map<String, Double>> costs = problems.stream().map(Findings::costs).toList();
    List<String> treatments =
        costs.get(0).keySet().stream()
            .filter(treatment -> costs.stream().allMatch(each -> each.containsKey(treatment)))
            .toList();
    double[][] blocks =
        costs.stream()
            .map(each -> treatments.stream().mapToDouble(each::get).toArray())
            .toArray(double[][]::new);
    return problems.size() < 2 || treatments.size() < 2
        ? Optional.empty()
        : Optional.of(new Ranking(treatments, Statistics.friedman(blocks)));
  }

  /** Each treatment's median quality, turned so that lower is better. */
  private static Map<String, Double> costs(ProblemResults results) {
    Subject subject = results.subject();
    Map<String, Double> costs = new LinkedHashMap<>();
    for (Design.Label variant : results.variants()) {
      double median = results.median(variant, subject.quality());
      if (variant.knockout().isEmpty() && !Double.isNaN(median)) {
        costs.put(variant.treatment(), subject.goal().orient(median));
      }
    }
    return costs;
  }
}
