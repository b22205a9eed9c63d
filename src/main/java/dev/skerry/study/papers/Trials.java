package dev.skerry.study.papers;

import static java.util.Objects.requireNonNull;

import dev.skerry.results.format.CsvFile;
import dev.skerry.results.format.ResultReader;
import dev.skerry.study.papers.Results.Case;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every run's figures: the evidence behind the verdicts, kept so that no run is needed twice. */
public final class Trials {
  static final String FILE = "trials.csv";

  /**
   * Marks the rows of a front: a coordinate each, in order, with this and the objective as name.
   */
  private static final String POINT = "front f";

  private static final List<String> HEADER =
      List.of(
          "experiment",
          "conditions",
          "problem",
          "objectives",
          "variables",
          "method",
          "seed",
          "figure",
          "value");

  /** Names a run. The conditions are the options that change an experiment, in words. */
  record Key(String experiment, String conditions, Case on, String method, long seed) {}

  private final Map<Key, Trial> trials = new LinkedHashMap<>();

  public static Trials read(Path folder) {
    Trials read = new Trials();
    List<Double> point = new ArrayList<>();
    ResultReader.forEach(
        folder.resolve(FILE),
        line -> {
          Case on =
              new Case(
                  line.text("problem"),
                  (int) line.number("objectives"),
                  (int) line.number("variables"));
          Key key =
              new Key(
                  line.text("experiment"),
                  line.text("conditions"),
                  on,
                  line.text("method"),
                  (long) line.number("seed"));
          Trial trial = read.trials.computeIfAbsent(key, absent -> new Trial());
          if (!line.text("figure").startsWith(POINT)) {
            trial.with(line.text("figure"), line.number("value"));
            return;
          }
          point.add(line.number("value"));
          if (point.size() == on.objectives()) {
            trial.withPoints(point.stream().mapToDouble(value -> value).toArray());
            point.clear();
          }
        });
    return read;
  }

  public void write(Path folder) {
    CsvFile.write(
        folder.resolve(FILE),
        HEADER,
        csv ->
            trials.forEach(
                (key, trial) -> {
                  trial.figures().forEach((name, value) -> write(csv, key, name, value));
                  for (double[] point : trial.front()) {
                    for (int j = 0; j < point.length; j++) {
                      write(csv, key, POINT + (j + 1), point[j]);
                    }
                  }
                }));
  }

  private static void write(CsvFile csv, Key key, String figure, double value) {
    csv.row(
        key.experiment,
        key.conditions,
        key.on.problem(),
        key.on.objectives(),
        key.on.variables(),
        key.method,
        key.seed,
        figure,
        value);
  }

  Set<Key> keys() {
    return trials.keySet();
  }

  Trial get(Key key) {
    return requireNonNull(trials.get(key));
  }

  void put(Key key, Trial trial) {
    trials.put(key, trial);
  }
}
