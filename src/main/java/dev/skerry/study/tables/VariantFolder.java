package dev.skerry.study.tables;

import dev.skerry.core.Objective;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Disk;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.Json;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Node;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where a variant's fronts lie. A summary beside them names the objectives, so that they read like
 * a run's own.
 *
 * @param name within the study's {@code fronts}
 */
public record VariantFolder(Path study, String name) {
  private static final int LONGEST_NAME = 40;

  /** The mark tells apart variants whose words make the same name. */
  public static VariantFolder of(Path study, String words, String mark) {
    String plain = words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "-" + mark;
    return new VariantFolder(study, name.replace("--", "-").replaceFirst("^-", ""));
  }

  /** The path of one of its files within the study's folder, the same on every system. */
  public String path(String file) {
    return StudyFiles.FRONTS + "/" + name + "/" + file;
  }

  public void describe(List<Objective> objectives) {
    Json summary =
        new Json()
            .put("format", StateWriter.FORMAT)
            .put("objectives", Summary.describe(objectives));
    Disk.write(study.resolve(path(Summary.FILE)), summary.indented());
  }

  /** Stores the scenario with every default. It finds its files among the study's copies. */
  public void keep(Scenario scenario, Map<String, byte[]> copies) {
    Map<String, String> places = new LinkedHashMap<>();
    scenario
        .source()
        .inputs()
        .forEach(
            (file, content) ->
                Stream.concat(Stream.of(file), copies.keySet().stream())
                    .filter(copy -> Arrays.equals(copies.get(copy), content))
                    .findFirst()
                    .ifPresent(copy -> places.put(file, "../../" + copy)));
    if (!places.isEmpty()) {
      places.put(Inputs.FOLDER, "../../" + Inputs.FOLDER);
    }
    Node.Block tree = scenario.source().tree().with(Inputs.FOLDER, Node.of(places, name));
    Disk.write(study.resolve(path(StudyFiles.SCENARIO)), Hocon.render(tree));
  }
}
