package dev.skerry.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One figure: a legend, and below it a plotting area in which x and y run from 0 to 1. Ink is
 * {@code currentColor}, so the figure is black as a file and follows the page when it is inline.
 */
final class Canvas {
  static final double WIDTH = 640;
  private static final double LETTER = 6.9;
  private static final double LINE = 19;
  private static final double BELOW = 46;
  private static final int LONGEST_NAME = 42;

  private final Markup svg = new Markup();
  private final String title;
  private final double left;
  private final double right;
  private final double top;
  private final double height;

  Canvas(String title, Map<String, String> legend, double left, double right, double height) {
    this.title = title;
    this.left = left;
    this.right = right;
    this.height = height;
    double x = 12;
    double y = legend.isEmpty() ? 0 : 14;
    for (Map.Entry<String, String> entry : legend.entrySet()) {
      double width = 26 + room(List.of(entry.getKey()));
      if (x + width > WIDTH) {
        x = 12;
        y += LINE;
      }
      svg.circle(x + 5, y, 5.0, "fill", entry.getValue());
      label(entry.getKey(), x + 15, y, "start");
      x += width;
    }
    top = y + LINE;
  }

  /** A plot with both axes drawn. */
  static Canvas plot(
      String title, Map<String, String> legend, Scale x, String xName, Scale y, String yName) {
    double left = 34 + room(Arrays.stream(y.ticks()).mapToObj(y::label).toList());
    Canvas canvas = new Canvas(title, legend, left, 22, 350);
    canvas.bottomAxis(x, xName);
    for (double tick : y.ticks()) {
      canvas.line(0, y.at(tick), 1, y.at(tick), "0.12");
      canvas.label(y.label(tick), left - 7, canvas.y(y.at(tick)), "end");
    }
    canvas.line(0, 0, 0, 1, "0.7");
    canvas.leftName(yName);
    return canvas;
  }

  /** A plot with a named row for each of some things, from the top down. */
  static Canvas rows(
      String title, Map<String, String> legend, List<String> names, Scale x, String xName) {
    double pitch = Math.max(4, Math.min(34, 700.0 / Math.max(1, names.size())));
    Canvas canvas =
        new Canvas(title, legend, 18 + room(names), 30, pitch * Math.max(1, names.size()));
    canvas.bottomAxis(x, xName);
    for (int i = 0; i < names.size(); i += (int) Math.ceil(14 / pitch)) {
      canvas.label(names.get(i), canvas.left - 8, canvas.y(row(i, names.size())), "end");
    }
    return canvas;
  }

  /** The height of the middle of a row. */
  static double row(int index, int rows) {
    return 1 - (index + 0.5) / rows;
  }

  /** About how wide the widest of the labels is. */
  static double room(List<String> labels) {
    return LETTER
        * Math.min(LONGEST_NAME, labels.stream().mapToInt(String::length).max().orElse(0));
  }

  static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, Math.max(1, most - 1))) + "…";
  }

  Markup svg() {
    return svg;
  }

  double x(double share) {
    return left + share * (WIDTH - left - right);
  }

  double y(double share) {
    return top + (1 - share) * height;
  }

  String point(double xShare, double yShare) {
    return Markup.coordinate(x(xShare)) + "," + Markup.coordinate(y(yShare));
  }

  void line(double x1, double y1, double x2, double y2, String opacity) {
    svg.line(x(x1), y(y1), x(x2), y(y2), "stroke", "currentColor", "stroke-opacity", opacity);
  }

  /** The place is in pixels, and is that of the text's middle line. */
  void label(String text, double x, double y, String anchor) {
    svg.label(shorten(text, LONGEST_NAME), x, y + 4.5, anchor);
  }

  void leftName(String name) {
    svg.text(
        "text",
        name,
        "transform",
        "translate(15 " + Markup.coordinate(y(0.5)) + ") rotate(-90)",
        "text-anchor",
        "middle");
  }

  void bottomName(String name) {
    svg.label(name, x(0.5), y(0) + 39, "middle");
  }

  String finish() {
    String size = Markup.coordinate(WIDTH) + " " + Markup.coordinate(y(0) + BELOW);
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "viewBox",
            "0 0 " + size,
            "width",
            WIDTH,
            "height",
            y(0) + BELOW,
            "role",
            "img",
            "aria-label",
            title,
            "font-family",
            "Helvetica, Arial, sans-serif",
            "font-size",
            13,
            "fill",
            "currentColor")
        .raw(svg.finish())
        .finish();
  }

  private void bottomAxis(Scale scale, String name) {
    double[] ticks = scale.ticks();
    double crowding =
        (room(Arrays.stream(ticks).mapToObj(scale::label).toList()) + 8)
            * ticks.length
            / (x(1) - x(0));
    for (int t = 0; t < ticks.length; t++) {
      line(scale.at(ticks[t]), 0, scale.at(ticks[t]), 1, "0.12");
      if (t % Math.ceil(crowding) == 0) {
        label(scale.label(ticks[t]), x(scale.at(ticks[t])), y(0) + 14, "middle");
      }
    }
    line(0, 0, 1, 0, "0.7");
    bottomName(name);
  }
}
