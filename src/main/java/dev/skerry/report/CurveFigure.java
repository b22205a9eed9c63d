package dev.skerry.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Some quantity against evaluations or time, for one or more series, each perhaps with a band. */
public final class CurveFigure {
  private static final int MOST_STEPS = 500;

  /** The band runs from {@code low} to {@code high}. */
  public record Step(double x, double low, double value, double high) {
    public Step(double x, double value) {
      this(x, value, value, value);
    }
  }

  /** How the vertical axis is chosen. */
  public enum Range {
    ALL,
    /** Logarithmic, if the values fall far. */
    DECAY,
    /** Without the steep start, so that late differences show. */
    LATE
  }

  private CurveFigure() {}

  public static String single(String name, List<Step> steps, Range range) {
    return single(name, "evaluations", steps, range);
  }

  static String single(String name, String across, List<Step> steps, Range range) {
    return draw(
        name, across, List.of(steps), new Palette(List.of(Palette.distinct(0)), Map.of()), range);
  }

  static String draw(String name, List<List<Step>> series, Palette palette, Range range) {
    return draw(name, "evaluations", series, palette, range);
  }

  static String draw(
      String name, String across, List<List<Step>> series, Palette palette, Range range) {
    Scale x = Scale.fromZero(series.stream().flatMap(List::stream).mapToDouble(Step::x));
    double[] values =
        series.stream()
            .flatMap(steps -> steps.stream().skip(range == Range.LATE ? steps.size() / 3 : 0))
            .flatMapToDouble(step -> DoubleStream.of(step.low, step.high))
            .toArray();
    Scale y = range == Range.DECAY ? Scale.ofDecay(values) : Scale.around(Arrays.stream(values));
    Canvas canvas = Canvas.plot(name + " against " + across, palette.legend(), x, across, y, name);
    double width = canvas.x(1) - canvas.x(0);
    double height = canvas.y(0) - canvas.y(1);
    // An inner picture clips what leaves the plot, and needs no id that two figures could share.
    canvas
        .svg()
        .open(
            "svg",
            "x",
            canvas.x(0),
            "y",
            canvas.y(1),
            "width",
            width,
            "height",
            height,
            "viewBox",
            DoubleStream.of(canvas.x(0), canvas.y(1), width, height)
                .mapToObj(Markup::coordinate)
                .collect(Collectors.joining(" ")));
    for (int s = 0; s < series.size(); s++) {
      List<Step> steps =
          FrontFigure.sample(
              series.get(s).stream().filter(step -> Double.isFinite(step.value)).toList(),
              MOST_STEPS);
      BiFunction<List<Step>, ToDoubleFunction<Step>, String> course =
          (some, value) ->
              some.stream()
                  .map(
                      step ->
                          canvas.point(
                              x.at(step.x), Math.max(-50, y.at(value.applyAsDouble(step)))))
                  .collect(Collectors.joining(" "));
      if (steps.stream().anyMatch(step -> step.low < step.high)) {
        List<Step> back = new ArrayList<>(steps);
        Collections.reverse(back);
        canvas
            .svg()
            .shape(
                "polygon",
                "points",
                course.apply(steps, Step::high) + " " + course.apply(back, Step::low),
                "fill",
                palette.colour(s),
                "fill-opacity",
                "0.16");
      }
      canvas
          .svg()
          .polyline(
              course.apply(steps, Step::value),
              palette.colour(s),
              "fill",
              "none",
              "stroke-width",
              series.size() > 12 ? "1" : "1.9",
              "stroke-linejoin",
              "round");
    }
    return canvas.finish();
  }
}
