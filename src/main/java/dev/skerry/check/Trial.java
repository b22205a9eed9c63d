package dev.skerry.check;

import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.RunStore;
import dev.skerry.results.Sample;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One small run, with all that must be the same when it is repeated. */
final class Trial implements RunObserver {
  private final Scenario scenario;
  private final Faults faults;
  private final List<Solution> evaluated = new ArrayList<>();
  private final List<Object> traffic = new ArrayList<>();
  private List<Solution> members = List.of();

  private Trial(Scenario scenario, Faults faults) {
    this.scenario = scenario;
    this.faults = faults;
  }

  static Trial plain(Engine engine, Scenario scenario, Faults faults) {
    return new Trial(scenario, faults).run(engine, Placement.HERE);
  }

  /** Every island moves before every leg, and so goes on from a snapshot in a new instance. */
  static Trial restored(Engine engine, Scenario scenario, Faults faults) {
    class NewSite implements Placement.Site {
      @Override
      public Channel open(Scenario hosted, int island, Channel back) {
        return engine.host(hosted, island, back, Duration.ZERO);
      }
    }
    return new Trial(scenario, faults).run(engine, island -> Optional.of(new NewSite()));
  }

  private Trial run(Engine engine, Placement placement) {
    RunResult result = engine.start(scenario, this, RunStore.NONE, placement).await();
    faults.runEnded();
    members = result.islands().stream().flatMap(island -> island.population().stream()).toList();
    if (result.restarts() > 0) {
      faults.accept("broken contract: it throws now and then, so that an island was restarted.");
    }
    if (!evaluated.stream().allMatch(this::isIntact)
        || !members.stream().allMatch(this::isIntact)) {
      faults.accept(
          "broken contract: a solution's objectives no longer belong to its variables. Copy its arrays before you change them.");
    }
    return this;
  }

  @Override
  public void evaluated(long number, Evaluation evaluation) {
    if (!evaluation.failed()) {
      evaluated.add(evaluation.solution());
    }
  }

  @Override
  public void sampled(Sample sample) {
    traffic.add(List.of(sample.time(), sample.routes().toString()));
  }

  /** The last populations. */
  List<Solution> members() {
    return members;
  }

  boolean repeats(Trial other) {
    return evaluated.equals(other.evaluated)
        && traffic.equals(other.traffic)
        && members.equals(other.members);
  }

  private boolean isIntact(Solution solution) {
    Problem problem = scenario.problem();
    double[] x = solution.variables();
    for (int i = 0; i < x.length; i++) {
      if (!problem.variables().get(i).admits(x[i])) {
        faults.accept(
            "broken contract: a design has a value that its variable does not admit. Pass new values through Variable.clamp.");
        return true;
      }
    }
    double[] objectives = new double[problem.objectives().size()];
    var unused = problem.evaluate(x.clone(), objectives);
    return !solution.hasObjectives()
        || Arrays.equals(Objective.orient(problem.objectives(), objectives), solution.objectives());
  }
}
