package dev.skerry.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the separator of a text file, and splits the file by it. */
final class DelimitedText {
  private static final int SAMPLE = 200;

  /** The line by which a file tells Excel its separator. */
  private static final Pattern STATED = Pattern.compile("(?i)\"?sep=([;,|\t])\"?[;,\t ]*(?=\n)");

  /** MOEA Framework separates by spaces, and has commas within permutations. */
  private static final Pattern RESULT_FILE = Pattern.compile("\n# (NumberOf)?Objectives ?=");

  private DelimitedText() {}

  static RawTable read(String name, String text, List<String> expected) {
    if (RESULT_FILE.matcher(text).find() && text.stripTrailing().endsWith("\n#")) {
      return new RawTable(name, Separator.SPACES.split(text).toList(), Separator.SPACES);
    }
    Matcher stated = STATED.matcher(text);
    boolean told = stated.lookingAt();
    String body = told ? text.substring(stated.end()) : text;
    Map<Separator, Double> merits = new EnumMap<>(Separator.class);
    Stream.of(Separator.values())
        .filter(
            each ->
                told
                    ? each.character == stated.group(1).charAt(0)
                    : each == Separator.SPACES || body.indexOf(each.character) >= 0)
        .forEach(each -> merits.put(each, merit(each, body, expected)));
    Separator best =
        merits.keySet().stream()
            .reduce((a, b) -> merits.getOrDefault(b, 0.0) > merits.getOrDefault(a, 0.0) ? b : a)
            .orElseThrow();
    double merit = merits.getOrDefault(best, 0.0);
    // A single column may hold labels with spaces, and a tab splits none of them.
    Separator separator =
        merit > 0 || told
            ? best
            : body.contains("\"") || !body.contains(",") ? Separator.TAB : Separator.COMMA;
    RawTable grid = new RawTable(name, separator.split(body).toList(), separator);
    if (merit > 0
        && best == Separator.COMMA
        && merit == merits.getOrDefault(Separator.SPACES, 0.0)) {
      throw grid.error(
          grid.rows().get(grid.rows().size() - 1),
          "either the commas or the spaces may separate the cells. Add a header, or use semicolons.");
    }
    return grid;
  }

  /**
   * How much the text looks like a table under this separator: rows of one length whose cells are
   * numbers, best of all under a header of that length.
   */
  private static double merit(Separator separator, String text, List<String> expected) {
    List<Row> sample = separator.split(text).filter(row -> !row.isRemark()).limit(SAMPLE).toList();
    List<Row> numeric =
        sample.stream().filter(row -> row.cells().size() > 1 && row.hasValue()).toList();
    int size = RawTable.usual(numeric, row -> row.cells().size());
    List<Row> regular = numeric.stream().filter(row -> row.cells().size() == size).toList();
    double numbers = regular.stream().mapToDouble(DelimitedText::shareOfValues).sum();
    boolean headed =
        !regular.isEmpty()
            && sample.stream()
                .takeWhile(row -> row.line() < regular.get(regular.size() - 1).line())
                .anyMatch(
                    row ->
                        row.width() > 1
                            && (!row.hasValue() || Header.namesAll(row, expected))
                            && (row.cells().size() == size
                                || row.width() == regular.get(0).width()));
    boolean named =
        expected.size() > 1 && sample.stream().anyMatch(row -> Header.namesAll(row, expected));
    // A tab is rarely part of a label, where a space often is.
    int plausibility = separator == Separator.TAB ? 2 : 1;
    // Without any number, as in a table of choices, only the names can tell.

    return (numbers + (named ? 0.001 : 0))
        * (headed ? 3 : 1)
        * (numbers == regular.size() ? 4 : plausibility);
  }

  private static double shareOfValues(Row row) {
    List<String> cells = row.filled();
    boolean splitsQuotes =
        cells.stream().anyMatch(cell -> cell.startsWith("\"") && !cell.endsWith("\""));
    double values =
        cells.stream()
            .mapToDouble(cell -> Decimals.isNumber(cell) ? 1 : CellText.isValue(cell) ? 0.5 : 0)
            .sum();
    return values / (splitsQuotes ? 4 : 1) / cells.size();
  }
}
