package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.scenario.Network;
import java.util.List;

/** The times at which one island may start again, and its policy for them. */
final class Resets implements Stateful {
  private final Network.Reset rules;
  private final long seed;
  private final int island;
  private final News news;
  @Stored private final ResetPolicy policy;
  @Stored private long rounds;

  Resets(Network.Reset rules, long seed, int island, News news) {
    this.rules = rules;
    this.seed = seed;
    this.island = island;
    this.news = news;
    policy = rules.policy().create();
  }

  /** Asks the policy if a reset has come due by this tick. Of several, only the last counts. */
  void passTo(long tick, Algorithm algorithm) {
    if (tick / rules.every() <= rounds) {
      return;
    }
    rounds = tick / rules.every();
    List<Solution> members = List.copyOf(algorithm.population());
    Rng rng = Rng.of(seed, "reset", island, rounds);
    List<Solution> founders =
        policy.founders(news.context(rules.policy(), rounds * rules.every(), members, rng));
    for (int place = 0; place < members.size() && !founders.isEmpty(); place++) {
      algorithm.replace(place, founders.get(place % founders.size()).settled());
    }
  }
}
