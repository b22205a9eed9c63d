package dev.skerry.scenario.study;

import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.reader.IslandsReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code one-population} control: each entry's copies become one. */
final class OnePopulation {
  private OnePopulation() {}

  /** Whether merging leaves a single island. */
  static boolean isOneIsland(Scenario scenario) {
    return scenario.source().tree().items("islands").size() == 1
        && scenario.islands().get(0).family().members().size() == 1;
  }

  /**
   * A family of groups or sectors stays as it is. Links follow the islands into which their ends
   * were merged.
   */
  static Draft of(CheckedDraft checked) {
    Scenario scenario = checked.scenario();
    String place = "the one-population control";
    List<Node> written = checked.islandsAsWritten();
    List<Node> entries = new ArrayList<>();
    int[] merged = new int[scenario.islands().size()];
    int island = 0;
    int number = 1;
    for (Node item : scenario.source().tree().items("islands")) {
      Node.Block entry = (Node.Block) item;
      // The resolved scenario names the copy of a file, which only a folder of results has.
      Optional<Node> start =
          ((Node.Block) written.get(entries.size())).get(IslandsReader.START.name());
      if (start.isPresent()) {
        entry = entry.with(IslandsReader.START.name(), start.get());
      }
      IslandPlan first = scenario.islands().get(island);
      int count = entry.get("count").orElseThrow().read("count", IslandsReader.COUNT);
      int members = first.family().members().size();
      for (int i = 0; i < count * members; i++) {
        merged[island++] = members > 1 ? number + i : number;
      }
      number = merged[island - 1] + 1;
      if (members == 1) {
        entry = withPaceOf(count, entry.with("count", Node.of(1, place)), first, scenario);
        entry = entry.with("population", Node.of(count * first.family().population(), place));
      }
      entries.add(entry);
    }
    Node.Block migration = scenario.source().tree().block("migration");
    Draft draft =
        checked
            .withDefaultSettings()
            .set(List.of("islands"), new Node.Items(entries, place))
            .set("outages", "[]")
            .set("migration.cut-links", "null")
            .set("migration.cut-islands", "null")
            .set(List.of("migration", "interval"), migration.get("interval").orElseThrow());
    if (migration.get("links").isEmpty()) {
      return draft;
    }
    List<List<Integer>> links =
        scenario.network().links().stream()
            .filter(link -> merged[link.from()] != merged[link.to()])
            .map(link -> List.of(merged[link.from()], merged[link.to()]))
            .distinct()
            .toList();
    return draft
        .set("migration.count-from", "null")
        .set(List.of("migration", "links"), Node.of(links, place));
  }

  /** In a timed run, the copies pool their processors, so that no evaluation gets shorter. */
  private static Node.Block withPaceOf(
      int copies, Node.Block entry, IslandPlan one, Scenario scenario) {
    if (!scenario.timed()) {
      double speed = scenario.clock() == Scenario.ClockType.REAL ? 1 : copies * one.speed();
      return entry.with("speed", Node.of(speed, entry.place()));
    }
    String batch = IslandsReader.BATCH.name();
    Node.Block pooled =
        entry.with(
            IslandsReader.PROCESSORS.name(),
            Node.of((long) copies * one.processors(), entry.place()));
    return entry.get(batch).isEmpty()
        ? pooled
        : pooled.with(batch, Node.of((long) copies * one.batch(), entry.place()));
  }
}
