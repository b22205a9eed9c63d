package dev.skerry.bench;

import static dev.skerry.bench.Benchmarks.print;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.Skerry;
import dev.skerry.platform.Threads;
import dev.skerry.results.folder.EvaluationsFile;
import dev.skerry.results.format.ResultReader;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What watching, checkpoints, studies, models and workers cost. */
final class Costs {
  private static final String SLEEPER =
      "problem { command = [python3, -S, sleeper.py, %s], directory = \"../../src/bench\", processes = %d, variables = [{ name = x, count = 2, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }] }\n";

  private Costs() {}

  static void overheads() {
    Timed.Rounds rounds =
        Timed.rounds(
            9,
            Costs::watched,
            () -> Timed.job(Speed.ARCHIPELAGO),
            () -> Timed.job(Speed.ARCHIPELAGO + " --set checkpoint.every=1s"));
    print(
        "plain %.2f s; with a viewer %s times that; with a checkpoint every second %s",
        rounds.median(1), rounds.ratio(0, 1), rounds.ratio(2, 1));
  }

  static void growth() {
    double[] seconds = new double[2];
    double[] megabytes = new double[2];
    for (int i = 0; i < 2; i++) {
      long budget = i == 0 ? 2_000_000 : 20_000_000;
      seconds[i] = Timed.job(Speed.ARCHIPELAGO + " --set stop.evaluations=" + budget);
      megabytes[i] = liveHeap(budget);
    }
    print(
        "ten times the evaluations: %.1f s to %.1f s, ratio %.1f; live heap at the end %.1f MB to %.1f MB",
        seconds[0], seconds[1], seconds[1] / seconds[0], megabytes[0], megabytes[1]);
  }

  /** Processor time, warm, against the number of curved equalities of two variables each. */
  static void equalities() {
    int[] counts = {30, 100, 300, 1000};
    DoubleSupplier[] runs =
        IntStream.of(counts).mapToObj(Costs::repairing).toArray(DoubleSupplier[]::new);
    Timed.rounds(1, runs);
    Timed.Rounds rounds = Timed.rounds(3, runs);
    for (int i = 0; i < counts.length; i++) {
      print(
          "%,d equalities: %.2f s, %s times the first",
          counts[i], rounds.median(i), rounds.ratio(i, 0));
    }
  }

  private static DoubleSupplier repairing(int equalities) {
    List<String> formulas =
        IntStream.rangeClosed(1, equalities)
            .mapToObj(k -> "\"x%s^2 + x%s == 1\"".formatted(2 * k - 1, 2 * k))
            .toList();
    String file =
        Timed.scenario(
            "problem { variables = [{ name = x, count = %1$s, min = 0, max = 1 }], objectives = [{ name = a, minimize = \"sum(i, 1, %1$s, x[i]^2)\" }, { name = b, minimize = \"sum(i, 1, %1$s, (x[i] - 1)^2)\" }], constraints = %2$s }, islands = [{ algorithm = nsga2 }], stop.evaluations = 10000"
                .formatted(2 * equalities, formulas));
    return () -> {
      double before = processorSeconds();
      Skerry.run(Skerry.scenario(Path.of(file)));
      return processorSeconds() - before;
    };
  }

