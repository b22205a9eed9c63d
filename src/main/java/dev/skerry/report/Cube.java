package dev.skerry.report;

import dev.skerry.numeric.Maths;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws in a unit cube that is seen from an angle. Each shape keeps its place, so that a page can
 * turn it.
 */
final class Cube {
  private static final double EDGE = 265;

  /**
   * The projection: where a step along each axis leads across the page, down it, and toward the
   * eye. {@code rotate.js} reads it from the figure.
   */
  private static final double[][] VIEW = view(0.7, 0.38);

  private Cube() {}

  private static double[][] view(double turn, double tilt) {
    double x = EDGE * StrictMath.cos(turn);
    double y = EDGE * StrictMath.sin(turn);
    double above = StrictMath.sin(tilt);
    double level = StrictMath.cos(tilt);
    return new double[][] {
      {-y, x, 0}, {x * above, y * above, -EDGE * level}, {x * level, y * level, EDGE * above}
    };
  }

  /** Opens the group that holds the cube, centred at this height. */
  static void open(Markup svg, double middle, String ranges) {
    String view =
        Stream.of(VIEW)
            .flatMapToDouble(Arrays::stream)
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(" "));
    String centre = "translate(330 " + Markup.coordinate(middle) + ")";
    svg.open("g", "class", "cube", "transform", centre, "data-scales", ranges, "data-view", view);
  }

  static void axis(Markup svg, int j, Scale scale, String name) {
    for (double tick : scale.ticks()) {
      double place = scale.at(tick);
      edge(svg, corner(j, place, 0, 0), corner(j, place, 1, 0), "0.12");
      edge(svg, corner(j, place, 0, 0), corner(j, place, 0, 1), "0.12");
      caption(svg, beside(j, place, 0.07), scale.label(tick), j);
    }
    edge(svg, corner(j, 0, 0, 0), corner(j, 1, 0, 0), "0.3");
    edge(svg, beside(j, 0, 0), beside(j, 1, 0), "0.7");
    caption(svg, j == 2 ? beside(j, 1.09, 0) : beside(j, 0.5, 0.3), name, j == 2 ? -1 : j);
  }

  static void mark(Markup svg, double[] place, double radius, String colour) {
    svg.circle(across(place), down(place), radius, "fill", colour, "data-at", written(place));
  }

  /** The place that lies so far along axis j and along the two axes after it. */
  private static double[] corner(int j, double along, double second, double third) {
    double[] place = new double[3];
    place[j] = along;
    place[(j + 1) % 3] = second;
    place[(j + 2) % 3] = third;
    return place;
  }

  /** A place on, or some way outside, the edge that carries the labels of axis j. */
  private static double[] beside(int j, double along, double out) {
    return j == 0
        ? new double[] {along, 1 + out, -out / 2}
        : j == 1
            ? new double[] {1 + out, along, -out / 2}
            : new double[] {1 + out / 4, -out / 4, along};
  }

  private static void edge(Markup svg, double[] from, double[] to, String opacity) {
    Object[] look = {"stroke", "currentColor", "stroke-opacity", opacity};
    Object[] places = {"data-at", written(from), "data-to", written(to)};
    svg.line(across(from), down(from), across(to), down(to), Markup.join(places, look));
  }

  private static void caption(Markup svg, double[] place, String text, int axis) {
    String anchor = axis < 0 ? "middle" : axis == 0 ? "start" : "end";
    String shown = Canvas.shorten(text, 28);
    svg.label(shown, across(place), down(place), anchor, "dy", 4, "data-at", written(place));
  }

  static double across(double[] place) {
    return project(place, 0);
  }

  static double down(double[] place) {
    return project(place, 1);
  }

  private static double project(double[] place, int row) {
    return Maths.dot(VIEW[row], Arrays.stream(place).map(share -> share - 0.5).toArray());
  }

  /** In thousandths, from the middle of the cube. */
  static String written(double[] place) {
    return Math.round(1000 * place[0] - 500)
        + " "
        + Math.round(1000 * place[1] - 500)
        + " "
        + Math.round(1000 * place[2] - 500);
  }
}
