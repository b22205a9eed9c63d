package dev.skerry.report;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.platform.Threads;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.JsonValue;
import dev.skerry.results.format.ResultReader;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of one run. */
final class RunReport {

  private final Path folder;
  private final JsonValue summary;
  private final List<Objective> objectives;
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Palette palette;

  private final Page page;

  RunReport(Path folder, JsonValue summary) {
    this.folder = folder;
    this.summary = summary;
    objectives = Summary.objectives(summary);
    names = summary.list("islands").stream().map(island -> island.text("name")).toList();
    names.forEach(name -> numbers.put(name, numbers.size()));
    palette = Palette.of(names);

    page =
        new Page(
            folder,
            summary.text("problem"),
            String.join(
                " · ",
                Numbers.count(names.size(), "island"),
                Numbers.count(summary.whole("evaluations"), "evaluation"),
                "seed " + summary.whole("seed"),
                "stopped: " + summary.text("stopReason"),
                Numbers.rounded(summary.get("seconds").number(), 3) + " s"));
  }

  Page draw() {
    // The longest file by far is read meanwhile.
    CompletableFuture<TimelineFigure> timeline =
        CompletableFuture.supplyAsync(this::migrants, Threads.each("report"));
    DesignChooser designs =
        new DesignChooser(
            folder.resolve(RunFolder.FRONT), objectives, line -> island(line, "island"));
    facts();
    if (objectives.size() > 1) {
      choice(designs);
      page.body().text("h2", "The search");
    }
    page.body().open("section", "class", "figures");
    if (objectives.size() == 1) {
      best(designs);
    } else {
      convergence();
    }
    graph();
    histories(Threads.join(timeline));
    busy();
    effort();
    page.body().close();
    islands();
    if (objectives.size() == 1 && !designs.points().isEmpty()) {
      choice(designs);
    }
    return page;
  }

  private void choice(DesignChooser designs) {
    Markup body = page.body().text("h2", "Choosing a design").open("section", "class", "figures");
    if (objectives.size() > 1) {
      front(designs);
    }
    designs.drawChosen(body);
    designs.drawAxesAndTable(
        body.close(), summary.has("outputs") ? summary.texts("outputs") : List.of(), palette);
  }

  private void facts() {
    Markup body = page.body().open("dl", "class", "facts");
    BiConsumer<String, String> fact =
        (name, path) -> {
          if (summary.has(path)) {
            body.open("div")
                .text("dt", name)
                .text("dd", Report.figure(summary.get(path).number(), 5))
                .close();
          }
        };
    if (objectives.size() > 1) {
      fact.accept(
          summary.isTrue("frontIsSample") ? "points, a sample of the front" : "points on the front",
          "points");
    }
    fact.accept("best " + objectives.get(0).name(), "best");
    fact.accept("takeover time, in " + timeUnit(), "takeoverTicks");
    fact.accept(
        summary.text("measurement.hvMethod").equals("exact")
            ? "hypervolume"
            : "hypervolume, estimated",
        "indicators.hv");
    fact.accept("its standard error", "measurement.hvError");
    fact.accept("IGD", "indicators.igd");
    Stream.of("sent", "accepted", "lost")
        .forEach(fate -> fact.accept("migrants " + fate, "migration." + fate));
    fact.accept("failed evaluations", "failedEvaluations");
    body.close();
  }

  private String timeUnit() {
    return summary.text("clock").equals("real") ? "seconds" : "ticks";
  }

  private String nothingFeasible() {
    return "No feasible solution was found."
        + (summary.has("obstacle") ? " " + summary.text("obstacle") : "");
  }

  private List<CurveFigure.Step> progress(String column) {
    return ResultReader.lines(folder.resolve(RunFolder.PROGRESS)).stream()
        .map(line -> step(line, column))
        .toList();
  }

  private void overTime(String heading, String name, String column, CurveFigure.Range range) {
    List<CurveFigure.Step> steps =
        ResultReader.lines(folder.resolve(RunFolder.PROGRESS)).stream()
            .map(line -> new CurveFigure.Step(line.number("ticks"), line.number(column)))
            .toList();
    page.figure(
        "convergence-time",
        heading + " over time",
        "The same samples, against the run's clock.",
        CurveFigure.single(name, timeUnit(), steps, range));
  }

