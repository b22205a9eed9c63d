package dev.skerry.report;

import dev.skerry.numeric.Maths;
import dev.skerry.results.format.ResultReader.Line;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures that set a study's variants side by side. */
final class StudyFigures {
  /** A median difference with its interval, whose ends are NaN if there is none. */
  record Difference(String label, double value, double low, double high, boolean significant) {
    /** From a row of {@code effects.csv} or {@code knockouts.csv}. */
    static Difference of(String label, Line row) {
      double value = row.number("difference");
      return new Difference(
          label,
          value,
          row.number("low"),
          row.number("high"),
          row.number("p_holm") < 0.05 && value != 0);
    }

    boolean hasInterval() {
      return !Double.isNaN(low);
    }
  }

  private StudyFigures() {}

  /**
   * Quartiles as a box, the whole range as whiskers, and each run as a dot. An infinite value lies
   * at the edge.
   */
  static String boxes(StudyMeasure measure, Map<String, double[]> samples, Palette palette) {
    Scale scale = Scale.around(samples.values().stream().flatMapToDouble(Arrays::stream));
    List<String> names = new ArrayList<>();
    samples.forEach(
        (name, values) -> {
          long missing = Arrays.stream(values).filter(Double::isInfinite).count();
          names.add(
              missing == 0
                  ? name
                  : Canvas.shorten(name, 26) + " (" + missing + " " + measure.missing() + ")");
        });
    Canvas canvas =
        Canvas.rows("Each run's " + measure.noun(), Map.of(), names, scale, measure.axis());
    double half = 0.3 / samples.size();
    int index = 0;
    for (double[] sample : samples.values()) {
      double[] values =
          Arrays.stream(sample)
              .map(value -> Math.max(scale.min(), Math.min(scale.max(), value)))
              .toArray();
      double row = Canvas.row(index, samples.size());
      String colour = palette.colour(index++);
      DoubleUnaryOperator at = share -> scale.at(Maths.quantile(values, share));
      canvas.line(at.applyAsDouble(0), row, at.applyAsDouble(0.25), row, "0.7");
      canvas.line(at.applyAsDouble(0.75), row, at.applyAsDouble(1), row, "0.7");
      double left = canvas.x(at.applyAsDouble(0.25));
      canvas
          .svg()
          .rect(
              left,
              canvas.y(row + half),
              Math.max(0.5, canvas.x(at.applyAsDouble(0.75)) - left),
              canvas.y(row - half) - canvas.y(row + half),
              "fill",
              colour,
              "fill-opacity",
              "0.3",
              "stroke",
              colour);
      for (int i = 0; i < Math.min(values.length, 100); i++) {
        canvas
            .svg()
            .circle(
                canvas.x(scale.at(values[i])),
                canvas.y(row + half * (i % 5 - 2) / 3),
                1.7,
                "fill",
                colour);
      }
      canvas.line(at.applyAsDouble(0.5), row - half, at.applyAsDouble(0.5), row + half, "1");
    }
    return canvas.finish();
  }

  static String effects(StudyMeasure measure, List<Difference> differences) {
    Scale scale =
        Scale.around(
            differences.stream()
                .flatMapToDouble(each -> DoubleStream.of(0, each.value, each.low, each.high)));
    Map<String, String> legend = new LinkedHashMap<>();
    boolean neutral = measure.sense() == 0;
    String up = Palette.distinct(neutral ? 1 : measure.sense() > 0 ? 0 : 5);
    String down = Palette.distinct(neutral ? 2 : measure.sense() > 0 ? 5 : 0);
    legend.put(neutral ? "lower" : measure.sense() > 0 ? "worse" : "better", down);
    legend.put(neutral ? "higher" : measure.sense() > 0 ? "better" : "worse", up);
    legend.put("no clear difference", Palette.GREY);
    Canvas canvas =
        Canvas.rows(
            "Effect sizes",
            legend,
            differences.stream().map(Difference::label).toList(),
            scale,
            "difference in "
                + measure.noun()
                + (differences.stream().anyMatch(Difference::hasInterval)
                    ? ", 95% interval"
                    : "; too few runs for an interval"));
    canvas.line(scale.at(0), 0, scale.at(0), 1, "0.7");
    for (int i = 0; i < differences.size(); i++) {
      Difference each = differences.get(i);
      double y = canvas.y(Canvas.row(i, differences.size()));
      String colour = !each.significant ? Palette.GREY : each.value > 0 ? up : down;
      if (each.hasInterval()) {
        canvas
            .svg()
            .line(
                canvas.x(scale.at(each.low)),
                y,
                canvas.x(scale.at(each.high)),
                y,
                "stroke",
                colour,
                "stroke-width",
                2.2);
      }
      canvas.svg().circle(canvas.x(scale.at(each.value)), y, 4.5, "fill", colour);
    }
    return canvas.finish();
  }

  /** The cells are keyed by the levels of the two factors: down, then across. */
  static String heatMap(
      StudyMeasure measure, String down, String across, Map<List<String>, Double> cells) {
    List<String> rows = cells.keySet().stream().map(levels -> levels.get(0)).distinct().toList();
    List<String> columns = cells.keySet().stream().map(levels -> levels.get(1)).distinct().toList();
    Scale scale = Scale.around(cells.values().stream().mapToDouble(value -> value));
    // Enough digits to tell the cells apart.
    int digits =
        3
            + (int)
                Math.max(
                    0,
                    Math.min(
                        5, StrictMath.log10(Math.abs(scale.max()) / (scale.max() - scale.min()))));
    Map<String, String> legend = new LinkedHashMap<>();
    legend.put("median " + measure.noun() + ": lowest", Palette.ramp(0));
    legend.put("highest", Palette.ramp(1));
    Canvas canvas =
        new Canvas(
            "Median " + measure.noun() + " by two factors",
            legend,
            40 + Canvas.room(rows),
            22,
            Math.min(64 * rows.size(), Math.max(350, 18 * rows.size())));
    double width = (canvas.x(1) - canvas.x(0)) / columns.size();
    double height = (canvas.y(0) - canvas.y(1)) / rows.size();
    cells.forEach(
        (levels, value) -> {
          double x = canvas.x(0) + width * columns.indexOf(levels.get(1));
          double y = canvas.y(1) + height * rows.indexOf(levels.get(0));
          boolean known = Double.isFinite(value);
          String text = known ? Numbers.rounded(value, digits) : measure.missing();
          canvas
              .svg()
              .open(
                  "rect",
                  "x",
                  x + 1,
                  "y",
                  y + 1,
                  "width",
                  width - 2,
                  "height",
                  height - 2,
                  "fill",
                  known ? Palette.ramp(scale.at(value)) : Palette.GREY)
              .text("title", text)
              .close();
          if (Canvas.room(List.of(text)) < width) {
            canvas
                .svg()
                .label(
                    text,
                    x + width / 2,
                    y + height / 2 + 4.5,
                    "middle",
                    "fill",
                    scale.at(value) < 0.5 ? "#fff" : "#000");
          }
        });
    IntStream.range(0, rows.size())
        .forEach(
            r ->
                canvas.label(
                    rows.get(r), canvas.x(0) - 7, canvas.y(Canvas.row(r, rows.size())), "end"));
    IntStream.range(0, columns.size())
        .forEach(
            c ->
                canvas.label(
                    Canvas.shorten(columns.get(c), (int) (width / 6.5)),
                    canvas.x(0) + width * (c + 0.5),
                    canvas.y(0) + 14,
                    "middle"));
    canvas.bottomName(across);
    canvas.leftName(down);
    return canvas.finish();
  }
}
