package dev.skerry.bench;

import static dev.skerry.bench.Benchmarks.print;

import dev.skerry.runtime.Machine;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.reader.Draft;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Shares of the actors' processor time. An actor works on one core at a time, so the largest share
 * of any but an island limits what more cores can give.
 */
final class Actors {
  private static final int ROUNDS = 2;

  private Actors() {}

  static void shares() {
    Draft main = Draft.load("src/bench/archipelago.conf");
    report("the main case", main);
    report(
        "the default islands", Draft.parse("problem = dtlz2, stop.evaluations = 2000000", "bench"));
    report("five objectives", main.set("problem.objectives", 5).set("stop.evaluations", 3_000_000));
  }

  private static void report(String title, Draft draft) {
    try (Engine engine = new Engine(ActorTimes.timing(Machine.defaults().withThreads(2)))) {
      Runnable run = () -> engine.run(draft.resolve());
      run.run();
      Map<String, Long> times =
          ActorTimes.during(
              () -> {
                for (int round = 0; round < ROUNDS; round++) {
                  run.run();
                }
              });
      double total = times.values().stream().mapToDouble(time -> time).sum();
      List<String> busiestFirst =
          times.keySet().stream().sorted(Comparator.comparing(times::get).reversed()).toList();
      String serial =
          busiestFirst.stream()
              .filter(name -> !List.of(ActorTimes.ISLANDS, ActorTimes.TASKS).contains(name))
              .findFirst()
              .orElseThrow();
      print(
          "%s: the busiest serial actor is %s, with %.1f%% of %.2f s a run (%s)",
          title,
          serial,
          100 * times.get(serial) / total,
          total / ROUNDS / 1e9,
          busiestFirst.stream()
              .filter(name -> times.get(name) >= total / 2000)
              .map(
                  name ->
                      String.format(Locale.ROOT, "%s %.1f%%", name, 100 * times.get(name) / total))
              .collect(Collectors.joining(", ")));
    }
  }
}
