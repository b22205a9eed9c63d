package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands and the report make of a run's own files. */
class RunFolderReadingTest {
  private static final String TEXT =
      """
      problem {
        variables = [{ name = radius, min = 1, max = 2 }, { name = length, min = 1, max = 2 }]
        objectives = [{ name = a, minimize = radius }, { name = b, minimize = length }, { name = c, maximize = "radius * length" }]
        constraints = ["radius <= 1.9"]
      }
      islands = [{ algorithm = nsga2, population = 8, count = %d }]
      migration.interval = 16, stop.evaluations = 96
      """;

  @TempDir Path folder;

  private Path run(int islands) throws IOException {
    Path out = folder.resolve("out" + islands);
    skerry(
            "run",
            Files.writeString(folder.resolve("s.conf"), TEXT.formatted(islands)),
            "--out",
            out)
        .succeeds();
    return out;
  }

  @Test
  void itsOtherColumnsCauseNoWarning() throws IOException {
    Path out = run(2);
    for (Path file : List.of(out.resolve("front.csv"), out.resolve("islands/nsga2-1.csv"))) {
      assertThat(skerry("pick", file).succeeds().err()).doesNotContain("not used");
      assertThat(skerry("score", file, "--reference", out.resolve("front.csv")).succeeds().err())
          .doesNotContain("not used");
    }
  }

  @Test
  void aColumnThatMayBeAnObjectiveIsStillNamed() throws IOException {
    Path out = run(1);
    assertThat(skerry("score", out.resolve("front.csv"), "--objectives", "a,b").succeeds().err())
        .contains("not used as objectives: radius, length, c,");
    Path own =
        Files.writeString(out.resolve("mine.csv"), "a,b,c,d\n1.5,2.5,3.5,4.5\n2.5,1.5,3.5,0.5\n");
    assertThat(skerry("score", own).succeeds().err()).contains("not used as objectives: d.");
  }

  @Test
  void theReportShowsLinksOnlyIfThereAreSome() throws IOException {
    String heading = "What each link contributed";
    assertThat(run(1).resolve("report.html")).content().doesNotContain(heading);
    assertThat(run(2).resolve("report.html")).content().contains(heading);
  }
}
