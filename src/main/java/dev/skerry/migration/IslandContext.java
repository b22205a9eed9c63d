package dev.skerry.migration;

import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import java.util.List;

/** What an island knows when one of its policies decides. It holds for that call only. */
public interface IslandContext {
  /** Its number, from 0. */
  int island();

  int islands();

  /** In ticks. */
  double time();

  /** Its members now. */
  List<Solution> population();

  /** An island's members by its latest news that has arrived here. Empty before the first. */
  List<Solution> heardOf(int island);

  /** How the migrants from here have fared on another island, by its latest news. */
  LinkOutcome outcomeAt(int receiver);

  Rng rng();
}
