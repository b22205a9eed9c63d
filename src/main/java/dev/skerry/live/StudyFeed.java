package dev.skerry.live;

import dev.skerry.core.Objective;
import dev.skerry.numeric.Maths;
import dev.skerry.report.Markup;
import dev.skerry.report.Report;
import dev.skerry.scenario.study.Design;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns the runs of a study into events, with the standings so far. Thread-safe. */
public final class StudyFeed {
  /**
   * @param sole the problem's objective, if it has only one
   */
  private record Arm(String problem, String treatment, Optional<Objective> sole) {
    Objective goal() {
      return sole.orElse(Objective.maximize("hypervolume"));
    }
  }

  /**
   * @param cost the median quality, turned so that lower is better
   */
  private record Standing(Arm arm, int runs, double cost) {
    static Standing of(Arm arm, List<Double> qualities) {
      double[] known =
          qualities.stream()
              .mapToDouble(arm.goal()::orient)
              .filter(cost -> !Double.isNaN(cost))
              .toArray();
      return new Standing(arm, qualities.size(), Maths.quantile(known, 0.5));
    }

    List<String> cells() {
      String median =
          Double.isInfinite(cost) ? "nothing feasible" : Report.figure(arm.goal().orient(cost), 6);
      return List.of(
          arm.problem, arm.treatment, "" + runs, Double.isNaN(cost) ? "known at the end" : median);
    }
  }

  private final EventBus bus;
  private final int runs;
  private final Map<Arm, List<Double>> qualities = new LinkedHashMap<>();
  private int done;

  public StudyFeed(EventBus bus, String name, int runs) {
    this.bus = bus;
    this.runs = runs;
    bus.publish("start", json -> json.put("job", "study").put("name", name).put("runs", runs));
  }

  /**
   * The quality is the hypervolume or, with one objective, the best value, which is infinite if
   * nothing was feasible. It is NaN if the run failed, or cannot be measured before all are done.
   */
  public synchronized void finished(
      Design.Label variant, List<Objective> objectives, long seed, double quality) {
    boolean single = objectives.size() == 1;
    Arm arm =
        new Arm(
            variant.problem(),
            variant.treatment(),
            single ? Optional.of(objectives.get(0)) : Optional.empty());
    qualities.computeIfAbsent(arm, first -> new ArrayList<>()).add(quality);
    int count = ++done;
    bus.publish(
        "run",
        json -> {
          json.put("variant", variant.name())
              .put("problem", arm.problem)
              .put("treatment", arm.treatment)
              .put("seed", seed)
              .put("hv", single ? Double.NaN : quality)
              .put("done", count)
              .put("runs", runs);
          if (single) {
            json.put("best", quality);
          }
        });
    String heading =
        "Standings after " + Numbers.grouped(count) + " of " + Numbers.count(runs, "run");
    bus.show("view", json -> json.put("panels", List.of(RunFeed.panel(heading, table()))));
  }

  private synchronized String table() {
    List<List<String>> rows =
        qualities.entrySet().stream()
            .map(entry -> Standing.of(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparing((Standing standing) -> standing.arm.problem)
                    .thenComparing(Standing::cost))
            .map(Standing::cells)
            .toList();
    String quality =
        qualities.keySet().stream()
            .map(arm -> arm.sole.isPresent() ? "best" : "hypervolume")
            .distinct()
            .sorted()
            .collect(Collectors.joining(" or "));
    return new Markup()
        .table(2, List.of("problem", "variant", "runs", "median " + quality), rows)
        .finish();
  }
}
