package dev.skerry.live;

import dev.skerry.core.Objective;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Scores;
import dev.skerry.migration.Link;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.numeric.Ticks;
import dev.skerry.report.CurveFigure;
import dev.skerry.report.EffortFigure;
import dev.skerry.report.FrontFigure;
import dev.skerry.report.GraphFigure;
import dev.skerry.report.Markup;
import dev.skerry.report.Palette;
import dev.skerry.report.Report;
import dev.skerry.results.RunObserver;
import dev.skerry.results.Sample;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.Json;
import dev.skerry.scenario.Scenario;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a run's samples into events. All that happens on the metrics actor is to note them. */
public final class RunFeed implements RunObserver {
  private static final int MOST_LINKS = 2000;
  private static final int MOST_STEPS = 1000;

  private record Reading(long evaluations, Scores scores, double best) {}

  private final EventBus bus;
  private final Scenario scenario;
  private final List<Objective> objectives;
  private final List<String> names;
  private List<Reading> readings = new ArrayList<>();
  private List<Double> referencePoint = List.of();

  /** Each island's evaluations at each sample, if effort follows success. */
  private List<List<Long>> efforts = new ArrayList<>();

  public RunFeed(EventBus bus, Scenario scenario) {
    this.bus = bus;
    this.scenario = scenario;
    objectives = scenario.problem().objectives();
    names = scenario.islandNames();
    bus.publish(
        "start",
        json ->
            json.put("job", "run")
                .put("name", scenario.name())
                .put("problem", scenario.problem().name())
                .put("seed", scenario.seed())
                .put("objectives", Summary.describe(objectives))
                .put("islands", names));
  }

  @Override
  public void sampled(Sample sample) {
    if (!sample.referencePoint().equals(referencePoint)) {
      // Values to different points make no curve.
      readings.clear();
      referencePoint = sample.referencePoint();
    }
    readings.add(
        new Reading(sample.evaluations(), sample.scores(), sample.best().orElse(Double.NaN)));
    if (readings.size() > MOST_STEPS) {
      readings = new ArrayList<>(FrontFigure.sample(readings, MOST_STEPS / 2));
    }
    if (scenario.search().effortReserve().isPresent()
        && names.size() <= EffortFigure.MOST_ISLANDS) {
      efforts.add(sample.islands().stream().map(Sample.IslandState::evaluations).toList());
      efforts =
          efforts.size() > MOST_STEPS
              ? new ArrayList<>(FrontFigure.sample(efforts, MOST_STEPS / 2))
              : efforts;
    }
    List<Reading> history = List.copyOf(readings);
    List<List<Long>> counts = List.copyOf(efforts);
    bus.publish("sample", json -> describe(sample, json));
    bus.show("view", json -> json.put("panels", withEffort(panels(sample, history), counts)));
  }

  private void describe(Sample sample, Json json) {
    List<Solution> shown = FrontFigure.sample(sample.front(), FrontFigure.MOST_POINTS);
    json.put("evaluations", sample.evaluations())
        .put("ticks", Ticks.value(sample.time()))
        .put("points", sample.points())
        .putScores(sample.scores())
        .put("migration", Summary.describe(sample.migration()))
        .put("islands", IntStream.range(0, names.size()).mapToObj(i -> island(sample, i)).toList())
        .put(
            "links",
            FrontFigure.sample(links(sample), MOST_LINKS).stream()
                .map(
                    link ->
                        Summary.describe(link.getValue())
                            .put("from", names.get(link.getKey().link().from()))
                            .put("to", names.get(link.getKey().link().to())))
                .toList())
        .put(
            "front",
            shown.stream()
                .map(solution -> Objective.orient(objectives, solution.objectives()))
                .toList())
        .put("bornOn", shown.stream().map(solution -> solution.island() + 1).toList())
        .put("referencePoint", sample.referencePoint());
    if (objectives.size() == 1) {
      json.put("best", sample.best().orElse(Double.NaN));
    }
  }

  private Json island(Sample sample, int index) {
    Sample.IslandState island = sample.islands().get(index);
    return new Json()
        .put("name", names.get(index))
        .put("evaluations", island.evaluations())
        .put("diversity", island.diversity())
        .put("distance", island.distance());
  }

