package dev.skerry.scenario.reader;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.migration.Link;
import dev.skerry.migration.Topology;
import dev.skerry.migration.topology.ChangingGraph;
import dev.skerry.migration.topology.Cuts;
import dev.skerry.migration.topology.FixedGraph;
import dev.skerry.migration.topology.Gossip;
import dev.skerry.migration.topology.Graph;
import dev.skerry.migration.topology.Topologies;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Outage;
import dev.skerry.scenario.Registry;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the links between the islands, and the planned outages of both. */
final class NetworkReader {
  static final KeyTable KEYS = new KeyTable();
  private static final Key<Integer> COUNT_FROM =
      KEYS.add(Key.integer("count-from", 0, 1, "", "the first island's number in a file of links"));
  static final Key<Integer> LINKS =
      KEYS.addListOrFile(
          Key.integer(
              "links",
              0,
              Integer.MAX_VALUE,
              "",
              "directed pairs such as [[1,2],[2,3]], or a file of them, in place of a topology"));
  private static final Key<String> LINKS_FILE = Key.text(LINKS.name(), "", LINKS.help());
  static final Key<Entry<Topology.Factory>> TOPOLOGY =
      KEYS.add(Registry.TOPOLOGIES.key("topology", "ring", "who sends to whom"));
  private static final Key<Long> TOPOLOGY_SEED =
      KEYS.add(
          Key.whole(
              "topology-seed",
              Long.MIN_VALUE,
              Long.MAX_VALUE,
              "the run's seed",
              "draws a random topology"));
  private static final Key<Boolean> BOTH_WAYS =
      KEYS.add(Key.flag("both-ways", "off", "whether every link also runs backwards"));
  private static final Key<Integer> CUT_LINKS =
      KEYS.addListOrFile(
          Key.integer(
              "cut-links",
              0,
              Integer.MAX_VALUE,
              "",
              "directed pairs such as [[1,2]] to take out of the graph"));
  private static final Key<Integer> CUT_ISLANDS =
      KEYS.addListOrFile(
          Key.integer(
              "cut-islands",
              0,
              Integer.MAX_VALUE,
              "",
              "islands such as [3] that neither send nor receive migrants"));
  private static final Key<Network.Mode> MODE =
      KEYS.add(
          Key.choice(
              "mode",
              Network.Mode.class,
              "asynchronous",
              "whether all islands meet at every interval"));
  private static final Key<Double> LATENCY =
      KEYS.add(Key.number("latency", 0, 1e9, "0", "ticks that a migrant travels"));
  private static final Key<Double> LOSS =
      KEYS.add(Key.number("loss", 0, 1, "0", "chance that a migrant is lost"));

  static final KeyTable OUTAGE = new KeyTable();
  private static final Key<Double> FROM =
      OUTAGE.add(Key.number("from", 0, 1e12, "0", "the tick at which it goes down"));
  private static final Key<Double> UNTIL =
      OUTAGE.add(Key.number("until", 0, 1e12, "never", "the tick at which it comes back"));
  private static final Key<Integer> LINK =
      OUTAGE.addListOrFile(
          Key.integer(
              "link",
              0,
              Integer.MAX_VALUE,
              "",
              "in place of an island: one directed pair, such as [1, 2]"));
  static final Key<String> DOWN =
      OUTAGE.add(Key.text("island", "", "its name or number, or the name of its entry"));

  /** About how many links a plugin's topology is asked for, to see whether it stays the same. */
  private static final int PROBES = 10_000;

  private NetworkReader() {}

  /**
   * A topology's keys may stand beside another, since a study may vary it. They are still checked.
   */
  static Section open(Section root) {
    List<Key<?>> ofTopologies = ofTopologies(root);
    Section migration =
        root.section("migration")
            .allow(
                ScenarioReader.join(
                    ScenarioReader.MIGRATION,
                    ScenarioReader.join(ofTopologies, ExchangeReader.ofPolicies(root))),
                ResetReader.BLOCK);
    ofTopologies.forEach(migration::find);
    return migration.declare(KEYS).declare(ExchangeReader.KEYS);
  }

  static List<Key<?>> ofTopologies(Section block) {
    return block.inputs().catalog(Registry.TOPOLOGIES).entries().stream()
        .flatMap(entry -> entry.keys().stream())
        .toList();
  }

