package dev.skerry.results.folder;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Outputs;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.IslandResult;
import dev.skerry.results.Obstacle;
import dev.skerry.results.RunResult;
import dev.skerry.results.Sample;
import dev.skerry.results.format.Json;
import dev.skerry.results.format.JsonValue;
import dev.skerry.results.format.ResultReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The file {@code summary.json}. */
public final class Summary {
  public static final String FILE = "summary.json";

  private Summary() {}

  static String of(RunResult run) {
    Sample last = run.last();
    Json measured = new Json().put("hvMethod", last.scores().hypervolume().method());
    measured.put("referencePoint", Double.NaN); // Null, unless there is one.
    run.referencePoint().ifPresent(point -> measured.put("referencePoint", point));
    if (run.referenceSet().frontSize() > 0) {
      measured
          .put("referenceFront", run.referenceSet().frontName())
          .put("referenceFrontPoints", run.referenceSet().frontSize());
    }
    if (last.scores().hypervolume().samples() > 0) {
      measured.put("hvError", last.scores().hypervolume().error());
    }
    List<Sample.Account> accounts = last.accounts();
    Json summary =
        new Json()
            .put("format", StateWriter.FORMAT)
            .put("problem", run.problem().name())
            .put("objectives", describe(run.problem().objectives()))
            .put("seed", run.seed())
            .put("clock", run.realTime() ? "real" : "virtual")
            .put("evaluations", run.evaluations())
            .put("failedEvaluations", run.failedEvaluations())
            .put("restarts", run.restarts())
            .put("stopReason", run.stoppedBy())
            .put("points", run.front().size())
            .put("seconds", Math.round(run.seconds() * 1000) / 1000.0)
            .put("ticks", Ticks.value(last.time()))
            .put("indicators", new Json().putScores(last.scores()))
            .put("measurement", measured)
            .put("migration", describe(last.migration()))
            .put(
                "islands",
                IntStream.range(0, run.islands().size())
                    .mapToObj(i -> island(run, i, accounts.get(i)))
                    .toList())
            .put("calls", run.calls().calls())
            .put("retried", run.calls().retried())
            .put("frontIsSample", run.frontSampled())
            .put(
                "constraints",
                Constraint.of(run.problem()).stream().map(Summary::constraint).toList())
            .put("outputs", Outputs.declared(run.problem()));
    if (run.problem().objectives().size() == 1) {
      summary
          .put("best", run.best().orElse(Double.NaN))
          .put("takeoverTicks", run.takeoverTicks().orElse(Double.NaN));
    }
    Obstacle.of(run).ifPresent(sentence -> summary.put("obstacle", sentence));
    return summary.put("busy", last.busy().share()).indented();
  }

  private static Json constraint(Constraint constraint) {
    return new Json()
        .put("name", constraint.name())
        .put("formula", constraint.formula())
        .put("violatedWhen", constraint.violatedWhen())
        .put("tolerance", constraint.tolerance())
        .put("limit", constraint.limit());
  }

  private static Json island(RunResult run, int index, Sample.Account account) {
    IslandResult island = run.islands().get(index);
    return new Json()
        .put("name", island.name())
        .put("algorithm", island.algorithm())
        .put("evaluations", island.evaluations())
        .put("onFront", account.onFront())
        .put("frontShare", run.lineage().share(run.front(), index))
        .put("busy", run.last().busy().islands().get(index));
  }

  /** The objectives of the run whose folder holds the file, directly or under {@code islands/}. */
  static Optional<List<Objective>> objectivesNear(Path file) {
    Path beside = file.toAbsolutePath().resolveSibling(FILE);
    Path summary =
        beside.endsWith(Path.of(RunFolder.ISLANDS, FILE))
            ? beside.resolveSibling("..").resolve(FILE)
            : beside;
    if (!Files.isRegularFile(summary)) {
      return Optional.empty();
    }
    JsonValue json = ResultReader.json(summary);
    return Optional.of(json.has("objectives") ? objectives(json) : List.of());
  }

  public static List<Objective> objectives(JsonValue summary) {
    return summary.list("objectives").stream()
        .map(each -> new Objective(each.text("name"), each.text("goal").equals("maximize")))
        .toList();
  }

  public static List<Json> describe(List<Objective> objectives) {
    return objectives.stream()
        .map(
            each ->
                new Json()
                    .put("name", each.name())
                    .put("goal", each.maximized() ? "maximize" : "minimize"))
        .toList();
  }

  public static Json describe(TrafficCount migration) {
    return new Json()
        .put("sent", migration.sent())
        .put("lost", migration.lost())
        .put("rejected", migration.rejected())
        .put("accepted", migration.accepted())
        .put("inTransit", migration.inTransit());
  }
}
