package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.platform.Disk;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that a model imports, and that is edited before a resume. */
class EditedSourcesTest {
  @TempDir Path folder;

  private void write(String name, String text) {
    Disk.write(folder.resolve(name), text);
  }

  private String resume(String change) {
    return skerry("resume", folder.resolve("out"), "--set", change).succeeds().err();
  }

  @BeforeEach
  void writeModel() {
    write("lib/parts/cost.sh", "cost=1");
    write(
        "model.sh",
        ". lib/parts/cost.sh; while read x; do echo \"# $x\" > job.sh; echo $x $cost; done");
    write(
        "s.conf",
        """
        problem { command = [sh, model.sh], processes = 1
          variables = [{ name = x, min = 0, max = 1 }], objectives = [{ name = a }, { name = b }] }
        islands = [{ algorithm = nsga2, population = 4 }], stop.evaluations = 8
        """);
  }

  @Test
  void onlyEditedCodeIsNamedAndOnlyOnce() {
    List<String> others =
        List.of(
            "solver.log",
            "results.csv",
            "env/pyvenv.cfg",
            "env/a.py",
            ".git/a.sh",
            "old/run.log",
            "old/scenario.conf",
            "old/inputs/a.py");
    others.forEach(name -> write(name, "1"));
    write("tool", "#!/bin/sh\n");
    skerry("run", folder.resolve("s.conf"), "--out", folder.resolve("out")).succeeds();
    others.forEach(name -> write(name, "2"));
    write("lib/parts/cost.sh", "cost=1");
    assertThat(resume("stop.evaluations=12")).doesNotContain("changed");
    write("lib/parts/cost.sh", "cost=2");
    write("tool", "#!/bin/sh\ntrue");
    assertThat(resume("stop.evaluations=12")).contains("tool, lib/parts/cost.sh have changed");
    assertThat(resume("stop.evaluations=12")).doesNotContain("changed");
  }

  @Test
  @Tag("slow")
  void aStudyWarnsToo() {
    skerry(
            "study",
            folder.resolve("s.conf"),
            "--set",
            "study.seeds=1",
            "--out",
            folder.resolve("out"))
        .succeeds();
    write("lib/parts/cost.sh", "cost=2");
    assertThat(resume("study.seeds=2")).contains("lib/parts/cost.sh has changed");
  }

  @Test
  @Tag("slow")
  void theFoldersOfAClasspathAreWatched() {
    write("lib/Cost.java", "public class Cost { static double of(double x) { return x; } }");
    write(
        "Model.java",
        """
        import dev.skerry.core.*;
        import java.util.List;
        public class Model implements Problem {
          public String name() { return "model"; }
          public List<Variable> variables() { return List.of(Variable.real("x", 0, 1)); }
          public List<Objective> objectives() { return List.of(new Objective("a", false)); }
          public double evaluate(double[] x, double[] f) { f[0] = Cost.of(x[0]); return 0; }
        }
        """);
    write(
        "s.conf",
        "problem { class = Model, source = Model.java, classpath = [lib] }, stop.evaluations = 200");
    skerry("run", folder.resolve("s.conf"), "--out", folder.resolve("out")).succeeds();
    write("lib/Cost.java", "public class Cost { static double of(double x) { return -x; } }");
    assertThat(resume("stop.evaluations=400")).contains("Cost.java has changed");
  }
}
