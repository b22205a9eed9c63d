package dev.skerry.study.findings;

import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.study.Design;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Findings in plain words: a few sentences for each comparison, problem by problem, and one for the
 * ranks.
 */
final class Verdicts {
  private static final String NOT_IN_MEDIAN = ", but not in the median: ";

  private final Findings findings;
  private final Map<Design.Comparison, List<Effect>> clear;

  Verdicts(Findings findings) {
    this.findings = findings;
    clear =
        findings.effects().stream()
            .filter(Effect::significant)
            .collect(Collectors.groupingBy(Effect::pair));
  }

  List<String> all() {
    List<String> verdicts = new ArrayList<>();
    for (ProblemResults results : findings.problems()) {
      String prefix = findings.problems().size() > 1 ? "On " + results.subject().name() + ": " : "";
      Map<List<Object>, List<Effect>> cuts = new LinkedHashMap<>();
      for (Effect effect : findings.effects()) {
        Design.Label variant = effect.variant().label();
        if (!effect.isOnQuality() || !variant.problem().equals(results.subject().name())) {
          continue;
        }
        if (variant.knockout().isPresent()) {
          cuts.computeIfAbsent(
                  List.of(effect.baseline().label(), variant.control()), key -> new ArrayList<>())
              .add(effect);
        } else {
          verdicts.add(
              prefix
                  + quality(effect)
                  + infeasible(effect, results)
                  + time(effect, results)
                  + others(effect));
        }
      }
      cuts.values()
          .forEach(group -> knockouts(group, results).forEach(text -> verdicts.add(prefix + text)));
    }
    findings.ranking().map(this::ranks).ifPresent(verdicts::add);
    return verdicts;
  }

  private String quality(Effect effect) {
    String variant = effect.variant().label().treatment();
    String subject = variant + (variant.contains(",") ? ", " : " ");
    String baseline = effect.baseline().label().treatment();
    if (effect.contrast().identical()) {
      String where = findings.plan().paired() ? " on every seed." : ", value for value.";
      String what = effect.subject().hasOneObjective() ? "best " : "";
      return subject
          + "gives the same "
          + what
          + effect.subject().goal().name()
          + " as "
          + baseline
          + where;
    }
    if (effect.significant()) {
      return subject
          + (effect.loss() > 0 ? "loses to " : "beats ")
          + baseline
          + " by "
          + size(effect);
    }
    if (effect.shifted()) {
      return subject
          + (effect.tendsToLose() ? "tends to lose to " : "tends to beat ")
          + baseline
          + NOT_IN_MEDIAN
          + signed(effect);
    }
    return subject + "shows no clear difference from " + baseline + ": " + signed(effect);
  }

  /** What each side spent, if that differs, and how they compare over the time that both ran. */
  private String time(Effect quality, ProblemResults results) {
    if (!results.timeMatters()) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    Design.Label own = quality.variant().label();
    Design.Label other = quality.baseline().label();
    if (differ(results, quality, Measure.EVALUATIONS) || differ(results, quality, Measure.TICKS)) {
      text.append(" It makes " + spent(results, own) + ", against " + spent(results, other) + ".");
    }
    for (Effect effect : findings.effects()) {
      if (effect.measure().isOfTime() && effect.pair().equals(quality.pair())) {
        text.append(ofTime(effect, results));
      }
    }
    return text.toString();
  }

  private static String ofTime(Effect effect, ProblemResults results) {
    if (effect.measure() == Measure.BUSY) {
      String own = busy(results, effect.variant());
      String other = busy(results, effect.baseline());
      return effect.significant() && !own.equals(other)
          ? " Its processors are busy " + own + " of the time, against " + other + "."
          : "";
    }
    CommonSpan span = results.span().orElseThrow();
    if (effect.measure() == Measure.QUALITY_OVER_TIME) {
      return " On average over " + span.inWords() + lead(effect);
    }
    // Where both end with the span, the final quality has said it.
    return Stream.of(effect.variant(), effect.baseline())
            .flatMap(side -> results.succeeded(side.label()).stream())
            .allMatch(row -> row.overTime().until() == span.until())
        ? ""
        : " At tick "
            + CommonSpan.inWords(Ticks.value(span.until()))
            + lead(effect)
            + infeasible(effect, results);
  }

