package dev.skerry.cli.terminal;

import dev.skerry.core.Problem;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.StopRules;
import dev.skerry.scenario.study.Design;
import dev.skerry.text.Numbers;
import java.util.StringJoiner;

/** Phrases that several commands print. */
public final class Words {
  private Words() {}

  public static String problem(Problem problem) {
    return problem.name()
        + ", "
        + Numbers.count(problem.variables().size(), "variable")
        + ", "
        + Numbers.count(problem.objectives().size(), "objective")
        + (problem.constrained() ? ", constrained" : "");
  }

  public static String stop(StopRules stop) {
    StringJoiner rules = new StringJoiner(" or ", "until ", "");
    if (stop.evaluations() != StopRules.UNLIMITED) {
      rules.add(Numbers.count(stop.evaluations(), "evaluation"));
    }
    if (stop.ticks() != Ticks.NEVER) {
      rules.add("tick " + Ticks.format(stop.ticks()));
    }
    stop.time()
        .ifPresent(time -> rules.add(JobConsole.time(time.toMillis() / 1000.0) + " have passed"));
    stop.hypervolume().ifPresent(target -> rules.add("hypervolume " + Numbers.exact(target)));
    stop.igd().ifPresent(target -> rules.add("IGD " + Numbers.exact(target)));
    stop.best().ifPresent(target -> rules.add("best " + Numbers.exact(target)));
    stop.stagnation()
        .ifPresent(patience -> rules.add(Numbers.count(patience, "evaluation") + " without gain"));
    stop.plugged().forEach(rule -> rules.add("the rule " + rule.name() + " is met"));
    return rules.toString();
  }

  public static String volume(Hypervolume volume, double[] reference) {
    String method =
        volume.samples() == 0
            ? "exact"
            : "Monte Carlo estimate from "
                + Numbers.count(volume.samples(), "sample")
                + ", standard error "
                + Numbers.rounded(volume.error(), 2);
    return method + ", reference point " + Numbers.point(reference);
  }

  public static String beyond(double[] reference) {
    return "every point lies on or beyond the reference point "
        + Numbers.point(reference)
        + ", so the hypervolume is 0.";
  }

  public static String design(Design design) {
    int arms = design.all().size();
    return Numbers.count(design.variants().size(), "variant")
        + " and "
        + Numbers.count(arms - design.variants().size(), "control")
        + " on "
        + Numbers.count(design.seeds().size(), "seed")
        + ": "
        + Numbers.count((long) arms * design.seeds().size(), "run");
  }
}
