package dev.skerry.cli.front;

import dev.skerry.cli.front.ScoreFigures.Figure;
import dev.skerry.cli.terminal.Columns;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.cli.terminal.Words;
import dev.skerry.core.BadInput;
import dev.skerry.core.Bounds;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.format.Json;
import dev.skerry.table.Row;
import dev.skerry.table.front.Front;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "score", description = "Prints the indicators of any tool's front file.")
public final class ScoreCommand extends Subcommand {

  @Mixin private FrontOptions source = new FrontOptions();

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "A reference front, or a built-in problem's name, for the distance indicators.")
  private @Nullable String reference;

  @Option(names = "--json", description = "Prints one line of JSON for each set in the file.")
  private boolean json;

  @Override
  protected int execute() {
    Front file = source.read(this::warn);
    List<Objective> objectives = file.objectives();
    if (objectives.size() == 1) {
      return printBest(file);
    }
    Optional<Problem> problem =
        Optional.ofNullable(reference)
            .flatMap(name -> ReferenceFronts.builtIn(name, objectives.size()));
    double[][] referenceFront = ReferenceFronts.read(reference, problem, objectives, this::warn);

    // One reference point for all sets, or their hypervolumes could not be compared.
    double[] minimisedCorner =
        new ReferenceSet(
                source.referencePoint(objectives), referenceFront, String.valueOf(reference))
            .completedBy(extent(file.points(file.rows())))
            .point()
            .orElseThrow();

    double[] corner = Objective.orient(objectives, minimisedCorner);
    String senses =
        objectives.stream()
            .map(o -> o.name() + (o.maximized() ? " (maximised)" : ""))
            .collect(Collectors.joining(", "));
    List<List<Row>> sets = file.table().sets();
    for (int set = 0; set < sets.size(); set++) {
      double[][] points = file.points(file.feasible(sets.get(set)));
      if (points.length == 0) {
        warn("set " + (set + 1) + " has no feasible row, and is left out.");
        continue;
      }
      ScoreFigures measured = new ScoreFigures(points, referenceFront, minimisedCorner);
      Hypervolume volume = measured.volume();
      List<Figure> figures = new ArrayList<>();
      figures.add(new Figure("points", sets.get(set).size(), "rows read; objectives " + senses));
      figures.add(
          new Figure(
              "nondominated", Fronts.nondominated(points).length, "distinct non-dominated points"));
      figures.add(new Figure("hv", volume.value(), Words.volume(volume, corner)));
      figures.addAll(measured.distances());
      problem
          .flatMap(Problem::trueFront)
          .ifPresent(front -> figures.addAll(measured.exact(front, volume)));
      figures.removeIf(figure -> Double.isNaN(figure.value()));
      for (Figure figure : figures) {
        if (Double.isInfinite(figure.value())) {
          String fix = "Remove the rows with penalties, or give a nearer --ref-point.";
          warn(figure.name() + " overflows. " + fix);
        }
      }
      String label = sets.size() > 1 ? "set " + (set + 1) : "";
      if (json) {
        Json line = new Json();
        figures.forEach(figure -> line.put(figure.name(), Maths.finite(figure.value())));
        line.put("hv-method", volume.method())
            .put("hv-error", Maths.finite(volume.error()))
            .put("ref-point", corner)
            .put("objectives", objectives.stream().map(Objective::name).toList());
        print((reference == null ? line : line.put("reference", reference)).line());
      } else {
        printText(
            label.isEmpty() || set == 0 ? label : "\n" + label, figures, referenceFront.length);
      }
      if (volume.value() == 0) {
        warn((label.isEmpty() ? "" : label + ": ") + Words.beyond(corner));
      }
    }
    return DONE;
  }

  private int printBest(Front file) {
    if (reference != null) {
      throw new BadInput("--reference needs at least 2 objectives, and this file has 1.");
    }
    if (source.referencePoint(file.objectives()) != null) {
      warn("--ref-point has no effect with one objective.");
    }
    Objective objective = file.objectives().get(0);
    List<List<Row>> sets = file.table().sets();
    for (int set = 0; set < sets.size(); set++) {
      List<Row> rows = file.feasible(sets.get(set));
      if (rows.isEmpty()) {
        warn("set " + (set + 1) + " has no feasible row, and is left out.");
        continue;
      }
      double best = objective.orient(Bounds.of(file.points(rows)).min(0));
      String label = sets.size() > 1 ? "set " + (set + 1) + "  " : "";
      print(
          json
              ? new Json()
                  .put("points", rows.size())
                  .put("best", best)
                  .put("objectives", List.of(objective.name()))
                  .line()
              : label + "best  " + Numbers.exact(best) + "  " + objective.name());
    }
    return DONE;
  }

  /** All points, unless dominated ones lie so far out that every volume would overflow. */
  private static double[][] extent(double[][] points) {
    Bounds box = Bounds.of(points);
    double volume =
        IntStream.range(0, points[0].length)
            .mapToDouble(j -> 2 * box.span(j))
            .reduce(1, (a, b) -> a * b);
    return Double.isFinite(volume) ? points : Fronts.of(points);
  }

  private void printText(String heading, List<Figure> figures, int referencePoints) {
    if (!heading.isEmpty()) {
      print(heading);
    }
    Columns table = new Columns("lll");
    figures.forEach(
        figure -> table.add(figure.name(), Numbers.rounded(figure.value(), 10), figure.meaning()));
    if (reference != null) {
      table.add("reference", referencePoints, "points of " + reference);
    }
    table.lines().forEach(this::print);
  }
}
