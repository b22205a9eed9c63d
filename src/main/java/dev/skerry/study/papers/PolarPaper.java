package dev.skerry.study.papers;

import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Diversity;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.RunResult;
import dev.skerry.study.papers.Results.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The claims of Sato, Aguirre and Tanaka's paper on local dominance by polar coordinates, which has
 * plots and no tables.
 */
final class PolarPaper {
  static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment(
              "polar/two-knapsacks",
              List.of("study.seeds=2", "study.vary.problem.items=[250]", "stop.evaluations=100200"),
              false,
              PolarPaper::measure,
              PolarPaper::twoKnapsacks),
          new Experiment(
              "polar/three-knapsacks",
              List.of("study.seeds=1", "study.vary.problem.items=[250]", "stop.evaluations=120600"),
              false,
              PolarPaper::measure,
              PolarPaper::threeKnapsacks),
          new Experiment(
              "polar/divisions",
              List.of("study.seeds=1"),
              false,
              PolarPaper::measure,
              PolarPaper::divisions));

  private static final List<String> INNER = List.of("NSGA-II", "SPEA2");
  private static final int PLOTTED_ITEMS = 250;

  private PolarPaper() {}

  static Trial measure(RunResult run) {
    double[][] front = Experiment.lastFront(run);
    double[][] given = run.referenceSet().front();
    // Without the true front, spread has only the front's own ends, and convergence cannot be told.
    boolean known = given.length > 0;
    double[][] reference = known ? Fronts.of(given) : front;
    return new Trial()
        .with("hv", Hypervolume.of(front, new double[front[0].length]).value())
        .with("gd", known ? Distance.GD.between(front, reference) : Double.NaN)
        .with("igd", known ? Distance.IGD.between(front, reference) : Double.NaN)
        .with("spread", front[0].length > 2 ? Double.NaN : Diversity.spread(front, reference));
  }

  private static List<Claim> twoKnapsacks(Results results) {
    List<Claim> claims = new ArrayList<>();
    for (Case on : results.cases()) {
      INNER.forEach(plain -> claims.addAll(gains(results, on, plain)));
      claims.add(moreVolume(results, on, "NSGA-II", "SPEA2", "more hypervolume than plain SPEA2"));
      claims.add(
          gainsMore(
              "divided SPEA2" + instance(on),
              "gains more than NSGA-II does",
              gain(results, on, "SPEA2"),
              gain(results, on, "NSGA-II")));
      if (on.variables() == PLOTTED_ITEMS) {
        claims.addAll(shapes(results, on));
      }
    }
    INNER.forEach(plain -> claims.addAll(growthWithItems(results, plain)));
    return claims;
  }

  static List<Claim> threeKnapsacks(Results results) {
    List<Claim> claims = new ArrayList<>();
    Results two = results.of("polar/two-knapsacks");
    for (Case on : results.cases()) {
      claims.addAll(gains(results, on, "NSGA-II"));
      claims.add(
          gainsMore(
              "divided NSGA-II" + instance(on),
              "the gain grows with the objectives: more than with 2",
              gain(results, on, "NSGA-II"),
              gain(two, new Case(on.problem(), 2, on.variables()), "NSGA-II")));
    }
    claims.addAll(growthWithItems(results, "NSGA-II"));
    return claims;
  }

  private static List<Claim> divisions(Results results) {
    Case on = results.cases().get(0);
    Comparison overFew = results.higher(on, "hv", "d=10", "d=2");
    Comparison overMany = results.higher(on, "hv", "d=10", "d=40");
    return List.of(
        Claim.winsAll(
                "divisions" + instance(on),
                "a middle number is best",
                "hypervolume of 10",
                List.of(overFew, overMany))
            .alsoMeasured(lead(overFew) + " over 2 and " + lead(overMany) + " over 40"),
        Claim.wins(
            "reserve vector" + instance(on),
            "suppresses gaps",
            "spread",
            results.lower(on, "spread", "d=10", "no reserve")));
  }

  private static List<Claim> gains(Results results, Case on, String plain) {
    String claim = "more hypervolume than plain";
    return List.of(
        moreVolume(results, on, "divided " + plain, plain, claim),
        moreVolume(results, on, "asynchronous " + plain, plain, claim).ofOurs());
  }

  /** Figures 6 and 7. */
  private static List<Claim> shapes(Results results, Case on) {
    List<Claim> claims = new ArrayList<>();
    for (String plain : INNER) {
      String divided = "divided " + plain;
      String subject = divided + instance(on);
      claims.add(
          Claim.wins(
              subject,
              "a more even front than plain",
              "spread",
              results.lower(on, "spread", divided, plain)));
      if (!Double.isNaN(results.mean(on, plain, "gd"))) {
        claims.add(
            Claim.wins(
                subject,
                "smaller IGD than plain",
                "IGD",
                results.lower(on, "igd", divided, plain)));
        // We write the repair back because this claim holds only then.
        claims.add(
            Claim.wins(
                    plain + instance(on),
                    "smaller GD than divided",
                    "GD",
                    results.lower(on, "gd", plain, divided))
                .fitted());
      }
    }
    claims.add(
        Claim.wins(
            "divided SPEA2" + instance(on),
            "a more even front than divided NSGA-II",
            "spread",
            results.lower(on, "spread", "divided SPEA2", "divided NSGA-II")));
    return claims;
  }

  private static List<Claim> growthWithItems(Results results, String plain) {
    List<Case> sizes =
        results.cases().stream().sorted(Comparator.comparingInt(Case::variables)).toList();
    return IntStream.range(1, sizes.size())
        .mapToObj(
            i ->
                gainsMore(
                    "divided " + plain + instance(sizes.get(i)),
                    "the gain grows with the items: more than with " + sizes.get(i - 1).variables(),
                    gain(results, sizes.get(i), plain),
                    gain(results, sizes.get(i - 1), plain)))
        .toList();
  }

  private static Claim moreVolume(
      Results results, Case on, String method, String rival, String claim) {
    Comparison volume = results.higher(on, "hv", method, rival);
    return Claim.that(method + instance(on), claim, volume.withP(lead(volume)), volume.verdict());
  }

  private static Claim gainsMore(String subject, String claim, double[] own, double[] other) {
    Comparison gain = Comparison.higher(own, other);
    return Claim.that(
        subject,
        claim,
        gain.withP(percent(gain.own()) + " against " + percent(gain.rival())),
        gain.verdict());
  }

  /** For each seed, the share of hypervolume that dividing adds. */
  private static double[] gain(Results results, Case on, String plain) {
    double[] with = results.values(on, "divided " + plain, "hv");
    double[] without = results.values(on, plain, "hv");
    return IntStream.range(0, with.length).mapToDouble(i -> with[i] / without[i] - 1).toArray();
  }

  private static String instance(Case on) {
    return ", knapsack " + on.variables() + "." + on.objectives();
  }

  private static String lead(Comparison volume) {
    return percent(volume.own() / volume.rival() - 1);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
  }
}
