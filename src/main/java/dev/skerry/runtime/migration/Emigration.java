package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Bare;
import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.Configured;
import dev.skerry.migration.DynamicTopology;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.migration.EmigrantSelector;
import dev.skerry.migration.Link;
import dev.skerry.migration.LinkContext;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.Trigger;
import dev.skerry.migration.topology.ChangingGraph;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sending side of one island: whether a due emigration takes place, and who goes where. */
public final class Emigration implements Stateful {
  private final int island;
  private final MigrationRules rules;
  private final Network network;
  private final long seed;
  private final Links links;
  private final News news;
  private final Rng choices;
  @Stored private final Trigger trigger;

  @Stored
  @Since(3)
  private final EmigrantSelector selector;

  @Stored
  @Bare
  @Since(3)
  private final Optional<DynamicTopology> topology;

  /** The island saves {@code choices}, on which policies that ignore the link draw. */
  public Emigration(Scenario scenario, int island, Links links, News news, Rng choices) {
    this.island = island;
    this.links = links;
    this.news = news;
    this.choices = choices;
    rules = scenario.islands().get(island).migration();
    network = scenario.network();
    seed = scenario.seed();
    trigger = rules.trigger().create();
    selector = rules.emigrants().create();
    topology =
        network.graph() instanceof ChangingGraph graph
            ? Optional.of(graph.topology().create())
            : Optional.empty();
  }

  public void start(List<Solution> population) {
    trigger.start(List.copyOf(population));
  }

  /**
   * The emigration that is due now, whose sequence number is unique on this island. Migrants that
   * are lost on the way go into the log.
   */
  public List<Transfer> emigrate(long sequence, long now, Algorithm algorithm, MigrationLog log) {
    Due due = new Due(sequence, now, List.copyOf(algorithm.population()));
    Rng own = Rng.of(seed, "emigration", island, sequence);
    boolean lucky = own.chance(rules.probability());
    trigger.due(due.population);
    List<Integer> targets = targets(due);
    SortedMap<Integer, List<Solution>> groups = new TreeMap<>();
    for (int to : targets) {
      if (lucky
          && network.cuts().spare(new Link(island, to))
          && trigger.fires(context(rules.trigger(), "trigger", due, to))) {
        groups.put(to, new ArrayList<>());
      }
    }
    // Movers are dealt in a random order, so that no link always gets the best, or goes short.
    List<Integer> order =
        rules.move()
            ? IntStream.of(own.permutation(targets.size())).mapToObj(targets::get).toList()
            : targets;
    if (selector instanceof EmigrantSelector.ForAllLinks plain) {
      chooseOnce(plain.policy(), due.population, order, groups);
    } else {
      chooseForEach(due, order, groups);
    }
    if (rules.move()) {
      vacate(algorithm, due.population, groups.values(), own);
    }
    return links.send(sequence, now, groups, log);
  }

  private record Due(long sequence, long now, List<Solution> population) {}

  /** Each link has its own generator, so that one link's draws shift no other's. */
  private LinkContext context(Configured<?> asker, String purpose, Due due, int to) {
    Rng rng = Rng.of(seed, purpose, island, due.sequence, to);
    return news.context(asker, new Link(island, to), due.now, due.population, rng);
  }

  private List<Integer> targets(Due due) {
    if (!(network.graph() instanceof ChangingGraph graph)) {
      return network.graph().targets(island, due.sequence);
    }
    List<Integer> targets =
        topology
            .orElseThrow()
            .targets(context(graph.topology(), "targets", due, island))
            .filter(to -> to != island)
            .sorted()
            .distinct()
            .boxed()
            .toList();
    for (int to : targets) {
      if (to < 0 || to >= graph.islands()) {
        throw graph
            .topology()
            .broken(
                "sends to island " + to + ". Use the numbers 0 to " + (graph.islands() - 1) + ".");
      }
    }
    return targets;
  }

  /** It chooses even if no link is open, so that neither triggers nor cuts shift later choices. */
  private void chooseOnce(
      EmigrantPolicy policy,
      List<Solution> population,
      List<Integer> order,
      Map<Integer, List<Solution>> groups) {
    if (!rules.move()) {
      List<Solution> copies = rules.copies(policy, population, choices);
      groups.replaceAll((to, none) -> copies);
      return;
    }
    List<Solution> movers = rules.movers(policy, population, order.size(), choices);
    for (int m = 0; m < movers.size(); m++) {
      List<Solution> group = groups.get(order.get(m % order.size()));
      if (group != null) {
        group.add(movers.get(m));
      }
    }
  }

  private void chooseForEach(Due due, List<Integer> order, Map<Integer, List<Solution>> groups) {
    List<Solution> candidates =
        rules.move() ? due.population.stream().distinct().toList() : due.population;
    for (int to : order) {
      int count = Math.min(rules.size(), candidates.size() - (rules.move() ? 1 : 0));
      if (count > 0 && groups.containsKey(to)) {
        List<Solution> chosen =
            List.copyOf(
                selector.choose(
                    new ArrayList<>(candidates),
                    count,
                    context(rules.emigrants(), "emigrants", due, to)));
        List<Solution> rest = new ArrayList<>(candidates);
        if (chosen.size() > count || !chosen.stream().allMatch(rest::remove)) {
          throw rules
              .emigrants()
              .broken(
                  "must choose at most "
                      + count
                      + " of the candidates that it is given, each once.");
        }
        groups.put(to, chosen);
        candidates = rules.move() ? rest : candidates;
      }
    }
  }

  /** An algorithm cannot shrink, so members that stay fill the places, each in its turn. */
  private static void vacate(
      Algorithm algorithm, List<Solution> population, Collection<List<Solution>> groups, Rng rng) {
    Set<Solution> gone = groups.stream().flatMap(List::stream).collect(Collectors.toSet());
    List<Solution> staying =
        population.stream().filter(member -> !gone.contains(member)).distinct().toList();
    int[] order = rng.permutation(staying.size());
    int filled = 0;
    for (int place = 0; place < population.size(); place++) {
      if (gone.contains(population.get(place))) {
        algorithm.replace(place, staying.get(order[filled++ % order.length]));
      }
    }
  }
}