  /** Each island's curve of one column. {@code also} sees every line, which saves a second pass. */
  private List<List<CurveFigure.Step>> ofEachIsland(
      String column, Consumer<ResultReader.Line> also) {
    List<List<CurveFigure.Step>> curves =
        Stream.<List<CurveFigure.Step>>generate(ArrayList::new).limit(names.size()).toList();
    ResultReader.forEach(
        folder.resolve(RunFolder.DIVERSITY),
        also.andThen(line -> curves.get(island(line, "island")).add(step(line, column))));
    return curves;
  }

  private static CurveFigure.Step step(ResultReader.Line line, String column) {
    return new CurveFigure.Step(line.number("evaluations"), line.number(column));
  }

  private void best(DesignChooser designs) {
    Objective objective = objectives.get(0);
    page.figure(
        "convergence",
        "Best value",
        designs.points().isEmpty()
            ? nothingFeasible()
            : objective.maximized() ? "Higher is better." : "Lower is better.",
        CurveFigure.single(objective.name(), progress("best"), CurveFigure.Range.DECAY));
    overTime("Best value", objective.name(), "best", CurveFigure.Range.DECAY);
    List<List<CurveFigure.Step>> held = ofEachIsland("best", line -> {});
    page.figure(
        "convergence-islands",
        "Each island's best member",
        "The curves meet when a value has taken over.",
        CurveFigure.draw(objective.name(), held, palette, CurveFigure.Range.DECAY));
  }

  private void front(DesignChooser designs) {
    Path file = folder.resolve(RunFolder.REFERENCE);
    List<FrontFigure.Point> reference =
        Files.exists(file)
            ? ResultReader.lines(file).stream().map(this::referencePoint).toList()
            : List.of();

    page.figure(
        "front",
        "The front",
        designs.points().isEmpty()
            ? nothingFeasible()
            : "Coloured by island of birth. A large front is sampled evenly."
                + (objectives.size() == 3
                    ? " Click to choose a design, drag to turn, and drag with Shift to keep a region."
                    : " Click to choose a design, and drag to keep a region.")
                + designs.kneeInWords(),
        FrontFigure.draw(objectives, designs.points(), designs.knee(), reference, palette));
  }

  private FrontFigure.Point referencePoint(ResultReader.Line line) {
    return FrontFigure.Point.of(
        IntStream.range(0, objectives.size()).mapToDouble(line::number).toArray(), 0);
  }

  private void graph() {
    List<GraphFigure.Arrow> arrows = new ArrayList<>();
    ResultReader.forEach(
        folder.resolve(RunFolder.LINKS),
        link -> {
          if (link.text("kind").equals(Names.of(Traffic.MIGRATION))) {
            String hint =
                "%s → %s: %s of %s accepted, %s children"
                    .formatted(
                        Stream.of("from", "to", "accepted", "sent", "children")
                            .map(link::text)
                            .toArray());
            arrows.add(
                new GraphFigure.Arrow(
                    island(link, "from"),
                    island(link, "to"),
                    link.number("children"),
                    link.number("front_share"),
                    hint));
          }
        });
    if (arrows.isEmpty()) {
      return;
    }
    page.figure(
        "graph",
        "What each link contributed",
        "Colour shows the share of the final front's ancestry that crossed the link, and width the children that its migrants bred.",
        GraphFigure.draw(names, palette, arrows, "children bred", "share of the front"));
  }

  private void convergence() {
    String corner = "measurement.referencePoint";
    page.figure(
        "convergence",
        "Hypervolume",
        summary.has(corner)
            ? "To the reference point "
                + Numbers.point(
                    summary.list(corner).stream()
                        // Format 1 wrote null for a value that had overflowed.
                        .mapToDouble(value -> value.isPresent() ? value.number() : Double.MAX_VALUE)
                        .toArray())
                + ". Higher is better."
            : "",
        CurveFigure.single("hypervolume", progress("hv"), CurveFigure.Range.ALL));
    overTime("Hypervolume", "hypervolume", "hv", CurveFigure.Range.ALL);
    if (summary.has("indicators.igd")) {
      page.figure(
          "igd",
          "IGD",
          "Mean distance from the points of "
              + summary.text("measurement.referenceFront")
              + ". Lower is better.",
          CurveFigure.single("IGD", progress("igd"), CurveFigure.Range.DECAY));
    }
  }

