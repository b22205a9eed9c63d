package dev.skerry.migration.policy;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Solution;
import dev.skerry.migration.IslandContext;
import dev.skerry.migration.Policy;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.ranking.CrowdedLayers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The worst islands start again from the best members of the others, much as in FunSearch
 * (Romera-Paredes and others), which gives each of them a single founder. Every island works out
 * the same ranking from the same news, so they need no agreement.
 */
public final class WorstIslands implements ResetPolicy {
  private static final Key<Double> SHARE =
      Key.number("share", 0, 1, "0.5", "of the islands, rounded down; the best one always stays");

  public static final Entry<Policy.Factory<ResetPolicy>> ENTRY =
      new Entry<>(
          "worst",
          "the worst islands start again from the best members of the others",
          List.of(SHARE),
          settings -> new WorstIslands(settings.get(SHARE)));

  private final double share;

  private WorstIslands(double share) {
    this.share = share;
  }

  @Override
  public List<Solution> founders(IslandContext here) {
    List<Integer> ranking = ranking(here);
    // The small term keeps 0.29 of 100 islands from being 28.
    int kept = Math.max(1, ranking.size() - (int) (share * ranking.size() + 1e-9));
    if (ranking.indexOf(here.island()) < kept) {
      return List.of();
    }
    List<Solution> donors =
        ranking.stream()
            .limit(kept)
            .flatMap(island -> here.heardOf(island).stream())
            .distinct()
            .toList();
    int count = Math.min(donors.size(), here.population().size());
    return Solution.at(donors, new CrowdedLayers().select(donors, count).positions());
  }

  /** The islands that were heard of, by the place of their best member among all members. */
  private static List<Integer> ranking(IslandContext here) {
    List<Solution> members = new ArrayList<>();
    List<Integer> homes = new ArrayList<>();
    for (int island = 0; island < here.islands(); island++) {
      members.addAll(here.heardOf(island));
      homes.addAll(Collections.nCopies(here.heardOf(island).size(), island));
    }
    return members.isEmpty()
        ? List.of()
        : IntStream.of(new CrowdedLayers().select(members, members.size()).positions())
            .mapToObj(homes::get)
            .distinct()
            .toList();
  }
}
