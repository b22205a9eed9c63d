package dev.skerry.table;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The header and the data of a text file or a workbook. */
public final class Table {
  private final RawTable grid;
  private final Layout layout;
  private final ResultFileHeader declared;
  private final List<String> header;
  private final int width;
  private final DecimalMarks marks;
  private final Consumer<String> warn;

  /**
   * Reads text or a workbook, whatever the file is called.
   *
   * @param file may end in a sheet: see {@link Source}
   * @param expected names that the header probably has, by which it is found among other lines
   * @param warn takes a sentence on each thing that is not used
   */
  public static Table read(Path file, List<String> expected, Consumer<String> warn) {
    Source source = Source.of(file);
    byte[] bytes = Disk.read(source.file());
    if (Workbook.isOne(bytes)) {
      return new Table(Workbook.read(source, bytes, expected, warn), expected, warn);
    }
    String name = source.file().toString();
    if (source.sheet().isPresent()) {
      throw new BadInput(
          "%s is text, so it has no sheet '%s'. Name a sheet only for a workbook, as in \"runs.xlsx%s\"."
              .formatted(name, source.sheet().get(), source.suffix()));
    }
    return parse(name, Text.decode(bytes, name), expected, warn);
  }

  /** As {@link #read}, for text with {@code \n} line ends. */
  public static Table parse(
      String name, String text, List<String> expected, Consumer<String> warn) {
    return new Table(DelimitedText.read(name, text, expected), expected, warn);
  }

  private Table(RawTable grid, List<String> expected, Consumer<String> warn) {
    this.grid = grid;
    this.warn = warn;
    layout = new Layout(grid, expected, warn);
    Optional<Row> names = layout.header().map(Header::row);
    declared = new ResultFileHeader(names.isPresent() ? List.of() : layout.unused());
    if (names.isEmpty()) {
      Checks.lostHeader(grid, layout, warn);
    }
    width = Checks.widths(grid, names, rows());
    header =
        names
            .map(row -> row.cells(0, width))
            .orElseGet(
                () ->
                    declared.isPresent() ? declared.names(grid, rows().get(0), width) : List.of());
    boolean own = closingColumn() < width;
    marks = new DecimalMarks(rows(), width, grid.separator(), own);
    if (!own && Goals.column(this).isEmpty()) {
      Checks.summaries(
          grid, rows(), expected.stream().flatMap(name -> column(name).stream().boxed()).toList());
    }
    reportUnusedLines();
  }

  public String name() {
    return grid.name();
  }

  /** The column names, or none. */
  public List<String> header() {
    return header;
  }

  public int width() {
    return width;
  }

  public List<Row> rows() {
    return layout.data();
  }

  /** In bare numbers between spaces, a blank line or a comment starts a new set. */
  public List<List<Row>> sets() {
    boolean spaced = grid.separator() == Separator.SPACES || grid.separator() == Separator.TAB;
    if (!spaced || layout.header().filter(Header::certain).isPresent()) {
      return List.of(rows());
    }
    List<List<Row>> sets = new ArrayList<>();
    Row before = null;
    for (Row row : rows()) {
      if (before == null || !before.adjoins(row)) {
        sets.add(new ArrayList<>());
      }
      sets.get(sets.size() - 1).add(row);
      before = row;
    }
    return sets;
  }

  /** A finite number. */
  public double number(Row row, int column) {
    String cell = row.cell(column);
    String place =
        (header.isEmpty() || header.get(column).isEmpty() ? "" : "column ") + label(column);
    if (cell.isEmpty()) {
      throw error(row, place + " is empty. Fill it in, or remove the row.");
    }
    if (cell.equals(Sheet.UNCALCULATED)) {
      throw error(
          row,
          place
              + " has a formula that was never calculated. Open the workbook in a spreadsheet and save it.");
    }
    Decimals mark =
        Decimals.isAmbiguous(cell)
            ? marks.resolve(cell, column).orElseThrow(() -> error(row, doubt(cell)))
            : marks.shownIn(column).orElse(Decimals.POINT);
    double value = mark.fits(cell) ? mark.parse(cell) : Double.NaN;
    if (Double.isFinite(value)) {
      return value;
    }
    throw error(
        row,
        place
            + ": '"
            + cell
            + "' "
            + (mark.other().isShownBy(cell)
                ? "has another decimal mark than the numbers before it. Use one kind."
                : "is not a finite number. Correct it, or remove the row."));
  }

