package dev.skerry.results.folder;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.format.CsvFile;
import dev.skerry.table.Table;
import dev.skerry.table.front.Front;
import dev.skerry.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Front files, which take their objectives from a run's summary if one lies beside them. */
public final class FrontFile {
  private FrontFile() {}

  /** See {@link Front#of}. */
  public static Front read(
      Path file, List<String> wanted, List<String> maximized, Consumer<String> warn) {
    List<Objective> ofRun = ofRun(file);
    List<String> given =
        Stream.concat(wanted.stream(), maximized.stream())
            .filter(name -> !name.strip().matches("\\d+"))
            .distinct()
            .toList();
    return Front.of(
        Table.read(file, ofRun.isEmpty() ? given : names(ofRun), warn), ofRun, wanted, maximized);
  }

  /** The feasible points of a reference front for the given objectives, minimised. */
  public static double[][] reference(Path file, List<Objective> objectives, Consumer<String> warn) {
    List<Objective> ofRun = ofRun(file);
    Front front = Front.reference(Table.read(file, names(objectives), warn), ofRun, objectives);
    double[][] points = front.points(front.rows());
    // A repeated point is not dominated.
    Set<double[]> best = new TreeSet<>(Arrays::compare);
    best.addAll(Arrays.asList(Fronts.of(points)));
    List<double[]> dominated = Stream.of(points).filter(point -> !best.contains(point)).toList();
    if (!dominated.isEmpty()) {
      warn.accept(
          file
              + ": "
              + Numbers.count(dominated.size(), "row")
              + " of this reference front "
              + (dominated.size() == 1 ? "is" : "are")
              + " dominated by others, such as "
              + Numbers.point(Objective.orient(objectives, dominated.get(0)))
              + ", which distorts the distances. Remove such rows, as pick does.");
    }
    return points;
  }

  /** Writes minimised points in the objectives' own senses. */
  public static void write(Path file, List<Objective> objectives, double[][] points) {
    CsvFile.write(
        file,
        names(objectives),
        csv ->
            Stream.of(Objective.orient(objectives, points))
                .forEach(point -> csv.row(Arrays.stream(point).boxed().toList())));
  }

  private static List<Objective> ofRun(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInput(
          file + " is a folder. Name a file in it, such as " + file.resolve(RunFolder.FRONT) + ".");
    }
    return Summary.objectivesNear(file).orElse(List.of());
  }

  private static List<String> names(List<Objective> objectives) {
    return objectives.stream().map(Objective::name).toList();
  }
}
