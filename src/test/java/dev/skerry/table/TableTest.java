package dev.skerry.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.core.Rng;
import dev.skerry.platform.Text;
import dev.skerry.results.format.CsvFile;
import dev.skerry.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private double[][] read(String text) throws IOException {
    return Fixtures.points(Files.writeString(folder.resolve("front.txt"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,0.7\n1.25,-3\n",
        "0.5 0.7 \r\n1.25 -3 \r\n",
        "0,5 0,7\n1,25 -3\n",
        "0,5;0,7\n1,25;-3",
        "0,5\t0,7\t\n1,25\t-3\t\n",
        "0,5, 0,7\n1,25, -3\n",
        "\uFEFFF1,F2\n0.5,0.7\n\n,\n1.25,-3\n",
        "Results of run 3\n\nf1;f2\n0,5;0,7\n1,25;-3\n",
        "sep=;\nf1;f2\n5E-1;0.7\n1.25;\u22123\n",
        "\"f1\",\"f2\"\n\"0,5\",\"0,7\"\n\"1,25\",\"-3\"\n",
        "# Version=5\n// note\n0.5 0.7\n1.25 -3\n#\n",
        "x1,f2,f1,island\n9,0.7,0.5,a-1\n9,-3,1.25,a-2\n",
        ",cost,mass\n0,0.5,0.7\n1,1.25,-3\n",
        "  0.5D0   7.0d-1\r  1.25 \t -3\r"
      })
  void theSameFrontAsPeopleSaveIt(String text) throws IOException {
    assertThat(read(text)).isDeepEqualTo(new double[][] {{0.5, 0.7}, {1.25, -3}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1,2~3,4~5            | :3: this row has 1 cell
      f1,f2~0,5,0,7        | :2: this row has 4 cells, but the header has 2. With decimal commas
      1 2~3 nan            | :2: column 2: 'nan' is not a finite number
      0.5,abc~1,2~3,4      | :1: column 2: 'abc'
      f1,f2~1,~3,4         | :2: column f2 is empty
      0.5;0.7~0,5;0,7      | :2: column 1: '0,5' has another decimal mark
      1,234 5~2,345 6      | :1: '1,234' may have a decimal comma or a thousands comma
      nothing here         | no rows of numbers
      1~2                  | at least 2 objective columns
      """)
  void whatIsDoubtfulIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void doublesAndAwkwardNamesSurviveOurOwnFiles() {
    Rng rng = Rng.of(1, "test");
    double[][] points =
        Stream.generate(
                () ->
                    new double[] {
                      Math.scalb(rng.nextDouble() - 0.5, rng.nextInt(2000) - 1000), rng.nextDouble()
                    })
            .limit(2000)
            .toArray(double[][]::new);
    Path file = folder.resolve("own.csv");
    CsvFile.write(
        file,
        List.of("=1+1", "a, \"b\""),
        csv -> Stream.of(points).forEach(point -> csv.row(point[0], point[1])));
    assertThat(Text.read(file)).startsWith("'=1+1,");
    assertThat(Table.read(file, List.of(), warning -> {}).header())
        .containsExactly("=1+1", "a, \"b\"");
    assertThat(Fixtures.points(file)).isDeepEqualTo(points);
  }

  @Test
  @Tag("slow")
  void randomTextIsReadOrRefusedButNeverCrashes() throws IOException {
    Rng rng = Rng.of(1, "test");
    String alphabet = "0123.,,;; \t\n\n\"#ef-";
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          IntStream.range(0, rng.nextInt(40))
              .mapToObj(i -> "" + alphabet.charAt(rng.nextInt(alphabet.length())))
              .collect(Collectors.joining());
      try {
        assertThat(Stream.of(read(text)).flatMapToDouble(Arrays::stream))
            .as(text)
            .isNotEmpty()
            .allMatch(Double::isFinite);
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageContaining("front.txt");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "jmetal/DTLZ2.4D.csv, 1, 216, 4",
    "jmetal/Kursawe.csv, 1, 874, 2",
    "jmetal/ZDT1.csv, 1, 1001, 2",
    "moeaframework/DTLZ2.3D.pf, 1, 109, 3",
    "moeaframework/Kursawe.pf, 1, 100, 2",
    "moeaframework/Srinivas.pf, 1, 121, 2",
    "moeaframework/Viennet3.pf, 1, 100, 3",
    "moeaframework/ZDT1.pf, 1, 1001, 2",
    "moeaframework/ZDT3.pf, 1, 269, 2",
    "moeaframework/ZDT3.v4.5.pf, 1, 269, 2",
    "moocore/input1.dat, 10, 100, 2",
    "moocore/ran.10pts.9d.10, 10, 100, 9",
    "re/reference_points_RE21.dat, 1, 1000, 2",
    "re/reference_points_RE34.dat, 1, 1500, 3",
    "re/reference_points_RE37.dat, 1, 1500, 3"
  })
  void otherToolsFilesReadRightly(String name, int sets, int rows, int objectives)
      throws IOException {
    Path file = Fixtures.external("fronts/" + name);
    double[][] plain =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(
                line ->
                    Pattern.compile("[,\\s]+")
                        .splitAsStream(line.strip())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toArray(double[][]::new);
    assertThat(Table.read(file, List.of(), warning -> {}).sets()).hasSize(sets);
    assertThat(Fixtures.points(file)).hasDimensions(rows, objectives).isDeepEqualTo(plain);
  }

  @Test
  void randomTablesReadBackExactlyInEveryFormAndDamagedOnesNeverCrash() {
    Rng rng = Rng.of(1, "test");
    String marks = ",;\t \"'\n#.e-|x9";
    for (int trial = 0; trial < 1500; trial++) {
      double[][] points = new double[2 + rng.nextInt(6)][2 + rng.nextInt(4)];
      Stream.of(points)
          .forEach(
              point ->
                  Arrays.setAll(
                      point,
                      j -> (rng.nextDouble() - 0.5) * Math.scalb(1.0, rng.nextInt(80) - 40)));
      String separator = List.of(",", ";", "\t", " ", "   ", ", ").get(rng.nextInt(6));
      char mark = !separator.equals(",") && rng.nextBoolean() ? ',' : '.';
      StringBuilder text = new StringBuilder(rng.nextBoolean() ? "Results\n\n" : "");
      if (rng.nextBoolean()) {
        text.append(
            IntStream.rangeClosed(1, points[0].length)
                .mapToObj(j -> "F" + j)
                .collect(Collectors.joining(separator, "", "\n")));
      }
      for (double[] point : points) {
        text.append(
            Arrays.stream(point)
                .mapToObj(value -> Numbers.exact(value).replace('.', mark))
                .collect(Collectors.joining(separator, "", "\n")));
      }
      assertThat(numbersIn(text.toString())).as(text.toString()).isDeepEqualTo(points);
      for (int slips = 1 + rng.nextInt(4); slips > 0; slips--) {
        text.setCharAt(rng.nextInt(text.length()), marks.charAt(rng.nextInt(marks.length())));
      }
      try {
        numbersIn(text.toString());
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageStartingWith("fuzz:");
      }
    }
  }

  private static Table parse(String text) {
    return Table.parse("fuzz", text, List.of(), warning -> {});
  }

  private static double[][] numbersIn(String text) {
    Table table = parse(text);
    return table.rows().stream()
        .map(
            row ->
                IntStream.range(0, table.width())
                    .mapToDouble(column -> table.number(row, column))
                    .toArray())
        .toArray(double[][]::new);
  }

  @Test
  void whatSpreadsheetsAddIsNeverMisreadSilently() {
    assertThat(parse("a,b,c\n(mm),(kg)\n1,2,3\n").header()).containsExactly("a", "b", "c");
    assertThatThrownBy(() -> numbersIn("a,b\n#DIV/0!,2\n3,4\n"))
        .hasMessageContainingAll("fuzz:2", "#DIV/0!");
    assertThatThrownBy(() -> parse("name,a,b\nx,1,2\ny,2,1\nTotal,3,3\n"))
        .hasMessageContainingAll("fuzz:4", "summary");
    assertThat(parse("a,b,c\n1,2,3 kg\n").hasValues(2)).isTrue();
  }
}
