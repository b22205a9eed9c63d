package dev.skerry.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.skerry.indicator.Distance;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Spread;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Problems with a record, and the rule by which a front is scored against it. The records are read
 * from the folder {@code records} in {@code skerry.testData}.
 */
record Suite(
    String title,
    int budget,
    List<Entry> entries,
    ToDoubleFunction<double[]> overRuns,
    ToDoubleFunction<double[]> overProblems) {
  record Run(String problem, int seed, ToDoubleFunction<double[][]> score) {}

  record Entry(String name, List<Run> runs) {}

  private static final int[] BBOB = {1, 2, 6, 8, 13, 14, 15, 17, 20, 21};

  /** The mean IGD as a multiple of the best entrant's. */
  static Suite cec2009(int seeds) {
    List<Entry> entries =
        rows("cec2009.csv")
            .filter(row -> row[1].equals("1"))
            .map(
                row -> {
                  double[][] official = officialFront(row[0]);
                  int size = official[0].length == 2 ? 100 : 150;
                  return seeded(
                      row[0],
                      seeds,
                      front ->
                          front.length == 0
                              ? Double.POSITIVE_INFINITY
                              : Distance.IGD.between(
                                      Maths.rows(front, Spread.pick(front, size)), official)
                                  / Double.parseDouble(row[3]));
                })
            .toList();
    return new Suite("CEC 2009", 300_000, entries, Maths::mean, Suite::geometricMean);
  }

  /** The median hypervolume as a multiple of the best peer's. */
  static Suite peers(int seeds) {
    List<Entry> entries =
        rows("at-50000.csv")
            .map(
                row ->
                    seeded(
                        row[0],
                        seeds,
                        front ->
                            Trials.hypervolume(front, numbers(row[1]), numbers(row[2]), 1.1)
                                / Double.parseDouble(row[3])
                                / Double.parseDouble(row[4])))
            .toList();
    return new Suite("Against the best peer", 50_000, entries, Maths::median, Suite::geometricMean);
  }

  /** The median gap to the best known hypervolume, over instances from the third on. */
  static Suite coco(int budget, double target, int instances) {
    List<int[]> pairs =
        IntStream.range(0, BBOB.length)
            .boxed()
            .flatMap(
                a -> IntStream.range(a, BBOB.length).mapToObj(b -> new int[] {BBOB[a], BBOB[b]}))
            .toList();
    List<Entry> entries =
        pairs.stream().map(pair -> new Entry(pair[0] + "/" + pair[1], new ArrayList<>())).toList();
    for (String[] row : rows("coco-reference.csv").filter(each -> each[1].equals("10")).toList()) {
      int function = Integer.parseInt(row[0]) - 1;
      int instance = Integer.parseInt(row[2]);
      if (instance >= 3 && instance < 3 + instances) {
        int[] pair = pairs.get(function);
        entries
            .get(function)
            .runs
            .add(
                new Run(
                    "bbob_f%d_i%d_d10__bbob_f%d_i%d_d10"
                        .formatted(pair[0], 2 * instance + 1, pair[1], 2 * instance + 2),
                    instance,
                    front ->
                        Double.parseDouble(row[7])
                            - Trials.hypervolume(
                                front,
                                numbers(row[3] + " " + row[4]),
                                numbers(row[5] + " " + row[6]),
                                1)));
      }
    }
    return new Suite(
        "COCO, functions within " + target,
        budget,
        entries,
        Maths::median,
        gaps -> (double) Arrays.stream(gaps).filter(gap -> gap <= target).count());
  }

  /** A score for each entry. The scenario may depend on the problem. */
  double[] scores(Trials trials, Function<String, String> scenario) {
    List<Run> runs = entries.stream().flatMap(entry -> entry.runs.stream()).toList();
    Iterator<Double> scores =
        trials
            .each(
                runs,
                run ->
                    run.score.applyAsDouble(
                        trials.archived(
                            run.problem, scenario.apply(run.problem), budget, run.seed)))
            .iterator();
    return entries.stream()
        .mapToDouble(
            entry ->
                overRuns.applyAsDouble(
                    entry.runs.stream().mapToDouble(run -> scores.next()).toArray()))
        .toArray();
  }

  static double geometricMean(double[] values) {
    return Math.exp(Maths.mean(Arrays.stream(values).map(Math::log).toArray()));
  }

  private static Entry seeded(String problem, int seeds, ToDoubleFunction<double[][]> score) {
    return new Entry(
        problem, Trials.seeds(seeds).stream().map(seed -> new Run(problem, seed, score)).toList());
  }

  private static Stream<String[]> rows(String file) {
    Path path = Path.of(System.getProperty("skerry.testData", "."), "records", file);
    try {
      return Files.readAllLines(path).stream().skip(1).map(line -> line.split(",", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "set skerry.testData to the folder that holds records/" + file, e);
    }
  }

  private static double[][] officialFront(String problem) {
    try (InputStream in =
        requireNonNull(Suite.class.getResourceAsStream("/pf/" + problem + ".dat"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .map(Suite::numbers)
          .toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] numbers(String text) {
    return Stream.of(text.strip().split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
