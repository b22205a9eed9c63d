package dev.skerry.cli.scenario;

import dev.skerry.check.PluginCheck;
import dev.skerry.cli.terminal.Columns;
import dev.skerry.cli.terminal.Logs;
import dev.skerry.cli.terminal.ScenarioChanges;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.cli.terminal.Words;
import dev.skerry.core.BadInput;
import dev.skerry.migration.topology.ChangingGraph;
import dev.skerry.migration.topology.FixedGraph;
import dev.skerry.numeric.Ticks;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Outage;
import dev.skerry.scenario.Plugin;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import dev.skerry.study.Study;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validates a scenario, and prints the islands and links that would run.")
public final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario file, or the name of a bundled one.")
  private @Nullable String file;

  @Mixin private ScenarioChanges changes = new ScenarioChanges();

  @Option(
      names = "--plugins",
      description = "Tests the scenario's plugins, and those on the class path, in small runs.")
  private boolean plugins;

  @Override
  protected int execute() {
    if (file == null && !plugins) {
      throw new BadInput("Missing required parameter: 'FILE'. Name a scenario, or add --plugins.");
    }
    Draft draft = changes.applyTo(file == null ? Draft.parse("", "plugins") : Draft.load(file));
    return plugins ? checkPlugins(draft) : describe(draft);
  }

  private int checkPlugins(Draft draft) {
    List<Plugin> found = new ArrayList<>(Registry.installed());
    found.addAll(DesignReader.plugins(draft));
    List<PluginCheck.Verdict> verdicts = new ArrayList<>();
    Logs logs = Logs.silent();
    // On one thread, state that islands share does not look like chance.
    try (logs;
        Engine engine = new Engine(machine().withThreads(1))) {
      for (Plugin plugin : found) {
        PluginCheck.all(
            engine,
            plugin,
            draft,
            verdict -> {
              verdicts.add(verdict);
              print(
                  verdict.kind()
                      + " "
                      + verdict.name()
                      + (verdict.faults().isEmpty() ? ": passed" : ": FAILED"));
              verdict.faults().forEach(fault -> print("  " + fault));
              out().flush();
            });
      }
    }
    if (verdicts.isEmpty()) {
      throw new BadInput(
          "no plugin adds anything to check. Name a scenario that has plugins = [\"MyIdea.java\"], or put a plugin's jar in SKERRY_CLASSPATH.");
    }
    return verdicts.stream().allMatch(verdict -> verdict.faults().isEmpty()) ? DONE : FAILED;
  }

  private int describe(Draft draft) {
    Optional<Design> design = Optional.of(draft).filter(Draft::hasStudy).map(DesignReader::read);
    // A study may leave its problem to the varied keys.
    Scenario scenario =
        design.isPresent() && !draft.hasProblem()
            ? design.get().variants().get(0).scenario()
            : draft.resolve();
    Network network = scenario.network();
    Columns facts = new Columns("ll");
    facts.add("problem", Words.problem(scenario.problem()));
    if (scenario.timed()) {
      facts.add("duration", scenario.duration().text() + " (ticks for an evaluation at speed 1)");
      processors(scenario).forEach(line -> facts.add("processors", line));
    }
    scenario.evaluation().earlier().summary().ifPresent(text -> facts.add("reused", text));
    String clock = Names.of(scenario.clock()) + " clock";
    facts.add("run", Words.stop(scenario.stop()) + ", seed " + scenario.seed() + ", " + clock);
    facts.add(
        "archive",
        Names.of(scenario.archive().type())
            + ", feedback "
            + (scenario.archive().feedback() ? "on" : "off"));
    facts.add(
        "migration",
        String.join(
            ", ",
            Numbers.count(scenario.islands().size(), "island"),
            network.graph() instanceof ChangingGraph
                ? "changing links"
                : network.gossips() ? "gossip" : Numbers.count(network.links().size(), "link"),
            Names.of(network.mode()),
            "latency " + Ticks.format(network.latency()),
            "loss " + Numbers.exact(network.loss())));
    FixedGraph graph = FixedGraph.of(scenario.islands().size(), network.links());
    if (graph.degrees().getMax() > 0) {
      facts.add("graph", distances(graph));
      facts.add("degrees", "out " + degrees(graph) + "; in " + degrees(graph.reversed()));
    }
    network
        .cuts()
        .links()
        .forEach(link -> facts.add("cut", "link " + (link.from() + 1) + " to " + (link.to() + 1)));
    network.cuts().islands().forEach(island -> facts.add("cut", "island " + (island + 1)));
    for (Outage outage : network.outages()) {
      int from = outage.what().from() + 1;
      int to = outage.what().to() + 1;
      String what = from == to ? "island " + from : "link " + from + " to " + to;
      String end = outage.until() == Ticks.NEVER ? " on" : " until " + Ticks.format(outage.until());
      facts.add("outage", what + " from tick " + Ticks.format(outage.from()) + end);
    }
    design.ifPresent(grid -> facts.add("study", Words.design(grid)));
    facts.lines().forEach(this::print);
    print("");

    Columns table = new Columns("rllrrrrrl");
    table.add(
        "#", "island", "algorithm", "population", "speed", "leg", "interval", "size", "sends to");
    for (IslandPlan island : scenario.islands()) {

      table.add(
          island.index() + 1,
          island.name(),
          island.algorithm(),
          island.member().population(),
          Numbers.exact(island.speed()),
          island.leg(),
          island.migration().interval(),
          island.migration().size(),
          sendsTo(network, island.index()));
    }
    table.lines().forEach(this::print);
    design.map(Study::warnings).orElse(scenario.source().warnings()).forEach(this::warn);
    return DONE;
  }

  /** A line for each way in which islands evaluate. */
  private static List<String> processors(Scenario scenario) {
    Map<String, List<String>> ways = new LinkedHashMap<>();
    for (IslandPlan island : scenario.islands()) {
      boolean waits = island.dispatch() == IslandPlan.Dispatch.SYNCHRONOUS;
      String way =
          island.processors()
              + ", "
              + Names.of(island.dispatch())
              + (waits ? " in batches of " + island.batch() : "");
      ways.computeIfAbsent(way, key -> new ArrayList<>()).add(island.name());
    }
    return ways.entrySet().stream()
        .map(
            way ->
                way.getKey()
                    + ", on "
                    + (ways.size() == 1 ? "each island" : String.join(", ", way.getValue())))
        .toList();
  }

  private static String distances(FixedGraph graph) {
    return graph
        .distances()
        .map(
            all ->
                "diameter " + all.diameter() + ", mean distance " + Numbers.rounded(all.mean(), 4))
        .orElse("not connected, so it has no diameter or mean distance");
  }

  private static String degrees(FixedGraph graph) {
    IntSummaryStatistics all = graph.degrees();
    return all.getMin() == all.getMax()
        ? String.valueOf(all.getMin())
        : all.getMin() + " to " + all.getMax() + ", mean " + Numbers.rounded(all.getAverage(), 4);
  }

  private static String sendsTo(Network network, int island) {
    if (network.gossips() && !network.cuts().islands().contains(island)) {
      int drawn = network.graph().targets(island, 0).size();
      return drawn == 0
          ? "-"
          : network.graph() instanceof ChangingGraph ? "any" : drawn + " at random";
    }
    List<String> targets =
        network.targets(island, 0).stream().map(to -> String.valueOf(to + 1)).toList();
    return targets.isEmpty() ? "-" : String.join(", ", targets);
  }
}
