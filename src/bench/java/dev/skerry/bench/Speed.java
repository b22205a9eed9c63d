package dev.skerry.bench;

import static dev.skerry.bench.Benchmarks.print;

import dev.skerry.platform.Disk;
import dev.skerry.results.RunResult;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.reader.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Evaluations per second, against the peers and across settings. */
final class Speed {
  static final String ARCHIPELAGO = "run src/bench/archipelago.conf";

  private Speed() {}

  static void archipelago() {
    DoubleSupplier pagmo = pagmo();
    // Away from the class-data archive that the launcher has made.
    Path alone = Timed.SCRATCH.resolve("skerry.jar");
    Disk.copy(Path.of("target/skerry.jar"), alone);
    Timed.Rounds rounds =
        Timed.rounds(
            5,
            pagmo,
            Speed::withLauncher,
            () -> withJar("-jar target/skerry.jar"),
            () -> withJar("-jar " + alone),
            () -> withJar("-Dany=option -jar " + alone));
    double[] seconds = IntStream.range(0, 5).mapToDouble(rounds::median).toArray();
    printAgainstPagmo(rounds);
    List<String> ways =
        List.of("in the clone", "with the jar alone", "with Java's default options");
    for (int way = 2; way < seconds.length; way++) {
      print(
          "java -jar %s: %.1f s, %s times pagmo, %s times as long as ./skerry",
          ways.get(way - 2), seconds[way], rounds.ratio(0, way), rounds.ratio(way, 1));
    }
    double moea = Timed.peer(MoeaFramework.class, "1000000 4");
    double jmetal = Timed.peer(JMetal.class, "1000000");
    print(
        "at a tenth of the work: MOEA Framework %.1f s, %.2f times pagmo; jMetal %.1f s, %.2f times pagmo",
        moea, seconds[0] / 10 / moea, jmetal, seconds[0] / 10 / jmetal);
  }

  /** The first line of {@link #archipelago}, in less time. */
  static void againstPagmo() {
    printAgainstPagmo(Timed.rounds(3, pagmo(), Speed::withLauncher));
  }

  private static void printAgainstPagmo(Timed.Rounds rounds) {
    print(
        "pagmo %.1f s; ./skerry %.2f s, %s times pagmo. Skerry's DTLZ2 and operators use their own sine and power functions",
        rounds.median(0), rounds.median(1), rounds.ratio(0, 1));
  }

  private static DoubleSupplier pagmo() {
    Path pagmo = Timed.SCRATCH.resolve("pagmo");
    Timed.seconds(
        Timed.command(
            "g++ -O3 -std=c++17 src/bench/cpp/archipelago.cpp -o "
                + pagmo
                + " -lpagmo -lboost_serialization -ltbb -pthread"));
    return () -> Timed.seconds(Timed.command(pagmo + " 10000000"));
  }

  private static double withLauncher() {
    return Timed.seconds(Timed.job("-Xmx256m", ARCHIPELAGO));
  }

  private static double withJar(String options) {
    return Timed.seconds(
        Timed.command(
            "java -Xmx256m " + options + " " + ARCHIPELAGO + " --force --out " + Timed.OUT));
  }

  static void threadsAndClocks() {
    double[] whole =
        Timed.medians(
            3,
            () -> Timed.job(ARCHIPELAGO + " --threads 1"),
            () -> Timed.job(ARCHIPELAGO + " --threads 2"),
            () -> Timed.job(ARCHIPELAGO + " --threads 2 --set clock=real"));
    print(
        "whole process: 1 thread %.1f s, 2 threads %.1f s, gain %.2f; real clock %.1f s, of whose rate the virtual one has %.2f",
        whole[0], whole[1], whole[0] / whole[1], whole[2], whole[2] / whole[1]);
    Draft draft = Draft.load("src/bench/archipelago.conf").set("stop.evaluations", 5_000_000);
    rate(draft, 2);
    double[] warm =
        Timed.medians(
            3,
            () -> rate(draft, 1),
            () -> rate(draft, 2),
            () -> rate(draft.set("clock", "real"), 2));
    print(
        "warm: 1 thread %,.0f/s, 2 threads %,.0f/s, gain %.2f; real clock %,.0f/s, of which the virtual one has %.2f",
        warm[0], warm[1], warm[1] / warm[0], warm[2], warm[1] / warm[2]);
  }

