package dev.skerry.scenario;

import dev.skerry.core.Key;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Indicators;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The block {@code metrics}: how a run is measured.
 *
 * @param sampleEvery evaluations between measurements, or 0 to work that out
 * @param lineageLimit the most islands plus links whose share of the front is followed
 */
public record MetricRules(
    ReferenceSet referenceSet, long sampleEvery, int lineageLimit, Indicators indicators) {
  public static final KeyTable KEYS = new KeyTable();
  private static final Key<Double> REFERENCE_POINT =
      KEYS.addListOrFile(
          Key.number(
              "reference-point",
              -Double.MAX_VALUE,
              Double.MAX_VALUE,
              "10% beyond the reference front, else beyond the run's own",
              "the corner for hypervolume, as a list"));
  private static final Key<String> REFERENCE_FRONT =
      KEYS.addListOrFile(
          Key.text(
              "reference-front",
              "the problem's own",
              "a file of points for GD, IGD, IGD+ and epsilon"));
  private static final Key<Long> SAMPLE_EVERY =
      KEYS.add(
          Key.whole(
              "every",
              1,
              KeyTable.MOST,
              "about a fiftieth of the budget",
              "evaluations between rows of progress.csv"));
  private static final Key<Integer> LINEAGE =
      KEYS.add(
          Key.integer(
              "lineage",
              0,
              1_000_000,
              "4096",
              "the most islands plus links whose share of the front is followed"));
  public static final Key<Boolean> RECORD =
      KEYS.add(
          Key.flag(
              "evaluations", "on for a program, else off", "whether evaluations.csv is written"));

  /** What {@code progress.csv} has anyway. */
  private static final List<String> MEASURED =
      List.of("ticks", "points", "hv", "hv-method", "igd", "sent", "accepted", "best");

  public static MetricRules read(Section metrics, int format, Problem problem) {
    ReferenceSet referenceSet =
        referenceSet(Switches.allow(metrics, KEYS, Registry.INDICATORS, MEASURED), problem);
    metrics.assumeDefaults(format < 2 ? LINEAGE.withDefault("512") : LINEAGE);
    metrics.write(KEYS);
    return new MetricRules(
        referenceSet,
        metrics.get(SAMPLE_EVERY, 0L),
        metrics.get(LINEAGE),
        indicators(metrics, problem, referenceSet));
  }

  private static Indicators indicators(Section metrics, Problem problem, ReferenceSet reference) {
    List<Indicators.Named> named =
        Switches.read(metrics, Registry.INDICATORS, (factory, own) -> factory.create(own, problem))
            .stream()
            .map(on -> new Indicators.Named(on.name(), on.value()))
            .toList();
    for (Indicators.Named each : named) {
      if (each.indicator() instanceof Distance && reference.frontSize() == 0) {
        throw metrics.reject(
            each.name(),
            "this needs at least 2 objectives and a reference front, as in metrics.reference-front.");
      }
    }
    return new Indicators(named, reference.front());
  }

  /** For a problem with one objective. */
  static void refuse(Section block, String fix, Key<?>... ofFronts) {
    for (Key<?> key : ofFronts) {
      if (block.has(key.name())) {
        throw block.reject(key, "this needs at least 2 objectives, and the problem has 1. " + fix);
      }
    }
  }

  private static ReferenceSet referenceSet(Section metrics, Problem problem) {
    List<Objective> objectives = problem.objectives();
    if (objectives.size() == 1) {
      refuse(metrics, "Remove the key.", REFERENCE_POINT, REFERENCE_FRONT);
      return ReferenceSet.NONE;
    }
    Optional<double[]> given =
        metrics
            .list(REFERENCE_POINT)
            .map(values -> values.stream().mapToDouble(value -> value).toArray());
    if (given.isPresent() && given.get().length != objectives.size()) {
      throw metrics.reject(
          REFERENCE_POINT,
          "it has "
              + Numbers.count(given.get().length, "value")
              + " for "
              + objectives.size()
              + " objectives. Give one for each, with decimal points: [0.5, 1.5].");
    }
    double[] point =
        given
            .or(problem::referencePoint)
            .map(values -> Objective.orient(objectives, values))
            .orElse(null);
    Inputs inputs = metrics.inputs();
    Function<Path, ReferenceSet> ofFile =
        file -> {
          double[][] front = FrontFile.reference(file, objectives, inputs::warn);
          return new ReferenceSet(point, inputs.shared(front), String.valueOf(file.getFileName()));
        };
    Optional<ReferenceSet> named = metrics.file(REFERENCE_FRONT, ofFile);
    if (named.isPresent()) {
      return named.get();
    }
    double[][] own = Objective.orient(objectives, problem.referenceFront().orElse(new double[0][]));
    return new ReferenceSet(point, inputs.shared(own), "generated " + problem.name() + " front");
  }
}
