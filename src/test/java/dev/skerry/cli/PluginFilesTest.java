package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.Fixtures;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.Changes;
import dev.skerry.scenario.stored.PackedScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scenario that names its plugins' sources. */
class PluginFilesTest {
  @TempDir Path folder;
  private Path source;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    source = Files.copy(Path.of("docs/examples/Extras.java"), folder.resolve("Extras.java"));
    file =
        Files.writeString(
            folder.resolve("idea.conf"),
            """
            plugins = ["Extras.java"], problem = zdt1, stop.evaluations = 1000
            islands = [{ algorithm = mutants, population = 20, count = 2 }]
            migration { emigrants = youngest, interval = 100 }
            """);
  }

  private static void edit(Path path, String from, String to) throws IOException {
    Files.writeString(path, Files.readString(path).replace(from, to));
  }

  @Test
  void theFolderRerunsAndResumesWithoutTheOriginal() throws IOException {
    Path out = folder.resolve("out");
    skerry("run", file, "--out", out).succeeds();
    Files.delete(source);
    skerry("run", out.resolve("scenario.conf"), "--out", folder.resolve("again")).succeeds();
    assertThat(Fixtures.csvFiles(folder.resolve("again"))).isEqualTo(Fixtures.csvFiles(out));
    assertThat(skerry("resume", out, "--set", "stop.evaluations=1500").succeeds().err())
        .doesNotContain("has changed");
    edit(out.resolve("inputs/Extras.java"), "-each.serial()", "each.serial()");
    assertThat(skerry("resume", out, "--set", "stop.evaluations=2000").succeeds().err())
        .contains("inputs/Extras.java has changed");
  }

  @Test
  void aStudyKeepsTwoFilesOfOneNameApart() throws IOException {
    Path other = Files.createDirectory(folder.resolve("b")).resolve("Extras.java");
    edit(Files.copy(source, other), "-each.serial()", "each.serial()");
    Path out = folder.resolve("out");
    String study = "study={ seeds = 2, variants { a {}, b { plugins = [\"b/Extras.java\"] } } }";
    skerry("study", file, "--out", out, "--set", study).succeeds();
    assertThat(out.resolve("inputs/2-Extras.java")).hasSameTextualContentAs(other);
    Files.delete(other);
    assertThat(skerry("resume", out, "--set", "study.seeds=3").succeeds().err())
        .doesNotContain("has changed");
    edit(out.resolve("inputs/Extras.java"), "-each.serial()", "-2 * each.serial()");
    assertThat(skerry("resume", out).succeeds().err()).contains("inputs/Extras.java has changed");
  }

  @Test
  void theTextIsCompiledOnceAndDecidesTheFingerprint() throws IOException {
    Scenario first = Draft.load(file.toString()).resolve();
    assertThat(Draft.load(file.toString()).resolve().source().plugins().get(0))
        .hasSameClassAs(first.source().plugins().get(0));
    edit(source, "-each.serial()", "each.serial()");
    assertThat(Changes.fingerprint(Draft.load(file.toString()).resolve()))
        .isNotEqualTo(Changes.fingerprint(first));
  }

  @Test
  void aWorkerLoadsThemOnlyIfItAllowsCode() {
    Scenario scenario = Draft.load(file.toString()).resolve();
    assertThat(scenario.runsCode()).isTrue();
    byte[] packed = StateWriter.bytesOf(out -> PackedScenario.save(scenario, out));
    Path worker = folder.resolve("worker");
    assertThatThrownBy(() -> PackedScenario.restore(new StateReader(packed), worker, false))
        .hasMessageContaining("--allow-code");
    assertThat(
            Fixtures.ENGINE
                .run(PackedScenario.restore(new StateReader(packed), worker, true))
                .front())
        .isEqualTo(Fixtures.ENGINE.run(scenario).front());
  }

  @Test
  void onlyTheirScenarioKnowsTheirNames() {
    assertThat(skerry("list", "--scenario", file).succeeds().out()).contains("mutants", "youngest");
    skerry("check", file, "--set", "plugins=[]").isRefused("mutants");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    skerry("check", file, "--set", "plugins=[Lost.java]").isRefused("plugins", "Lost.java");
    skerry("check", file, "--set", "plugins=[idea.conf]").isRefused("no .java file");
    edit(source, "\"youngest\"", "\"best\"");
    skerry("check", file).isRefused("'best' is taken");
    Files.writeString(source, "class Extras {\n  int x = y;\n}");
    skerry("check", file).isRefused("idea.conf:1", "Extras.java:2");
    Files.writeString(source, "class Extras {}");
    skerry("check", file).isRefused("no class there implements");
  }
}