  /** The network for any seed, which random topologies depend on. */
  static LongFunction<Network> read(
      Section root,
      Section migration,
      List<IslandPlan> islands,
      long ownSeed,
      Scenario.ClockType clock) {
    long handovers =
        islands.stream()
            .filter(island -> island.family().handsOver())
            .mapToLong(island -> island.family().members().size() - 1)
            .sum();
    limit(root, "islands", "handover between the sectors takes", handovers);
    LongFunction<Graph> graphs = graphs(migration, islands.size());
    migration.writeUpTo(BOTH_WAYS, KEYS);
    // A topology may read its keys only now, and the resolved scenario must have them.
    Graph own = graphs.apply(ownSeed);
    Cuts cuts = cuts(migration, islands.size(), own);

    List<Outage> outages = new ArrayList<>();
    for (Section entry : root.sections("outages", item -> "")) {
      clock.requireVirtual(root, "outages");
      entry.allow(OUTAGE).assumeDefaults(FROM);
      long from = Ticks.of(entry.writeUpTo(UNTIL, OUTAGE).get(FROM));
      long until = entry.find(UNTIL).map(Ticks::of).orElse(Ticks.NEVER);
      if (until <= from) {
        throw entry.reject(
            UNTIL, "this must come after from. Leave it out for an outage that never ends.");
      }
      for (Link what : affected(entry, islands, own)) {
        outages.add(new Outage(what, from, until));
      }
    }
    migration.assumeDefaults(MODE, LATENCY, LOSS);
    Network.Mode mode = migration.write(KEYS).get(MODE);
    long latency = Ticks.of(clock.virtualOnly(migration, LATENCY));
    double loss = clock.virtualOnly(migration, LOSS);
    Optional<Network.Reset> reset = ResetReader.read(migration, clock);
    return seed ->
        new Network(graphs.apply(seed), cuts, mode, latency, loss, List.copyOf(outages), reset);
  }

  /** Every way along which something can travel in the run, but for those of gossip. */
  static List<Route> routes(List<IslandPlan> islands, Network network, boolean feedback) {
    List<Route> routes = new ArrayList<>();
    network.links().forEach(link -> routes.add(new Route(Traffic.MIGRATION, link)));
    for (IslandPlan island : islands) {
      if (feedback && island.family().takesFeedback()) {
        routes.add(new Route(Traffic.FEEDBACK, new Link(Traffic.ARCHIVE, island.index())));
      }
      for (int k = 0; island.family().handsOver() && k < island.family().members().size(); k++) {
        if (island.firstSibling() + k != island.index()) {
          routes.add(
              new Route(Traffic.HANDOVER, new Link(island.index(), island.firstSibling() + k)));
        }
      }
    }
    return routes;
  }

  private static List<Link> affected(Section entry, List<IslandPlan> islands, Graph graph) {
    Optional<List<Integer>> pair = entry.list(LINK);
    Optional<String> island = entry.write(OUTAGE).find(DOWN);
    if (pair.isPresent() == island.isPresent()) {
      throw entry.reject(DOWN, "give either an island, or a link such as [1, 2].");
    }
    if (pair.isPresent()) {
      Link link = link(entry, LINK, pair.get(), islands.size());
      if (!graph.has(link)) {
        String why = " has no effect: the topology has no such link.";
        entry.inputs().warn("the outage of the link " + pair.get() + why);
      }
      return List.of(link);
    }
    String name = island.get();
    Predicate<String> meant =
        Names.meant(name, islands.stream().flatMap(NetworkReader::names).toList());
    List<Link> found =
        islands.stream()
            .filter(
                plan ->
                    name.equals(String.valueOf(plan.index() + 1)) || names(plan).anyMatch(meant))
            .map(plan -> new Link(plan.index(), plan.index()))
            .toList();
    if (found.isEmpty()) {
      String fix = "Give a name, or a number from " + numbers(islands.size());
      throw entry.reject(DOWN, "there is no island '" + name + "'. " + fix);
    }
    return found;
  }

  /** Its own, and that of its entry. */
  private static Stream<String> names(IslandPlan island) {
    return Stream.of(island.name(), island.name().replaceFirst("-\\d+$", ""));
  }

  private static void limit(Section block, String key, String subject, long links) {
    Limit.LINKS.check(
        (double) links,
        why -> block.reject(key, subject + " " + Numbers.grouped(links) + " links, and " + why));
  }

  private static LongFunction<Graph> graphs(Section migration, int islands) {
    if (migration.writeUpTo(COUNT_FROM, KEYS).has(COUNT_FROM.name())
        && (!migration.has(LINKS.name()) || migration.hasList(LINKS.name()))) {
      migration.inputs().warn("migration.count-from has no effect without a file of links.");
    }
    if (migration.has(LINKS.name())) {
      List<Link> listed = listed(migration, islands);
      warnOfUnusedKeys(migration, List.of(), "listed links");
      return fixed(migration, islands, seed -> listed);
    }
    migration.assumeDefaults(TOPOLOGY);
    Entry<Topology.Factory> chosen = migration.writeUpTo(TOPOLOGY, KEYS).get(TOPOLOGY);
    warnOfUnusedKeys(migration, chosen.keys(), "the topology " + chosen.name());
    if (chosen.value() instanceof ChangingGraph.Choice choice) {
      requireDrawable(migration, islands, chosen.name());
      limit(
          migration,
          TOPOLOGY.name(),
          Numbers.grouped(islands) + " islands could have",
          islands * (islands - 1L));
      Graph graph =
          new ChangingGraph(
              islands, PolicySettings.configure(chosen, choice.factory(), migration, migration));
      return seed -> graph;
    }
    Topology topology = chosen.value().create(migration);
    limit(
        migration,
        TOPOLOGY.name(),
        Numbers.grouped(islands) + " islands would have",
        topology.linkCount(islands));
    if (!Topologies.CATALOG.entries().contains(chosen)) {
      warnIfChanging(migration, chosen, islands);
    }
    return topology instanceof Gossip.Choice choice
        ? gossip(migration, islands, choice.degree())
        : fixed(migration, islands, seed -> topology.links(islands, seed));
  }

