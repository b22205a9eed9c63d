package dev.skerry.study;

import dev.skerry.core.Objective;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.Sample;
import dev.skerry.results.folder.ResultFiles;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.StopRules;
import dev.skerry.study.findings.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A finished run of a study, as a worker sends it back.
 *
 * @param front the text of its {@code front.csv}
 */
record Outcome(Trace trace, String front) {
  /** When fronts must be kept, there are fewer samples. */
  private static final int KEPT_FRONTS = 20;

  /** Runs the scenario. There is no outcome if that was interrupted. */
  static Optional<Outcome> of(Scenario scenario, RunPool pool) {
    boolean measuredLater =
        scenario.problem().objectives().size() > 1
            && scenario.metrics().referenceSet().point().isEmpty();
    List<Trace.Moment> moments = new ArrayList<>();
    RunObserver observer =
        new RunObserver() {
          @Override
          public void sampled(Sample sample) {
            moments.add(moment(sample, scenario, measuredLater));
          }
        };
    StopRules stop = scenario.stop();
    boolean sparse =
        measuredLater
            && scenario.metrics().sampleEvery() == 0
            && stop.ticks() == Ticks.NEVER
            && stop.evaluations() != StopRules.UNLIMITED;
    // Unless a rule looks at the front, measuring it less changes nothing in the run.
    Scenario lean =
        stop.watchesQuality()
            ? scenario
            : scenario.measuredBy(
                scenario.metrics().referenceSet().idle(),
                sparse
                    ? Math.max(1, stop.evaluations() / KEPT_FRONTS)
                    : scenario.metrics().sampleEvery());
    return pool.run(lean, observer).map(run -> of(scenario, run, moments));
  }

  private static Outcome of(Scenario scenario, RunResult run, List<Trace.Moment> moments) {
    moments.removeIf(
        moment -> moment.evaluations() == run.evaluations() && moment.time() == run.last().time());
    moments.add(moment(run.last(), scenario, true));
    List<String> names = scenario.islandNames();
    List<Trace.LinkUse> links = new ArrayList<>();
    run.routes()
        .forEach(
            (route, tally) ->
                links.add(
                    new Trace.LinkUse(
                        Traffic.nameOf(route.link().from(), names),
                        names.get(route.link().to()),
                        route.kind(),
                        tally,
                        run.lineage().share(run.front(), route))));
    double takeover = run.takeoverTicks().orElse(Double.NaN);
    return new Outcome(
        new Trace(
            run.stopReason(),
            run.failedEvaluations(),
            run.last().migration(),
            moments,
            links,
            takeover,
            run.last().busy().share(),
            tickLimit(scenario, run),
            run.stopRule(),
            run.last().scores().named()),
        ResultFiles.frontText(run));
  }

  /** A run that nothing else has cut short keeps its last quality until its limit. */
  private static long tickLimit(Scenario scenario, RunResult run) {
    boolean holds =
        switch (run.stopReason()) {
          case TICKS, OUTAGES, EXHAUSTED -> scenario.stop().ticks() != Ticks.NEVER;
          default -> false;
        };
    return holds ? scenario.stop().ticks() : 0;
  }

  private static Trace.Moment moment(Sample sample, Scenario scenario, boolean withFront) {
    double[][] points = Solution.objectivesOf(sample.front());
    List<Objective> objectives = scenario.problem().objectives();
    double quality =
        objectives.size() == 1
            ? sample.best().orElse(objectives.get(0).orient(Double.POSITIVE_INFINITY))
            : scenario
                .metrics()
                .referenceSet()
                .point()
                .map(point -> Hypervolume.quick(points, point).value())
                .orElse(Double.NaN);
    return new Trace.Moment(
        sample.evaluations(),
        sample.time(),
        quality,
        mean(sample, Sample.IslandState::diversity),
        mean(sample, Sample.IslandState::distance),
        withFront ? List.of(points) : List.of());
  }

  private static double mean(Sample sample, ToDoubleFunction<Sample.IslandState> measure) {
    return Maths.mean(
        sample.islands().stream().mapToDouble(measure).filter(Double::isFinite).toArray());
  }
}
