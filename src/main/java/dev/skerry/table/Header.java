package dev.skerry.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The row that names the columns, and how it is told from titles, units and group names.
 *
 * @param certain false if it may as well be a remark with as many words as there are columns
 */
public record Header(Row row, boolean certain) {
  private static final Pattern PROSE =
      Pattern.compile(
          "(?is).*([=:]|\\b(of|the|for|from|by|with|and|pareto|front|results?|points|data)\\b).*");

  /** Ways to find names in a line that is not separated as the data are. */
  private static final List<Pattern> GAPS =
      Stream.of("\\s*[,;|\t]\\s*", "\\s{2,}", "\\s+(?![(\\[\\s])").map(Pattern::compile).toList();

  static boolean namesAll(Row row, List<String> expected) {
    return !expected.isEmpty()
        && row.cells().size() >= expected.size()
        && !row.filled().stream().allMatch(Decimals::isNumber)
        && known(row, expected) == expected.size();
  }

  private static long known(Row row, List<String> expected) {
    Set<String> names = row.cells().stream().map(CellText::key).collect(Collectors.toSet());
    return expected.stream().map(CellText::key).filter(names::contains).count();
  }

  /**
   * @param above the rows above the data
   * @param data the first row of data
   * @param width the usual width of the data
   */
  static Optional<Header> find(
      RawTable grid, List<Row> above, Row data, int width, List<String> expected) {
    boolean spaced = grid.separator() == Separator.SPACES;
    List<Row> plain = new ArrayList<>();
    List<Row> loose = new ArrayList<>();
    for (Row row : above) {
      boolean fits = row.width() == width || row.width() == data.width();
      // A title is narrower than the table, or else stands apart from it.
      boolean spans =
          !spaced && row.filled().size() > 1 && (row.width() >= width - 1 || row.adjoins(data));
      if (row.hasValue() && !row.isMarked()) {
        continue;
      }
      if (row.isMarked() || row.text().startsWith("% ") || !(fits || spans)) {
        resplit(row, width, expected).ifPresent(loose::add);
      } else if (!row.cell(0).endsWith(":")) {
        plain.add(row);
      }
    }
    boolean looseKnown =
        loose.stream().anyMatch(row -> namesAll(row, expected))
            && plain.stream().noneMatch(row -> namesAll(row, expected));
    boolean onlyUnits = !loose.isEmpty() && plain.stream().allMatch(Header::describes);
    if (looseKnown || onlyUnits) {
      return Optional.of(new Header(choose(grid, loose, expected), false));
    }
    if (plain.isEmpty()) {
      return Optional.empty();
    }
    Row row = choose(grid, plain, expected);
    boolean apart = spaced && !above.get(above.size() - 1).adjoins(data);
    return apart && isProse(row, expected)
        ? Optional.empty()
        : Optional.of(new Header(row, !apart));
  }

  /** The names in a comment, as NumPy writes them, or in a line with a separator of its own. */
  private static Optional<Row> resplit(Row row, int width, List<String> expected) {
    String text =
        row.text().isEmpty()
            ? row.cell(0)
            : row.unmarked().replaceFirst("(?i)^(columns|fields):\\s*", "");
    Stream<List<String>> splits =
        GAPS.stream()
            .map(
                gap ->
                    gap.splitAsStream(text).map(name -> name.replaceAll("^\"|\"$", "")).toList());
    // The mark may also be the first column's name, or a part of it.
    return Stream.concat(
            (!row.isRemark() && row.cell(0).matches("#+")) || row.cell(0).startsWith("# of ")
                ? Stream.of()
                : splits,
            Stream.of(row.cells()))
        .map(names -> new Row(row.line(), names, row.text()))
        .filter(names -> names.width() == width && !names.hasValue())
        .filter(
            names ->
                !isProse(names, expected) && (!text.contains("=") || known(names, expected) > 0))
        .findFirst();
  }

  private static boolean isProse(Row row, List<String> expected) {
    boolean delimited = row.text().matches("(?s).*(\\S[,;|]\\S|\t).*");
    return !delimited
        && known(row, expected) == 0
        && PROSE.matcher(String.join(" ", row.cells())).matches();
  }

  private static Row choose(RawTable grid, List<Row> candidates, List<String> expected) {
    List<Row> rows = most(candidates, row -> known(row, expected));
    rows = prefer(rows, row -> !describes(row));
    // Of Optuna's two rows, only the upper one tells objectives from parameters.
    rows = prefer(rows, row -> row.cells().containsAll(List.of("number", "params")));
    // Group names leave gaps or repeat, and titles are short.
    rows = most(rows, row -> row.filled().stream().distinct().count());
    rows = most(rows, row -> row.cells().stream().filter(ColumnNames::isCustomary).count());
    rows = prefer(rows, row -> !isProse(row, expected));
    Row last = rows.get(rows.size() - 1);
    if (rows.size() > 1
        && !last.isMarked()
        && rows.get(rows.size() - 2).adjoins(last)
        && !rows.get(rows.size() - 2).cells().equals(last.cells())) {
      throw grid.error(
          last,
          "either this line or the one above it may be the header. Remove one, or put units in brackets.");
    }
    return last;
  }

  /**
   * Whether the row says something about the columns, in units or senses, and does not name them.
   */
  static boolean describes(Row row) {
    List<String> cells = row.filled();
    return 2 * cells.stream().filter(cell -> CellText.isUnit(cell) || Goals.isSense(cell)).count()
        > cells.size();
  }

  private static List<Row> prefer(List<Row> rows, Predicate<Row> test) {
    return most(rows, row -> test.test(row) ? 1 : 0);
  }

  private static List<Row> most(List<Row> rows, ToLongFunction<Row> measure) {
    long most = rows.stream().mapToLong(measure).max().orElseThrow();
    return rows.stream().filter(row -> measure.applyAsLong(row) == most).toList();
  }
}