  /** Another instance is asked, so that the run's own gives what it would have given. */
  private static void warnIfChanging(
      Section migration, Entry<Topology.Factory> entry, int islands) {
    Topology probe = entry.value().create(migration);
    List<Link> first = probe.links(islands, 0);
    int rounds = Math.max(2, PROBES / Math.max(islands, first.size()));
    if (IntStream.range(0, rounds).anyMatch(round -> !probe.links(islands, 0).equals(first))) {
      migration
          .inputs()
          .warn(
              "the topology "
                  + entry.name()
                  + " changes when it is asked again, but a Topology gives the links of a whole run. Make it a DynamicTopology, which is asked at every emigration.");
    }
  }

  /** They are no error, since a study may vary the topology. */
  private static void warnOfUnusedKeys(Section migration, List<Key<?>> used, String graph) {
    ofTopologies(migration).stream()
        .map(Key::name)
        .filter(
            name -> migration.has(name) && used.stream().noneMatch(key -> key.name().equals(name)))
        .forEach(
            name ->
                migration.inputs().warn("migration." + name + " has no effect on " + graph + "."));
  }

  private static LongFunction<Graph> fixed(
      Section migration, int islands, LongFunction<List<Link>> links) {
    Optional<Long> given = migration.find(TOPOLOGY_SEED);
    boolean bothWays = migration.get(BOTH_WAYS);
    return seed -> {
      FixedGraph graph = FixedGraph.of(islands, links.apply(given.orElse(seed)));
      FixedGraph whole = bothWays ? graph.bothWays() : graph;
      Key<?> cause = bothWays ? BOTH_WAYS : LINKS;
      limit(migration, cause.name(), "the graph has", whole.degrees().getSum());
      return whole;
    };
  }

  private static LongFunction<Graph> gossip(Section migration, int islands, int degree) {
    requireDrawable(migration, islands, "gossip");
    return seed -> new Gossip(islands, degree, seed);
  }

  private static void requireDrawable(Section migration, int islands, String name) {
    if (islands > Gossip.MOST_ISLANDS) {
      throw migration.reject(
          TOPOLOGY,
          name + " handles up to " + Numbers.grouped(Gossip.MOST_ISLANDS) + " islands. Use fewer.");
    }
    // It is no error, since a study may vary the topology.
    if (migration.get(BOTH_WAYS)) {
      migration
          .inputs()
          .warn("migration.both-ways has no effect on " + name + ", which only pushes.");
    }
  }

  private static List<Link> listed(Section migration, int islands) {
    if (migration.has(TOPOLOGY.name())) {
      throw migration.reject(LINKS, "there is a topology too. Keep one of the two.");
    }
    if (!migration.hasList(LINKS.name())) {
      Optional<Integer> first = migration.find(COUNT_FROM);
      return migration
          .file(LINKS_FILE, file -> EdgeList.read(file, islands, first, migration.inputs()::warn))
          .orElseThrow();
    }
    Set<Link> links = new TreeSet<>();
    for (List<Integer> pair : migration.table(LINKS).orElseThrow()) {
      if (!links.add(link(migration, LINKS, pair, islands))) {
        throw migration.reject(LINKS, pair + " is given twice. Keep one.");
      }
    }
    return List.copyOf(links);
  }

  private static Cuts cuts(Section migration, int islands, Graph graph) {
    Set<Link> links = new TreeSet<>();
    for (List<Integer> pair : migration.table(CUT_LINKS).orElse(List.of())) {
      Link link = link(migration, CUT_LINKS, pair, islands);
      if (links.add(link) && !graph.has(link)) {
        migration
            .inputs()
            .warn("cutting the link " + pair + " has no effect: the topology has no such link.");
      }
    }
    Set<Integer> cutOff = new TreeSet<>();
    for (int island : migration.list(CUT_ISLANDS).orElse(List.of())) {
      if (island < 1 || island > islands) {
        throw migration.reject(
            CUT_ISLANDS, "there is no island " + island + ". Use the numbers " + numbers(islands));
      }
      cutOff.add(island - 1);
    }
    return new Cuts(links, cutOff);
  }

  private static Link link(Section block, Key<?> key, List<Integer> pair, int islands) {
    if (pair.size() != 2) {
      throw block.reject(key, pair + " is no link. Write each as [from, to].");
    }
    for (int island : pair) {
      if (island < 1 || island > islands) {
        String cause = "the link " + pair + " names island " + island + " of " + islands;
        throw block.reject(key, cause + ". Use the numbers " + numbers(islands));
      }
    }
    if (pair.get(0).equals(pair.get(1))) {
      throw block.reject(key, pair + " links an island to itself. Remove it.");
    }
    return new Link(pair.get(0) - 1, pair.get(1) - 1);
  }

  private static String numbers(int islands) {
    return "1 to " + islands + ", as `skerry check` prints them.";
  }
}
