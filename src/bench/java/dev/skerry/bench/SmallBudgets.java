package dev.skerry.bench;

import static dev.skerry.bench.Benchmarks.print;

import dev.skerry.ScenarioBuilder;
import dev.skerry.Skerry;
import dev.skerry.core.Problem;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.numeric.Maths;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.multiobjective.re.RE21;
import org.uma.jmetal.problem.multiobjective.re.RE24;
import org.uma.jmetal.problem.multiobjective.re.RE34;
import org.uma.jmetal.problem.multiobjective.re.RE37;

/** The default islands at 100 evaluations, against recorded results of Bayesian optimisers. */
final class SmallBudgets {
  private static final int SEEDS = 5;

  /**
   * @param bestKnown the hypervolume up to 1.1, with objectives scaled from ideal to nadir
   * @param bestPeer the share of it that the best of Optuna 4.9's GP and TPE samplers and TSEMO got
   */
  record Case(
      Problem problem, List<Double> ideal, List<Double> nadir, double bestKnown, double bestPeer) {
    double share(ScenarioBuilder scenario) {
      double[][] scaled =
          Skerry.run(scenario.problem(problem)).front().stream()
              .map(point -> scaled(List.copyOf(point.objectives().values())))
              .toArray(double[][]::new);
      return Hypervolume.of(scaled, ideal.stream().mapToDouble(each -> 1.1).toArray()).value()
          / bestKnown;
    }

    private double[] scaled(List<Double> values) {
      return IntStream.range(0, values.size())
          .mapToDouble(j -> (values.get(j) - ideal.get(j)) / (nadir.get(j) - ideal.get(j)))
          .toArray();
    }
  }

  private SmallBudgets() {}

  static List<Case> cases() {
    return List.of(
        new Case(
            PeerProblem.of(new RE21()),
            List.of(1237.8414, 0.0027614237),
            List.of(2886.3696, 0.04),
            0.888630,
            0.9933),
        new Case(
            PeerProblem.of(new RE24()),
            List.of(60.5, 0.0),
            List.of(481.60809, 44.281905),
            1.171382,
            0.9870),
        new Case(
            PeerProblem.of(new RE34()),
            List.of(1661.7078, 6.1428, 0.0394),
            List.of(1695.2002, 10.7454, 0.264),
            1.053185,
            0.9892),
        new Case(
            PeerProblem.of(new RE37()),
            List.of(0.0088934139, 0.00488, -0.4315),
            List.of(0.9894912, 0.95658792, 0.98753095),
            0.855938,
            0.9344),
        new Case(
            PeerProblem.named("bbob_f1_i1_d5__bbob_f8_i2_d5"),
            List.of(79.480017, -997.81906),
            List.of(115.81117, 72684.592),
            1.138090,
            0.9662),
        new Case(
            PeerProblem.named("DTLZ2_2"),
            List.of(1.5036923e-06, 2.7892549e-06),
            List.of(1.0, 1.0),
            0.424459,
            0.2006));
  }

  static void compare() {
    print("%n| 100 evaluations | Skerry | best peer |%n|---|---|---|");
    for (Case each : cases()) {
      double[] shares =
          IntStream.rangeClosed(1, SEEDS)
              .mapToDouble(seed -> each.share(Skerry.scenario().evaluations(100).seed(seed)))
              .toArray();
      print("| %s | %.4f | %.4f |", each.problem().name(), Maths.median(shares), each.bestPeer());
    }
  }
}
