package dev.skerry.cli.scenario;

import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.BadInput;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.problem.benchmark.Problems;
import dev.skerry.scenario.Bundled;
import dev.skerry.scenario.PluginSources;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.reader.LineUps;
import dev.skerry.scenario.reader.ScenarioReader;
import dev.skerry.scenario.study.DesignReader;
import dev.skerry.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description =
        "Lists problems, algorithms, line-ups and policies, with their keys and defaults.")
public final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TOPIC",
      description = "One heading, such as algorithms, or one name, such as polar.")
  private @Nullable String topic;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "Also lists what this scenario's plugins add.")
  private @Nullable String scenario;

  @Override
  protected int execute() {
    Draft draft = scenario == null ? Draft.parse("", "") : Draft.load(scenario);
    Inputs known = draft.inputs();
    PluginSources.load(new Section("", draft.root(), known));
    Map<String, List<? extends Entry<?>>> headings = new LinkedHashMap<>();
    headings.put("problems", Problems.CATALOG.entries());
    headings.put("algorithms", known.catalog(Registry.METHODS).entries());
    headings.put("line-ups", LineUps.NAMES.entries());
    headings.put("topologies", known.catalog(Registry.TOPOLOGIES).entries());
    headings.put("emigrants", known.catalog(Registry.EMIGRANTS).entries());
    headings.put("replace", known.catalog(Registry.REPLACEMENTS).entries());
    headings.put("triggers", known.catalog(Registry.TRIGGERS).entries());
    headings.put("resets", known.catalog(Registry.RESETS).entries());
    headings.put("crossovers", known.catalog(Registry.CROSSOVERS).entries());
    headings.put("mutations", known.catalog(Registry.MUTATIONS).entries());
    headings.put("indicators", known.catalog(Registry.INDICATORS).entries());
    headings.put("stopping-rules", known.catalog(Registry.STOP_RULES).entries());
    headings.put(
        "keys",
        Stream.concat(ScenarioReader.BLOCKS.stream(), Stream.of(DesignReader.BLOCK)).toList());
    headings.put(
        "scenarios",
        Bundled.names().stream().map(name -> new Entry<>(name, headline(name), name)).toList());
    List<String> lines = new ArrayList<>();
    headings.forEach(
        (heading, entries) -> {
          List<? extends Entry<?>> shown =
              entries.stream().filter(entry -> wanted(heading) || wanted(entry.name())).toList();
          if (!shown.isEmpty()) {
            lines.add((lines.isEmpty() ? "" : "\n") + heading.toUpperCase(Locale.ROOT));
            describe(shown, lines);
          }
        });
    if (lines.isEmpty()) {
      throw new BadInput(
          "there is nothing to list about '"
              + topic
              + "'. "
              + Names.suggest(String.valueOf(topic), headings.keySet()));
    }
    lines.forEach(this::print);
    return DONE;
  }

  private boolean wanted(String name) {
    return topic == null || topic.equalsIgnoreCase(name);
  }

  /** A bundled scenario's first line says what it is, in whole sentences. */
  private static String headline(String scenario) {
    return Bundled.text(scenario)
        .orElseThrow()
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^#\\s*", "");
  }

  private static void describe(List<? extends Entry<?>> entries, List<String> lines) {
    int width = entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
    for (Entry<?> entry : entries) {
      lines.add(
          ("  " + entry.name() + " ".repeat(width - entry.name().length() + 2) + entry.summary())
              .stripTrailing());
      for (Key<?> key : entry.keys()) {
        String setting = key.name() + (key.byDefault().isEmpty() ? "" : " = " + key.byDefault());
        lines.add(String.format(Locale.ROOT, "      %-32s  # %s", setting, key.help()));
      }
    }
  }
}
