package dev.skerry.study.compare;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.ResultReader;
import dev.skerry.table.front.Front;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the runs that a path holds: a file's sets, a folder's fronts, or a study's variants. */
final class FrontSets {
  private static final Pattern NO_FRONT =
      Pattern.compile("(?i)\\..*|readme.*|.*\\.(json|conf|md|log|html|png|svg|pdf)");

  private final Function<Path, Front> reader;
  private final Consumer<String> warn;

  FrontSets(Function<Path, Front> reader, Consumer<String> warn) {
    this.reader = reader;
    this.warn = warn;
  }

  List<FrontSet> read(String name, Path path) {
    List<FrontSet> sets;
    if (Files.exists(path.resolve(StudyFiles.SUMMARY))) {
      sets = ofStudy(name, path);
    } else {
      sets = List.of(new FrontSet(name, Files.isDirectory(path) ? ofFolder(path) : ofFile(path)));
    }
    if (sets.isEmpty() || sets.get(0).runs().isEmpty()) {
      throw new BadInput(
          path + " holds no front. Give a file of sets, a folder of fronts, or a study's folder.");
    }
    return sets;
  }

  /** Each variant and control by itself. Knock-outs are left out. */
  private List<FrontSet> ofStudy(String name, Path folder) {
    Map<String, List<FrontSet.Run>> byTreatment = new LinkedHashMap<>();
    List<ResultReader.Line> runs = ResultReader.lines(folder.resolve(StudyFiles.RUNS));
    if (runs.stream().map(run -> run.text(StudyFiles.PROBLEM)).distinct().count() > 1) {
      throw new BadInput(
          folder
              + " is a study of several problems. Name a variant's folder under "
              + folder.resolve(StudyFiles.FRONTS)
              + ".");
    }
    for (ResultReader.Line run : runs) {
      if (!run.header().contains(StudyFiles.FRONT)) {
        throw new BadInput(
            folder
                + " is from a Skerry that wrote no fronts. `skerry resume` writes them, and repeats no run.");
      }
      String treatment = run.text(StudyFiles.TREATMENT);
      if (run.text(StudyFiles.FRONT).isEmpty()) {
        warn.accept(
            folder
                + ": seed "
                + run.text("seed")
                + " of "
                + treatment
                + " failed, and is left out.");
      } else if (!run.text(StudyFiles.CONTROL).startsWith("each-")) {
        byTreatment
            .computeIfAbsent(treatment, first -> new ArrayList<>())
            .addAll(ofFile(folder.resolve(run.text(StudyFiles.FRONT))));
      }
    }
    return byTreatment.entrySet().stream()
        .map(
            each ->
                new FrontSet(
                    byTreatment.size() == 1 ? name : name + ": " + each.getKey(), each.getValue()))
        .toList();
  }

  /** A run's own folder counts by its {@code front.csv}. */
  private List<FrontSet.Run> ofFolder(Path folder) {
    if (isRun(folder)) {
      return ofFile(folder.resolve(RunFolder.FRONT));
    }
    List<Path> entries = entries(folder);
    List<FrontSet.Run> runs = new ArrayList<>();
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      // jMetal writes each run's variables beside its objectives.
      boolean variables =
          name.startsWith("VAR")
              && entries.contains(entry.resolveSibling("FUN" + name.substring(3)));
      if (isRun(entry)) {
        runs.addAll(ofFolder(entry));
      } else if (Files.isRegularFile(entry) && !variables && !NO_FRONT.matcher(name).matches()) {
        List<FrontSet.Run> sets = ofFile(entry);
        if (sets.size() > 1) {
          warn.accept(entry + " holds " + sets.size() + " sets. Each counts as a run.");
        }
        runs.addAll(sets);
      } else if (!name.startsWith(".")
          && !name.equals(Summary.FILE)
          && !name.equals(StudyFiles.SCENARIO)) {
        warn.accept(entry + ": not read as a front.");
      }
    }
    return runs;
  }

  private List<FrontSet.Run> ofFile(Path file) {
    // Skerry writes only a header if nothing was feasible, and that is a result too.
    Path summary = file.resolveSibling(Summary.FILE);
    if (Files.isRegularFile(summary)
        && file.toString().endsWith(".csv")
        && Text.read(file).lines().count() == 1) {
      return List.of(
          new FrontSet.Run(
              file.toString(), Summary.objectives(ResultReader.json(summary)), new double[0][]));
    }
    Front front = reader.apply(file);
    var sets = front.table().sets();
    return IntStream.range(0, sets.size())
        .mapToObj(
            set ->
                new FrontSet.Run(
                    front.table().name() + (sets.size() > 1 ? ", set " + (set + 1) : ""),
                    front.objectives(),
                    front.points(front.feasible(sets.get(set)))))
        .toList();
  }

  private static boolean isRun(Path folder) {
    return Files.exists(folder.resolve(RunFolder.FRONT))
        && Files.exists(folder.resolve(Summary.FILE));
  }

  /** Shorter names first, so that run 2 comes before run 10. */
  private static List<Path> entries(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .sorted(
              Comparator.comparingInt((Path file) -> file.toString().length())
                  .thenComparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw new BadInput(folder + ": cannot be read: " + Disk.reason(e) + ".", e);
    }
  }
}
