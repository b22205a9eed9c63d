package dev.skerry.runtime.stream;

import dev.skerry.core.Bare;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.results.Busy;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.RunContext;
import dev.skerry.runtime.island.OffspringBatch;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Adds up the time that each island's processors spend evaluating. */
final class Workload implements Stateful {
  private final int[] processors;
  private final double allProcessors;
  private final boolean realTime;
  @Stored @Bare private final double[] busy;

  Workload(RunContext run) {
    Scenario scenario = run.scenario();
    realTime = scenario.clock() == Scenario.ClockType.REAL;
    if (realTime && scenario.problem() instanceof ExternalProblem program) {
      processors =
          scenario.islands().stream()
              .mapToInt(island -> Math.min(island.batch(), program.width()))
              .toArray();
      // Each worker has processes of its own, and workers come and go.
      allProcessors = run.placement().equals(Placement.HERE) ? program.width() : Double.NaN;
    } else {
      processors = scenario.islands().stream().mapToInt(IslandPlan::processors).toArray();
      allProcessors = Arrays.stream(processors).asDoubleStream().sum();
    }
    busy = new double[processors.length];
  }

  void add(OffspringBatch batch) {
    busy[batch.leg().island()] += (double) batch.busy();
  }

  /** For a run whose earlier work was not timed. */
  void forget() {
    Arrays.fill(busy, Double.NaN);
  }

  Busy after(long time) {
    return new Busy(
        share(Arrays.stream(busy).sum(), allProcessors, time),
        IntStream.range(0, busy.length)
            .mapToObj(island -> share(busy[island], processors[island], time))
            .toList());
  }

  /** Real time is read on several threads, so a full share can come out slightly too high. */
  private double share(double spent, double capacity, long time) {
    double share = time == 0 ? Double.NaN : spent / (capacity * (double) time);
    return realTime ? Math.min(1, share) : share;
  }
}