  static void startUp() {
    String small = Timed.scenario("problem = dtlz2, islands = [nsga2], stop.evaluations = 10000");
    double[] seconds =
        Timed.medians(
            7,
            () -> Timed.job("run " + small),
            () -> Timed.peer(MoeaFramework.class, "10000 1"),
            () -> Timed.skerry("check " + small));
    print(
        "Skerry %.2f s, MOEA Framework %.2f s, ratio %.2f; check %.2f s",
        seconds[0], seconds[1], seconds[0] / seconds[1], seconds[2]);
  }

  static void algorithms() {
    int budget = 200_000;
    for (String problem :
        List.of(
            "zdt3",
            "srn",
            "kur",
            "{ name = dtlz2, objectives = 5 }",
            "{ name = dtlz2, objectives = 10 }")) {
      Draft draft =
          Draft.parse(
              "problem = " + problem + ", migration.topology = none, stop.evaluations = " + budget,
              "bench");
      Borrowed borrowed = new Borrowed(draft.resolve().problem());
      DoubleSupplier[] rates = {
        () -> {
          long start = System.nanoTime();
          borrowed.solve("NSGAII", budget, 1);
          return budget * 1e9 / (double) (System.nanoTime() - start);
        },
        () -> rate(draft.set("islands", "[dgps]"), 2),
        () -> rate(draft.set("islands", "[dmoea]"), 2),
        () -> rate(draft.set("islands", "[polar]"), 2)
      };
      Timed.medians(problem.equals("zdt3") ? 8 : 2, rates);
      Timed.Rounds warm = Timed.rounds(problem.startsWith("{") ? 5 : 9, rates);
      print(
          "%s: MOEA Framework %,.0f/s; times that: dgps %s, dmoea %s, polar %s",
          problem, warm.median(0), warm.ratio(1, 0), warm.ratio(2, 0), warm.ratio(3, 0));
    }
  }

  /** The default islands against those of format 1, warm. */
  static void defaults() {
    for (String problem : List.of("zdt1", "dtlz2", "srn")) {
      for (int budget : new int[] {500_000, 50_000}) {
        Draft draft =
            Draft.parse("problem = " + problem + ", stop.evaluations = " + budget, "bench");
        DoubleSupplier[] rates = {() -> rate(draft.set("format", 1), 2), () -> rate(draft, 2)};
        Timed.medians(problem.equals("zdt1") ? 3 : 1, rates);
        Timed.Rounds warm = Timed.rounds(5, rates);
        print(
            "%s, %,d evaluations: %,.0f/s, %s of format 1's",
            problem, budget, warm.median(1), warm.ratio(1, 0));
      }
    }
  }

  static void islands() {
    int[] counts = {4, 32, 100, 1000};
    Timed.Rounds rounds =
        Timed.rounds(
            3,
            IntStream.of(counts)
                .<DoubleSupplier>mapToObj(
                    count ->
                        () ->
                            Timed.seconds(
                                Timed.job(
                                    "-Xmx1g", ARCHIPELAGO + " --set islands.nsga2.count=" + count)))
                .toArray(DoubleSupplier[]::new));
    for (int i = 0; i < counts.length; i++) {
      print(
          "%d islands in a 1 GB heap: %.1f s, %s times as long as 4",
          counts[i], rounds.median(i), rounds.ratio(i, 0));
    }
  }

  /** In this process, with the archive and the metrics, but no files. */
  static double rate(Draft draft, int threads) {
    try (Engine engine = new Engine(Machine.defaults().withThreads(threads))) {
      RunResult run = engine.run(draft.resolve());
      return (double) run.evaluations() / run.seconds();
    }
  }
}
