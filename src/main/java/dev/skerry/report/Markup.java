package dev.skerry.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * HTML or SVG under construction. Whatever is passed as text or as an attribute's value is escaped.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** The attributes are names and values in turn. A double is a coordinate. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element that holds only text. */
  public Markup text(String tag, String text, Object... attributes) {
    return open(tag, attributes).raw(escape(text)).close();
  }

  /** An empty SVG element. */
  public Markup shape(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  Markup circle(double x, double y, double radius, Object... look) {
    return shape("circle", join(look, "cx", x, "cy", y, "r", radius));
  }

  Markup rect(double x, double y, double width, double height, Object... look) {
    return shape("rect", join(look, "x", x, "y", y, "width", width, "height", height));
  }

  Markup line(double x1, double y1, double x2, double y2, Object... look) {
    return shape("line", join(look, "x1", x1, "y1", y1, "x2", x2, "y2", y2));
  }

  Markup polyline(String points, String colour, Object... look) {
    return shape("polyline", join(look, "points", points, "stroke", colour));
  }

  Markup label(String text, double x, double y, String anchor, Object... look) {
    return text("text", text, join(look, "x", x, "y", y, "text-anchor", anchor));
  }

  static Object[] join(Object[] last, Object... first) {
    return Stream.concat(Stream.of(first), Stream.of(last)).toArray();
  }

  /** Markup that is already safe. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Cells after the first {@code words} are set as numbers. */
  public Markup table(int words, List<String> header, List<List<String>> rows) {
    open("div", "class", "scroll")
        .open("table")
        .open("thead")
        .row("th", words, header)
        .close()
        .open("tbody");
    rows.forEach(row -> row("td", words, row));
    return close().close().close();
  }

  /** Closes what is still open. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  static String coordinate(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private Markup row(String tag, int words, List<String> cells) {
    open("tr");
    for (int c = 0; c < cells.size(); c++) {
      text(tag, cells.get(c), "class", c < words ? "word" : "number");
    }
    return close();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(value instanceof Double number ? coordinate(number) : escape(value.toString()))
          .append('"');
    }
    return out;
  }
}
