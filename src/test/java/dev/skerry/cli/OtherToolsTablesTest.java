package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.platform.Disk;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherToolsTablesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/tables");

  @TempDir Path folder;

  /** A tilde ends a line. */
  private Path file(String text) {
    Path file = folder.resolve("table.txt");
    Disk.write(file, text.replace('~', '\n'));
    return file;
  }

  private static String points(Path file) {
    return String.join(
        " ", skerry("export", file, "--format=jmetal").succeeds().out().lines().toList());
  }

  private static double figure(String name, Path file, String option) {
    return skerry("score", file, "--json", option).json().get(name).asDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "violation-column.csv, 3.22599, CV marks as infeasible",
    "tabular.dat, 3.22599, nln_ineq_con_1 marks as infeasible",
    "trials-ok.csv, 3.39265, use --maximize",
    "trials-failed.csv, 3.38856, 7 rows that state marks as failed"
  })
  void aToolsTableAndWhatIsPickedFromItHaveTheRightVolume(String name, double hv, String warning) {
    Path table = CASES.resolve(name);
    assertThat(figure("hv", table, "--ref-point=2,2")).isCloseTo(hv, within(5e-6));
    Shell picked = skerry("pick", table, "--by=spread").succeeds();
    assertThat(picked.err()).contains(warning);
    assertThat(figure("hv", file(picked.out()), "--ref-point=2,2")).isCloseTo(hv, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F1,F2,G1,G2~1.5,2.5,0,-1~3.5,0.5,-1,0.1                        | 1.5,2.5
          F_0,F_1,H_0~1.5,2.5,-1e-5~3.5,0.5,-0.1                         | 1.5,2.5
          f1,f2,H1,CV~1.5,2.5,0.01,0~3.5,0.5,0.2,0.1                     | 1.5,2.5
          cost,mass,G1,cv~1.5,2.5,-1,0.0~3.5,0.5,0.2,0.2                 | 1.5,2.5
          cost,mass,feasible~1.5,2.5,True~3.5,0.5,False                  | 1.5,2.5
          h1,g1,f1,f2~7,8,1.5,2.5~7,8,3.5,0.5                            | 1.5,2.5 3.5,0.5
          mean,CV~1.5,2.5~3.5,0.5                                        | 1.5,2.5 3.5,0.5
          x1,f1,f2,island,g1,CV~7,1.5,2.5,a,1,0~7,3.5,0.5,a,2,1          | 1.5,2.5 3.5,0.5
          cost,mass,state~1.5,2.5,Ohio~3.5,0.5,FAIL                      | 1.5,2.5 3.5,0.5
          number,value,params_x,state~0,,7,FAIL~1,-5,7,PRUNED~2,1.5,7,COMPLETE~3,,,RUNNING | 1.5
          number,values_a,values_b,params_x,state~0,,,7,FAIL~1,,,7,FAIL~2,1.5,2.5,7,COMPLETE | 1.5,2.5
          values_0,values_1,system_attrs_constraints~1.5,2.5,"(-1.0, 0.0)"~3.5,0.5,"[-1.0, 2e-3]"~0.5,0.5, | 1.5,2.5
          number,values,values,params,system_attrs~,a,b,x,constraints~0,1.5,2.5,7,"(-1.0,)"~1,3.5,0.5,7,"(1.0,)" | 1.5,2.5
          Number,Values 0,Values 1,Params X,State~0,1.5,2.5,7,Complete~1,0.5,0.5,7,Pruned | 1.5,2.5
          values_0,values_1,system_attrs_constraints:c~1.5,2.5,-1~3.5,0.5,1 | 1.5,2.5
          %eval_id interface a obj_fn nln_eq_con_1~1 NO_ID 7 nan nan~2 NO_ID 7 1.5 0~3 NO_ID 7 0.5 -1 | 1.5
          %eval_id a response_fn_1 response_fn_2~1 7 1.5 2.5~2 7 inf 0.5 | 1.5,2.5
          when,cost,mass~2026-01-02,1.5,2.5~2026-01-03T10:00:00Z,3.5,0.5 | 1.5,2.5 3.5,0.5
          when cost mass~2026-01-02T10:00 1.5 2.5~2026-01-03 3.5 0.5     | 1.5,2.5 3.5,0.5
          """)
  void onlyFinishedFeasibleRowsCount(String text, String expected) {
    assertThat(points(file(text))).isEqualTo(expected);
  }

  @Test
  void whatCannotBeToldIsRefused() {
    skerry("score", file("%eval_id interface a mass stress~1 NO_ID 7 1.5 2.5"))
        .isRefused("Dakota", "--objectives");
    skerry("score", file("values_0,values_1,state~1.5,2.5,PRUNED")).isRefused("every row");
    skerry("score", file("f1,f2,CV~1.5,2.5,0.1")).isRefused("every row", "CV");
  }

  @Test
  void aToolsVariablesAreFoundAmongItsColumns() {
    assertThat(skerry("export", CASES.resolve("trials-ok.csv"), "--format=jmetal-var").out())
        .startsWith("b,0.417022004702574,0.7203244934421581");
    assertThat(skerry("export", CASES.resolve("tabular.dat"), "--format=jmetal-var").out())
        .startsWith("0.8142257406,0.09191594214");
    Path trials = file("number,value,params_x2,params_x1~0,9.5,0.5,0.25");
    assertThat(
            skerry(
                    "evaluate",
                    "quickstart",
                    trials,
                    "--set",
                    "problem=zdt1",
                    "--set",
                    "problem.variables=2")
                .succeeds()
                .out())
        .contains("\n0.25,0.5,");
  }

  @Test
  void aNamedConstraintHoldsAndThePickedRowsReadAgain() {
    Path named = CASES.resolve("named.dat");
    assertThat(points(named)).isEqualTo("0.5,4.25 1.5,3.25 2.5,2.25");
    Shell picked = skerry("pick", named).succeeds();
    assertThat(picked.err()).contains("(stress) marks as infeasible, on line 15");
    assertThat(points(file(picked.out()))).isEqualTo(points(named));
  }

  /** The file has no variables, although the problem has as many as it has constraints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Between(2.0,3.0,1.0E-10)                     | 2 3
          Between(\\"a, (b)\\",2.5,Infinity,0.5)       | 2 3 4
          Outside(\\"gap\\",2.0,3.0,1.0E-10)           | 1 4
          GreaterThan(\\"g1\\",3.0,1.0E-10)            | 4
          GreaterThanOrEqual(3.0,1.0E-10)              | 3 4
          LessThan(\\"\\u00e9\\",3.0,1.0E-10)          | 1 2
          NotEqual(3.0,1.0E-10)                        | 1 2 4
          org.moeaframework.core.constraint.Equal(3.0) | 3
          """)
  void everyKindOfDeclaredConstraintHolds(String definition, String kept) {
    Path file =
        file(
            """
            # Version=5
            # NumberOfVariables=1
            # NumberOfObjectives=2
            # NumberOfConstraints=1
            # Objective.1.Definition=Minimize(\\"Maximize later\\")
            # Objective.2.Definition=Maximize(\\"profit\\")
            # Constraint.1.Definition=%s
            1.0 7.5 1.0~2.0 7.5 2.0~3.0 7.5 3.0~4.0 7.5 4.0~#
            """
                .formatted(definition));
    assertThat(points(file).replaceAll("(\\.0)?,-7.5", "")).isEqualTo(kept);
    assertThat(figure("best", file, "--objectives=profit")).isEqualTo(7.5);
  }

  @Test
  void oneObjectiveIsScoredPickedAndExported() {
    Path table = CASES.resolve("one-objective.csv");
    assertThat(figure("best", table, "--objectives=loss")).isEqualTo(1.5);
    assertThat(skerry("export", table, "--objectives=loss", "--format=moocore").out().lines())
        .containsExactly("3.5", "1.5", "2.5");
    for (String by :
        List.of("-n=2", "--by=spread", "--by=hypervolume", "--by=l-optimal", "--by=complement")) {
      String picked =
          skerry("pick", table, "--objectives=loss", "--maximize=loss", by).succeeds().out();
      assertThat(picked.lines()).containsExactly("x,loss,objectives", "0.1,3.5,max(loss)");
      assertThat(points(file(picked))).isEqualTo("-3.5");
    }
    assertThat(skerry("score", file("3.5~1.5~~2.5"), "--objectives=1").out().lines())
        .containsExactly("set 1  best  1.5  f1", "set 2  best  2.5  f1");
  }

  @Test
  void ourOwnOneObjectiveFrontIsReadOutsideItsFolder() {
    for (int variables = 1; variables <= 2; variables++) {
      Path out = folder.resolve("out" + variables);
      String scenario = "problem { name = sphere, variables = %d }, stop.evaluations = 300";
      skerry("run", file(scenario.formatted(variables)), "--out", out).succeeds();
      Path copy = folder.resolve("front.csv");
      Disk.copy(out.resolve("front.csv"), copy);
      assertThat(skerry("score", copy).succeeds().out())
          .startsWith("best")
          .isEqualTo(skerry("score", out.resolve("front.csv")).out());
    }
  }
}
