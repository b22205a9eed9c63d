package dev.skerry.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** The cells of one sheet of a workbook, as text. */
final class Sheet {
  /** Stands for a formula whose result is not stored. */
  static final String UNCALCULATED = "#UNCALCULATED!";

  private static final int MOST_COLUMNS = 16_384;

  /** The cells that an array formula fills. Only the first of them holds the formula. */
  private record Spill(int firstColumn, int lastColumn, int lastLine) {}

  private final OpenXml book;
  private final OpenXml.Tab tab;
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> hiddenLines = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();
  private final List<Spill> spills = new ArrayList<>();
  private boolean mayBeStale;

  Sheet(OpenXml book, OpenXml.Tab tab) throws IOException, XMLStreamException {
    this.book = book;
    this.tab = tab;
    int line = 0;
    for (XmlCursor xml = book.open(tab.part()); xml.next(); ) {
      if (xml.name().equals("col") && isHidden(xml, "width")) {
        hiddenColumns.set(xml.number("min", 1) - 1, Math.min(xml.number("max", 1), MOST_COLUMNS));
      } else if (xml.name().equals("row")) {
        line = xml.number("r", line + 1);
        readRow(xml, line);
      }
    }
  }

  OpenXml.Tab tab() {
    return tab;
  }

  /** Those that are not empty. */
  List<Row> rows() {
    return rows;
  }

  /** Without the empty columns on the left. */
  RawTable grid(String name, Consumer<String> warn) {
    if (!hiddenLines.isEmpty()) {
      warn.accept(name + ": hidden rows are read too: " + Ranges.ofNumbers(hiddenLines) + ".");
    }
    if (mayBeStale) {
      warn.accept(
          name
              + ": it asks to be recalculated, so its formulas' stored results may be out of date. Open it in a spreadsheet and save it.");
    }
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    Set<Integer> hidden =
        IntStream.range(margin, width)
            .filter(hiddenColumns::get)
            .mapToObj(column -> column - margin)
            .collect(Collectors.toUnmodifiableSet());
    return new RawTable(
        name,
        rows.stream().map(row -> new Row(row.line(), row.cells(margin, width), "")).toList(),
        null,
        hidden);
  }

  private static boolean isHidden(XmlCursor xml, String extent) {
    return xml.flag("hidden", false) || xml.attribute(extent).matches("0(\\.0*)?");
  }

  private void readRow(XmlCursor xml, int line) throws XMLStreamException {
    boolean hidden = isHidden(xml, "ht");
    spills.removeIf(spill -> spill.lastLine < line);
    List<String> cells = new ArrayList<>();
    int depth = xml.depth();
    int column = -1;
    while (xml.nextInside(depth)) {
      if (xml.name().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
        String text = readCell(xml, column);
        if (!text.isEmpty()) {
          int missing = Math.max(0, column + 1 - cells.size());
          book.spend(missing);
          cells.addAll(Collections.nCopies(missing, ""));
          cells.set(column, text);
        }
      }
    }
    if (!cells.isEmpty()) {
      rows.add(new Row(line, cells, ""));
      if (hidden) {
        hiddenLines.add(line);
      }
    }
  }

  private String readCell(XmlCursor xml, int column) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    boolean formula =
        spills.stream().anyMatch(each -> each.firstColumn <= column && column <= each.lastColumn);
    String stored = "";
    int depth = xml.depth();
    while (xml.nextInside(depth)) {
      switch (xml.name()) {
        case "v" -> stored = xml.text().strip();
        case "is" -> stored = OpenXml.richText(xml);
        case "f" -> {
          formula = true;
          if (xml.attribute("t").equals("array")) {
            String last = xml.attribute("ref").replaceFirst(".*:", "");
            spills.add(
                new Spill(column, column(last), Integer.parseInt(last.replaceAll("\\D", ""))));
          }
        }
        default -> {}
      }
    }
    // A program that writes formulas stores nothing or 0 in place of their results.
    if (formula
        && (book.awaitsCalculation()
            ? stored.matches("|0(\\.0*)?")
            : stored.isEmpty() && !type.equals("str"))) {
      return UNCALCULATED;
    }
    mayBeStale |= formula && book.awaitsCalculation();
    return stored.isEmpty() ? "" : text(type, stored, style);
  }

  private String text(String type, String stored, int style) {
    return switch (type) {
      case "", "n" -> book.formats().number(stored, style);
      case "d" -> book.formats().iso(stored, style);
      case "b" -> String.valueOf(stored.equals("1") || stored.equals("true"));
      case "e" -> CellText.isValue(stored) ? stored : "#VALUE!";
      case "s" -> {
        String shared = book.sharedString(Integer.parseInt(stored));
        book.spend(shared.length());
        yield CellText.unguard(CellText.trim(shared));
      }
      default -> CellText.unguard(CellText.trim(stored));
    };
  }

  /** From 0, for a reference such as {@code AB12}. */
  private static int column(String reference) {
    return reference
            .chars()
            .filter(Character::isLetter)
            .limit(3)
            .reduce(0, (sum, letter) -> 26 * sum + Character.toUpperCase(letter) - 'A' + 1)
        - 1;
  }
}
