package dev.skerry.runtime.migration;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.Candidate;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.Traffic;
import dev.skerry.migration.traffic.TrafficCount;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Follows an island's immigrants, and counts the children that they breed. */
public final class ImmigrantTracker implements Stateful {
  private final Lineage lineage;
  private final News news;

  /** Accepted migrants that are still members. Each is logged when it leaves. */
  @Stored private final Map<Solution, MigrantRecord> staying = new LinkedHashMap<>();

  /** In this leg, by account: the children of strays and of feedback. */
  private final SortedMap<Integer, Long> children = new TreeMap<>();

  public ImmigrantTracker(Lineage lineage, News news) {
    this.news = news;
    this.lineage = lineage;
  }

  /** The transfer's solutions, marked with its route. */
  public List<Solution> unpack(Transfer transfer) {
    int account = lineage.account(transfer.route());
    List<Solution> marked = new ArrayList<>(transfer.solutions());
    marked.replaceAll(solution -> solution.arrivedBy(account));
    return marked;
  }

  public void accepted(Solution migrant, MigrantRecord record) {
    staying.put(migrant, record);
  }

  public void bred(Candidate child) {
    List<Solution> parents = child.parents();
    for (int p = 0; p < parents.size(); p++) {
      Solution parent = parents.get(p);
      int via = parent.pedigree().via();
      if (via == Pedigree.NATIVE || parents.indexOf(parent) < p) {
        continue;
      }
      if (lineage.route(via).kind() == Traffic.MIGRATION) {
        MigrantRecord counted =
            staying.computeIfPresent(parent, (migrant, record) -> record.withChild());
        if (counted != null) {
          news.bred(counted.link().from(), child);
        }
      } else {
        children.merge(via, 1L, Long::sum);
      }
    }
  }

  /** Logs the children, and the records of migrants that are no longer among the members. */
  public void logDeparted(List<Solution> members, MigrationLog log) {
    children.forEach((account, count) -> log.add(lineage.route(account), TrafficCount.bred(count)));
    children.clear();
    if (!staying.isEmpty()) {
      for (Solution migrant : Solution.notAmong(staying.keySet(), members)) {
        log.add(requireNonNull(staying.remove(migrant)));
      }
    }
  }
}
