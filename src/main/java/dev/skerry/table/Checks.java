package dev.skerry.table;

import dev.skerry.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Refuses layouts that would give a wrong table if they were taken as they stand. */
final class Checks {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand |sub)?totals?|sum|summe|gesamt|mean|average|avg|median|std|stdev):?");
  private static final int SUMMARY_ROWS = 6;

  private Checks() {}

  /** Gives the table's width. */
  static int widths(RawTable grid, Optional<Row> header, List<Row> data) {
    int width = header.map(Row::width).orElseGet(() -> RawTable.usual(data, Row::width));
    int size =
        header
            .map(row -> row.cells().size())
            .orElseGet(() -> RawTable.usual(data, row -> row.cells().size()));
    // Between spaces, a missing cell moves the later ones to the left.
    boolean mayBeShort = header.isPresent() && grid.separator() != Separator.SPACES;
    for (Row row : data) {
      if (row.width() != width
          && row.cells().size() != size
          && !(mayBeShort && row.width() < width)) {
        throw grid.error(
            row,
            "this row has "
                + Numbers.count(row.width(), "cell")
                + (header.isPresent() ? ", but the header has " : ", but the others have ")
                + width
                + "."
                + (grid.separator() == Separator.COMMA && row.width() > width
                    ? " With decimal commas, separate cells by semicolons; put other cells with commas in quotes."
                    : ""));
      }
    }
    return Math.max(width, data.stream().mapToInt(Row::width).max().orElseThrow());
  }

  /** In a table without a header, nothing that may be one is passed over or taken for a point. */
  static void lostHeader(RawTable grid, Layout layout, Consumer<String> warn) {
    Row first = layout.data().get(0);
    for (Row row : layout.unused()) {
      if (row.adjoins(first) && !row.isMarked() && !row.hasValue() && row.filled().size() > 1) {
        throw grid.error(
            row,
            row.excerpt()
                + " may be a header, but it has "
                + row.width()
                + " names for "
                + Numbers.count(first.width(), "column")
                + ". Put names with spaces in quotes, or a # before a title.");
      }
    }
    boolean unlikeTheRest =
        first.hasValue()
            && layout.data().size() > 1
            && layout.data().stream()
                .skip(1)
                .flatMap(row -> row.cells().stream())
                .noneMatch(cell -> cell.matches("-?\\d+"));
    if (Layout.countsColumns(first, 0) && unlikeTheRest && grid.separator() != Separator.SPACES) {
      String doubt = first.excerpt() + " may be a header of column numbers, as pandas writes it";
      // Many a front of two objectives does start at (0, 1).
      if (first.width() > 2) {
        throw grid.error(first, doubt + ". Remove it, or write 0.0 if it is a point.");
      }
      warn.accept(grid.at(first, doubt + ", but is read as a point."));
    } else if (unlikeTheRest
        && first.cells().stream().filter(cell -> cell.matches("[2-9]|[1-9]\\d+")).count()
            == first.cells().stream().filter(Decimals::isNumber).count()) {
      warn.accept(
          grid.at(
              first,
              first.excerpt()
                  + " alone has whole numbers, as a header or a count would, but is read as a point."));
    }
  }

  /** A label that other rows have too, or that is in one of the given columns, is a plain value. */
  static void summaries(RawTable grid, List<Row> data, List<Integer> exempt) {
    for (Row row : data.subList(Math.max(1, data.size() - SUMMARY_ROWS), data.size())) {
      for (int c = 0; c < row.width(); c++) {
        int column = c;
        String label = row.cell(c);
        if (SUMMARY.matcher(label).matches()
            && !exempt.contains(c)
            && data.stream().filter(other -> other.cell(column).equals(label)).count() == 1) {
          throw grid.error(
              row,
              "'"
                  + label
                  + "' looks like a summary of the rows above, not a point. Remove the row, or give it another label.");
        }
      }
    }
  }
}
