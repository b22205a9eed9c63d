package dev.skerry.scenario.reader;

import dev.skerry.core.BadInput;
import dev.skerry.core.Limit;
import dev.skerry.migration.Link;
import dev.skerry.migration.topology.FixedGraph;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import dev.skerry.table.Row;
import dev.skerry.table.Source;
import dev.skerry.table.Table;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file with one link on each line. It is not always a table: networkx ends a line with a
 * dictionary of any length.
 */
final class EdgeList {
  private static final List<String> SENDERS = List.of("source", "from", "src", "sender");
  private static final List<String> RECEIVERS =
      List.of("target", "to", "dst", "destination", "receiver");

  /** A comment, or the line by which a file tells Excel its separator. */
  private static final Pattern REMARK = Pattern.compile("#.*|^\\s*%.*|^\"?sep=.*");

  /** The separator is what follows the first number of a line. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[ \"']*\\d[\\d.eE+]*[\"']? *([,;|:\t])?");

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?");

  private static final Pattern TWO_NUMBERS = Pattern.compile("^[^#%\\d]*+\\d++[^#\\d]++\\d");

  /** Such a file counts from 1, starts with its size, and has each edge once if it is symmetric. */
  private static final Pattern MATRIX_MARKET =
      Pattern.compile("(?i)%+MatrixMarket +matrix +coordinate +\\w+ +(symmetric)?");

  private final Path file;
  private final List<Row> rows;
  private final int islands;
  private final Consumer<String> warn;

  private EdgeList(Path file, List<Row> rows, int islands, Consumer<String> warn) {
    this.file = file;
    this.rows = rows;
    this.islands = islands;
    this.warn = warn;
  }

  /**
   * The links, numbered from 0. They may repeat.
   *
   * @param countFrom the file's number for the first island, if the scenario states it
   */
  static List<Link> read(
      Path file, int islands, Optional<Integer> countFrom, Consumer<String> warn) {
    Source source = Source.of(file);
    byte[] bytes = Disk.read(source.file());
    if (source.sheet().isPresent()
        || (bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3)) {
      Table sheet = Table.read(file, List.of(), warn);
      return new EdgeList(file, sheet.rows(), islands, warn).links(sheet.header(), countFrom);
    }
    String text = Text.decode(bytes, file.toString());
    // Rows take far more memory than their text, so they are counted first.
    Limit.LINKS.check(
        (double)
            text.lines().filter(TWO_NUMBERS.asPredicate()).limit(Limit.LINKS.most() + 1).count(),
        why -> new BadInput(file + ": " + why));
    List<Row> rows = rows(text);
    Matcher matrix = MATRIX_MARKET.matcher(text);
    if (matrix.lookingAt() && !rows.isEmpty()) {
      List<Link> links =
          new EdgeList(file, rows.subList(1, rows.size()), islands, warn)
              .links(List.of(), countFrom.or(() -> Optional.of(1)));
      return matrix.group(1) == null ? links : FixedGraph.of(islands, links).bothWays().links();
    }
    boolean headed =
        !rows.isEmpty() && rows.get(0).cells().stream().noneMatch(NUMBER.asMatchPredicate());
    return new EdgeList(file, rows.subList(headed ? 1 : 0, rows.size()), islands, warn)
        .links(headed ? rows.get(0).cells() : List.of(), countFrom);
  }