  private TimelineFigure migrants() {
    TimelineFigure timeline = new TimelineFigure(names, summary.get("ticks").number());
    String accepted = Names.of(Fate.ACCEPTED);
    String lost = Names.of(Fate.LOST);
    ResultReader.forEach(
        folder.resolve(RunFolder.MIGRATIONS),
        line -> {
          String fate = line.text("fate");
          boolean isLost = fate.equals(lost);
          if (isLost || fate.equals(accepted)) {
            timeline.migrant(island(line, "to"), line.number(isLost ? "sent" : "arrived"), isLost);
          }
        });
    return timeline;
  }

  private void histories(TimelineFigure timeline) {
    List<List<CurveFigure.Step>> diversity =
        ofEachIsland(
            "diversity",
            line ->
                timeline.worked(
                    island(line, "island"),
                    line.number("island_ticks"),
                    line.number("island_evaluations")));
    page.figure(
        "timeline",
        "Activity and migrations",
        "Bars rise with the migrants that an island accepted, and fall with those lost on their way to it.",
        timeline.draw(timeUnit()));
    page.figure(
        "diversity",
        "Diversity of each island",
        "The members' root mean square distance from their centre, with each variable scaled to its bounds.",
        CurveFigure.draw("diversity", diversity, palette, CurveFigure.Range.ALL));
  }

  /** Older folders do not say. */
  private void busy() {
    List<JsonValue> islands = summary.list("islands");
    if (islands.stream().allMatch(island -> island.has("busy"))) {
      page.figure(
          "busy",
          BusyFigure.HEADING,
          (summary.has("busy")
                  ? "In all, "
                      + GraphFigure.percent(summary.get("busy").number())
                      + " of the time went to evaluations. "
                  : "")
              + (timeUnit().equals("ticks")
                  ? "A processor is idle while it waits for others, or its island is down."
                  : "Breeding, selecting and waiting count as idle."),
          BusyFigure.draw(
              names,
              islands.stream().mapToDouble(island -> island.get("busy").number()).toArray()));
    }
  }

  /** Only if the islands' shares differ by more than a leg would explain. */
  private void effort() {
    LongSummaryStatistics totals =
        summary.list("islands").stream()
            .mapToLong(island -> island.whole("evaluations"))
            .summaryStatistics();
    if (names.size() > EffortFigure.MOST_ISLANDS
        || (double) totals.getMax() <= 1.05 * (double) totals.getMin()) {
      return;
    }
    Map<Double, List<Long>> counts = new TreeMap<>();
    ResultReader.forEach(
        folder.resolve(RunFolder.DIVERSITY),
        line ->
            counts
                .computeIfAbsent(
                    line.number("evaluations"),
                    any -> new ArrayList<>(Collections.nCopies(names.size(), 0L)))
                .set(island(line, "island"), (long) line.number("island_evaluations")));
    page.figure(
        "effort",
        EffortFigure.HEADING,
        "Each island's share of the evaluations between two samples.",
        EffortFigure.draw(List.copyOf(counts.values()), palette));
  }

  private void islands() {
    page.body()
        .text("h2", "Islands")
        .table(
            2,
            List.of(
                "island",
                "algorithm",
                "evaluations",
                "born on the front",
                "its founders' share of the front"),
            summary.list("islands").stream()
                .map(
                    island ->
                        List.of(
                            island.text("name"),
                            island.text("algorithm"),
                            Numbers.grouped(island.whole("evaluations")),
                            Numbers.grouped(island.whole("onFront")),
                            island.has("frontShare")
                                ? GraphFigure.percent(island.get("frontShare").number())
                                : ""))
                .toList());
  }

  private int island(ResultReader.Line line, String column) {
    return Optional.ofNullable(numbers.get(line.text(column)))
        .orElseThrow(
            () ->
                new BadInput(
                    line.file()
                        + " names the island '"
                        + line.text(column)
                        + "', which is not in this run."));
  }
}