  /** Whether the cell is empty or no number at all, rather than one that cannot be read. */
  public boolean lacksNumber(Row row, int column) {
    String cell = row.cell(column);
    return !Decimals.isNumber(cell) && !cell.equals(Sheet.UNCALCULATED);
  }

  private static String doubt(String cell) {
    String mark = cell.contains(",") ? "comma" : "point";
    return "'%s' may have a decimal %s or a thousands %s. Save the numbers without thousands marks, or with another number of decimals."
        .formatted(cell, mark, mark);
  }

  /** The row's cells for another program: numbers as numbers, the rest as text. */
  public List<Object> values(Row row, List<Integer> columns) {
    return columns.stream()
        .map(
            c ->
                isNumeric(c) && Decimals.isNumber(row.cell(c))
                    ? (Object) number(row, c)
                    : row.cell(c))
        .toList();
  }

  private boolean isNumeric(int column) {
    return Decimals.isNumber(rows().get(0).cell(column))
        && Decimals.isNumber(rows().get(rows().size() - 1).cell(column));
  }

  /**
   * The column of that name, if it is not among those that follow the results in Skerry's own
   * files. Letter case, spacing and units matter only if they tell two columns apart.
   */
  public OptionalInt column(String wanted) {
    int end = Math.min(header.size(), closingColumn() + 1);
    for (UnaryOperator<String> form :
        List.<UnaryOperator<String>>of(CellText::trim, CellText::key)) {
      String name = form.apply(wanted);
      int[] found =
          IntStream.range(0, end).filter(c -> form.apply(header.get(c)).equals(name)).toArray();
      if (found.length > 1) {
        throw new BadInput(name() + ": two columns are named '" + wanted + "'. Rename one.");
      }
      if (found.length == 1) {
        return OptionalInt.of(found[0]);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * In one of Skerry's own files, the column that follows the variables and objectives, after which
   * come the constraints. In other tables, the width.
   */
  public int closingColumn() {
    return IntStream.range(3, header.size())
        .filter(c -> header.get(c).equals("island") || header.get(c).equals("violation"))
        .filter(c -> hasValues(c - 1) && hasValues(c - 2))
        .findFirst()
        .orElse(width);
  }

  /** Whether it is laid out as Skerry's own files are, whose other columns may have any name. */
  public boolean isOwn() {
    return closingColumn() < width || header.indexOf("island") >= 2;
  }

  public boolean hasValues(int column) {
    return rows().stream().anyMatch(row -> CellText.isValue(row.cell(column)));
  }

  /** A column that its sheet hides is used only where it is asked for. */
  public boolean isHidden(int column) {
    return grid.hidden().contains(column);
  }

  public Layout layout() {
    return layout;
  }

  public ResultFileHeader declared() {
    return declared;
  }

  /** A column's name, or else its number. */
  public String label(int column) {
    return header.isEmpty() || header.get(column).isEmpty()
        ? "column " + (column + 1)
        : header.get(column);
  }

  public BadInput error(Row row, String causeAndFix) {
    return grid.error(row, causeAndFix);
  }

  public void warn(String warning) {
    warn.accept(name() + ": " + warning);
  }

  /** Names the other columns that hold anything. */
  public void reportUnusedColumns(Collection<Integer> used, String purpose) {
    List<String> unused =
        IntStream.range(0, width)
            .filter(c -> !used.contains(c))
            .filter(
                c ->
                    (!header.isEmpty() && !header.get(c).isEmpty())
                        || rows().stream().anyMatch(row -> !row.cell(c).isEmpty()))
            .mapToObj(c -> label(c) + (isHidden(c) ? " (hidden)" : ""))
            .toList();
    if (!unused.isEmpty()) {
      warn("not used as " + purpose + ": " + Ranges.of(unused) + ".");
    }
  }

  private void reportUnusedLines() {
    List<Row> lines =
        layout.unused().stream()
            .filter(row -> !(row.isMarked() && row.unmarked().isEmpty()))
            .filter(row -> !(declared.isPresent() && ResultFileHeader.isEntry(row)))
            .filter(row -> !Goals.isSenses(row))
            .toList();
    int quoted = lines.size() > 5 ? 3 : lines.size();
    lines
        .subList(0, quoted)
        .forEach(
            row ->
                warn.accept(
                    grid.at(row, "line " + row.line() + " is not used: " + row.excerpt() + ".")));
    if (quoted < lines.size()) {
      warn(
          "nor are these lines used: "
              + Ranges.ofNumbers(lines.stream().skip(quoted).map(Row::line).toList())
              + ".");
    }
  }
}
