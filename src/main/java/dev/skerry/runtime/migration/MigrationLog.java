package dev.skerry.runtime.migration;

import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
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
  private final List<MigrantRecord> records = new ArrayList<>();
  private final Map<Route, TrafficCount> counts = new LinkedHashMap<>();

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

  public void save(StateWriter out) {
    out.values(MigrantRecord.class, records);
    out.map(
        counts,
        route -> out.value(Route.class, route),
        count -> out.value(TrafficCount.class, count));
  }

  public static MigrationLog restore(StateReader in) {
    MigrationLog log = new MigrationLog();
    log.records.addAll(in.values(MigrantRecord.class));
    log.counts.putAll(in.map(() -> in.value(Route.class), () -> in.value(TrafficCount.class)));
    return log;
  }
}
