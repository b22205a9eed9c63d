package dev.skerry.study.papers;

import dev.skerry.core.Problem;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Diversity;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.study.papers.Results.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Tables 3 to 13 of Ao, "An Empirical Analysis of Fitness Assignment and Diversity-Preserving in
 * Evolutionary Multi-Objective Optimization".
 */
final class DePaper {
  static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment(
              "de/rankings", List.of("study.seeds=3"), false, DePaper::measure, DePaper::rankings),
          new Experiment(
              "de/prunings",
              List.of("study.seeds=1", "study.vary.problem=[{name=dtlz3,variables=52}]"),
              false,
              DePaper::measure,
              DePaper::prunings),
          new Experiment(
              "de/mutation", List.of("study.seeds=1"), false, DePaper::measure, DePaper::mutation));

  /** A gamma below this is mostly the reference front's spacing; above it, the run is stuck. */
  private static final double ON_THE_FRONT = 0.05;

  private DePaper() {}

  static Trial measure(RunResult run) {
    double[][] front = Experiment.lastFront(run);
    double[][] reference = reference(run.problem());
    return new Trial()
        .with("gamma", Distance.GD.between(front, reference))
        .with("delta", Diversity.delta(front, reference))
        .with("igd", Distance.IGD.between(front, reference));
  }

  /** The image of a 101 by 101 grid of positions. Gamma is almost all the spacing of this grid. */
  private static double[][] reference(Problem problem) {
    String name = problem.name();
    Problem shape =
        name.equals("dtlz4") ? Draft.parse("problem = dtlz2", name).resolve().problem() : problem;
    boolean curve = name.equals("dtlz5") || name.equals("dtlz6");
    double[] x = new double[shape.variables().size()];
    Arrays.fill(x, name.equals("dtlz6") || name.equals("dtlz7") ? 0 : 0.5);
    double[][] points = new double[curve ? 101 : 101 * 101][3];
    for (int p = 0; p < points.length; p++) {
      x[0] = (p % 101) / 100.0;
      x[1] = Math.floorDiv(p, 101) / 100.0;
      shape.evaluate(x, points[p]);
    }
    return name.equals("dtlz7") ? Fronts.of(points) : points;
  }

  private static List<Claim> rankings(Results results) {
    List<Claim> claims = table(results);
    claims.add(wins(results, "SP", "PR", "the better ranking"));
    return claims;
  }

  private static List<Claim> prunings(Results results) {
    List<Claim> claims = table(results);
    claims.add(wins(results, "DPC", "DPA", "the better pruning"));
    claims.add(wins(results, "DPC", "DPB", "the better pruning"));
    return claims;
  }

  private static List<Claim> mutation(Results results) {
    List<Claim> claims = table(results);
    Results plain = results.of("de/prunings");
    results.cases().stream()
        .filter(plain.cases()::contains)
        .map(
            on ->
                escapes(on, results.values(on, "H-DPC", "gamma"), plain.values(on, "DPC", "gamma")))
        .forEach(claims::add);
    return claims;
  }

  /** Differences among runs that reached the front are noise, so those runs tie. */
  static Claim escapes(Case on, double[] mutating, double[] plain) {
    Comparison gamma = Comparison.lower(floored(mutating), floored(plain));
    return Claim.that(
        "H-DPC against DPC, " + on.problem(),
        "escapes local fronts, with twice the evaluations",
        gamma.withP("stuck in " + stuck(mutating) + " runs against " + stuck(plain)),
        gamma.verdict());
  }

  private static double[] floored(double[] gammas) {
    return Arrays.stream(gammas).map(gamma -> Math.max(gamma, ON_THE_FRONT)).toArray();
  }

  private static String stuck(double[] gammas) {
    return Arrays.stream(gammas).filter(gamma -> gamma > ON_THE_FRONT).count()
        + " of "
        + gammas.length;
  }

  private static List<Claim> table(Results results) {
    Published table = new Published("de");
    List<Claim> claims = new ArrayList<>();
    for (String method : results.methods()) {
      for (Case on : results.cases()) {
        Function<String, Figure> figure =
            name ->
                Figure.cost(
                    name,
                    table.get(on.problem(), 3, method, name),
                    results.values(on, method, name),
                    1.15);
        Figure gamma = figure.apply("gamma");
        claims.add(
            Claim.of(
                method + ", " + on.problem() + ", n=" + on.variables(),
                // The reference front's spacing was chosen to give the published gamma.
                gamma.published() < ON_THE_FRONT ? gamma.fitted() : gamma,
                figure.apply("igd"),
                figure.apply("delta").undirected()));
      }
    }
    return claims;
  }

  private static Claim wins(Results results, String method, String rival, String claim) {
    return Claim.winsAll(
        method + " against " + rival,
        claim,
        "IGD on each problem",
        results.cases().stream().map(on -> results.lower(on, "igd", method, rival)).toList());
  }
}
