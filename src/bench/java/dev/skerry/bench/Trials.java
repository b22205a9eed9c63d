package dev.skerry.bench;

import dev.skerry.core.Bounds;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.results.RunResult;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.study.RunPool;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs of scenarios, as many at once as there are threads. */
final class Trials implements AutoCloseable {
  private final Engine engine = new Engine(Machine.defaults());

  /** The front of all that a run of the scenario evaluated on the peer's problem. */
  double[][] archived(String problem, String scenario, int budget, int seed) {
    Draft draft = Draft.parse(scenario, "bench");
    return PeerProblem.named(problem)
        .frontOf(
            recorded ->
                run(
                    draft
                        .withProblem(recorded)
                        .set("stop.evaluations", budget)
                        .set("seed", seed)
                        .resolve()));
  }

  /** Without the indicators, which would take longer than the search. */
  RunResult run(Scenario scenario) {
    return engine.run(
        scenario.measuredBy(
            scenario.metrics().referenceSet().idle(), scenario.stop().evaluations()));
  }

  <T, R> List<R> each(List<T> items, Function<T, R> work) {
    return new RunPool(engine)
        .map(items, Machine.defaults().threads(), item -> Optional.of(work.apply(item)));
  }

  static List<Integer> seeds(int count) {
    return IntStream.rangeClosed(1, count).boxed().toList();
  }

  /** Up to {@code corner} in each objective, once they are scaled from ideal to nadir. */
  static double hypervolume(double[][] front, double[] ideal, double[] nadir, double corner) {
    double[][] scaled = Bounds.of(new double[][] {ideal, nadir}).scale(front);
    return front.length == 0
        ? 0
        : Hypervolume.of(scaled, Arrays.stream(ideal).map(any -> corner).toArray()).value();
  }

  @Override
  public void close() {
    engine.close();
  }
}