  private static double processorSeconds() {
    return (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis()
        / 1e3;
  }

  static void study() {
    int runs = 20;
    String file = studyOf(runs);
    double[] seconds =
        Timed.medians(
            1,
            () -> Timed.job("study " + file + " --threads 2"),
            () -> Timed.job("study " + file + " --threads 1"),
            () ->
                IntStream.range(0, runs)
                    .mapToDouble(
                        run ->
                            Timed.job(
                                "run "
                                    + file
                                    + " --threads 1 --seed "
                                    + (1 + run / 2)
                                    + " --set migration.size="
                                    + (2 + 3 * (run % 2))))
                    .sum());
    print(
        "%d runs: the study %.1f s; one by one on one thread %.1f s, ratio %.2f; the study on one thread %.1f s, ratio %.2f",
        runs, seconds[0], seconds[2], seconds[0] / seconds[2], seconds[1], seconds[0] / seconds[1]);
    // As many runs as take a minute on one thread, judged by the time of the short study's second
    // half.
    double half = Timed.job("study " + studyOf(runs / 2) + " --threads 1");
    double each = Math.max(seconds[1] - half, seconds[1] / 4) / (runs / 2.0);
    int more = runs + 2 * (int) Math.max(0, (60 - seconds[1]) / each / 2);
    double two = Timed.job("study " + studyOf(more) + " --threads 2");
    double one = Timed.job("study " + studyOf(more) + " --threads 1");
    print("%d runs: the study %.1f s; on one thread %.1f s, ratio %.2f", more, two, one, two / one);
  }

  private static String studyOf(int runs) {
    return Timed.scenario(
        "problem = zdt1, islands = [{ algorithm = nsga2, count = 4 }], stop.evaluations = 1000000, study { seeds = "
            + runs / 2
            + ", vary.migration.size = [2, 5] }");
  }

  static void models() {
    double whole =
        Timed.job(
            "run " + Timed.scenario(SLEEPER.formatted("0.05", 8) + "stop.evaluations = 4000"));
    print(
        "8 processes of 50 ms: %.1f%% busy during the run, %.1f%% over the whole process",
        100 * 25 / Timed.runSeconds(), 100 * 25 / whole);
    for (String clock : List.of("virtual", "real")) {
      Timed.job(
          "run "
              + Timed.scenario(
                  SLEEPER.formatted("0.05, 1", 16) + "stop.evaluations = 2000, clock = " + clock));
      double asleep =
          ResultReader.lines(Timed.OUT.resolve(EvaluationsFile.NAME)).stream()
              .mapToDouble(row -> 0.05 + 0.95 * (1e6 * (row.number("x1") + row.number("x2")) % 1))
              .sum();
      print(
          "16 processes of 0.05 to 1 s, %s clock: %.1f%% busy during the run",
          clock, 100 * asleep / 16 / Timed.runSeconds());
    }
    Draft builtIn =
        Draft.parse(
            "problem = zdt1, islands = [{ algorithm = nsga2, count = 4 }], stop.evaluations = 2000000",
            "bench");
    Draft formulas =
        builtIn.set(
            "problem",
            "{ variables = [{ name = x, count = 30, min = 0, max = 1 }], helpers.g = \"1 + 9 * sum(i, 2, 30, x[i]) / 29\", objectives = [{ name = f1, minimize = x1 }, { name = f2, minimize = \"g * (1 - sqrt(x1 / g))\" }] }");
    double[] rates = Timed.medians(5, () -> Speed.rate(builtIn, 2), () -> Speed.rate(formulas, 2));
    print(
        "ZDT1: built in %,.0f/s, as formulas %,.0f/s, ratio %.2f",
        rates[0], rates[1], rates[1] / rates[0]);
  }

  static void cluster() {
    String sleeper =
        Timed.scenario(
            SLEEPER.formatted("0.02", 2)
                + "islands = [{ algorithm = nsga2, population = 50, count = 6 }], stop.evaluations = 4500");
    double[] seconds = new double[2];
    for (int i = 0; i < 2; i++) {
      withWorkers("run " + sleeper, 1 + 2 * i);
      seconds[i] = Timed.runSeconds();
    }
    print(
        "a model of 20 ms: 1 worker %.1f s, 3 workers %.1f s, gain %.2f",
        seconds[0], seconds[1], seconds[0] / seconds[1]);
    // The difference of two lengths leaves out the start and the first compilations.
    double[] shorter = withWorkers(Speed.ARCHIPELAGO + " --set stop.evaluations=3000000", 1);
    double[] longer = withWorkers(Speed.ARCHIPELAGO + " --set stop.evaluations=13000000", 1);
    double batches = longer[2] - shorter[2];
    print(
        "a batch of 500 offspring: %,.0f bytes in, and %.2f ms of the coordinator's CPU",
        (longer[1] - shorter[1]) / batches, 1000 * (longer[0] - shorter[0]) / batches);
  }

  /** Gives the coordinator's CPU seconds, and the bytes and messages that it received. */
  private static double[] withWorkers(String job, int count) {
    Process coordinator =
        Timed.start(
            Timed.job("", job + " --listen 127.0.0.1:0 --workers " + count)
                .redirectOutput(ProcessBuilder.Redirect.PIPE));
    List<Process> workers = new ArrayList<>();
    double[] figures = new double[3];
    coordinator
        .inputReader(UTF_8)
        .lines()
        .forEach(
            line -> {
              for (int i = 0; line.contains("--join") && i < count; i++) {
                workers.add(
                    Timed.start(
                        Timed.command(
                            "./skerry worker --allow-code --threads 1 "
                                + line.substring(line.indexOf("--join")))));
              }
              coordinator
                  .info()
                  .totalCpuDuration()
                  .ifPresent(time -> figures[0] = (double) time.toMillis() / 1e3);
              Matcher traffic =
                  Pattern.compile("sent (\\d+) bytes in (\\d+)").matcher(line.replace(",", ""));
              for (int group = 1; group <= 2 && traffic.find(0); group++) {
                figures[group] = Double.parseDouble(traffic.group(group));
              }
            });
    workers.forEach(worker -> worker.onExit().join());
    return figures;
  }

  private static double watched() {
    long start = System.nanoTime();
    Process run =
        Timed.start(
            Timed.job("", Speed.ARCHIPELAGO + " --watch")
                .redirectOutput(ProcessBuilder.Redirect.PIPE));
    run.inputReader(UTF_8)
        .lines()
        .filter(line -> line.contains("watch at "))
        .forEach(
            line ->
                Threads.each("viewer")
                    .execute(
                        () -> {
                          try (InputStream events =
                              URI.create(line.substring(line.indexOf("http")) + "events?page")
                                  .toURL()
                                  .openStream()) {
                            events.transferTo(OutputStream.nullOutputStream());
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                        }));
    run.onExit().join();
    return (System.nanoTime() - start) / 1e9;
  }

  /** In megabytes, after a full collection at the last but one sample. */
  private static double liveHeap(long budget) {
    AtomicLong bytes = new AtomicLong();
    Skerry.run(
        Skerry.scenario(Path.of("src/bench/archipelago.conf"))
            .evaluations(budget)
            .set("metrics.every", budget / 20),
        progress -> {
          if (progress.evaluations() == budget / 20 * 19) {
            System.gc();
            bytes.set(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
          }
        });
    return (double) bytes.get() / 1e6;
  }
}
