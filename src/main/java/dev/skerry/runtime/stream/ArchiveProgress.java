package dev.skerry.runtime.stream;

import dev.skerry.runtime.clock.Effort;
import java.util.ArrayList;
import java.util.List;

/** How many further legs are archived, and what follows from them for later legs. */
public record ArchiveProgress(
    long legs,
    List<Effort.Decision> decisions,
    List<Event.PoolRenewed> pools,
    List<Event.FilterRenewed> filters) {
  public static ArchiveProgress of(List<Event> events) {
    long legs = 0;
    List<Effort.Decision> decisions = new ArrayList<>();
    List<Event.PoolRenewed> pools = new ArrayList<>();
    List<Event.FilterRenewed> filters = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.Taken) {
        legs++;
      } else if (event instanceof Event.Decided decided) {
        decisions.add(decided.effort());
      } else if (event instanceof Event.PoolRenewed pool) {
        pools.add(pool);
      } else if (event instanceof Event.FilterRenewed filter) {
        filters.add(filter);
      }
    }
    return new ArchiveProgress(legs, decisions, pools, filters);
  }
}
