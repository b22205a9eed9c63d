package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.results.format.ResultReader;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Earlier measurements as people have them. */
class ReuseTest {
  private static final String CASES = "src/test/resources/cases/models/";
  private static final String MODEL =
      """
      command = [cat], objectives = [{ name = a }, { name = b, goal = maximize }]
      variables = [{ name = x, min = 0, max = 1, step = 0.25 }, { name = on, type = binary }]
      """;

  @TempDir Path folder;

  private Scenario reusing(String problem, String... tables) throws IOException {
    List<String> names = new ArrayList<>();
    for (String table : tables) {
      names.add("t" + names.size() + ".csv");
      Files.writeString(folder.resolve(names.get(names.size() - 1)), table);
    }
    String text = "problem { " + problem + " }\nreuse = " + names;
    return Draft.load(Files.writeString(folder.resolve("s.conf"), text).toString()).resolve();
  }

  private static List<Double> violations(Scenario scenario) {
    return scenario.reused().stream().map(each -> each.solution().violation()).toList();
  }

  @Test
  void repeatedRowsCountWithTheirMean() {
    Shell run = skerry("run", CASES + "repeated.conf", "--out", folder).succeeds();
    assertThat(run.err()).contains("reused 5 rows: 3 designs", "with their mean, for 1 design");
    assertThat(ResultReader.lines(folder.resolve("front.csv")))
        .filteredOn(row -> row.number("x") == 0.5)
        .extracting(row -> row.text("b"))
        .containsExactly("0.5");
  }

  @Test
  void rowsOutsideNarrowedBoundsAreLeftOut() {
    Shell run = skerry("run", CASES + "reuse-narrowed.conf", "--out", folder).succeeds();
    assertThat(run.err())
        .contains("reused 9 of 12 rows", "reuse-narrowed.csv:2: the row is left out: x cannot be");
    assertThat(ResultReader.lines(folder.resolve("front.csv")))
        .allMatch(row -> row.number("x") >= 0.2);
  }

  @Test
  void theMeanIsTheSameInAnyOrderAndAcrossFiles() throws IOException {
    List<String> rows = new ArrayList<>();
    for (String results : List.of("0.1,1e17,ok", "0.2,3,ok", "0.6,-1e17,ok", ",,failed", ",9,ok")) {
      rows.add("0.5,1," + results + "\n");
    }
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Collections.shuffle(rows, random);
      String header = "x,on,a,b,status\n";
      List<Evaluation> reused =
          reusing(
                  MODEL,
                  header + String.join("", rows.subList(0, 2)),
                  header + String.join("", rows.subList(2, 5)))
              .reused();
      assertThat(reused).hasSize(1);
      assertThat(reused.get(0).solution().objectives()).containsExactly(0.3, -1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,0,1,1",
        "0.3,0,1,1",
        "0.5,2,1,1",
        "0.5,maybe,1,1",
        ",0,1,1",
        "0.5,0,,1",
        "0.5,0",
        "0.5,0,1,NaN",
        "0.5,0,inf,1",
        "0.5,0,#DIV/0!,1",
        "0.5,0,crashed,-"
      })
  void aBadRowCostsOnlyItselfWhereverItStands(String bad) throws IOException {
    for (int at = 0; at <= 2; at++) {
      List<String> rows = new ArrayList<>(List.of("0,True,1,2", "1,FALSE,3,4"));
      rows.add(at, bad);
      Scenario scenario = reusing(MODEL, "x,on,a,b\n" + String.join("\n", rows));
      assertThat(scenario.reused())
          .extracting(each -> each.solution().variables())
          .containsExactly(new double[] {0, 1}, new double[] {1, 0});
      assertThat(String.join("\n", scenario.source().warnings()))
          .contains("t0.csv:" + (at + 2) + ": the row is left out");
    }
  }

  @Test
  void aRecordThatIsCutOffLosesItsLastRow() throws IOException {
    String record = "number,island,x,on,a,b,status,error\n1,de,0,0,1,2.5,ok,\n2,de,1,0,1,2";
    assertThat(reusing(MODEL, record).reused()).hasSize(1);
  }

  @Test
  void rowsAreJudgedByComparisonsAndRequirements() throws IOException {
    String problem =
        MODEL + "constraints = [\"g >= 2\"], outputs = [mass], require = [\"mass + b <= 80\"]";
    Scenario scenario =
        reusing(
            problem,
            "x,on,a,b,g,mass\n0,0,1,5,2,70\n0,1,1,5,2,76\n1,0,1,5,2,\n0.5,0,1,5,1,70\n0.5,0,1,5,3,70",
            "x,on,a,b,island,g >= 2,mass\n1,1,1,5,de,0.5,1");
    assertThat(violations(scenario)).containsExactly(0.0, 1.0, 0.0, 1.5);
    assertThat(String.join("\n", scenario.source().warnings()))
        .contains("t0.csv:4", "mass + b <= 80");
  }

  @Test
  void anEarlierRequirementDoesNotLinger() throws IOException {
    assertThat(
            violations(
                reusing(
                    "name = srn, require = [\"f1 <= 8\"]",
                    "x1,x2,f1,f2,violation\n1,1,9,1,2",
                    "x1,x2,f1,f2,violation,own_violation,r1\n2,2,5,1,4,0,4")))
        .containsExactly(3.0, 0.0);
  }

  @Test
  void startLeavesRowsOutAndEvaluateReadsWordsAsBits() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            """
            problem { variables = [{ name = x, min = 0, max = 1 }, { name = on, type = binary }], objectives = [{ name = a, minimize = "abs(x - 0.125) + 1 - on" }] }
            start = p.csv, islands = [{ algorithm = nsga2, population = 8 }], stop.evaluations = 8
            """);
    Path points = Files.writeString(folder.resolve("p.csv"), "x,on\n2,False\n0.125,True\n");
    assertThat(skerry("run", scenario, "--out", folder.resolve("out")).succeeds().err())
        .contains("p.csv:2: the row is left out");
    assertThat(folder.resolve("out/front.csv")).content().contains("0.125,1,0,");
    skerry("evaluate", scenario, points).isRefused("p.csv:2: x cannot be 2");
    Files.writeString(points, "x,on\n0.125,True\n0.125,false\n");
    assertThat(skerry("evaluate", scenario, points).succeeds().out())
        .endsWith("0.125,1,0,0\n0.125,0,1,0\n");
  }
}
