package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
  private static final Path CASES = Path.of("src/test/resources/cases/tables");
  private static final Path RUNS = CASES.resolve("runs.xlsx");

  @TempDir Path folder;

  /** The first sheet is visible and the second hidden. Styles 1 to 4 are a date and three times. */
  private Path book(String settings, String first, String second) throws IOException {
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            "<Relationships><Relationship Type='/officeDocument' Target='xl/b.xml'/></Relationships>",
            "xl/_rels/b.xml.rels",
            """
            <Relationships><Relationship Id='a' Target='1.xml'/><Relationship Id='b' Target='/xl/2.xml'/>
            <Relationship Type='/styles' Target='../xl/s.xml'/></Relationships>""",
            "xl/b.xml",
            """
            <workbook xmlns:r='r'>%s<sheets><sheet name='Shown' r:id='a'/>
            <sheet name='Old runs' state='hidden' r:id='b'/></sheets></workbook>"""
                .formatted(settings),
            "xl/s.xml",
            """
            <styleSheet><numFmt numFmtId='164' formatCode='[Red][h]:mm "days"'/>
            <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/>
            <xf numFmtId='18'/><xf numFmtId='46'/><xf numFmtId='164'/></cellXfs></styleSheet>""",
            "xl/1.xml",
            "<worksheet>" + first + "</worksheet>",
            "xl/2.xml",
            "<worksheet>" + second + "</worksheet>");
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  /** Each line has its cells between commas: numbers, words, or XML. */
  private static String rows(String... lines) {
    return ("<row><c>" + String.join("</c></row><row><c>", lines) + "</c></row>")
        .replace(",", "</c><c>")
        .replaceAll("<c>(<c.*?</c>)</c>", "$1")
        .replaceAll("<c>([\\d.]+)</c>", "<c><v>$1</v></c>")
        .replaceAll("<c>(\\w+)</c>", "<c t='inlineStr'><is><t>$1</t></is></c>");
  }

  private static double volume(Path file, String corner) {
    return skerry("score", file, "--json", "--ref-point", corner).json().get("hv").asDouble();
  }

  @Test
  void strictOpenXmlAndBuiltInTimesAreRead() {
    assertThat(volume(CASES.resolve("strict.xlsx"), "10,10")).isEqualTo(0.5 + 7 + 26 + 12.75);
    assertThat(volume(CASES.resolve("time-builtin.xlsx"), "10,1"))
        .isCloseTo(0.6 + 1.4 + 3.2 + 1.35, within(1e-12));
  }

  @Test
  void aHiddenColumnIsLeftOutAndNamedUnlessItIsAskedFor() {
    Path file = CASES.resolve("hidden-column.xlsx");
    assertThat(volume(file, "10,10")).isEqualTo(46.25);
    assertThat(skerry("score", file).err()).contains("old (hidden)");
    assertThat(skerry("export", file, "--format=jmetal", "--objectives=cost,old").out())
        .startsWith("1.5,3.5");
    assertThat(skerry("pick", file).out()).contains("min(cost) min(mass)");
  }

  @Test
  void hiddenColumnsCountFromTheSheetsEdgeAndHiddenRowsAreNamed() throws IOException {
    String cells = rows(",f1,f2,f3", ",1.5,7.5,2.5", ",2.5,8.5,1.5");
    Path file =
        book(
            "",
            "<col min='3' max='3' hidden='true'/>" + cells.replace("<row>", "<row ht='0'>"),
            "");
    Shell exported = skerry("export", file, "--format=jmetal");
    assertThat(exported.out().lines()).containsExactly("1.5,2.5", "2.5,1.5");
    assertThat(exported.err()).contains("f2 (hidden)", "hidden rows are read too: 1, 2, 3");
  }

  @Test
  void formulasThatWereNeverCalculatedAreRefused() throws IOException {
    skerry("pick", CASES.resolve("pandas-formula.xlsx"), "-n", 3)
        .isRefused(":2: column mass", "never calculated");
    String zero = rows("a,b", "1.5,<c><f>1-1</f><v>0</v></c>");
    assertThat(volume(book("", zero, ""), "2.5,3")).isEqualTo(3);
    skerry("score", book("<calcPr calcOnSave='0'/>", zero, "")).isRefused("never calculated");
    skerry("score", book("", zero.replace("<v>0</v>", "<v/>"), "")).isRefused("never calculated");
    String flag = "<calcPr fullCalcOnLoad='1'/>";
    String array = rows("a,b", "1.5,<c><f t='array' ref='B2:B3'>A2:A3</f><v>1.5</v></c>", "2.5,0");
    skerry("score", book(flag, array, "")).isRefused(":3: column b", "never calculated");
    assertThat(skerry("score", book(flag, zero.replace(">0<", ">7<"), "")).succeeds().err())
        .contains("may be out of date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <c s='1'><v>46023</v></c>                           | 2026-01-01
          <c s='1'><v>46023.5</v></c>                         | 2026-01-01T12:00
          <c s='1' t='d'><v>2026-01-01</v></c>                | 2026-01-01
          <c t='d'><v>2026-01-01T12:00:00.000Z</v></c>        | 2026-01-01T12:00
          <c s='2' t='d'><v>06:00:00</v></c>                  | 0.25
          <c s='3' t='d'><v>PT36H</v></c>                     | 1.5
          <c s='3' t='d'><v>1899-12-31T12:00:00</v></c>       | 1.5
          <c s='2'><v>0.25</v></c>                            | 0.25
          <c s='4'><v>1.25</v></c>                            | 1.25
          <c t='b'><v>1</v></c>                               | true
          <c t='e'><v>#DIV/0!</v></c>                         | #DIV/0!
          <c t='inlineStr'><is><r><t>a&amp;</t></r><r><t>_x0042_</t></r><rPh><t>c</t></rPh></is></c> | a&B
          """)
  void aCellReadsAlikeHoweverItIsStored(String cell, String text) throws IOException {
    Path file = book("", rows("a,b,c", "1.5,2.5," + cell), "");
    assertThat(Table.read(file, List.of(), warning -> {}).rows().get(0).cell(2)).isEqualTo(text);
  }

  @Test
  void everyCommandReadsTheSheetThatIsNamed() {
    String first = skerry("export", RUNS, "--format=jmetal").succeeds().out();
    Shell second = skerry("export", RUNS, "--format=jmetal", "--sheet", "Run 2").succeeds();
    assertThat(first).startsWith("0.4616121342493164,0.8343384569167343");
    assertThat(second.out()).startsWith("0.3616121342493164,0.7343384569167342");
    assertThat(second.err()).doesNotContain("sheet");
    for (String command : List.of("score", "pick")) {
      assertThat(skerry(command, RUNS, "--sheet", "run 2").succeeds().out())
          .isEqualTo(skerry(command, RUNS, "--sheet", "2").out())
          .isEqualTo(skerry(command, RUNS + "[Run 2]").out())
          .isNotEqualTo(skerry(command, RUNS).out());
    }
    assertThat(
            skerry("score", RUNS, "--sheet=Run 3", "--json", "--reference", RUNS + "[Run 3]")
                .json()
                .get("igd")
                .asDouble())
        .isZero();
    Path out = folder.resolve("out");
    skerry("compare", "a=" + RUNS, "b=" + RUNS + "[Run 3]", "--sheet=Run 2", "--out", out)
        .succeeds();
    assertThat(out.resolve("runs.csv")).content().contains("[Run 2]", "[Run 3]");
    skerry("score", RUNS, "--sheet", "Run 4").isRefused("'Run 1', 'Run 2', 'Run 3'");
    skerry("score", out.resolve("runs.csv"), "--sheet", "Run 2").isRefused("is text");
  }

  @Test
  void aScenarioNamesASheetAndItsRunFolderKeepsIt() throws IOException {
    Path file =
        book("", rows("x1,x2,f1,f2", "0.5,0.5,9.5,9.5"), rows("x1,x2,f1,f2", "0.125,0,0.5,0.5"));
    Path scenario = folder.resolve("s.conf");
    Files.writeString(
        scenario,
        """
        problem { name = zdt1, variables = 2 }, stop.evaluations = 20
        islands = [{ algorithm = nsga2, population = 20 }], start = "book.xlsx[Old runs]"
        metrics.reference-front = "book.xlsx[Old runs]"
        """);
    Shell plain = skerry("evaluate", scenario, file);
    assertThat(plain.out()).contains("\n0.5,");
    assertThat(plain.err()).contains("hidden sheet 'Old runs' is not used");
    assertThat(skerry("evaluate", scenario, file, "--sheet=Old runs").out()).contains("\n0.125,");
    skerry("run", scenario, "--out", folder.resolve("a")).succeeds();
    Files.delete(file);
    skerry("run", folder.resolve("a/scenario.conf"), "--out", folder.resolve("b")).succeeds();
    assertThat(folder.resolve("b/front.csv"))
        .hasSameTextualContentAs(folder.resolve("a/front.csv"))
        .content()
        .contains("\n0.125,");
  }
}
