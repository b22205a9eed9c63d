package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.Fixtures;
import dev.skerry.core.Bounds;
import dev.skerry.scenario.Bundled;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual against the product. */
class ManualTest {
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\\n]+`");
  private static final Pattern JAVA = Pattern.compile("(?s)```java\\n(.*?)```");
  private static final Pattern CLASS = Pattern.compile("public class (\\w+)");

  @TempDir Path folder;

  private static String manual() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        text.append(Files.readString(page));
      }
    }
    return text.toString();
  }

  /**
   * The keys and their values that are listed under a topic, but nowhere set as code in the text.
   */
  private static List<String> unnamed(String topic, String text) {
    Set<String> named =
        CODE.matcher(text)
            .results()
            .map(MatchResult::group)
            .flatMap(code -> Stream.of(code.split("[^\\w-]+")))
            .collect(toSet());
    return InputSurface.names(skerry("list", topic).succeeds().out())
        .filter(fact -> !fact.startsWith("name "))
        .filter(fact -> !named.contains(fact.substring(fact.lastIndexOf(' ') + 1)))
        .toList();
  }

  /** Saves each Java example under its class's name. */
  private List<Path> examples() throws IOException {
    List<Path> files = new ArrayList<>();
    for (MatchResult block : JAVA.matcher(manual()).results().toList()) {
      assertThat(block.group(1)).containsPattern(CLASS);
      String name = CLASS.matcher(block.group(1)).results().findFirst().orElseThrow().group(1);
      files.add(Files.writeString(folder.resolve(name + ".java"), block.group(1)));
    }
    return files;
  }

  @Test
  void everyListedKeyAndValueIsNamed() throws IOException {
    for (String topic : List.of("problems", "topologies", "keys")) {
      assertThat(unnamed(topic, manual())).isEmpty();
    }
  }

  @Test
  void anAlgorithmsKeysAndValuesAreOnThePagesOfAlgorithms() throws IOException {
    String algorithms = Files.readString(Path.of("docs/algorithms.md"));
    assertThat(unnamed("algorithms", algorithms + Files.readString(Path.of("docs/surrogate.md"))))
        .isEmpty();
    assertThat(unnamed("algorithms", algorithms.replace("`pbi`", "pbi")))
        .contains("choice algorithms moead scalarizing pbi");
  }

  @Test
  void everyBundledScenarioIsListedInWholeSentences() {
    assertThat(skerry("list", "scenarios").succeeds().out().lines().skip(1))
        .hasSameSizeAs(Bundled.names())
        .allSatisfy(line -> assertThat(line).matches(" +\\S+ +[A-Z].*[.?]"));
  }

  @Test
  void everyJavaExampleCompilesByItself() throws IOException {
    List<Path> examples = examples();
    assertThat(examples).isNotEmpty();
    for (Path example : examples) {
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  null,
                  errors,
                  "-proc:none",
                  "-cp",
                  Bundled.code().toString(),
                  example.toString());
      assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }
  }

  @Test
  void theConstrainedExampleFindsTheLightestAndTheLowestCan() throws IOException {
    examples();
    Path scenario =
        Files.writeString(
            folder.resolve("can.conf"),
            "problem { class = Can, source = \"Can.java\" }, stop.evaluations = 5000");
    skerry("run", scenario, "--out", folder.resolve("out")).succeeds();
    Bounds front = Bounds.of(Fixtures.points(folder.resolve("out/front.csv")));
    // The lightest is as high as it is wide, and the lowest has the greatest width allowed.
    double radius = StrictMath.cbrt(330 / (2 * Math.PI));
    assertThat(front.min(0)).isCloseTo(6 * Math.PI * radius * radius, within(0.1));
    assertThat(front.min(1)).isCloseTo(330 / (25 * Math.PI), within(0.01));
  }
}
