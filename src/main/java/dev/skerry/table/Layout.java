package dev.skerry.table;

import dev.skerry.core.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sorts the rows of a grid into the header, the data, and the rest. */
public final class Layout {
  private static final Pattern RULE = Pattern.compile("```\\w*|[\\s|+:,;]*+[-=_]{3}[-=_\\s|+:,;]*");

  private static final List<String> OWN = List.of("island", "violation", Goals.COLUMN);

  private final RawTable grid;
  private final int usualWidth;

  /** The columns in which most rows have numbers. */
  private final int[] numeric;

  /** Whether the table may be one of choices alone, with no number in it. */
  private final boolean choices;

  private final Optional<Header> header;
  private final List<Row> data = new ArrayList<>();
  private final List<Row> unused = new ArrayList<>();

  /**
   * @param expected names that the header probably has
   */
  Layout(RawTable grid, List<String> expected, Consumer<String> warn) {
    this.grid = grid;
    List<Row> rows = grid.rows().stream().filter(row -> !isRule(row)).toList();
    List<Row> valued = rows.stream().filter(row -> !row.isRemark() && row.hasValue()).toList();
    List<Row> unmarked = valued.stream().filter(row -> !row.isMarked()).toList();
    List<Row> sample = unmarked.isEmpty() ? valued : unmarked;
    Optional<Row> named =
        rows.stream()
            .filter(row -> !row.isMarked())
            .takeWhile(row -> !row.filled().stream().allMatch(Decimals::isNumber))
            .limit(100)
            .filter(row -> Header.namesAll(row, expected))
            .filter(
                row ->
                    grid.separator() != Separator.SPACES
                        || sample.isEmpty()
                        || row.width() == RawTable.usual(sample, Row::width))
            .findFirst();
    List<Row> body =
        shapely(
            sample.stream().filter(row -> row.line() > named.map(Row::line).orElse(0)).toList());
    usualWidth = RawTable.usual(body, Row::width);
    numeric =
        IntStream.range(0, usualWidth)
            .filter(
                c ->
                    2 * body.stream().filter(row -> CellText.isValue(row.cell(c))).count()
                        > body.size())
            .toArray();
    choices = valued.isEmpty() && !expected.isEmpty();
    header = named.map(row -> new Header(row, true)).or(() -> findHeader(rows, expected));
    for (Row row : grid.rows()) {
      if (header.isEmpty() || row.line() != header.get().row().line()) {
        (isData(row, warn) ? data : unused).add(row);
      }
    }
    dropFootnotes();
    if (data.isEmpty()) {
      throw new BadInput(grid.name() + ": there are no rows of numbers in it.");
    }
  }

  public Optional<Header> header() {
    return header;
  }

  List<Row> data() {
    return data;
  }

  /** Titles, comments, units and the like, in the file's order. */
  public List<Row> unused() {
    return unused;
  }

  /** Enough rows to show the table's shape, without details such as {@code Seed,42}. */
  private static List<Row> shapely(List<Row> rows) {
    List<Row> several =
        rows.stream()
            .filter(row -> row.cells().stream().filter(CellText::isValue).limit(2).count() == 2)
            .limit(1000)
            .toList();
    return several.isEmpty() ? rows : several;
  }

  private Optional<Header> findHeader(List<Row> rows, List<String> expected) {
    int first = 0;
    while (first < rows.size() && !isTypical(rows.get(first))) {
      first++;
    }
    if (first == rows.size()) {
      return Optional.empty();
    }
    // Skerry's own headers may hold any name, even a number.
    if (first == 1 && rows.get(0).cells().stream().skip(2).anyMatch(OWN::contains)) {
      return Optional.of(new Header(rows.get(0), true));
    }
    Row start = rows.get(first);
    // As in design,2020,2030.
    if (first + 1 < rows.size()
        && !start.isMarked()
        && start.cell(0).matches("(?i)name|label|design|solution|id")
        && !rows.get(first + 1).cell(0).equals(start.cell(0))) {
      return Optional.of(new Header(start, true));
    }
    if (start.cell(0).isEmpty()
        && countsColumns(start, 1)
        && first + 1 < rows.size()
        && !rows.get(first + 1).cell(0).isEmpty()) {
      return Optional.of(new Header(start, true));
    }
    return Header.find(grid, rows.subList(0, first), start, usualWidth, expected);
  }

  /**
   * Whether the cells from a column on are 0, 1, 2.., as pandas names columns that have no names.
   */
  static boolean countsColumns(Row row, int from) {
    return row.width() >= from + 2
        && IntStream.range(from, row.width())
            .allMatch(c -> row.cell(c).equals(String.valueOf(c - from)));
  }

  private boolean isTypical(Row row) {
    return row.isMarked()
        ? isLabelled(row)
        : row.hasValue()
            && (row.hasValuesIn(numeric) || (row.cell(0).isEmpty() && countsColumns(row, 1)));
  }

  /** Whether what looks like a comment mark starts the label of an ordinary row. */
  private boolean isLabelled(Row row) {
    return numeric.length > 0
        && numeric[0] > 0
        && row.hasValuesIn(numeric)
        && !(grid.separator() == Separator.SPACES && (row.isRemark() || row.width() != usualWidth));
  }

  private boolean isData(Row row, Consumer<String> warn) {
    if (isRule(row)) {
      return false;
    }
    boolean headed = header.isPresent();
    boolean above = headed && row.line() < header.get().row().line();
    if (row.isMarked()) {
      // Without numbers to go by, as in a table of choices, only a remark is a comment.
      if (above || !(isLabelled(row) || (numeric.length == 0 && headed && !row.isRemark()))) {
        return false;
      }
      if (row.isRemark()) {
        throw grid.error(
            row, "this may be a comment or a row. Remove it, or put its first cell in quotes.");
      }
      if (row.cell(0).matches("#\\D.*")) {
        warn.accept(grid.at(row, row.excerpt() + " is read as a row, not as a comment."));
      }
      return true;
    }
    if (above) {
      if (row.isMostlyNumbers()) {
        throw grid.error(
            row,
            "these numbers stand above the header, which is on line "
                + header.get().row().line()
                + ". Move or remove them.");
      }
      return false;
    }
    if (headed && row.filled().equals(header.get().row().filled())) {
      return false;
    }
    if (!data.isEmpty() || (numeric.length == 0 && (headed || choices))) {
      return true;
    }
    return row.isMostlyNumbers() || (row.hasValue() && (headed || !isTitle(row)));
  }

  /** A line such as {@code Results of run 3}. A damaged first row is none, and is refused later. */
  private boolean isTitle(Row row) {
    boolean labels =
        numeric.length > 0
            && numeric[0] > 0
            && row.width() > 1
            && CellText.isValue(row.cell(numeric[0]));
    return row.width() != usualWidth && !labels && !Decimals.isNumber(row.cell(0));
  }

  /** Lines of words that stand apart, under the last numbers. */
  private void dropFootnotes() {
    int end = data.size();
    while (numeric.length > 0
        && end > 0
        && !data.get(end - 1).hasValue()
        && !data.get(end - 1).isMostlyNumbers()) {
      end--;
    }
    if (end > 0 && end < data.size() && !data.get(end - 1).adjoins(data.get(end))) {
      List<Row> notes = data.subList(end, data.size());
      unused.addAll(notes);
      notes.clear();
    }
  }

  private static boolean isRule(Row row) {
    return RULE.matcher(row.text()).matches();
  }
}
