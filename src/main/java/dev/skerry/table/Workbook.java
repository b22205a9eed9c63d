package dev.skerry.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import dev.skerry.table.OpenXml.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Finds the sheet of an Excel workbook that holds the table. */
final class Workbook {
  private static final String ZIP = "PK\3\4";

  /** The start of an .xls file, and of any workbook with a password. */
  private static final String COMPOUND_FILE = "\320\317\21\340";

  private Workbook() {}

  /** By the first bytes, whatever the file is called. */
  static boolean isOne(byte[] bytes) {
    return bytes.length >= 8
        && List.of(ZIP, COMPOUND_FILE).contains(new String(bytes, 0, 4, ISO_8859_1));
  }

  static RawTable read(Source source, byte[] bytes, List<String> expected, Consumer<String> warn) {
    if (Files.isRegularFile(source.file())) {
      return read(source, source.file(), expected, warn);
    }
    // A zip file is read from its end, which a pipe does not allow.
    Path scratch = Disk.scratch();
    try {
      Path copy = scratch.resolve("piped.xlsx");
      Disk.writeSafely(copy, bytes);
      return read(source, copy, expected, warn);
    } finally {
      Disk.discard(scratch);
    }
  }

  private static RawTable read(
      Source source, Path file, List<String> expected, Consumer<String> warn) {
    String name = source.file().toString();
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      OpenXml book = new OpenXml(name, zip);
      Optional<String> wanted = source.sheet();
      Sheet sheet =
          wanted.isPresent()
              ? new Sheet(book, find(name, book.tabs(), wanted.get()))
              : likeliest(name, book, expected, warn);
      return sheet.grid(name + source.suffix(), warn);
    } catch (BadInput e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInput(
          name
              + ": this is neither text nor a readable .xlsx workbook. Save it as .xlsx without a password, or as CSV.",
          e);
    }
  }

  /** By its name, or else by its number among the visible ones. */
  private static Tab find(String name, List<Tab> tabs, String wanted) {
    List<Tab> visible = tabs.stream().filter(Tab::visible).toList();
    return Stream.of(
            tabs.stream().filter(tab -> tab.name().equals(wanted)),
            tabs.stream().filter(tab -> tab.name().strip().equalsIgnoreCase(wanted.strip())),
            IntStream.range(0, visible.size())
                .filter(i -> wanted.equals(String.valueOf(i + 1)))
                .mapToObj(visible::get))
        .flatMap(found -> found)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    tabs.stream()
                        .map(tab -> "'" + tab.name() + "'")
                        .collect(
                            Collectors.joining(
                                ", ",
                                name + ": there is no sheet '" + wanted + "'. It has ",
                                "."))));
  }

  private static Sheet likeliest(
      String name, OpenXml book, List<String> expected, Consumer<String> warn)
      throws IOException, XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    for (Tab tab : book.tabs()) {
      sheets.add(new Sheet(book, tab));
    }
    Sheet best = Collections.max(sheets, Comparator.comparingInt(sheet -> rank(sheet, expected)));
    for (Sheet sheet : sheets) {
      Tab tab = sheet.tab();
      if (!tab.equals(best.tab()) && !sheet.rows().isEmpty()) {
        warn.accept(
            "%s: the %ssheet '%s' is not used, only '%s'. To read it, name the file as \"%s[%s]\"."
                .formatted(
                    name,
                    tab.visible() ? "" : "hidden ",
                    tab.name(),
                    best.tab().name(),
                    name,
                    tab.name()));
      }
    }
    return best;
  }

  /** Higher for a sheet that is more likely the table than notes on it. */
  private static int rank(Sheet sheet, List<String> expected) {
    long numbers =
        sheet.rows().stream()
            .mapToLong(row -> row.cells().stream().filter(Workbook::isNumber).limit(2).count())
            .max()
            .orElse(0);
    boolean named = sheet.rows().stream().anyMatch(row -> Header.namesAll(row, expected));
    return (sheet.tab().visible() ? 8 : 0) + (named ? 4 : 0) + (int) numbers;
  }

  /** A table of formulas without results is refused, and not passed over for another sheet. */
  private static boolean isNumber(String cell) {
    return Decimals.isNumber(cell) || cell.equals(Sheet.UNCALCULATED);
  }
}
