package dev.skerry.scenario.reader;

import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Node;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/** A draft that has been read once, and gives the scenario of each of its runs. Thread-safe. */
public final class CheckedDraft {
  private final Draft draft;
  private final ChosenLineUp lineUp;
  private final LongFunction<Scenario> bySeed;
  private final Scenario scenario;

  CheckedDraft(Draft draft, ChosenLineUp lineUp, LongFunction<Scenario> bySeed, long seed) {
    this.draft = draft;
    this.lineUp = lineUp;
    this.bySeed = bySeed;
    scenario = bySeed.apply(seed);
  }

  public Draft draft() {
    return draft;
  }

  /** With the draft's own seed. It serves one run at most. */
  public Scenario scenario() {
    return scenario;
  }

  /** The user's own model is set up anew: it may keep state, and a run closes its processes. */
  public Scenario newRun(long seed) {
    return scenario.hasOwnModel() ? draft.set("seed", seed).resolve() : bySeed.apply(seed);
  }

  /** The entries of the draft's islands, or of its line-up, with no default written out. */
  public List<Node> islandsAsWritten() {
    return ((Node.Items) lineUp.islands()).items();
  }

  /** The draft with the keys written out that go with its line-up, if it has one. */
  public Draft withDefaultSettings() {
    Draft result = draft;
    for (Map.Entry<List<String>, Node> setting : lineUp.settings().entrySet()) {
      result = result.set(setting.getKey(), setting.getValue());
    }
    return result;
  }

  ChosenLineUp lineUp() {
    return lineUp;
  }
}
