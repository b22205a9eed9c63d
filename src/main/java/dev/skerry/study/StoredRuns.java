package dev.skerry.study;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.StateWriter;
import dev.skerry.platform.Disk;
import dev.skerry.results.folder.Checkpoint;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.format.ChecksummedFile;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.stored.Changes;
import dev.skerry.scenario.study.Design;
import dev.skerry.study.findings.MeasuredRun;
import dev.skerry.study.findings.Trace;
import dev.skerry.study.tables.VariantFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The finished runs in a study's folder: a trace and a front for each. Variants that are the very
 * same scenario share them.
 */
final class StoredRuns {
  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  record Task(Design.Variant variant, long seed) {}

  /**
   * @param key follows from the variant's resolved scenario, and names its traces
   */
  private record Place(String key, VariantFolder fronts, Scenario scenario) {}

  private final Path folder;
  private final Design design;
  private final Map<Design.Label, Place> places = new LinkedHashMap<>();

  StoredRuns(Design design, Path folder) {
    this.folder = folder;
    this.design = design;
    Map<String, Place> byKey = new HashMap<>();
    for (Design.Variant variant : design.all()) {
      // The fingerprint leaves out how a program is called, which a study may vary all the same.
      String key =
          Changes.fingerprint(variant.scenario())
              + Integer.toHexString(variant.problemLevels().hashCode());
      String words =
          (variant.problemLevels().isEmpty() ? "" : variant.label().problem() + " ")
              + variant.label().treatment();
      VariantFolder fronts =
          VariantFolder.of(folder, words, HexFormat.of().toHexDigits(key.hashCode()));
      places.put(
          variant.label(),
          byKey.computeIfAbsent(key, first -> new Place(key, fronts, variant.scenario())));
    }
  }

  /** Writes what reruns each variant, and what reads its fronts. */
  void describeVariants() {
    for (Place place : places.values()) {
      place.fronts.describe(place.scenario.problem().objectives());
      place.fronts.keep(place.scenario, design.inputs());
    }
  }

  MeasuredRun.Origin origin(Task task) {
    VariantFolder fronts = place(task).fronts;
    return new MeasuredRun.Origin(
        task.variant.label(),
        task.seed,
        fronts.path("seed-" + task.seed + ".csv"),
        fronts.path(StudyFiles.SCENARIO));
  }

  Path traceFile(Task task) {
    return folder
        .resolve(Checkpoint.FOLDER)
        .resolve("run-" + place(task).key + "-" + task.seed + ".bin");
  }

  Optional<Trace> trace(Task task) {
    try {
      return Files.exists(traceFile(task))
          ? Optional.of(ChecksummedFile.open(traceFile(task)).value(Trace.class))
          : Optional.empty();
    } catch (ChecksummedFile.Damaged damage) {
      LOG.warn("{}; that run is repeated", damage.getMessage());
      return Optional.empty();
    }
  }

  /** The trace comes last, so a run that has one has its front. */
  Trace store(Task task, Outcome outcome) {
    Disk.write(frontFile(task), outcome.front());
    StateWriter state = StateWriter.of(out -> out.value(Trace.class, outcome.trace()));
    Disk.writeSafely(traceFile(task), ChecksummedFile.seal(state), () -> {});
    return outcome.trace();
  }

  /** Format 1 kept no front, but a trace has its objectives. */
  void supplyFront(Task task, Trace trace) {
    if (!Files.exists(frontFile(task))) {
      FrontFile.write(
          frontFile(task), task.variant.scenario().problem().objectives(), trace.last().points());
    }
  }

  private Path frontFile(Task task) {
    return folder.resolve(origin(task).front());
  }

  private Place place(Task task) {
    return requireNonNull(places.get(task.variant.label()));
  }
}
