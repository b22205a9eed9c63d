package dev.skerry.cli.terminal;

import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Indicators;
import dev.skerry.indicator.Scores;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.report.GraphFigure;
import dev.skerry.report.Report;
import dev.skerry.results.Busy;
import dev.skerry.results.IslandResult;
import dev.skerry.results.Obstacle;
import dev.skerry.results.RunResult;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the terminal shows when a run has ended. */
public final class ClosingSummary {
  private ClosingSummary() {}

  public static List<String> lines(RunResult run, Path folder) {
    List<String> lines = new ArrayList<>(islands(run).lines());
    lines.add("");
    TrafficCount migration = run.last().migration();
    Columns facts = new Columns("ll");
    facts.add(
        "stopped",
        switch (run.stopReason()) {
              case INTERRUPTED -> "on interrupt";
              case EXHAUSTED -> "with no new design left";
              case OUTAGES -> "with every island down";
              default -> "by stop." + run.stoppedBy();
            }
            + " after "
            + Numbers.count(run.evaluations(), "evaluation")
            + " in "
            + JobConsole.time(run.seconds()));
    facts.add(
        "migrants",
        String.format(
            Locale.ROOT,
            "%,d sent: %,d accepted, %,d rejected, %,d lost, %,d in transit",
            migration.sent(),
            migration.accepted(),
            migration.rejected(),
            migration.lost(),
            migration.inTransit()));
    Busy busy = run.last().busy();
    if (busy.share() < 1 && (busy.showsIdleTime() || run.realTime())) {
      facts.add(
          "busy",
          GraphFigure.percent(busy.share()) + " of the processors' time went to evaluations");
    }
    Scores scores = run.last().scores();
    String hv = Numbers.rounded(scores.hypervolume().value(), 6);
    run.referencePoint()
        .map(point -> Words.volume(scores.hypervolume(), point))
        .ifPresent(method -> facts.add("hv", hv + " (" + method + ")"));
    run.best()
        .ifPresent(
            best -> {
              facts.add(
                  "best",
                  Numbers.exact(best) + " (" + run.problem().objectives().get(0).name() + ")");
              facts.add(
                  "takeover",
                  run.takeoverTicks().stream()
                      .mapToObj(
                          ticks ->
                              Numbers.rounded(ticks, 6)
                                  + (run.realTime() ? " s" : " ticks")
                                  + " from its birth to every island")
                      .findFirst()
                      .orElse("the best value has not reached every island"));
            });
    if (!scores.distances().isEmpty()) {
      facts.add(
          "igd",
          Numbers.rounded(scores.get(Distance.IGD), 4)
              + " (mean distance from the "
              + Numbers.count(run.referenceSet().frontSize(), "point")
              + " of "
              + run.referenceSet().frontName()
              + ")");
    }
    for (Indicators.Reading reading : scores.named()) {
      facts.add(
          reading.name(),
          Double.isNaN(reading.value())
              ? "no value"
              : Numbers.rounded(reading.value(), 6)
                  + (reading.largerIsBetter() ? " (larger" : " (smaller")
                  + " is better)");
    }
    facts.add(
        "front",
        Numbers.count(run.front().size(), "point")
            + " in "
            + folder.resolve(RunFolder.FRONT)
            + (run.frontSampled()
                ? " (a sample of the front; archive.type = exact keeps every point)"
                : ""));
    facts.add("report", folder.resolve(Report.FILE));
    if (run.stopReason() == StopReason.INTERRUPTED) {
      facts.add("go on", "skerry resume " + folder);
    }
    lines.addAll(facts.lines());
    return lines;
  }

  public static List<String> warnings(RunResult run) {
    List<String> warnings = new ArrayList<>();
    if (run.failedEvaluations() > 0) {
      warnings.add(
          Numbers.count(run.failedEvaluations(), "evaluation")
              + " failed, and left no solution. One of them: "
              + run.islands().stream()
                  .map(IslandResult::lastFailure)
                  .filter(why -> !why.isEmpty())
                  .findFirst()
                  .orElse(""));
    }
    if (run.calls().retried() > 0) {
      warnings.add(
          Numbers.grouped(run.calls().retried())
              + " of the model's "
              + Numbers.count(run.calls().calls(), "call")
              + " retried one that had failed.");
    }
    if (run.stopReason() == StopReason.EXHAUSTED) {
      warnings.add("the search space is used up: no design is left that has not been evaluated.");
    }
    if (run.evaluations() == 0 && run.front().isEmpty()) {
      warnings.add("the run ended before any evaluation had, so the front is empty.");
    } else if (run.front().isEmpty()) {
      warnings.add(
          "no feasible solution was found, so the front is empty."
              + Obstacle.of(run).map(sentence -> " " + sentence).orElse("")
              + (run.leastViolating().isEmpty()
                  ? ""
                  : " The least violating ones are in " + RunFolder.INFEASIBLE + "."));
    } else if (run.last().scores().hypervolume().value() == 0) {
      warnings.add(Words.beyond(run.referencePoint().orElseThrow()));
    }
    if (run.restarts() > 0) {
      warnings.add("islands were restarted " + Numbers.count(run.restarts(), "time") + ".");
    }
    if (!run.lineage().complete()) {
      warnings.add(
          "some shares of the front are left blank. To follow them all, set metrics.lineage = "
              + run.lineage().accounts()
              + ".");
    }
    return warnings;
  }

  private static Columns islands(RunResult run) {
    Busy busy = run.last().busy();
    // The last column is left out unless it says something.
    int shown = busy.showsIdleTime() ? 9 : 8;
    Columns table = new Columns("ll" + "r".repeat(shown - 2));
    table.add(
        Stream.of(
                "island",
                "algorithm",
                "evaluations",
                "on front",
                "ancestry",
                "sent",
                "received",
                "accepted",
                "busy")
            .limit(shown)
            .toArray());
    List<Sample.Account> accounts = run.last().accounts();
    for (int i = 0; i < accounts.size(); i++) {
      IslandResult island = run.islands().get(i);
      Sample.Account account = accounts.get(i);
      table.add(
          Stream.of(
                  island.name(),
                  island.algorithm(),
                  island.evaluations(),
                  account.onFront(),
                  GraphFigure.percent(run.lineage().share(run.front(), i)),
                  account.sent(),
                  account.received(),
                  account.accepted(),
                  GraphFigure.percent(busy.islands().get(i)))
              .limit(shown)
              .toArray());
    }
    return table;
  }
}
