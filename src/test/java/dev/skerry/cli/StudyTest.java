package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.numeric.Maths;
import dev.skerry.platform.Disk;
import dev.skerry.results.format.ResultReader;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StudyTest extends StudyFixture {
  private static final String SMALL =
      "problem = zdt1, islands = [{ algorithm = nsga2, population = 12, count = 4 }], migration.interval = 60, stop.evaluations = 2400, metrics.every = 300\n";

  private static List<String> arms(String text) {
    return DesignReader.read(Fixtures.draft(text)).all().stream()
        .map(variant -> variant.name() + variant.levels().values())
        .toList();
  }

  @Test
  void itSaysThatMigrationHelpedAndARunEqualsThatSeedAlone() throws IOException {
    Shell shell =
        study(
                SMALL
                    + "study { seeds = 10, vary { migration.topology = [ring, full], migration.loss = [0, 1] }, controls = [no-migration] }")
            .succeeds();
    assertThat(shell.out())
        .containsPattern(
            "ring, loss 0, beats no-migration by [\\d.]+ hypervolume \\(95% interval [\\d.]+ to [\\d.]+, p = 0.0\\d+\\)")
        .contains(
            "full, loss 1, gives the same hypervolume as no-migration on every seed",
            "reference point (1.1, 1.1)");
    List<ResultReader.Line> runs = table("runs.csv");
    assertThat(runs).hasSize(50);
    assertThat(runs.get(0).header())
        .startsWith("variant", "migration.topology", "migration.loss", "seed", "evaluations", "hv");
    assertThat(table("effects.csv").get(0).header())
        .startsWith(
            "variant",
            "migration.topology",
            "migration.loss",
            "baseline",
            "indicator",
            "median",
            "difference",
            "low",
            "high",
            "a12",
            "p",
            "p_holm");

    skerry("run", folder.resolve("s.conf"), "--seed", 3, "--out", folder.resolve("alone"))
        .succeeds();
    JsonNode alone = new JsonMapper().readTree(folder.resolve("alone/summary.json"));
    assertThat(
            List.of(
                runs.get(2).number("seed"), runs.get(2).number("hv"), runs.get(2).number("igd")))
        .containsExactly(
            3.0, alone.at("/indicators/hv").asDouble(), alone.at("/indicators/igd").asDouble());

    double[] differences =
        IntStream.range(0, 10)
            .mapToDouble(seed -> runs.get(seed).number("hv") - runs.get(40 + seed).number("hv"))
            .toArray();
    assertThat(table("effects.csv").get(0).number("difference"))
        .isEqualTo(Maths.median(differences));
    assertThat(folder.resolve("out/effects.tex")).content().contains("anytime\\_hv");
    assertThat(folder.resolve("out/figures/heat-map.svg")).exists();
  }

  @Test
  void itsFilesAreTheSameOnAnyThreadsAndAfterAResume() throws IOException {
    Files.writeString(folder.resolve("ref.pf"), "0 1\n1 0\n");
    String text =
        SMALL
            + "metrics.reference-front = ref.pf, study { seeds = 3, vary.problem = [zdt1, zdt2], controls = [isolated, one-population, synchronous] }";
    assertThat(study(text, "--threads", 1).succeeds().err()).contains("too few seeds");
    Map<String, String> files = Fixtures.csvFiles(folder.resolve("out"));
    assertThat(study(text, "--threads", 4).succeeds().out()).contains("Friedman");
    assertThat(Fixtures.csvFiles(folder.resolve("out"))).isEqualTo(files);

    Files.delete(folder.resolve("ref.pf"));
    try (Stream<Path> traces = Files.list(folder.resolve("out/checkpoint"))) {
      traces.filter(trace -> trace.toString().endsWith("-2.bin")).forEach(Disk::delete);
    }
    assertThat(skerry("resume", folder.resolve("out")).succeeds().err())
        .contains("16 are done already");
    assertThat(Fixtures.csvFiles(folder.resolve("out"))).isEqualTo(files);
    skerry("resume", folder.resolve("out"), "--set", "migration.size=1")
        .isRefused("migration.size");
    assertThat(skerry("resume", folder.resolve("out"), "--set", "study.seeds=4").succeeds().err())
        .contains("24 are done already");
  }

  @Test
  void aControlRunsOnceForEachCombinationThatStillMatters() {
    assertThat(
            arms(SMALL
                    + "study { vary { migration.size = [1, 2]\n archive.feedback = [on, off] }, controls = [no-migration, isolated, one-population, synchronous] }")
                .subList(4, 13))
        .containsExactlyInAnyOrder(
            "no-migration[on]",
            "no-migration[off]",
            "isolated[]",
            "one-population[on]",
            "one-population[off]",
            "synchronous[1, on]",
            "synchronous[1, off]",
            "synchronous[2, on]",
            "synchronous[2, off]");
  }

  @Test
  void onePopulationMergesCopiesAndKeepsFamiliesWhole() {
    Design design =
        DesignReader.read(
            Fixtures.draft(
                "problem = zdt1, islands = [{ algorithm = nsga2, count = 3, population = 20, speed = 0.5 }, dgps], study.controls = [one-population]"));
    List<IslandPlan> islands = design.all().get(1).withSeed(1).islands();
    assertThat(islands)
        .extracting(IslandPlan::name)
        .containsExactly("nsga2", "dgps-1", "dgps-2", "dgps-3");
    assertThat(List.of(islands.get(0).member().population(), islands.get(0).speed()))
        .isEqualTo(List.of(60, 1.5));
  }

  @Test
  void anOwnProblemGetsOneYardstickFromAllRunsAndAFailedRunStopsNoOther() throws IOException {
    Shell shell =
        study(
            """
        problem {
          variables = [{ name = x, count = 3, min = 0, max = 1 }], constants.k = 1
          objectives = [{ name = a, maximize = "x1 * sqrt(k)" }, { name = b, minimize = "x1^2 + x2 + x3" }]
        }
        stop.evaluations = 2000
        study { seeds = 2, vary { problem.constants.k = [1, -1], islands = [[nsga2], [dmoea]] } }
        """);
    assertThat(shell.status()).isEqualTo(1);
    assertThat(shell.out()).contains("built from all runs together");
    assertThat(shell.err()).contains("4 runs failed", "a is NaN");
    assertThat(table("runs.csv").subList(4, 8))
        .allMatch(run -> run.text("status").startsWith("failed") && run.text("hv").isEmpty());
    assertThat(table("effects.csv"))
        .allMatch(effect -> effect.text("baseline").equals("constants.k 1, nsga2"));

    String corner =
        new JsonMapper()
            .readTree(folder.resolve("out/study.json"))
            .at("/problems/0/referencePoint")
            .toString();
    skerry(
            "run",
            folder.resolve("s.conf"),
            "--set",
            "islands=[nsga2]",
            "--set",
            "metrics.reference-point=" + corner,
            "--out",
            folder.resolve("alone"))
        .succeeds();
    assertThat(table("runs.csv").get(0).number("hv"))
        .isEqualTo(
            new JsonMapper()
                .readTree(folder.resolve("alone/summary.json"))
                .at("/indicators/hv")
                .asDouble());
  }

  @Test
  void mistakesAreFoundBeforeAnyRun() throws IOException {
    study(SMALL).isRefused("study: missing");
    study(SMALL + "study.vary.migration.topology = [ring, rnig]").isRefused("s.conf:2", "'ring'");
    study(SMALL + "study.vary.migration.sise = [1]").isRefused("s.conf:2", "'size'");
    study(SMALL + "study.controls = [isolate]").isRefused("'isolated'");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theDefaultIslandsAreTheSameInAControlAndAfterAResume() throws IOException {
    assertThat(
            study(
                    "problem = zdt1, stop.evaluations = 900, study { seeds = 1, controls = [one-population] }")
                .succeeds()
                .out())
        .contains("gives the same hypervolume");
    study(
            "problem = zdt1, study { seeds = 1, vary.stop.evaluations = [900, 2000] }",
            "--set",
            "islands.de.crossover-rate=0.5")
        .succeeds();
    assertThat(skerry("resume", folder.resolve("out")).succeeds().err())
        .contains("2 are done already");
  }

  @Test
  void aCellAndAControlOfTheSameNameStayApartAndTheProblemMayComeFromTheGrid() throws IOException {
    String text =
        SMALL.replace("problem = zdt1, ", "")
            + "study { seeds = 2, vary { problem = [zdt1], migration.mode = [asynchronous, synchronous] }, controls = [synchronous] }";
    assertThat(study(text).succeeds().out())
        .contains("synchronous gives the same hypervolume as synchronous (control)");
    assertThat(table("runs.csv")).hasSize(6);
  }
}
