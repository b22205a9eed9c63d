package dev.skerry.report;

import dev.skerry.text.Numbers;

/**
 * Draws in a unit cube that is seen from an angle. Each shape keeps its place, so that a page can
 * turn it.
 */
final class Cube {
  /** The first view of the cube. {@code rotate.js} goes on from the same two angles. */
  private static final double TURN = 0.7;

  private static final double TILT = 0.38;
  private static final double EDGE = 265;

  private Cube() {}

  /** Opens the group that holds the cube, centred at this height. */
  static void open(Markup svg, double middle, String ranges) {
    svg.open(
        "g",
        "class",
        "cube",
        "transform",
        "translate(330 " + Markup.coordinate(middle) + ")",
        "data-scales",
        ranges,
        "data-view",
        Numbers.exact(TURN) + " " + Numbers.exact(TILT) + " " + Numbers.exact(EDGE));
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
    svg.shape(
        "circle",
        "cx",
        across(place),
        "cy",
        down(place),
        "r",
        radius,
        "fill",
        colour,
        "data-at",
        written(place));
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
    svg.shape(
        "line",
        "x1",
        across(from),
        "y1",
        down(from),
        "x2",
        across(to),
        "y2",
        down(to),
        "stroke",
        "currentColor",
        "stroke-opacity",
        opacity,
        "data-at",
        written(from),
        "data-to",
        written(to));
  }

  private static void caption(Markup svg, double[] place, String text, int axis) {
    svg.text(
        "text",
        Canvas.shorten(text, 28),
        "x",
        across(place),
        "y",
        down(place),
        "dy",
        4,
        "text-anchor",
        axis < 0 ? "middle" : axis == 0 ? "start" : "end",
        "data-at",
        written(place));
  }

  static double across(double[] place) {
    return EDGE
        * ((place[1] - 0.5) * StrictMath.cos(TURN) - (place[0] - 0.5) * StrictMath.sin(TURN));
  }

  static double down(double[] place) {
    double nearness =
        (place[0] - 0.5) * StrictMath.cos(TURN) + (place[1] - 0.5) * StrictMath.sin(TURN);
    return EDGE * (nearness * StrictMath.sin(TILT) - (place[2] - 0.5) * StrictMath.cos(TILT));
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