  private List<Json> panels(Sample sample, List<Reading> history) {
    Palette palette = Palette.of(names);
    List<FrontFigure.Point> front =
        FrontFigure.sample(sample.front(), FrontFigure.MOST_POINTS).stream()
            .map(
                solution ->
                    FrontFigure.Point.of(
                        Objective.orient(objectives, solution.objectives()), solution.island()))
            .toList();
    List<FrontFigure.Point> reference =
        Stream.of(Objective.orient(objectives, scenario.metrics().referenceSet().front()))
            .map(point -> FrontFigure.Point.of(point, 0))
            .toList();
    List<Json> panels = new ArrayList<>();
    if (objectives.size() == 1) {
      String heading = "Best value: " + Report.figure(sample.best().orElse(Double.NaN), 6);
      panels.add(
          panel(
              heading,
              curve(objectives.get(0).name(), history, Reading::best, CurveFigure.Range.DECAY)));
      traffic(sample, palette).ifPresent(panels::add);
      panels.add(panel("Islands", islands(sample)));
      return panels;
    }
    String heading = "The front: " + Numbers.count(sample.points(), "point");
    panels.add(panel(heading, FrontFigure.draw(objectives, front, reference, palette)));
    traffic(sample, palette).ifPresent(panels::add);
    panels.add(
        panel(
            "Hypervolume",
            curve(
                "hypervolume",
                history,
                reading -> reading.scores.hypervolume().value(),
                CurveFigure.Range.ALL)));
    if (!reference.isEmpty()) {
      panels.add(
          panel(
              "IGD",
              curve(
                  "IGD",
                  history,
                  reading -> reading.scores.get(Distance.IGD),
                  CurveFigure.Range.DECAY)));
    }
    panels.add(panel("Islands", islands(sample)));
    return panels;
  }

  /** Empty while there is no link to draw. */
  private Optional<Json> traffic(Sample sample, Palette palette) {
    List<GraphFigure.Arrow> arrows = new ArrayList<>();
    for (Map.Entry<Route, TrafficCount> entry : links(sample)) {
      Link link = entry.getKey().link();
      TrafficCount tally = entry.getValue();
      double sent = (double) tally.sent();
      String ends = names.get(link.from()) + " → " + names.get(link.to());
      String hint = ends + ": " + tally.accepted() + " of " + tally.sent() + " accepted";
      arrows.add(
          new GraphFigure.Arrow(
              link.from(), link.to(), sent, (double) tally.accepted() / sent, hint));
    }
    return arrows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            panel(
                "Traffic", GraphFigure.draw(names, palette, arrows, "migrants sent", "accepted")));
  }

  private List<Json> withEffort(List<Json> panels, List<List<Long>> counts) {
    return counts.isEmpty()
        ? panels
        : Stream.concat(
                panels.stream(),
                Stream.of(
                    panel(EffortFigure.HEADING, EffortFigure.draw(counts, Palette.of(names)))))
            .toList();
  }

  private static String curve(
      String name,
      List<Reading> history,
      ToDoubleFunction<Reading> value,
      CurveFigure.Range range) {
    return CurveFigure.single(
        name,
        history.stream()
            .map(
                reading ->
                    new CurveFigure.Step(
                        (double) reading.evaluations, value.applyAsDouble(reading)))
            .toList(),
        range);
  }

  private String islands(Sample sample) {
    List<List<String>> rows = new ArrayList<>();
    List<Sample.Account> accounts = sample.accounts();
    for (int i = 0; i < names.size(); i++) {
      Sample.IslandState island = sample.islands().get(i);
      Sample.Account account = accounts.get(i);
      rows.add(
          List.of(
              names.get(i),
              Numbers.grouped(island.evaluations()),
              Numbers.grouped(account.onFront()),
              Numbers.grouped(account.sent()),
              Numbers.grouped(account.accepted()),
              Report.figure(island.diversity(), 2)));
    }
    return new Markup()
        .table(
            1, List.of("island", "evaluations", "on front", "sent", "accepted", "diversity"), rows)
        .finish();
  }

  /** The markup is escaped already, so the page inserts it as it is. */
  static Json panel(String heading, String markup) {
    return new Json().put("heading", heading).put("markup", markup);
  }

  private static List<Map.Entry<Route, TrafficCount>> links(Sample sample) {
    return sample.routes().entrySet().stream()
        .filter(entry -> entry.getKey().kind() == Traffic.MIGRATION)
        .toList();
  }
}
