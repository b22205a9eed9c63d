package dev.skerry.runtime.migration;

import dev.skerry.core.Stored;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.Ledger;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.Route;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.results.RunObserver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What became of some transfers. It is filled by one actor at a time and then passed on. */
public final class MigrationLog {
  @Stored private final List<MigrantRecord> records = new ArrayList<>();
  @Stored private final Map<Route, TrafficCount> counts = new LinkedHashMap<>();

  @Stored
  public MigrationLog() {}

  /** A record that is over. An accepted migrant was already counted when it arrived. */
  public void add(MigrantRecord record) {
    records.add(record);
    add(
        record.route(),
        record.fate() == Fate.ACCEPTED
            ? TrafficCount.bred(record.children())
            : TrafficCount.of(record.fate(), 1));
  }

  public void add(Route route, TrafficCount count) {
    if (!count.equals(TrafficCount.NONE)) {
      counts.merge(route, count, TrafficCount::plus);
    }
  }

  public void addAll(MigrationLog other) {
    records.addAll(other.records);
    other.counts.forEach(this::add);
  }

  public void addTo(Ledger ledger, RunObserver observer) {
    records.forEach(observer::migrated);
    counts.forEach(ledger::add);
  }
}
