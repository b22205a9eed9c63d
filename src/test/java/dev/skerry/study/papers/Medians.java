package dev.skerry.study.papers;

import dev.skerry.Fixtures;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.study.RunPool;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs one method on the seeds from 1 up, and gives the medians of a paper's figures. */
record Medians(List<Trial> trials) {
  static Medians of(
      String problem,
      String island,
      long evaluations,
      int seeds,
      Function<RunResult, Trial> measure) {
    return of(Fixtures.draft("problem { " + problem + " }"), island, evaluations, seeds, measure);
  }

  static Medians of(
      Draft base, String island, long evaluations, int seeds, Function<RunResult, Trial> measure) {
    Draft draft =
        base.set("islands", "[{ " + island + " }]")
            .set("migration.topology", "none")
            .set("stop.evaluations", evaluations);
    RunPool workload = new RunPool(Fixtures.ENGINE);
    return new Medians(
        workload.map(
            IntStream.rangeClosed(1, seeds).boxed().toList(),
            2,
            seed -> {
              Scenario scenario = draft.set("seed", seed).resolve();
              return workload
                  .run(
                      scenario.measuredBy(scenario.metrics().referenceSet().idle(), evaluations),
                      RunObserver.NONE)
                  .map(measure);
            }));
  }

  double get(String figure) {
    return Maths.median(trials.stream().mapToDouble(trial -> trial.get(figure)).toArray());
  }
}
