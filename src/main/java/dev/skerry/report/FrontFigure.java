package dev.skerry.report;

import dev.skerry.core.Objective;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A front, coloured by island: a scatter plot, a cube that can be turned, or parallel coordinates.
 */
public final class FrontFigure {
  /** More marks than this only slow the page. */
  public static final int MOST_POINTS = 2000;

  private static final int MOST_LINES = 400;

  /** Objectives are in their own senses. */
  public record Point(List<Double> values, int island) {
    public static Point of(double[] values, int island) {
      return new Point(Arrays.stream(values).boxed().toList(), island);
    }
  }

  private final List<Objective> objectives;
  private final List<Point> points;
  private final Optional<Point> knee;
  private final List<Point> reference;
  private final Palette palette;
  private final List<Scale> scales;
  private final Map<String, String> legend;

  private FrontFigure(
      List<Objective> objectives,
      List<Point> front,
      Optional<Point> knee,
      List<Point> reference,
      Palette palette) {
    this.knee = knee;
    int most = objectives.size() > 3 ? MOST_LINES : MOST_POINTS;
    this.objectives = objectives;
    this.points = sample(front, most);
    this.reference = sample(reference, most / 2);
    this.palette = palette;
    scales =
        IntStream.range(0, objectives.size())
            .mapToObj(
                j ->
                    Scale.around(
                        Stream.concat(front.stream(), this.reference.stream())
                            .mapToDouble(point -> point.values.get(j))))
            .toList();
    legend = new LinkedHashMap<>(palette.legend());
    if (!reference.isEmpty()) {
      legend.put("reference front", Palette.GREY);
    }
  }

  public static String draw(
      List<Objective> objectives, List<Point> front, List<Point> reference, Palette palette) {
    return draw(objectives, front, Optional.empty(), reference, palette);
  }

  static String draw(
      List<Objective> objectives,
      List<Point> front,
      Optional<Point> knee,
      List<Point> reference,
      Palette palette) {
    FrontFigure figure = new FrontFigure(objectives, front, knee, reference, palette);
    return (objectives.size() == 2
            ? figure.scatter()
            : objectives.size() == 3 ? figure.cube() : figure.parallel())
        .finish();
  }

  /** An even choice that keeps both ends. */
  public static <T> List<T> sample(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
            .toList();
  }

  private Canvas scatter() {
    Canvas canvas =
        Canvas.plot("The front", legend, scales.get(0), name(0), scales.get(1), name(1));
    // Wider than the front's marks, so that it shows around them where the two agree.
    canvas.svg().open("g", "fill", Palette.GREY, "opacity", "0.35");
    reference.forEach(point -> dot(canvas, point, 4));
    canvas.svg().close();
    double radius = points.size() > 300 ? 1.8 : 3;
    openMarks(canvas);
    points.forEach(point -> dot(canvas, point, radius, "fill", palette.colour(point.island)));
    canvas.svg().close();
    knee.ifPresent(point -> ring(canvas.svg(), canvas.x(at(point, 0)), canvas.y(at(point, 1))));
    return canvas;
  }

  /** Marks the knee. */
  private void ring(Markup svg, double x, double y, Object... more) {
    Object[] look = {
      "class", "knee", "fill", "none", "stroke", "currentColor", "stroke-width", 2.0
    };
    svg.circle(x, y, 7, Markup.join(more, look));
    // In a scatter plot, the side that the knee dominates is empty.
    boolean left = objectives.size() == 2 && objectives.get(0).maximized();
    boolean below = objectives.size() == 2 && objectives.get(1).maximized();
    Object[] beside = {"dx", left ? -40 : 10, "dy", below ? 18 : -8, "font-weight", "bold"};
    svg.label("knee", x, y, "start", Markup.join(more, beside));
  }

  /** The ends of each axis, with which {@code plot.js} places any design. */
  private String ranges() {
    return scales.stream()
        .map(scale -> Numbers.exact(scale.min()) + "," + Numbers.exact(scale.max()))
        .collect(Collectors.joining(" "));
  }

  /** Opens the group in which a page finds the points, and what places them. */
  private void openMarks(Canvas canvas, Object... look) {
    String frame = canvas.point(0, 0) + " " + canvas.point(1, 1);
    Object[] data = {"class", "marks", "data-scales", ranges(), "data-frame", frame};
    canvas.svg().open("g", Markup.join(look, data));
  }

  private void dot(Canvas canvas, Point point, double radius, Object... look) {
    canvas.svg().circle(canvas.x(at(point, 0)), canvas.y(at(point, 1)), radius, look);
  }

  private Canvas cube() {
    Canvas canvas = new Canvas("The front", legend, 0, 0, 410);
    Markup svg = canvas.svg();
    double middle = canvas.y(0.5);
    Cube.open(svg, middle, ranges());
    for (int j = 0; j < 3; j++) {
      Cube.axis(svg, j, scales.get(j), name(j));
    }
    reference.forEach(point -> Cube.mark(svg, place(point), 1.1, Palette.GREY));
    points.forEach(
        point ->
            Cube.mark(
                svg, place(point), points.size() > 300 ? 1.9 : 3, palette.colour(point.island)));
    knee.map(this::place)
        .ifPresent(
            place ->
                ring(svg, Cube.across(place), Cube.down(place), "data-at", Cube.written(place)));
    return canvas;
  }

  private Canvas parallel() {
    Canvas canvas = new Canvas("The front", legend, 52, 40, 350);
    Markup svg = canvas.svg();
    int last = objectives.size() - 1;
    Function<Point, String> course =
        point ->
            IntStream.rangeClosed(0, last)
                .mapToObj(j -> canvas.point((double) j / last, at(point, j)))
                .collect(Collectors.joining(" "));
    openMarks(canvas, "fill", "none", "stroke-width", "0.8");
    reference.forEach(
        point -> svg.polyline(course.apply(point), Palette.GREY, "stroke-opacity", "0.18"));
    points.forEach(
        point ->
            svg.polyline(
                course.apply(point), palette.colour(point.island), "stroke-opacity", "0.45"));
    svg.close();
    knee.ifPresent(
        point -> {
          Object[] dashed = {"fill", "none", "stroke-width", 2.0, "stroke-dasharray", "6 4"};
          svg.polyline(course.apply(point), "currentColor", dashed);
          ring(svg, canvas.x(0), canvas.y(at(point, 0)));
        });
    svg.open("g", "font-size", last > 11 ? 8 : 11);
    for (int j = 0; j <= last; j++) {
      double place = (double) j / last;
      canvas.line(place, 0, place, 1, "0.8");
      for (double tick : scales.get(j).ticks()) {
        canvas.label(
            scales.get(j).label(tick),
            canvas.x(place) - 4,
            canvas.y(scales.get(j).at(tick)),
            "end");
      }
      canvas.label(
          Canvas.shorten(objectives.get(j).name(), Math.max(3, 90 / last)),
          canvas.x(place),
          canvas.y(0) + 14,
          "middle");
      canvas.label(
          objectives.get(j).maximized() ? "max" : "min",
          canvas.x(place),
          canvas.y(0) + 29,
          "middle");
    }
    return canvas;
  }

  private String name(int objective) {
    return objectives.get(objective).name()
        + (objectives.get(objective).maximized() ? " (maximised)" : " (minimised)");
  }

  private double at(Point point, int objective) {
    return scales.get(objective).at(point.values.get(objective));
  }

  private double[] place(Point point) {
    return new double[] {at(point, 0), at(point, 1), at(point, 2)};
  }
}
