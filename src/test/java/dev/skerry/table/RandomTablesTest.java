package dev.skerry.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.core.Rng;
import dev.skerry.table.front.Excerpt;
import dev.skerry.table.front.Front;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random tables with awkward names and cells, saved in every form, read back as they were. */
class RandomTablesTest {
  private static final List<String> NAMES =
      List.of(
          "cost",
          "total mass",
          "a, b",
          "a;b",
          "Größe",
          "say \"x\"",
          "mass (kg)",
          "a|b",
          "CO2",
          "x/y",
          "two\nlines",
          "it's",
          "t\tab",
          "p 95",
          "=1+1");
  private static final List<String> LABELS =
      List.of(
          "plain",
          "Alpha one",
          "a, b",
          "a, 1, 2, b",
          "c;d;e",
          "//north",
          "#7",
          "5\" pipe",
          "\"q\"",
          "two\nlines",
          "1 2 3 4",
          "2024-01-02",
          "é|ü",
          "v1.2.3",
          "-",
          "=A1",
          "run 7");
  private static final List<String> UNITS =
      List.of("kg", "$", "-", "[m]", "(N)", "m/s", "%", "EUR", "kWh", "°C");

  private final Rng rng = Rng.of(1, "tables");
  @TempDir Path folder;

  /** The label column is -1 if there is none. */
  private record Sample(
      List<String> header, int label, List<List<String>> rows, List<double[]> numbers) {}

  private <T> T any(List<T> choices) {
    return choices.get(rng.nextInt(choices.size()));
  }

