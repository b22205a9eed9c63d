package dev.skerry.runtime.migration;

import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.Configured;
import dev.skerry.migration.IslandContext;
import dev.skerry.migration.Link;
import dev.skerry.migration.LinkContext;
import dev.skerry.migration.LinkOutcome;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.numeric.Ticks;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What one island has heard of others, and what it tells them. News leaves at the end of every leg
 * and takes the clock's lag, so what an island knows at a tick does not depend on wall time.
 */
public final class News implements Stateful {
  /** A child whose evaluation fails is never seen again, so the oldest are forgotten. */
  private static final int MOST_AWAITED = 10_000;

  private final int island;
  private final int islands;
  private final long lag;
  private final boolean travels;
  private final int[] listeners;

  private record Heard(List<Solution> members, LinkOutcome outcome) {}

  @Stored private final Map<Integer, Heard> heard = new TreeMap<>();

  /** How the migrants of each sender have fared here. */
  @Stored private final Map<Integer, LinkOutcome> outcomes = new TreeMap<>();

  /** Immigrants' children that are being evaluated, by design, with their parents' senders. */
  @Stored private final Map<Long, List<Integer>> awaited = new LinkedHashMap<>();

  public News(Scenario scenario, int island, long lag) {
    this.island = island;
    this.lag = lag;
    islands = scenario.islands().size();
    Network network = scenario.network();
    travels = network.carriesNews(scenario.islands());
    Set<Integer> cutOff = network.cuts().islands();
    listeners =
        IntStream.range(0, travels ? islands : 0)
            .filter(
                other ->
                    other == island
                        || network.reset().isPresent()
                        || network.graph().has(new Link(island, other))
                        || network.graph().has(new Link(other, island)))
            .filter(
                other -> other == island || !(cutOff.contains(island) || cutOff.contains(other)))
            .toArray();
  }

  /** The news after a leg that has evaluated these offspring. */
  public List<Transfer> report(
      long sequence, long now, List<Solution> population, List<Solution> offspring) {
    if (!travels || population.isEmpty()) {
      return List.of();
    }
    List<Solution> members = List.copyOf(population);
    for (int i = 0; i < offspring.size() && !awaited.isEmpty(); i++) {
      List<Integer> senders = awaited.remove(design(offspring.get(i).variables()));
      if (senders != null && members.contains(offspring.get(i))) {
        senders.forEach(sender -> count(sender, new LinkOutcome(0, 0, 0, 1)));
      }
    }
    List<Transfer> bulletins = new ArrayList<>();
    for (int to : listeners) {
      Route route = new Route(Traffic.NEWS, new Link(island, to));
      bulletins.add(new Transfer.Bulletin(route, now + lag, sequence, members, outcomeFrom(to)));
    }
    return bulletins;
  }

  void hear(Transfer.Bulletin bulletin) {
    heard.put(bulletin.route().link().from(), new Heard(bulletin.solutions(), bulletin.outcome()));
  }

  void arrived(int sender, boolean accepted) {
    if (travels) {
      count(sender, new LinkOutcome(1, accepted ? 1 : 0, 0, 0));
    }
  }

  void bred(int sender, Candidate child) {
    if (travels) {
      count(sender, new LinkOutcome(0, 0, 1, 0));
      awaited.computeIfAbsent(design(child.variables()), design -> new ArrayList<>()).add(sender);
      if (awaited.size() > MOST_AWAITED) {
        awaited.remove(awaited.keySet().iterator().next());
      }
    }
  }

  private void count(int sender, LinkOutcome more) {
    outcomes.merge(sender, more, LinkOutcome::plus);
  }

  private LinkOutcome outcomeFrom(int sender) {
    return outcomes.getOrDefault(sender, LinkOutcome.NONE);
  }

  private static long design(double[] variables) {
    long hash = 0;
    for (double value : variables) {
      hash = (hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  /** What a policy of this island may know about the island as a whole. */
  IslandContext context(Configured<?> asker, long now, List<Solution> population, Rng rng) {
    return context(asker, new Link(island, island), now, population, rng);
  }

  LinkContext context(
      Configured<?> asker, Link link, long now, List<Solution> population, Rng rng) {
    return new Context(this, asker, link.from(), link.to(), Ticks.value(now), population, rng);
  }

  private record Context(
      News news,
      Configured<?> asker,
      int sender,
      int receiver,
      double time,
      List<Solution> population,
      Rng rng)
      implements LinkContext {
    @Override
    public int island() {
      return news.island;
    }

    @Override
    public int islands() {
      return news.islands;
    }

    @Override
    public List<Solution> heardOf(int island) {
      return Collections.unmodifiableList(latest(island).members);
    }

    @Override
    public LinkOutcome outcomeAt(int island) {
      return latest(island).outcome;
    }

    @Override
    public LinkOutcome outcome() {
      requireNews();
      return sender == news.island ? outcomeAt(receiver) : news.outcomeFrom(sender);
    }

    private Heard latest(int island) {
      requireNews();
      return news.heard.getOrDefault(island, new Heard(List.of(), LinkOutcome.NONE));
    }

    private void requireNews() {
      if (!asker.usesNews()) {
        throw asker.broken("asks for news, but its usesNews() is false. Make it true.");
      }
    }
  }
}
