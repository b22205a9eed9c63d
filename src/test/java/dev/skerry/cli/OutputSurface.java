package dev.skerry.cli;

import static dev.skerry.cli.Shell.skerry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The files, columns and JSON fields that small runs of each command write. */
final class OutputSurface {
  private static final JsonMapper JSON = new JsonMapper();

  private static final String ISLANDS =
      """
      islands = [{ algorithm = nsga2, population = 8, count = 2, migration { interval = 16, size = 2, emigrants = best, replace = worst } }]
      stop.evaluations = 96
      """;

  /** With the keys that {@code list} gives no line of their own. A run refuses unknown ones. */
  private static final String FORMULAS =
      """
      problem {
        variables = [{ name = x, min = 0, max = 1 }, { name = y, min = 0, max = 1 }]
        constants { limit = 2 }
        helpers { sum = "x + y" }
        objectives = [{ name = cost, minimize = "sum" }, { name = yield, maximize = "x" }]
        constraints = ["sum <= limit"]
      }
      """;

  private static final String PROGRAM =
      """
      problem {
        command = [java]
        variables = [{ name = x, min = 0, max = 1 }]
        objectives = [{ name = cost, goal = minimize }, { name = yield, goal = maximize }]
      }
      """;

  private static final String STUDY =
      """
      problem { name = zdt1, variables = 2 }
      study { seeds = 2, vary { problem.name = [zdt1, zdt2], migration.topology = [ring, full] }, controls = [isolated] }
      """;

  private final Path folder;
  private final List<String> facts = new ArrayList<>();

  private OutputSurface(Path folder) {
    this.folder = folder;
  }

  static Stream<String> facts(Path folder) throws IOException {
    OutputSurface surface = new OutputSurface(folder);
    surface.job("run", "benchmark", "problem { name = zdt1, variables = 2 }\n");
    surface.job("run", "formulas", FORMULAS);
    surface.job("run", "infeasible", FORMULAS.replace("limit = 2", "limit = -1"));
    // A variant's folder is named after its scenario, the format included.
    surface.job("study", "study", "format = 2\n" + STUDY);
    skerry("check", Files.writeString(folder.resolve("program.conf"), PROGRAM)).succeeds();
    surface.fronts("benchmark");
    surface.fronts("formulas");
    surface.fields(
        "score",
        skerry("score", surface.front("benchmark"), "--reference", "zdt1", "--json").json());
    surface.choices("pick", "--by", "hypervolume", "spread", "l-optimal", "complement");
    surface.choices("export", "--format", "moeaframework", "jmetal", "jmetal-var", "moocore");
    return surface.facts.stream();
  }

  /** A column's position is part of its fact, so new ones can only come at the end. */
  static List<String> columns(String source, String csv) {
    String[] names = csv.lines().findFirst().orElse("").split(",", -1);
    return IntStream.range(0, names.length)
        .mapToObj(i -> String.format(Locale.ROOT, "column %s %02d %s", source, i + 1, names[i]))
        .toList();
  }

  /** The paths of all fields, with {@code []} for the elements of a list. */
  static Stream<String> paths(String parent, JsonNode node) {
    if (node.isArray()) {
      return node.valueStream().flatMap(element -> paths(parent + "[]", element));
    }
    return node.properties().stream()
        .flatMap(
            field -> {
              String path = parent + "." + field.getKey();
              return Stream.concat(Stream.of(path), paths(path, field.getValue()));
            });
  }

  private void job(String command, String name, String scenario) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".conf"), scenario + ISLANDS);
    Path out = folder.resolve(name);
    Path events = folder.resolve(name + ".jsonl");
    skerry(command, file, "--out", out, "--events", events).succeeds();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path each : files.toList()) {
        String source = folder.relativize(each).toString().replace('\\', '/');
        if (source.endsWith(".csv")) {
          facts.addAll(columns(source, Files.readString(each)));
        } else if (source.endsWith(".json")) {
          fields(source, JSON.readTree(each));
        }
      }
    }
    for (String line : Files.readAllLines(events)) {
      JsonNode event = JSON.readTree(line);
      fields(command + "-event/" + event.get("event").asString(), event);
    }
  }

  private void fronts(String run) {
    facts.addAll(columns("pick/" + run, skerry("pick", front(run)).succeeds().out()));
    Shell evaluated = skerry("evaluate", folder.resolve(run + ".conf"), front(run));
    facts.addAll(columns("evaluate/" + run, evaluated.succeeds().out()));
  }

  private void choices(String command, String flag, String... values) {
    for (String value : values) {
      if (skerry(command, front("benchmark"), flag, value).status() == 0) {
        facts.add("choice " + command + " " + flag + " " + value);
      }
    }
  }

  private void fields(String source, JsonNode json) {
    paths("", json).forEach(path -> facts.add("field " + source + " " + path));
  }

  private Path front(String run) {
    return folder.resolve(run).resolve("front.csv");
  }
}