  /** No number has three decimals, which could be taken for thousands. */
  private Sample sample(char mark, String group) {
    int count = 2 + rng.nextInt(3);
    int label = rng.nextInt(3) == 0 ? -1 : rng.nextInt(count + 1);
    List<String> names = new ArrayList<>(NAMES);
    List<String> header =
        IntStream.range(0, count + (label < 0 ? 0 : 1))
            .mapToObj(c -> names.remove(rng.nextInt(names.size())))
            .toList();
    double[][] numbers = new double[1 + rng.nextInt(6)][count];
    List<List<String>> rows = new ArrayList<>();
    for (double[] point : numbers) {
      List<String> cells = new ArrayList<>();
      for (int j = 0; j < count; j++) {
        BigDecimal value =
            BigDecimal.valueOf(
                rng.nextInt(2_000_000_000)
                    / any(List.of(1, 1000, 1_000_000))
                    * any(List.of(1L, -1L)),
                any(List.of(1, 2, 4, 6)));
        point[j] = Double.parseDouble(value.toString());
        String[] parts = value.toPlainString().split("\\.", -1);
        cells.add(parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", group) + mark + parts[1]);
      }
      if (label >= 0) {
        cells.add(label, any(LABELS));
      }
      rows.add(cells);
    }
    return new Sample(header, label, rows, List.of(numbers));
  }

  /**
   * The header and the rows, perhaps with a title and units; what is not data goes into {@code
   * extra}.
   */
  private List<List<String>> lines(Sample sample, List<Integer> extra) {
    List<List<String>> lines = new ArrayList<>();
    if (rng.nextInt(3) == 0) {
      lines.addAll(List.of(List.of("Results of run 3"), List.of()));
      extra.add(0);
    }
    lines.add(sample.header);
    if (rng.nextInt(3) == 0) {
      extra.add(lines.size());
      lines.add(sample.header.stream().map(name -> any(UNITS)).toList());
    }
    lines.addAll(sample.rows);
    return lines;
  }

  @Test
  @Tag("slow")
  void text() throws IOException {
    for (int trial = 0; trial < 1000; trial++) {
      String separator = any(List.of(",", ";", "\t", " ", "   ", ", ", "|", " ; "));
      char mark = any(List.of('.', ','));
      Sample sample =
          sample(
              mark,
              any(
                  List.of(
                      "",
                      "",
                      mark == '.' ? "," : ".",
                      "'",
                      " ",
                      "\u00A0",
                      "\u202F",
                      "\u2009",
                      "_")));
      boolean quoteAll = rng.nextInt(4) == 0;
      String special =
          "(?s).*[\"\n"
              + (separator.isBlank() && !separator.equals("\t")
                  ? " \t"
                  : separator.equals("\t") ? "\t" : separator.strip())
              + "].*";
      List<Integer> extra = new ArrayList<>();
      String text =
          lines(sample, extra).stream()
              .map(
                  cells ->
                      cells.stream()
                          .map(
                              cell ->
                                  quoteAll || cell.matches(special)
                                      ? '"' + cell.replace("\"", "\"\"") + '"'
                                      : cell)
                          .collect(Collectors.joining(separator, "", "\n")))
              .collect(Collectors.joining());
      Charset charset =
          any(
              List.of(
                  StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE));
      String saved =
          any(List.of("", "\uFEFF")) + text.replace("\n", any(List.of("\n", "\r\n", "\r")));
      check(sample, extra.size(), saved.getBytes(charset), text);
    }
  }

  @Test
  void workbooks() throws IOException {
    for (int trial = 0; trial < 100; trial++) {
      Sample sample = sample('.', "");
      List<Integer> extra = new ArrayList<>();
      StringBuilder rows = new StringBuilder();
      int line = rng.nextInt(3);
      int margin = rng.nextInt(3);
      for (List<String> cells : lines(sample, extra)) {
        rows.append("<row r='").append(++line).append("'>");
        for (int c = 0; c < cells.size(); c++) {
          String place = "<c r='" + (char) ('A' + margin + c) + line + "'";
          rows.append(
              cells.get(c).matches("-?\\d+\\.\\d+")
                  ? place + ">" + any(List.of("", "<f>1+1</f>")) + "<v>" + cells.get(c) + "</v></c>"
                  : place + " t='inlineStr'><is><t>" + cells.get(c) + "</t></is></c>");
        }
        rows.append("</row>");
      }
      check(sample, extra.size() + 1, workbook(rows.toString()), rows.toString());
    }
  }

  private void check(Sample sample, int unused, byte[] content, String shown) throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file = Files.write(folder.resolve("table"), content);
    try {
      Front front =
          Front.of(Table.read(file, List.of(), warnings::add), List.of(), List.of(), List.of("1"));
      assertSame(front, sample, shown);
      assertThat(warnings).as(shown).hasSize(unused + (sample.label < 0 ? 0 : 1));
      String picked = Excerpt.of(front, front.rows());
      Front again =
          Front.of(
              Table.parse("picked", picked, List.of(), warning -> {}),
              List.of(),
              List.of(),
              List.of());
      assertSame(again, sample, picked);
      assertThat(again.objectives()).as(picked).isEqualTo(front.objectives());
    } catch (BadInput refusal) {
      throw new AssertionError(refusal.getMessage() + "\n" + shown, refusal);
    }
  }

  private static void assertSame(Front front, Sample sample, String shown) {
    assertThat(front.table().header()).as(shown).startsWith(sample.header.toArray(String[]::new));
    double[][] points = Objective.orient(front.objectives(), front.points(front.rows()));
    assertThat(points).as(shown).isDeepEqualTo(sample.numbers.toArray(double[][]::new));
    if (sample.label >= 0) {
      assertThat(front.rows().stream().map(row -> row.cell(sample.label)))
          .as(shown)
          .containsExactlyElementsOf(
              sample.rows.stream().map(row -> row.get(sample.label)).toList());
    }
  }

  /** A sheet of notes, and then one with these rows. */
  private static byte[] workbook(String rows) throws IOException {
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='"
              + relations
              + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>");
      put(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>");
      put(
          zip,
          "xl/a.xml",
          "<worksheet><sheetData><row r='1'><c r='A1'><v>2024</v></c></row></sheetData></worksheet>");
      put(zip, "xl/b.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }
}
