package dev.skerry.table;

import dev.skerry.core.BadInput;
import dev.skerry.core.Limit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * The parts of an .xlsx file (ECMA-376) that its sheets share. They are read here because the small
 * libraries neither tell of hidden columns and stale formulas, nor leave the JVM's XML parser
 * alone.
 */
final class OpenXml {
  record Tab(String name, boolean visible, String part) {}

  private record Relation(String id, String type, String part) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String name;
  private final ZipFile zip;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final CellFormats formats;
  private boolean awaitsCalculation;
  private long size;

  OpenXml(String name, ZipFile zip) throws IOException, XMLStreamException {
    this.name = name;
    this.zip = zip;
    String main = part(relations(""), "officeDocument").orElse("xl/workbook.xml");
    List<Relation> relations = relations(main);
    boolean from1904 = false;
    for (XmlCursor book = open(main); book.next(); ) {
      switch (book.name()) {
        case "workbookPr" -> from1904 |= book.flag("date1904", false);
        case "calcPr" ->
            awaitsCalculation =
                book.flag("fullCalcOnLoad", false) || !book.flag("calcOnSave", true);
        case "sheet" -> {
          String id = book.attribute("id");
          Relation sheet =
              relations.stream().filter(each -> each.id.equals(id)).findFirst().orElseThrow();
          boolean visible = book.attribute("state").matches("|visible");
          tabs.add(new Tab(book.attribute("name"), visible, sheet.part));
        }
        default -> {}
      }
    }
    formats = new CellFormats(from1904);
    Optional<String> styles = part(relations, "styles");
    if (styles.isPresent()) {
      formats.read(open(styles.get()));
    }
    Optional<String> shared = part(relations, "sharedStrings");
    if (shared.isPresent()) {
      for (XmlCursor list = open(shared.get()); list.next(); ) {
        if (list.name().equals("si")) {
          spend(1);
          strings.add(richText(list));
        }
      }
    }
  }

  List<Tab> tabs() {
    return tabs;
  }

  CellFormats formats() {
    return formats;
  }

  String sharedString(int index) {
    return strings.get(index);
  }

  /** Whether the program that saved it left the formulas for a spreadsheet to work out. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** The part's stream is closed with the zip file. */
  XmlCursor open(String part) throws IOException, XMLStreamException {
    return new XmlCursor(zip.getInputStream(entry(part).orElseThrow()), this::spend);
  }

  /** Counts what is unpacked, since a small file can unpack to any size. */
  void spend(long characters) {
    size += characters;
    Limit.FILE_SIZE.check((double) size, why -> new BadInput(name + ": " + why));
  }

  /** Joins the runs of a string, without the guides to its pronunciation. */
  static String richText(XmlCursor string) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = string.depth();
    while (string.nextInside(depth)) {
      if (string.name().equals("t")) {
        text.append(string.text());
      } else if (string.name().equals("rPh")) {
        string.text();
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private Optional<? extends ZipEntry> entry(String part) {
    return zip.stream()
        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
        .findFirst();
  }

  private Optional<String> part(List<Relation> relations, String type) {
    return relations.stream()
        .filter(relation -> relation.type.endsWith("/" + type) && entry(relation.part).isPresent())
        .map(Relation::part)
        .findFirst();
  }

  private List<Relation> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Relation> relations = new ArrayList<>();
    String file = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    if (entry(file).isEmpty()) {
      return relations;
    }
    for (XmlCursor list = open(file); list.next(); ) {
      String target = list.attribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : folder + target;
      relations.add(
          new Relation(
              list.attribute("Id"),
              list.attribute("Type"),
              path.replaceAll("[^/]+/\\.\\./|\\./", "")));
    }
    return relations;
  }
}
