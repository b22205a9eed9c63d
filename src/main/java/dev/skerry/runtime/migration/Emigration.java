package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.Link;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.TriggerState;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sending side of one island: whether a due emigration takes place, and who goes where. */
public final class Emigration implements Stateful {
  private final int island;
  private final MigrationRules rules;
  private final Network network;
  private final long seed;
  @Stored private final TriggerState trigger;

  /** An emigrant that has left its island for another. */
  public record Move(int to, Solution emigrant) {}

  /** Copies for every link, or else moves. */
  public record Emigrants(List<Solution> copies, List<Move> moves) {
    public static final Emigrants NONE = new Emigrants(List.of(), List.of());
  }

  public Emigration(Scenario scenario, int island) {
    this.island = island;
    rules = scenario.islands().get(island).migration();
    network = scenario.network();
    seed = scenario.seed();
    trigger = new TriggerState(rules.trigger());
  }

  public void start(List<Solution> population) {
    trigger.start(population);
  }

  /**
   * The emigration that is due after the leg with this sequence number. Emigrants are chosen even
   * if it does not take place, and even for links that are cut, so that neither shifts later
   * choices.
   */
  public Emigrants after(long sequence, Algorithm algorithm, Rng choices) {
    List<Solution> population = List.copyOf(algorithm.population());
    Rng own = Rng.of(seed, "emigration", island, sequence);
    boolean fires = trigger.fires(population, own);
    if (!rules.move()) {
      List<Solution> copies = rules.emigrants(population, choices);
      return fires ? new Emigrants(copies, List.of()) : Emigrants.NONE;
    }
    List<Integer> targets = network.graph().targets(island, sequence);
    List<Solution> movers = rules.movers(population, targets.size(), choices);
    if (!fires) {
      return Emigrants.NONE;
    }
    // In a random order, so that no link always gets the best, or goes short.
    int[] order = own.permutation(targets.size());
    List<Move> moves =
        IntStream.range(0, movers.size())
            .mapToObj(m -> new Move(targets.get(order[m % order.length]), movers.get(m)))
            .filter(move -> network.cuts().spare(new Link(island, move.to)))
            .toList();
    vacate(algorithm, population, moves, own);
    return new Emigrants(List.of(), moves);
  }

  /** An algorithm cannot shrink, so members that stay fill the places, each in its turn. */
  private static void vacate(
      Algorithm algorithm, List<Solution> population, List<Move> moves, Rng rng) {
    Set<Solution> gone = moves.stream().map(Move::emigrant).collect(Collectors.toSet());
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