  private static String lead(Effect effect) {
    if (effect.contrast().identical()) {
      return " it is level.";
    }
    if (effect.significant()) {
      return (effect.loss() > 0 ? " it trails by " : " it leads by ") + size(effect);
    }
    return effect.shifted()
        ? (effect.tendsToLose() ? " it tends to trail" : " it tends to lead")
            + NOT_IN_MEDIAN
            + signed(effect)
        : " there is no clear difference: " + signed(effect);
  }

  private static boolean differ(ProblemResults results, Effect effect, Measure measure) {
    Design.Label own = effect.variant().label();
    Design.Label other = effect.baseline().label();
    return results.spendsLess(own, other, measure) || results.spendsLess(other, own, measure);
  }

  private static String spent(ProblemResults results, Design.Label variant) {
    return Numbers.count(Math.round(results.median(variant, Measure.EVALUATIONS)), "evaluation")
        + " in "
        + ticks(results.median(variant, Measure.TICKS));
  }

  private static String ticks(double ticks) {
    String number = CommonSpan.inWords(ticks);
    return number + (number.equals("1") ? " tick" : " ticks");
  }

  private static String busy(ProblemResults results, Effect.Side side) {
    double[] shares =
        results.values(side.label(), Measure.BUSY).values().stream()
            .mapToDouble(share -> share)
            .toArray();
    return Math.round(100 * Maths.median(shares)) + "%";
  }

  /** Each cut that clearly matters, the greatest loss first, and one sentence for the rest. */
  private List<String> knockouts(List<Effect> cuts, ProblemResults results) {
    Effect first = cuts.get(0);
    Design.Label whole = first.baseline().label();
    String start = whole.levels().isEmpty() ? "Cutting " : "In " + whole.treatment() + ", cutting ";
    List<String> verdicts = new ArrayList<>();
    for (Effect cut :
        cuts.stream()
            .filter(Effect::shifted)
            .sorted(Comparator.comparingDouble(cut -> -cut.loss()))
            .toList()) {
      String what = cut.variant().label().knockout().orElseThrow().inWords();
      String cost =
          cut.significant()
              ? (cut.loss() > 0 ? " costs " : " gains ") + size(cut)
              : (cut.tendsToLose() ? " tends to hurt" : " tends to help")
                  + NOT_IN_MEDIAN
                  + signed(cut);
      verdicts.add(
          start + what + cost + infeasible(cut, results) + time(cut, results) + others(cut));
    }
    int rest = cuts.size() - verdicts.size();
    if (rest > 0) {
      boolean links = first.variant().label().knockout().orElseThrow().to().isPresent();
      String noun = (verdicts.isEmpty() ? "" : "other ") + (links ? "link" : "island");
      String which = rest == 1 ? "the " + noun : "any one of the " + Numbers.count(rest, noun);
      verdicts.add(
          start
              + (links ? "" : "off ")
              + which
              + " makes no clear difference to the final "
              + first.subject().goal().name()
              + ".");
    }
    return verdicts;
  }

  private static String signed(Effect effect) {
    return (effect.contrast().difference() > 0 ? "+" : "") + evidence(effect, 1);
  }

  private static String size(Effect effect) {
    return evidence(effect, Math.signum(effect.contrast().difference()));
  }

