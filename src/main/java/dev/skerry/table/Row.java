package dev.skerry.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One record of a file, in cells without padding.
 *
 * @param line where it starts, from 1
 * @param text the record as written, or nothing for a row of a workbook
 */
public record Row(int line, List<String> cells, String text) {
  private static final Pattern GAP = Pattern.compile("[\\s,;|]+");

  /** Empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The cells of a range of columns, with empty ones where the row is short. */
  public List<String> cells(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::cell).toList();
  }

  /** The number of cells, without the empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Whether the other starts on the very next line. */
  boolean adjoins(Row next) {
    return line + Math.max(1, text.lines().count()) == next.line;
  }

  boolean hasValue() {
    return cells.stream().anyMatch(CellText::isValue);
  }

  /** Whether it would be a row of numbers under some separator, if not under the file's. */
  boolean isMostlyNumbers() {
    List<String> words = GAP.splitAsStream(String.join(" ", filled())).toList();
    return 2 * words.stream().filter(Decimals::isNumber).count() > words.size();
  }

  boolean hasValuesIn(int[] columns) {
    return IntStream.of(columns).allMatch(column -> CellText.isValue(cell(column)));
  }

  /** Whether it starts as a comment does. A label such as {@code #1} starts so too. */
  public boolean isMarked() {
    String start = text.stripLeading();
    return start.startsWith("//") || (start.startsWith("#") && !CellText.isValue(cell(0)));
  }

  /** The text after the comment mark, if there is one. */
  String unmarked() {
    return text.replaceFirst("^\\s*(#+|//+|%+(?=\\s))", "").strip();
  }

  /** Whether a space or nothing follows the comment mark. */
  boolean isRemark() {
    return isMarked() && text.matches("(?s)\\s*(#+|//+)(\\s.*)?");
  }

  /** Its start, for a message. */
  public String excerpt() {
    String shown =
        (text.isEmpty() ? String.join(", ", filled()) : text).replaceAll("\\s+", " ").strip();
    return "'" + (shown.length() > 40 ? shown.substring(0, 37) + "..." : shown) + "'";
  }
}
