package dev.skerry.report;

import dev.skerry.report.StudyFigures.Difference;
import dev.skerry.results.format.ResultReader.Line;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One variant's graph, coloured by what is lost without each link or island, and the losses with
 * their intervals.
 */
final class KnockoutFigures {
  private static final int MOST_ROWS = 40;

  /**
   * @param to empty for an island
   */
  private record Cut(String from, String to, Difference effect, double loss) {}

  private final StudyMeasure quality;
  private final List<String> islands;
  private final List<Cut> cuts = new ArrayList<>();
  private final double greatest;

  /** The rows are the variant's in {@code knockouts.csv}. */
  KnockoutFigures(StudyMeasure quality, List<String> islands, List<Line> rows) {
    this.quality = quality;
    this.islands = islands;
    for (Line row : rows) {
      String from = row.text("from");
      String to = row.text("to");
      Difference effect = Difference.of(to.isEmpty() ? "island " + from : from + " → " + to, row);
      cuts.add(new Cut(from, to, effect, loss(effect.value())));
    }
    cuts.sort(Comparator.comparingDouble(cut -> -cut.loss));
    greatest =
        cuts.stream()
            .filter(cut -> cut.effect.significant())
            .mapToDouble(cut -> Math.abs(cut.loss))
            .max()
            .orElse(0);
  }

  /** The links are the variant's rows of migration in {@code links.csv}. */
  void draw(Page page, String suffix, String variant, List<Line> links) {
    page.figure(
        "knockouts-graph" + suffix,
        "What each cut costs: " + variant,
        "Colour is the loss in "
            + quality.noun()
            + " when that link, or that island's links, are cut. A dashed link made no clear difference. Rest the pointer on one for its figures.",
        graph(links));
    page.figure(
        "knockouts" + suffix,
        "The cuts, greatest loss first: " + variant,
        "Cut minus whole, on the same seeds."
            + (cuts.size() > MOST_ROWS ? " All cuts are in knockouts.csv." : ""),
        StudyFigures.effects(quality, cuts.stream().limit(MOST_ROWS).map(Cut::effect).toList()));
  }

  private String graph(List<Line> links) {
    Map<List<String>, Cut> byEnds =
        cuts.stream().collect(Collectors.toMap(cut -> List.of(cut.from, cut.to), cut -> cut));
    List<GraphFigure.Stroke> strokes = new ArrayList<>();
    for (Line link : links) {
      Optional<Cut> cut =
          Optional.ofNullable(byEnds.get(List.of(link.text("from"), link.text("to"))));
      Optional<Cut> clear = cut.filter(each -> each.effect.significant());
      strokes.add(
          clear.isPresent() ? strokes.size() : 0,
          new GraphFigure.Stroke(
              islands.indexOf(link.text("from")),
              islands.indexOf(link.text("to")),
              link.number("accepted"),
              colour(cut),
              cut.isPresent() && clear.isEmpty(),
              clear.map(this::amount).orElse(List.of()),
              cut.map(this::details).orElse(link.text("from") + " → " + link.text("to"))));
    }
    List<Optional<Cut>> own =
        islands.stream().map(name -> Optional.ofNullable(byEnds.get(List.of(name, "")))).toList();
    List<String> details =
        IntStream.range(0, own.size())
            .mapToObj(i -> own.get(i).map(this::details).orElse(islands.get(i)))
            .toList();
    return GraphFigure.draw(
        islands,
        details,
        new Palette(own.stream().map(this::colour).toList(), legend()),
        strokes,
        "migrants accepted");
  }

  private Map<String, String> legend() {
    Map<String, String> legend = new LinkedHashMap<>();
    legend.put("no clear difference, or not cut", Palette.GREY);
    if (cuts.stream().anyMatch(cut -> cut.effect.significant() && cut.loss > 0)) {
      legend.put("loss " + Numbers.rounded(greatest / 2, 2), Palette.loss(0.5));
      legend.put("loss " + Numbers.rounded(greatest, 2), Palette.loss(1));
    }
    if (cuts.stream().anyMatch(cut -> cut.effect.significant() && cut.loss < 0)) {
      legend.put("gain", Palette.distinct(0));
    }
    return legend;
  }

  private String colour(Optional<Cut> cut) {
    return cut.filter(each -> each.effect.significant())
        .map(each -> each.loss > 0 ? Palette.loss(each.loss / greatest) : Palette.distinct(0))
        .orElse(Palette.GREY);
  }

  private double loss(double difference) {
    return quality.sense() > 0 ? 0.0 - difference : difference;
  }

  /** The loss and its interval, such as {@code 0.021} and {@code (0.015 to 0.028)}. */
  private List<String> amount(Cut cut) {
    if (!cut.effect.hasInterval()) {
      return List.of(Numbers.rounded(cut.loss, 2));
    }
    double low = loss(cut.effect.low());
    double high = loss(cut.effect.high());
    return List.of(
        Numbers.rounded(cut.loss, 2),
        "("
            + Numbers.rounded(Math.min(low, high), 2)
            + " to "
            + Numbers.rounded(Math.max(low, high), 2)
            + ")");
  }

  private String details(Cut cut) {
    return cut.effect.label() + ": loss " + String.join(" ", amount(cut));
  }
}
