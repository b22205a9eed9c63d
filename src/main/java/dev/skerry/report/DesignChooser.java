package dev.skerry.report;

import dev.skerry.core.Objective;
import dev.skerry.indicator.Knee;
import dev.skerry.numeric.Maths;
import dev.skerry.results.format.Json;
import dev.skerry.results.format.ResultReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The designs of a front as data, from which the page's scripts make a table, parallel coordinates
 * and a selection in the front's figure.
 */
final class DesignChooser {
  private static final int MOST_CELLS = 120_000;
  private static final int MOST_VARIABLES = 60;

  /** As a spreadsheet counts, with the header as row 1. */
  private static final int FIRST_ROW = 2;

  /** If whole rows would take more, the page gets only the table's columns. */
  private static final long MOST_CHARACTERS = 6_000_000;

  private final Path file;
  private final List<Objective> objectives;
  private final List<FrontFigure.Point> points = new ArrayList<>();
  private final Optional<Knee> knee;
  private List<String> header = List.of();
  private int variables;
  private long rowLength;

  DesignChooser(Path file, List<Objective> objectives, ToIntFunction<ResultReader.Line> island) {
    this.file = file;
    this.objectives = objectives;
    ResultReader.forEach(
        file,
        line -> {
          if (header.isEmpty()) {
            header = line.header();
            variables = header.indexOf("island") - objectives.size();
            rowLength =
                IntStream.range(0, header.size()).mapToLong(c -> line.text(c).length() + 3L).sum();
          }
          double[] values = new double[objectives.size()];
          Arrays.setAll(values, j -> line.number(variables + j));
          points.add(FrontFigure.Point.of(values, island.applyAsInt(line)));
        });
    knee = objectives.size() > 1 ? Knee.of(minimised()) : Optional.empty();
  }

  List<FrontFigure.Point> points() {
    return points;
  }

  Optional<FrontFigure.Point> knee() {
    return knee.map(found -> points.get(found.position()));
  }

  /** A sentence or two that define the knee, or nothing if there is none. */
  String kneeInWords() {
    return knee.map(
            found ->
                (found.bulges()
                        ? " The knee has the least sum of the objectives"
                        : " This front has no bulge, so the knee is the design whose worst objective is least")
                    + ", with each scaled from 0 (best) to 1 (worst) and far outliers set aside.")
        .orElse("");
  }

  /** The place where the chosen design's values appear. */
  void drawChosen(Markup body) {
    if (!points.isEmpty()) {
      body.open("figure", "id", "chosen").close();
    }
  }

  void drawAxesAndTable(Markup body, List<String> outputs, Palette palette) {
    if (points.isEmpty()) {
      return;
    }
    List<Integer> shown = IntStream.range(0, Math.min(variables, MOST_VARIABLES)).boxed().toList();
    List<Integer> table =
        Stream.concat(IntStream.range(variables, header.size()).boxed(), shown.stream()).toList();
    List<Integer> axes =
        Stream.of(
                objectiveColumns().boxed(),
                outputs.stream().map(header::indexOf).filter(c -> c >= 0),
                shown.stream())
            .flatMap(each -> each)
            .toList();
    SortedSet<Integer> sample = sample(Math.max(2, MOST_CELLS / table.size()));
    boolean whole = rowLength * sample.size() <= MOST_CHARACTERS;
    List<Integer> kept =
        whole
            ? IntStream.range(0, header.size()).boxed().toList()
            : table.stream().sorted().toList();
    Json data =
        new Json()
            .put("columns", kept.stream().map(header::get).toList())
            .put("omitted", header.size() - kept.size())
            .put("table", table.stream().map(c -> Collections.binarySearch(kept, c)).toList())
            .put("axes", axes.stream().map(c -> Collections.binarySearch(kept, c)).toList())
            .put(
                "goals", objectives.stream().map(each -> each.maximized() ? "max" : "min").toList())
            .put("knee", knee.map(found -> found.position() + FIRST_ROW).orElse(0))
            .put("designs", designs(sample, kept, palette));
    if (points.size() > 1) {
      body.open("figure", "id", "axes")
          .open("div", "class", "scroll")
          .close()
          .text(
              "figcaption",
              "Objectives, outputs and variables, with lines for up to 300 designs. Drag along an axis to keep a range, and click the axis to let it go.")
          .close();
    }
    body.text(
            "p",
            "Click a row to choose it, or a heading to sort. Filter with text, or with <1, >0.5 or 0.2..0.4."
                + (sample.size() < points.size() || variables > MOST_VARIABLES
                    ? " This is a sample; front.csv has everything."
                    : ""))
        .open("div", "id", "solutions")
        .close()
        .open("script", "type", "application/json", "id", "solution-data")
        .raw(data.line().replace("<", "\\u003c"))
        .close();
  }

  /** An even choice of positions, with the knee and each objective's best. */
  private SortedSet<Integer> sample(int most) {
    SortedSet<Integer> sample =
        new TreeSet<>(FrontFigure.sample(IntStream.range(0, points.size()).boxed().toList(), most));
    knee.ifPresent(found -> sample.add(found.position()));
    double[][] front = minimised();
    IntStream.range(0, objectives.size())
        .forEach(j -> sample.add(Maths.argMin(Maths.column(front, j))));
    return sample;
  }

  /** The file is read again, since a front may be too long and too wide to keep. */
  private List<Json> designs(Set<Integer> sample, List<Integer> columns, Palette palette) {
    List<Json> designs = new ArrayList<>();
    AtomicInteger next = new AtomicInteger();
    ResultReader.forEach(
        file,
        line -> {
          int position = next.getAndIncrement();
          if (sample.contains(position)) {
            designs.add(
                new Json()
                    .put("row", position + FIRST_ROW)
                    .put("colour", palette.colour(points.get(position).island()))
                    .put("cells", columns.stream().map(line::text).toList()));
          }
        });
    return designs;
  }

  private double[][] minimised() {
    return points.stream()
        .map(
            point ->
                Objective.orient(
                    objectives, point.values().stream().mapToDouble(Maths::finite).toArray()))
        .toArray(double[][]::new);
  }

  private IntStream objectiveColumns() {
    return IntStream.range(variables, variables + objectives.size());
  }
}