  /** The difference times the sign, with its interval if there is one, and p. */
  private static String evidence(Effect effect, double sign) {
    double low = sign * effect.contrast().interval().low();
    double high = sign * effect.contrast().interval().high();
    String interval =
        Double.isNaN(low)
            ? "too few runs for an interval"
            : "95% interval "
                + Numbers.rounded(Math.min(low, high), 2)
                + " to "
                + Numbers.rounded(Math.max(low, high), 2);
    return "%s %s%s (%s, p = %s)."
        .formatted(
            Numbers.rounded(sign * effect.contrast().difference(), 2),
            effect.subject().hasOneObjective() ? "in " : "",
            effect.subject().goal().name(),
            interval,
            Numbers.rounded(effect.adjusted(), 2));
  }

  private static String infeasible(Effect effect, ProblemResults results) {
    return isCensored(effect)
        ? " Nothing was feasible in "
            + censored(effect)
            + "; such a run counts as "
            + Numbers.rounded(results.standIn(Measure.BEST), 3)
            + "."
        : "";
  }

  /** The pair's other clear effects. Neither diversity nor takeover is called better or worse. */
  private String others(Effect quality) {
    List<String> leads = new ArrayList<>();
    String missed = "";
    StringBuilder rest = new StringBuilder();
    for (Effect effect : clear.getOrDefault(quality.pair(), List.of())) {
      double size = Math.abs(effect.contrast().difference());
      boolean less = effect.contrast().difference() < 0;
      String when = less ? " sooner" : " later";
      if (effect.measure() instanceof Figure.Named named) {
        rest.append(
            " Its %s is %s, which is %s."
                .formatted(
                    named.name(),
                    (isCensored(effect) ? "" : Numbers.rounded(size, 2) + " ")
                        + (less ? "lower" : "higher"),
                    less == named.largerIsBetter() ? "worse" : "better"));
        continue;
      }
      switch ((Measure) effect.measure()) {
        case EVALUATIONS_TO_TARGET, TICKS_TO_TARGET -> {
          boolean inTicks = effect.measure() == Measure.TICKS_TO_TARGET;
          leads.add((inTicks ? ticks(size) : Numbers.count(Math.round(size), "evaluation")) + when);
          // The same runs lack both figures.
          missed = missed(effect);
        }
        case DIVERSITY ->
            rest.append(
                " Its final diversity is "
                    + Numbers.rounded(size, 2)
                    + (less ? " lower." : " higher."));
        case TAKEOVER_TICKS ->
            rest.append(
                isCensored(effect)
                    ? " Takeover is "
                        + (less ? "faster" : "slower")
                        + "; it never happened in "
                        + censored(effect)
                        + "."
                    : " Takeover is "
                        + Numbers.count(Math.round(size), "tick")
                        + (less ? " faster." : " slower."));
        default -> {}
      }
    }
    return (leads.isEmpty() ? "" : " It reaches the target " + String.join(" and ", leads) + ".")
        + missed
        + rest;
  }

  private static String missed(Effect effect) {
    return isCensored(effect)
        ? " The target was missed in "
            + censored(effect)
            + "; such a run counts as twice the longest."
        : "";
  }

  private static boolean isCensored(Effect effect) {
    return effect.variant().censored() + effect.baseline().censored() > 0;
  }

  /** Such as {@code 3 of 20 runs of ring}. */
  private static String censored(Effect effect) {
    return Stream.of(effect.variant(), effect.baseline())
        .filter(side -> side.censored() > 0)
        .map(
            side ->
                side.censored()
                    + " of "
                    + Numbers.count(side.runs(), "run")
                    + " of "
                    + side.label().treatment())
        .collect(Collectors.joining(" and "));
  }

  private String ranks(Findings.Ranking ranking) {
    List<Double> ranks = ranking.test().meanRanks();
    String order =
        IntStream.range(0, ranks.size())
            .boxed()
            .sorted(Comparator.comparing(ranks::get))
            .map(t -> ranking.treatments().get(t) + " " + Numbers.rounded(ranks.get(t), 3))
            .collect(Collectors.joining("; "));
    String p = " (Friedman p = " + Numbers.rounded(ranking.test().p(), 2) + ").";
    return "Mean rank over " + findings.problems().size() + " problems, best first: " + order + p;
  }
}
