package dev.skerry.study.papers;

import dev.skerry.indicator.Convergence;
import dev.skerry.indicator.Diversity;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunResult;
import dev.skerry.study.papers.Results.Case;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tables I and II of the paper on the complement of (1-k) dominance, and the claims in its text.
 */
final class ComplementPaper {
  static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment(
              "complement/six-objectives",
              List.of("study.seeds=2", "stop.evaluations=160400"),
              false,
              ComplementPaper::measure,
              ComplementPaper::claims));

  private static final List<String> RIVALS = List.of("SPEA", "SPEA2", "NSGA-II");
  private static final String PROPOSED = "proposed";

  private ComplementPaper() {}

  static Trial measure(RunResult run) {
    double[][] front = Experiment.lastFront(run);
    double[] radii = Stream.of(front).mapToDouble(Maths::norm).toArray();
    return new Trial()
        .withPoints(front)
        .with("g", Maths.mean(radii) - 1)
        .with("sum", Maths.mean(Stream.of(front).mapToDouble(Maths::sum).toArray()))
        .with("radius", Maths.norm(radii) / Math.sqrt(radii.length))
        .with("d", Diversity.variation(front))
        .with(
            "extreme",
            (double)
                    Stream.of(front)
                        .filter(f -> Arrays.stream(f).max().orElseThrow() > 0.9 * Maths.norm(f))
                        .count()
                / front.length);
  }

  /** C of each run over the other method's run with the same seed. */
  private static double[] coverage(List<Trial> covering, List<Trial> covered) {
    return IntStream.range(0, covering.size())
        .mapToDouble(i -> Convergence.coverage(covering.get(i).front(), covered.get(i).front()))
        .toArray();
  }

  private static List<Claim> claims(Results results) {
    Published table = new Published("complement");
    List<Claim> claims = new ArrayList<>();
    for (Case on : results.cases()) {
      Stream.concat(Stream.of(PROPOSED), RIVALS.stream())
          .forEach(method -> claims.add(figures(results, on, table, method)));
      String subject = PROPOSED + ", " + on.problem();
      claims.add(
          Claim.winsAll(
              subject,
              "nearest to the front",
              "distance against each rival",
              RIVALS.stream().map(rival -> results.lower(on, "g", PROPOSED, rival)).toList()));
      claims.add(helps(results, on, "filter only", "the complement helps SPEA"));
      claims.add(helps(results, on, "pruning only", "the pruning helps SPEA"));
      claims.add(evener(results, on, table, subject));
      claims.add(covers(results, on, table, subject));
      claims.add(
          Claim.winsAll(
              subject,
              "the most specialised in single objectives",
              "share near an axis against each rival",
              RIVALS.stream()
                  .map(rival -> results.higher(on, "extreme", PROPOSED, rival))
                  .toList()));
    }
    return claims;
  }

  /** The mutation and the use of lambda were chosen by these figures. */
  private static Claim figures(Results results, Case on, Published table, String method) {
    return Claim.of(
            method + ", " + on.problem(),
            Figure.cost(
                "sum",
                table.get(on.problem(), 6, method, "derived_sum_of_means"),
                results.values(on, method, "sum"),
                1.1),
            Figure.cost(
                "radius",
                table.get(on.problem(), 6, method, "derived_rms_radius"),
                results.values(on, method, "radius"),
                1.1))
        .fitted();
  }

  private static Claim helps(Results results, Case on, String method, String claim) {
    return Claim.wins(
        method + ", " + on.problem(), claim, "distance", results.lower(on, "g", method, "SPEA"));
  }

  /** D's formula is in doubt, so only the ratio is held against the paper's. */
  private static Claim evener(Results results, Case on, Published table, String subject) {
    double published =
        table.get(on.problem(), 6, PROPOSED, "diversity_D")
            / table.get(on.problem(), 6, "SPEA", "diversity_D");
    Comparison d = results.lower(on, "d", PROPOSED, "SPEA");
    return Claim.that(
        subject,
        "more even than SPEA: " + Numbers.rounded(published, 2) + " times its D",
        d.text("D"),
        d.verdict().sized(published, d.own() / d.rival()));
  }

  private static Claim covers(Results results, Case on, Published table, String subject) {
    List<Trial> own = results.trials(on, PROPOSED);
    List<Trial> spea = results.trials(on, "SPEA");
    Comparison c = Comparison.higherInPairs(coverage(own, spea), coverage(spea, own));
    double published = table.get(on.problem(), 6, PROPOSED, "coverage_of_SPEA");
    return Claim.that(
        subject,
        "covers more of SPEA than the reverse: " + Numbers.rounded(published, 3) + " against 0",
        c.text("C"),
        c.verdict().sized(published, c.own()));
  }
}