  private static List<Row> rows(String text) {
    List<String> lines =
        text.lines()
            .map(line -> REMARK.matcher(line).replaceFirst("").replace('\u00a0', ' '))
            .toList();
    Optional<String> separator =
        lines.stream()
            .map(SEPARATOR::matcher)
            .filter(Matcher::lookingAt)
            .findFirst()
            .map(found -> found.group(1));
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      // A tab can mean a table, with empty cells, or be a blank like any other.
      boolean blanks =
          separator.isEmpty() || (separator.get().equals("\t") && !line.contains("\t"));
      String[] parts =
          blanks ? line.strip().split("\\s+") : line.split(Pattern.quote(separator.get()));
      List<String> cells =
          Stream.of(parts).map(cell -> cell.replaceAll("[\"']", "").strip()).toList();
      if (!String.join("", cells).isEmpty()) {
        rows.add(new Row(i + 1, cells, line));
      }
    }
    return rows;
  }

  private List<Link> links(List<String> header, Optional<Integer> countFrom) {
    if (rows.isEmpty()) {
      throw new BadInput(file + ":1: there is no link. Write one on each line, such as: 1 2");
    }
    refuseMatrix();
    // pandas and R put row numbers first, under an empty name.
    int first = header.size() > 2 && header.get(0).isEmpty() ? 1 : 0;
    boolean named = column(header, SENDERS) >= 0 && column(header, RECEIVERS) >= 0;
    int from = named ? column(header, SENDERS) : first;
    int to = named ? column(header, RECEIVERS) : first + 1;
    List<Link> written =
        rows.stream().map(row -> new Link(island(row, from), island(row, to))).toList();
    int base = countFrom.orElseGet(() -> guessBase(written));
    List<Row> loops = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      check(rows.get(i), written.get(i), base, countFrom.isPresent());
      if (written.get(i).from() == written.get(i).to()) {
        loops.add(rows.get(i));
      }
    }
    if (!loops.isEmpty()) {
      String others =
          loops.size() == 1 ? "" : ", with " + Numbers.count(loops.size() - 1, "other such line");
      warn.accept(
          at(loops.get(0), "this links an island to itself, and is left out" + others + "."));
    }
    rows.stream()
        .filter(
            row ->
                row.cells().stream()
                    .skip(Math.max(from, to) + 1L)
                    .anyMatch(cell -> !cell.isEmpty() && !cell.equals("{}")))
        .findFirst()
        .ifPresent(
            row ->
                warn.accept(
                    at(row, "what follows the two islands is not used: links have no weights.")));
    return written.stream()
        .filter(link -> link.from() != link.to())
        .map(link -> new Link(link.from() - base, link.to() - base))
        .toList();
  }

  /** Its first two columns would pass for links. */
  private void refuseMatrix() {
    if (rows.size() > 2
        && rows.stream().allMatch(row -> row.cells().size() == rows.size())
        && rows.stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> NUMBER.matcher(cell).matches() && Double.parseDouble(cell) <= 1)) {
      throw new BadInput(
          at(
              rows.get(0),
              "this is an adjacency matrix. Write one link on each line, such as: 1 2"));
    }
  }

  private int guessBase(List<Link> written) {
    IntSummaryStatistics named =
        written.stream()
            .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
            .summaryStatistics();
    if (named.getMin() > 0 && named.getMax() < islands) {
      warn.accept(
          file
              + " names neither island 0 nor island "
              + islands
              + ", so its numbering could start at 0 or at 1. It is read as counting from 1."
              + " State which with migration.count-from = 0 or 1.");
    }
    return Math.min(named.getMin(), 1);
  }

  private static int column(List<String> header, List<String> names) {
    return header.stream()
        .map(name -> names.contains(Names.normalize(name)))
        .toList()
        .indexOf(true);
  }

  private int island(Row row, int column) {
    String cell = column < row.cells().size() ? row.cells().get(column) : "";
    if (cell.isEmpty()) {
      throw new BadInput(
          at(row, "a link needs two islands. Write one link on each line, such as: 1 2"));
    }
    double number = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : -1;
    if (number < 0 || number != (int) number) {
      throw new BadInput(
          at(row, "'" + cell + "' is no island's number. Number the islands from 0 or from 1."));
    }
    return (int) number;
  }

  private void check(Row row, Link link, int base, boolean stated) {
    int lowest = Math.min(link.from(), link.to());
    int highest = Math.max(link.from(), link.to());
    if (lowest < base || highest >= base + islands) {
      String guessed = base == 0 ? "The file names island 0, so it counts" : "The file counts";
      String counting = stated ? "By migration.count-from, the file counts" : guessed;
      throw new BadInput(
          at(
              row,
              "there is no island "
                  + (lowest < base ? lowest : highest)
                  + ". "
                  + counting
                  + " from "
                  + base
                  + " to "
                  + (base + islands - 1)
                  + ". Correct the line, or add islands."));
    }
  }

  private String at(Row row, String message) {
    return file + ":" + row.line() + ": " + message;
  }
}
