package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the manual's walk-throughs: it saves the files that a page says to save, runs its
 * commands, and looks for each line of a {@code text} block in the last output.
 */
@Tag("slow")
class WalkThroughsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:as\\s+`([\\w.]+)`:\\s+)?```(\\w+)\\n(.*?)```");

  @TempDir Path folder;

  private String follow(String page) throws Exception {
    String output = "";
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      if (block.group(1) != null) {
        Files.writeString(folder.resolve(block.group(1)), block.group(3));
      } else if (block.group(2).equals("text")) {
        assertThat(output).contains(block.group(3).lines().toList());
      } else {
        for (String command : block.group(3).lines().toList()) {
          assertThat(command).startsWith("./skerry ");
          try (Jar jar = new Jar(folder, command.substring("./skerry ".length()))) {
            output = jar.finish(0);
          }
        }
      }
    }
    // Every file that the page names in a folder must be there.
    assertThat(
            Pattern.compile("`(\\w+/[\\w/-]+\\.\\w+)`")
                .matcher(page)
                .results()
                .map(path -> folder.resolve(path.group(1))))
        .isNotEmpty()
        .allMatch(Files::exists);
    return output;
  }

  @Test
  void theQuestionAboutMigrationGetsThePagesAnswerAndFigure() throws Exception {
    follow(Files.readString(Path.of("docs/migration-question.md")));
    assertThat(folder.resolve("answer/figures/convergence.svg"))
        .hasSameTextualContentAs(Path.of("docs/migration-question.svg"));
  }

  @Test
  void theOwnIdeaIsCheckedAndGetsThePagesFinding() throws Exception {
    assertThat(follow(Files.readString(Path.of("docs/own-idea.md"))))
        .contains("0.692", "0.674", "+0.0025 hypervolume (95% interval -0.013 to 0.026");
  }

  @Test
  void theSimulatorGivesTheLightestAndTheStiffestBracket() throws Exception {
    assertThat(follow(Files.readString(Path.of("docs/simulator.md"))).lines())
        .filteredOn(line -> line.endsWith("min(sag)"))
        .hasSize(5);
    Bounds front = Bounds.of(Fixtures.points(folder.resolve("bracket/front.csv")));
    // The thinnest and narrowest tube holds from a height of 71 mm. The stiffest is the largest.
    assertThat(front.min(0)).isCloseTo(1.036, within(0.02));
    assertThat(front.min(1)).isCloseTo(0.3047, within(0.001));
  }
}
