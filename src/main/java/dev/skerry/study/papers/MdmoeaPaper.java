package dev.skerry.study.papers;

import dev.skerry.core.Bounds;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Convergence;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.LDominance;
import dev.skerry.results.RunResult;
import dev.skerry.study.papers.Results.Case;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The three examples of MDMOEA in Zou, Chen, Liu and Kang, who show them as plots. */
final class MdmoeaPaper {
  static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment(
              "dmoea/l-dtlz2",
              List.of("study.seeds=3"),
              false,
              MdmoeaPaper::measureArc,
              MdmoeaPaper::arc),
          new Experiment(
              "dmoea/l-sph3",
              List.of("study.seeds=1"),
              false,
              MdmoeaPaper::measureCentre,
              MdmoeaPaper::centre),
          new Experiment(
              "dmoea/l-dtlz8",
              List.of("study.seeds=3"),
              false,
              MdmoeaPaper::measureLine,
              MdmoeaPaper::line));

  private MdmoeaPaper() {}

  /** The feasible members that no other L-dominates. */
  static List<Solution> lOptimal(RunResult run, double p) {
    List<Solution> feasible = Solution.feasibleAmong(Experiment.lastMembers(run));
    // Eq. 4 with the true ranges: in all three problems they are equal, and start at 0.
    double[][] box = new double[2][run.problem().objectives().size()];
    Arrays.fill(box[1], 1);
    return Solution.at(
        feasible,
        new LDominance(p).within(Bounds.of(box)).optimal(Solution.objectivesOf(feasible)));
  }

  static Trial measureArc(RunResult run) {
    double[][] front = Solution.objectivesOf(lOptimal(run, 1));
    return new Trial()
        .with("points", distinct(front))
        .with("distance", Convergence.meanDistance(front, run.problem().trueFront().orElseThrow()))
        .with(
            "arcs",
            mean(front, f -> Arrays.stream(f).filter(value -> value > 0.01).count() <= 2 ? 1 : 0))
        .with("claimed", mean(front, f -> Math.max(f[1], Math.max(f[2], f[3])) <= 0.01 ? 1 : 0));
  }

  /** The paper names no p. We chose 1, since runs then end on an arc. */
  private static List<Claim> arc(Results results) {
    Case on = results.cases().get(0);
    String subject = "MDMOEA (p=1), dtlz2, M=5";
    List<Trial> runs = results.trials(on, "mdmoea");
    long claimed = runs.stream().filter(run -> run.get("claimed") >= 0.95).count();
    return List.of(
        Claim.ofRuns(
                subject,
                "converges to an arc of the front",
                runs,
                run -> run.get("arcs") >= 0.95 && run.get("distance") < 0.001,
                "mean distance " + Numbers.rounded(results.median(on, "mdmoea", "distance"), 2))
            .fitted(),
        Claim.that(
            subject,
            "the L-optimal set is the arc f2 = f3 = f4 = 0",
            claimed
                + " of "
                + runs.size()
                + " runs end there, but by symmetry no one arc can be that set",
            Verdict.REFUTED_BY_ARGUMENT),
        morePoints(results, subject));
  }

  static Trial measureCentre(RunResult run) {
    List<Solution> best =
        run.islands().get(0).algorithm().equals("mdmoea")
            ? lOptimal(run, 2)
            : Fronts.of(Experiment.lastMembers(run));
    double[][] variables = best.stream().map(Solution::variables).toArray(double[][]::new);
    return new Trial()
        .with("points", distinct(Solution.objectivesOf(lOptimal(run, 2))))
        .with("objective", mean(Solution.objectivesOf(best), Maths::mean))
        .with(
            "rest",
            mean(variables, x -> Maths.square(Maths.norm(Arrays.copyOfRange(x, 3, x.length)))));
  }

  private static List<Claim> centre(Results results) {
    Case on = results.cases().get(0);
    String subject = "MDMOEA, sph3";
    return List.of(
        Claim.ofRuns(
            subject,
            "converges to the middle of the front",
            results.trials(on, "mdmoea"),
            run -> run.get("objective") < 0.8 && run.get("rest") < 0.005,
            "mean objective "
                + Numbers.rounded(results.median(on, "mdmoea", "objective"), 3)
                + ", where the centre has 0.667"),
        morePoints(results, subject));
  }

  static Trial measureLine(RunResult run) {
    double[][] front = Solution.objectivesOf(lOptimal(run, 2));
    Bounds box = Bounds.of(front);
    return new Trial()
        .with("points", distinct(front))
        .with("span", box.max(4) - box.min(4))
        .with("distance", mean(front, MdmoeaPaper::offLine));
  }

  /** The distance to the line (t, t, t, t, 1 - 4t) for t from 0 to 1/6. */
  private static double offLine(double[] f) {
    double t = Math.max(0, Math.min(1.0 / 6, (Maths.sum(f, 0, 4) + 4 * (1 - f[4])) / 20));
    return Math.sqrt(Maths.squaredDistance(f, new double[] {t, t, t, t, 1 - 4 * t}));
  }

  private static List<Claim> line(Results results) {
    Case on = results.cases().get(0);
    String subject = "MDMOEA, dtlz8, M=5";
    List<Trial> runs = results.trials(on, "mdmoea");
    double wholeSpan = 2.0 / 3;
    return List.of(
        Claim.ofRuns(
            subject,
            "converges to the line of the front",
            runs,
            run -> run.get("distance") < 0.05,
            "mean distance " + Numbers.rounded(results.median(on, "mdmoea", "distance"), 2)),
        Claim.ofRuns(
            subject,
            "is widely distributed (taken as 75% of the line)",
            runs,
            run -> run.get("span") >= 0.75 * wholeSpan,
            Math.round(100 * results.median(on, "mdmoea", "span") / wholeSpan) + "% of the line"),
        morePoints(results, subject));
  }

  private static Claim morePoints(Results results, String subject) {
    return Claim.wins(
        subject,
        "more L-optimal points than can be picked from DMOEA's",
        "points",
        results.higher(results.cases().get(0), "points", "mdmoea", "dmoea"));
  }

  private static int distinct(double[][] front) {
    return Fronts.of(front).length;
  }

  private static double mean(double[][] points, ToDoubleFunction<double[]> figure) {
    return Maths.mean(Stream.of(points).mapToDouble(figure).toArray());
  }
}
